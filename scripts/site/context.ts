import type { Cache } from "../cache/cache.js";
import type { Printer } from "../print/printer.js";
import type { Problems } from "../problems/problem.js";

/** What it takes to make a site's files. */
export interface BuildContext {
  cache: Cache;
  problems: Problems;
  /** Absent when PDFs are not wanted. */
  printer?: Printer | undefined;
  offline: boolean;
}
