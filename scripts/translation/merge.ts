import type { Problems } from "../problems/problem.js";
import { closest, listOf, quote } from "../problems/wording.js";
import {
  fieldsIn,
  formatPath,
  itemsIn,
  placeAt,
  stringAt,
  type ArrayNode,
  type Node,
  type ObjectNode,
  type Path,
} from "../tree/tree.js";
import { isEmpty, isNull, listAt } from "../tree/nodes.js";
import { isEntryList, isMarked, uniqueHandles } from "./facts.js";
import { matchEntries, type Match } from "./match.js";

const MOST_CHOICES = 6;

/** `base` with what `overlay` says instead. Every value keeps its place in the file that holds it. */
export function mergeOverlay(
  base: Node | undefined,
  overlay: ObjectNode,
  problems: Problems,
  path: Path = [],
): ObjectNode {
  const fields = new Map(fieldsIn(base));
  for (const [key, node] of overlay.fields) {
    const fieldPath = [...path, key];
    if (isNull(node)) fields.delete(key);
    else if (node.kind === "object") fields.set(key, mergeOverlay(fields.get(key), node, problems, fieldPath));
    else if (node.kind === "array" && isEntryList(fieldPath))
      fields.set(key, mergeEntries(fields.get(key), node, fieldPath, problems));
    else fields.set(key, node);
  }
  return { ...overlay, fields, ...(base && { laidOver: base.place }) };
}

/** In the original's order. An added entry follows the one that it follows in the overlay. */
function mergeEntries(base: Node | undefined, overlay: ArrayNode, path: Path, problems: Problems): ArrayNode {
  const originals = itemsIn(base);
  if (replacesWhole(originals, overlay.items)) return overlay;

  const translating = originals.length > 0 ? overlay.items.filter((entry) => !isMarked(entry, "add")) : [];
  const matches = new Map(matchEntries(originals, translating, path).map((match, at) => [translating[at], match]));
  // One slot before the first original, and one for each.
  const slots: Node[][] = [[], ...originals.map((original) => [original])];
  let slot = 0;

  for (const [index, entry] of overlay.items.entries()) {
    const match = matches.get(entry);
    const laid = (original?: Node): Node[] => {
      if (isMarked(entry, "omit")) return [];
      return [entry.kind === "object" ? mergeOverlay(original, entry, problems, [...path, index]) : entry];
    };
    if (typeof match === "number") slots[(slot = match + 1)] = laid(originals[match]);
    else if (isEmpty(entry)) continue;
    else if (match === undefined) slots[slot]?.push(...laid());
    else reportUnmatched(entry, [...path, index], match, originals, problems);
  }
  return listAt(overlay, slots.flat());
}

/** A list that was typed as strings does, unless it only renames entries that have more to them. */
function replacesWhole(originals: readonly Node[], entries: readonly Node[]): boolean {
  const wasString = (entry: Node): boolean =>
    entry.kind === "object" && entry.fields.size === 1 && [...entry.fields.values()][0]?.place === entry.place;
  if (entries.length === 0 || !entries.every(wasString)) return false;
  return entries.length !== originals.length || originals.every(wasString);
}

function reportUnmatched(
  entry: Node,
  path: Path,
  match: Exclude<Match, number>,
  originals: readonly Node[],
  problems: Problems,
): void {
  const id = stringAt(entry, ["id"]);
  const ids = uniqueHandles(originals).filter((handle) => handle !== undefined);
  const meant = id && closest(id, ids);
  const choices = listOf(meant ? [quote(meant)] : ids.slice(0, MOST_CHOICES).map((each) => JSON.stringify(each)), "or");
  const complaints = {
    "unknown-id": `has the id ${quote(id ?? "")}, which no entry of the original has`,
    ambiguous: "cannot be tied to one entry of the original",
    unknown: "matches no entry of the original",
  };
  problems.error({
    code: "unmatched-entry",
    place: placeAt(entry, ["id"]),
    message: `${formatPath(path)} ${complaints[match]}`,
    hint: [
      choices ? `Give it the "id" of the entry that it translates, such as ${choices}.` : 'Give both the same "id".',
      'If the original has no such entry, write "add": true.',
    ].join("\n"),
  });
}
