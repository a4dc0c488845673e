import { keyPlaceOf, type Node, type ObjectNode, type Path } from "../../tree/tree.js";
import type { NormalizeContext, Normalizer } from "./context.js";
import { closePeriod, dates, end, when } from "./dates.js";
import { item, plainItem, tags } from "./items.js";
import { likelyKey, refuseFalsePrivacy, resemblesPrivate } from "./keys.js";
import { place } from "./location.js";
import { fieldsOf, isEmpty, listAt, objectAt, scalarAt, textOf } from "../../tree/nodes.js";
import { keyIn, shapeOf, normalizeObject, type Shape } from "./object.js";
import { address, custom, flag, listOf, prose, singleText, text } from "./values.js";

const url = address();
const MARKS = { id: singleText, tags, private: flag, omit: flag, add: flag, custom };

const ENTRY = shapeOf(
  {
    ...{ name: text, title: text, organization: text, institution: text, language: text },
    ...{ position: text, studyType: text, area: text, type: text, level: text, fluency: text, score: text },
    ...{ awarder: text, issuer: text, publisher: text, entity: text, location: place, url },
    ...{ startDate: when, endDate: end, releaseDate: when, date: dates },
    ...{ description: prose, summary: prose, reference: prose },
    ...{ highlights: listOf(item), keywords: listOf(item), courses: listOf(item), roles: listOf(plainItem) },
    ...MARKS,
  },
  { company: "name", website: "url", gpa: "score" },
);

export const PROFILE = shapeOf({ network: text, username: text, url, ...MARKS }, { website: "url" });

const NAMING_KEYS = ["name", "title", "organization", "institution", "language", "network"];

/** How the short ways to write a section's entries are spelt out. */
interface Kind {
  shape: Shape;
  /** The field for a plain string, and for the key of a pair such as `"German": "native"`. */
  name: string;
  /** The field for a pair's text. */
  text: string;
  /** The field for a pair's list. */
  list: string;
}

/** A list of entries, for which one entry, or an object of names and what is said of them, serves too. */
export function section(own: Partial<Kind> = {}): Normalizer {
  const kind: Kind = { shape: ENTRY, name: "name", text: "summary", list: "highlights", ...own };
  const entries = listOf((node, path, context) => normalizeEntry(node, kind, path, context));
  return (node, path, context) => {
    if (node.kind !== "object" || isOneEntry(node, kind.shape)) return entries(node, path, context);
    const normalized = fieldsOf(node).map(([key, value]) =>
      isEmpty(value) || refuseFalsePrivacy(value, [...path, key], false, context.problems)
        ? undefined
        : normalizeEntry(entryOfPair(key, value, kind), kind, [...path, key], context),
    );
    return isEmpty(node) ? undefined : listAt(node, normalized);
  };
}

function normalizeEntry(node: Node, kind: Kind, path: Path, context: NormalizeContext): Node | undefined {
  const written = spelledOut(node, kind);
  if (written.kind !== "object") return written;
  const hasStart = fieldsOf(written).some(([key, field]) => keyIn(kind.shape, key) === "startDate" && !isEmpty(field));
  const normalized = normalizeObject(written, kind.shape, path, context);
  const entry = kind.shape === ENTRY ? closePeriod(normalized, hasStart, path, context) : normalized;
  // In an overlay an empty entry holds the position of one that needs no translation.
  return isEmpty(entry) && !context.overlay ? undefined : entry;
}

function spelledOut(node: Node, kind: Kind): Node {
  const typed = textOf(node);
  if (typed !== undefined) return objectAt(node, [[fieldFor(typed, kind.name, kind), node]]);
  if (node.kind !== "object" || node.typed === undefined) return node;
  // A line of YAML such as `- German: native`, unless it is a field of an entry or a slip for one.
  const [pair] = fieldsOf(node);
  if (!pair || keyIn(kind.shape, pair[0]) || resemblesPrivate(pair[0])) return node;
  const isSlip = /^\p{Ll}/u.test(pair[0]) && likelyKey(pair[0], [...kind.shape.fields.keys()]);
  return isSlip ? node : entryOfPair(...pair, kind);
}

function entryOfPair(key: string, value: Node, kind: Kind): ObjectNode {
  const origin = { ...value, place: keyPlaceOf(value) };
  const name = scalarAt(origin, key);
  if (value.kind === "object") {
    const isNamed = namesIn(value, kind.shape).length > 0;
    return objectAt(origin, [[isNamed ? "id" : kind.name, name], ...value.fields]);
  }
  const field = value.kind === "array" ? kind.list : fieldFor(textOf(value) ?? "", kind.text, kind);
  return objectAt(origin, [
    [kind.name, name],
    [field, value],
  ]);
}

/** A profile may be nothing but its address. */
function fieldFor(typed: string, usual: string, { shape }: Kind): string {
  return shape === PROFILE && /^(https?:|www\.|[^\s/]+\.\w+\/)/i.test(typed) ? "url" : usual;
}

function isOneEntry(node: ObjectNode, shape: Shape): boolean {
  const isKnown = fieldsOf(node).every(([key]) => shape.fields.has(key));
  return isKnown || namesIn(node, shape).length > 0;
}

function namesIn(node: ObjectNode, shape: Shape): [string, Node][] {
  return fieldsOf(node).filter(([key, field]) => NAMING_KEYS.includes(keyIn(shape, key) ?? "") && textOf(field));
}
