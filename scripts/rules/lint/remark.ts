import type { Place } from "../../problems/place.js";
import type { Settings } from "../../schemas/site.generated.js";

export type LintRule = keyof NonNullable<Settings["lint"]>;

/** What a lint rule has to say. */
export interface Remark {
  place: Place;
  message: string;
  hint: string;
}
