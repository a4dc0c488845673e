import type { Path } from "../../tree/tree.js";
import type { AjvError, Annotations } from "../ajv-error.js";

/** All that is known of an error when it is put into words. */
export interface ErrorContext {
  error: AjvError;
  params: Record<string, unknown>;
  annotations: Annotations;
  path: Path;
  /** What a message calls the value. */
  subject: string;
}

export interface Wording {
  message: string;
  hint: string;
  /** Whether the hint is clear without the field's description before it. */
  complete?: boolean;
}

/** `at least` or `at most`, for a keyword that limits a size. */
export function atLeastOrMost(keyword: string): string {
  return keyword.startsWith("min") ? "at least" : "at most";
}
