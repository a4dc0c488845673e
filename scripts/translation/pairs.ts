import { itemsIn, nodeAt, type Node, type ObjectNode, type Path } from "../tree/tree.js";
import { entryLists, factsOf, isMarked, uniqueHandles, type Facts } from "./facts.js";
import { groupIndexes, matchEntries } from "./match.js";

/** An entry of the original, and the same entry in a translation if it has it. */
export interface Pair {
  original: Node;
  /** An id that the original answers to, if anything sets it apart. */
  handle: string | undefined;
  /** Its position in the original. */
  index: number;
  entry?: Node | undefined;
  /** Of `entry`, if there is one. */
  path: Path;
}

export interface PairedList {
  path: Path;
  pairs: Pair[];
  /** The entries that only the translation has. */
  extras: Node[];
}

/** The entries of two finished résumés side by side, list by list. */
export function pairLists(original: ObjectNode, translation: ObjectNode): PairedList[] {
  const paths = new Map([original, translation].flatMap(entryLists).map(({ path }) => [path.join(), path]));
  return Array.from(paths.values(), (path) => {
    const [originals, entries] = [itemsIn(nodeAt(original, path)), itemsIn(nodeAt(translation, path))];
    const partners = partnersOf(originals, entries, path);
    const positions = new Map(entries.map((entry, index) => [entry, index]));
    const handles = uniqueHandles(originals);
    const pairs = originals.map((each, index) => {
      const entry = partners.get(each);
      const at = (entry && positions.get(entry)) ?? index;
      return { original: each, handle: handles[index], index, entry, path: [...path, at] };
    });
    const paired = new Set(partners.values());
    return { path, pairs, extras: entries.filter((entry) => !paired.has(entry)) };
  });
}

function partnersOf(originals: readonly Node[], entries: readonly Node[], path: Path): Map<Node, Node> {
  const partners = new Map<Node, Node>();
  // From the surest way to the least sure, each among the entries that are still alone.
  for (const way of [byDescent, matchEntries, byName]) {
    const taken = new Set(partners.values());
    const lone = originals.filter((original) => !partners.has(original));
    const loose = entries.filter((entry) => !taken.has(entry) && (way === byDescent || !isMarked(entry, "add")));
    for (const [index, match] of way(lone, loose, path).entries()) {
      const [original, entry] = [typeof match === "number" ? lone[match] : undefined, loose[index]];
      if (original && entry) partners.set(original, entry);
    }
  }
  return partners;
}

/** An entry that was inherited, or laid over its original, still knows where that stands. */
function byDescent(originals: readonly Node[], entries: readonly Node[]): (number | undefined)[] {
  const positions = new Map(originals.map(({ place }, index) => [place, index]));
  return entries.map(
    (entry) =>
      positions.get(entry.place) ??
      (entry.kind === "object" ? entry.laidOver && positions.get(entry.laidOver) : undefined),
  );
}

/** Finds the entries whose dates have drifted apart. Two that both have an id are by now known to differ. */
function byName(originals: readonly Node[], entries: readonly Node[]): (number | undefined)[] {
  const namesOf = ({ name, url }: Facts): (string | undefined)[] => [name, url].filter(Boolean);
  const [theirs, ours] = [originals.map(factsOf), entries.map(factsOf)];
  const [byTheirName, byOurName] = [groupIndexes(theirs.map(namesOf)), groupIndexes(ours.map(namesOf))];
  return ours.map((facts) => {
    const name = namesOf(facts).find((each) => byTheirName.get(each)?.length === 1 && !byOurName.get(each)?.[1]);
    const index = byTheirName.get(name)?.[0];
    return facts.id !== undefined && theirs[index ?? -1]?.id !== undefined ? undefined : index;
  });
}
