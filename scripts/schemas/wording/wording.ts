import type { Path } from "../../tree/tree.js";
import type { AjvError, Notes } from "../ajv-error.js";

export interface Failed {
  error: AjvError;
  params: Record<string, unknown>;
  notes: Notes;
  path: Path;
  /** What a message calls the value. */
  subject: string;
}

export interface Wording {
  message: string;
  cure: string;
  /** The cure needs no description of the field before it. */
  complete?: boolean;
}

/** `at least` or `at most`, for a keyword that limits a size. */
export function sideOf(keyword: string): string {
  return keyword.startsWith("min") ? "at least" : "at most";
}
