// Decides which entry of a translation stands for which entry of the original.
import type { Problems } from "../problems/problem.js";
import { closest, listOf, quote } from "../problems/wording.js";
import { isEmpty } from "../tree/nodes.js";
import { childOf, formatPath, itemsIn, nodeAt, placeAt, type Node, type ObjectNode, type Path } from "../tree/tree.js";
import { Alignment, groupBy } from "./alignment.js";
import { entryListPaths, factsOf, handlesOf, isMarked, nameOf, uniqueHandles } from "./facts.js";
import { followEntries, recordsIn } from "./follow.js";
import type { LocaleLock } from "./lock.js";
import { matchEntries, type Match } from "./match.js";
import type { EntryPair, ListPair } from "./translation.js";

const MOST_CHOICES = 6;

export interface Sides {
  original: ObjectNode;
  written: ObjectNode;
  isOverlay: boolean;
  records: LocaleLock;
}

/** Pairs the entries of every list. In an overlay, an entry that matches none is an error, and gets no pair. */
export function pairLists(sides: Sides, problems: Problems): ListPair[] {
  return entryListPaths(sides.original, sides.written).map((path) => pairList(path, sides, problems));
}

function pairList(path: Path, sides: Sides, problems: Problems): ListPair {
  const [originalList, written] = [nodeAt(sides.original, path), nodeAt(sides.written, path)];
  const [originals, entries] = [itemsIn(originalList), itemsIn(written)];
  const isMerged = sides.isOverlay && !replacesWhole(originals, entries);
  const handles = uniqueHandles(originals);
  const keyOf = (handle: string | number): string => `${formatPath(path)}[${handle}]`;

  const records = recordsIn(sides.records, path);
  const named = new Map(originals.map((each, at) => [each, handles[at] && sides.records.get(keyOf(handles[at]))]));
  const pastOriginals = followEntries(records, "original", originals, path, (each) => named.get(each) || undefined);
  const pastEntries = followEntries(records, "translation", entries, path);

  const translating = entries.filter((entry) => !isMarked(entry, "add"));
  const { byFacts, fitByPosition } = matchEntries(originals, translating, path);
  const matches = new Map(translating.map((entry, at) => [entry, byFacts[at] ?? "unknown"]));
  const matchOf = (entry: Node): Node | undefined => {
    const match = matches.get(entry);
    return typeof match === "number" ? originals[match] : undefined;
  };

  // The steps go from the surest sign to the least sure, each among the entries that are still alone.
  const found = new Alignment(originals, translating);
  const ways = new Map<Node, EntryPair["by"]>();
  const step = (way: EntryPair["by"], run: () => unknown): void => {
    const lone = found.loneRight;
    run();
    for (const entry of lone.filter((each) => found.leftOf(each))) ways.set(entry, way);
  };
  const tieEach = (originalOf: (entry: Node) => Node | undefined) => (): void => {
    for (const entry of found.loneRight) found.tie(originalOf(entry), entry);
  };
  const isShared = written !== undefined && written.place === originalList?.place;
  const typedIndex = (node: Node): unknown => node.typedPath?.join();
  const hasLostOriginal = (entry: Node): boolean => {
    const record = pastEntries.leftOf(entry);
    return record?.original !== undefined && !pastOriginals.rightOf(record);
  };

  if (isShared) step("shared", () => found.byKey(typedIndex, typedIndex));
  step(
    "facts",
    tieEach((entry) => (namesExactly(entry, matchOf(entry)) ? matchOf(entry) : undefined)),
  );
  step(
    "lock",
    tieEach((entry) => pastOriginals.rightOf(pastEntries.leftOf(entry))),
  );
  found.skip(found.loneRight.filter((entry) => hasLostOriginal(entry) && !sharesName(entry, matchOf(entry))));
  step("facts", tieEach(matchOf));
  const isInStep = translating.every((entry, at) => (found.leftOf(entry) ?? originals[at]) === originals[at]);
  step("position", () => {
    if (fitByPosition && isInStep)
      for (const entry of found.loneRight) found.tie(originals[translating.indexOf(entry)], entry);
  });
  if (!isMerged) step("facts", () => tieByName(found));

  const positions = new Map(entries.map((entry, index) => [entry, index]));
  const pairs = originals.map((original, index): EntryPair => {
    const entry = found.rightOf(original);
    const way = entry && ways.get(entry);
    return {
      key: keyOf(handles[index] ?? index),
      path: [...path, (entry && positions.get(entry)) ?? index],
      original,
      handle: handles[index],
      written: entry,
      record: pastEntries.leftOf(entry) ?? pastOriginals.leftOf(original),
      by: entry && way === "lock" && matchOf(entry) === original ? "facts" : way,
    };
  });
  const extras = entries.flatMap((entry, index): EntryPair[] => {
    if (found.leftOf(entry) || isEmpty(entry)) return [];
    const [record, match] = [pastEntries.leftOf(entry), matches.get(entry)];
    const isDeleted = match !== undefined && !isShared && hasLostOriginal(entry);
    // Where the original lacks the list, entries need no "add". An id without a name must refer to something, though.
    const needsOriginal =
      originals.length > 0 || (childOf(entry, "id") !== undefined && nameOf(entry) === undefined && !record);
    if (isMerged && match !== undefined && !isDeleted && needsOriginal) {
      reportUnmatched(entry, [...path, index], typeof match === "number" ? "ambiguous" : match, handles, problems);
      return [];
    }
    return [
      { key: keyOf(`+${handlesOf(entry)[0] ?? index}`), path: [...path, index], written: entry, record, isDeleted },
    ];
  });
  return { path, written, isMerged, pairs: [...pairs, ...extras] };
}

/** A list of plain strings replaces the original's list, unless it only renames entries that have more to them. */
function replacesWhole(originals: readonly Node[], entries: readonly Node[]): boolean {
  const isString = (entry: Node): boolean => entry.kind === "object" && entry.fromString === true;
  if (entries.length === 0 || !entries.every(isString)) return false;
  return entries.length !== originals.length || originals.every(isString);
}

/** Whether an entry has an original's id, or its name and start date. That outranks what the lock file says. */
function namesExactly(entry: Node, original: Node | undefined): boolean {
  if (!original) return false;
  const { id, start } = factsOf(entry);
  if (id !== undefined && handlesOf(original).includes(id)) return true;
  return sharesName(entry, original) && start === factsOf(original).start;
}

function sharesName(entry: Node, original: Node | undefined): boolean {
  const { name } = factsOf(entry);
  return name !== undefined && name === (original && factsOf(original).name);
}

/** Finds the entries whose dates have drifted apart. Two that both have an id are by now known to differ. */
function tieByName(found: Alignment<Node, Node>): void {
  for (const fact of ["name", "url"] as const) {
    const entries = groupBy(found.loneRight, (entry) => factsOf(entry)[fact]);
    for (const [value, [original, ...others]] of groupBy(found.loneLeft, (each) => factsOf(each)[fact])) {
      const [entry, ...rivals] = entries.get(value) ?? [];
      const haveIds = childOf(original, "id") && childOf(entry, "id");
      if (others.length + rivals.length === 0 && !haveIds) found.tie(original, entry);
    }
  }
}

function reportUnmatched(
  entry: Node,
  path: Path,
  match: Exclude<Match, number>,
  handles: readonly (string | undefined)[],
  problems: Problems,
): void {
  const { id } = factsOf(entry);
  const ids = handles.filter((handle) => handle !== undefined);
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
      'If that entry was deleted, remove this one too. If the original never had it, write "add": true.',
    ].join("\n"),
  });
}
