// What the original marks as private or tags holds in its translations.
import { describePlace } from "../problems/place.js";
import type { Problems } from "../problems/problem.js";
import { count } from "../problems/wording.js";
import { childOf, formatPath, type Node, type ObjectNode, type Path } from "../tree/tree.js";
import { isMarked } from "./facts.js";
import { replaceIn } from "../tree/transform.js";
import { objectAt } from "../tree/nodes.js";
import { pairLists, type PairedList } from "./pairs.js";

const ITEM_LISTS = ["highlights", "keywords", "courses"];

const isPrivate = (node: Node | undefined): boolean => isMarked(node, "private");
const decidesPrivacy = (node: Node): boolean => childOf(node, "private") !== undefined;
const hasTags = (node: Node): boolean => childOf(node, "tags") !== undefined;

export function carryMarks(original: ObjectNode, translation: ObjectNode, problems: Problems): ObjectNode {
  const marked = new Map<Node, Node>();
  const carry = (from: Node, to: Node, marks: readonly string[]): void => {
    const carried = marks.flatMap((mark) => {
      const value = childOf(from, mark);
      return value && (mark === "private" ? isPrivate(from) : !hasTags(to)) ? [[mark, value] as const] : [];
    });
    const object = to.kind === "object" ? to : objectAt(to, [["text", { ...to }]]);
    if (carried.length > 0) marked.set(to, { ...object, fields: new Map([...object.fields, ...carried]) });
  };

  for (const list of pairLists(original, translation)) {
    refuseStrays(list, problems);
    for (const { original: from, entry, path } of list.pairs) {
      if (!entry) continue;
      carry(from, entry, ["private", "tags"]);
      for (const [originals, items, key] of itemLists(from, entry)) {
        const marks = marksByPosition(originals, items);
        if (originals.length !== items.length) reportLength(originals, items, marks, [...path, key], problems);
        else for (const [index, item] of items.entries()) carry(originals[index] ?? item, item, marks);
      }
    }
  }
  return replaceIn(translation, marked);
}

/** The marks that a translated list leaves to the positions of its items, because it does not set them itself. */
function marksByPosition(originals: readonly Node[], items: readonly Node[]): ("private" | "tags")[] {
  const isSettled = items.every(decidesPrivacy) || items.filter(isPrivate).length >= originals.filter(isPrivate).length;
  const lacksTags = originals.some(hasTags) && !items.some(hasTags) && items.length > 0;
  return [...(isSettled ? [] : (["private"] as const)), ...(lacksTags ? (["tags"] as const) : [])];
}

/** A file that stands alone borrows no marks, so it must not publish what its twin keeps private. */
export function refuseLeaks(secretive: ObjectNode, other: ObjectNode, problems: Problems): void {
  const refuse = (node: Node, path: Path, twin: Node, complaint: string, hint: string): void =>
    problems.error({
      code: "private-in-one-language",
      place: node.place,
      message: `${formatPath(path)} ${complaint} at ${describePlace(twin.place)}`,
      hint,
    });

  for (const { original, entry, path } of pairLists(secretive, other).flatMap(({ pairs }) => pairs)) {
    if (!entry || decidesPrivacy(entry)) continue;
    if (isPrivate(original))
      refuse(entry, path, original, "is public, but private", 'Give it "private": true, or false if that is meant.');
    for (const [originals, items, key] of itemLists(original, entry)) {
      const secret = originals.find(isPrivate);
      if (!secret || !marksByPosition(originals, items).includes("private")) continue;
      const hint =
        'Mark it here too: { "text": "…", "private": true }. If it is not here, give the entry "private": false.';
      refuse(childOf(entry, key) ?? entry, [...path, key], secret, "may publish what is private", hint);
    }
  }
}

function itemLists(original: Node, entry: Node): [readonly Node[], readonly Node[], string][] {
  return ITEM_LISTS.flatMap((key) => {
    const [theirs, ours] = [childOf(original, key), childOf(entry, key)];
    return theirs?.kind === "array" && ours?.kind === "array" ? [[theirs.items, ours.items, key]] : [];
  });
}

function refuseStrays({ path, pairs, extras }: PairedList, problems: Problems): void {
  const secret = pairs.find(({ original, entry }) => isPrivate(original) && !entry);
  const stray = extras.find((entry) => !isMarked(entry, "add") && !decidesPrivacy(entry));
  if (!secret || !stray) return;
  problems.error({
    code: "private-unclear",
    place: stray.place,
    message: `this entry of ${formatPath(path)} may translate the private one at ${describePlace(secret.original.place)}`,
    hint: 'Give both the same "id". If it is another entry, give it "private": false.',
  });
}

function reportLength(
  originals: readonly Node[],
  items: readonly Node[],
  marks: readonly string[],
  path: Path,
  problems: Problems,
): void {
  const place = items[0]?.place;
  const lengths = `${formatPath(path)} has ${count(items.length, "item")} and the original has ${originals.length}`;
  if (marks.includes("private")) {
    problems.error({
      code: "private-unclear",
      place,
      message: `${lengths}, so it is unclear which are private`,
      hint: 'Translate item for item, or mark the private ones here too: { "text": "…", "private": true }.',
    });
  } else if (marks.includes("tags")) {
    problems.warning({
      code: "tags-unclear",
      place,
      message: `${lengths}, so its tags cannot be carried over and every variant shows them all`,
      hint: 'Translate item for item, or tag them here too: { "text": "…", "tags": […] }.',
    });
  }
}
