import type { Problems } from "../../problems/problem.js";
import type { Node, Path } from "../../tree/tree.js";
import type { Settle } from "../dates/order.js";
import type { KeyWarnings } from "./key-warnings.js";

/** What holds throughout one résumé. */
export interface NormalizeContext {
  /** The languages that month names are read in, besides English. */
  readonly locales: readonly string[];
  readonly overlay: boolean;
  readonly settle: Settle;
  readonly keyWarnings: KeyWarnings;
  readonly problems: Problems;
}

/**
 * Brings one value into the shape that its field has in the schema. It gives nothing for a value that is absent, and
 * a hopeless one as it is, for the schema to report.
 */
export type Normalizer = (node: Node, path: Path, context: NormalizeContext) => Node | undefined;
