import { isIsoDate } from "../locale/dates.js";
import { describePlace } from "../problems/place.js";
import type { Problems } from "../problems/problem.js";
import { quote } from "../problems/wording.js";
import { childOf, formatPath, placeAt, toValue, type Node, type ObjectNode } from "../tree/tree.js";
import { datesAgree } from "./facts.js";
import { pairLists } from "./pairs.js";

const DATE_KEYS = ["startDate", "endDate", "releaseDate", "date"];

/** Warns where two complete résumés give the same entry different dates. */
export function checkDateDrift(original: ObjectNode, translation: ObjectNode, problems: Problems): void {
  for (const { original: twin, entry, path } of pairLists(original, translation).flatMap(({ pairs }) => pairs)) {
    for (const key of entry ? DATE_KEYS : []) {
      const [ours, theirs] = [datesAt(entry, key), datesAt(twin, key)];
      if (!entry || !ours || !theirs || agree(ours, theirs)) continue;
      const shown = (dates: string[]): string => (dates.length > 0 ? quote(dates.join(", ")) : "open");
      problems.warning({
        code: "date-drift",
        place: placeAt(entry, [key]),
        message: `${formatPath([...path, key])} is ${shown(ours)} here, but ${shown(theirs)} at ${describePlace(placeAt(twin, [key]))}`,
        hint: 'Correct one of the two. With "meta": { "extends": … }, dates are written only once.',
      });
    }
  }
}

/** Nothing where there is nothing to compare: no such field, or words. An open end is an empty list. */
function datesAt(entry: Node | undefined, key: string): string[] | undefined {
  const node = childOf(entry, key);
  if (!node) return key === "endDate" && childOf(entry, "startDate") ? [] : undefined;
  const dates = [toValue(node)].flat(2).map(String);
  return dates.every(isIsoDate) ? dates : undefined;
}

function agree(ours: readonly string[], theirs: readonly string[]): boolean {
  return ours.length === theirs.length && ours.every((date, index) => datesAgree(date, theirs[index] ?? ""));
}
