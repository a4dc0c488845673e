import type { Problems } from "../../problems/problem.js";
import { quote } from "../../problems/wording.js";
import { fieldsOf, isEmpty, listAt, objectAt, scalarAt, textOf } from "../../tree/nodes.js";
import { withTypedPaths } from "../../tree/transform.js";
import { keyPlaceOf, type Node, type ObjectNode } from "../../tree/tree.js";
import { settlerFor } from "../dates/order.js";
import { foldKey } from "../field-paths.js";
import { BASICS_FIELDS, CLOSING_FIELDS, ROOT_FIELDS, type Field, type FieldType } from "../fields.js";
import type { Normalizer } from "./context.js";
import { dateOrToday, dates, end, start, when } from "./dates.js";
import { profiles, section } from "./entries.js";
import { highlights, items, texts } from "./items.js";
import { KeyWarnings } from "./key-warnings.js";
import { keyIn, synonymIn } from "./keys.js";
import { location, place } from "./location.js";
import { meta } from "./meta.js";
import { normalizeObject } from "./object.js";
import * as values from "./values.js";

export interface NormalizeOptions {
  /** The language that month names are read in, besides English. */
  locale: string;
  /** Keeps null, with which an overlay removes a value. */
  overlay: boolean;
  /** In a file of several languages, the one that the shared dates are written in. */
  mainLocale?: string;
}

/** Converts a résumé as it was typed into the one shape that the schema describes. Every value keeps its place. */
export function normalize(
  tree: ObjectNode,
  { locale, overlay, mainLocale = locale }: NormalizeOptions,
  problems: Problems,
): ObjectNode {
  const keyWarnings = new KeyWarnings();
  const locales = [locale, mainLocale];
  const context = { locales, overlay, settle: settlerFor(tree), keyWarnings, normalizers: NORMALIZERS, problems };
  const own = fieldsOf(tree).filter(([key, field]) => isOwnSection(key, field));
  const known = { ...ROOT_FIELDS, ...Object.fromEntries(own.map(([key]) => [key, OWN_SECTION])) };
  const normalized = normalizeObject(withTypedPaths(tree), known, [], context);
  if (!overlay && !normalized.fields.has("work")) warnOfOtherWordForWork(own, problems);
  keyWarnings.report(problems);
  return normalized;
}

const OWN_SECTION: Field = { type: "ownSection", slot: "own" };

/** Any other list is a section, except phone numbers and email addresses, which `private` would not find there. */
function isOwnSection(key: string, node: Node): boolean {
  const isContact = /^(email|phone)$/.test(synonymIn(BASICS_FIELDS, key) ?? "") && foldKey(key) !== "mobile";
  return node.kind === "array" && !keyIn(ROOT_FIELDS, key) && !isContact;
}

/** `experience` is a valid section of one's own, but it lacks what `work` has. */
function warnOfOtherWordForWork(ownSections: [string, Node][], problems: Problems): void {
  const [key, node] = ownSections.find(([key, list]) => synonymIn(ROOT_FIELDS, key) === "work" && !isEmpty(list)) ?? [];
  if (!node) return;
  problems.warning({
    code: "own-section",
    place: keyPlaceOf(node),
    message: `${quote(key)} is shown as a section of your own, which other tools do not read as your jobs`,
    hint: 'Did you mean "work"? It comes first, has a heading in every language, and groups roles at one employer.',
  });
}

/** The schema allows any value in such a section and would not refuse a boolean, so booleans become text here. */
const ownSection: Normalizer = (node, path, context) => {
  const worded = (inner: Node): Node => {
    if (inner.kind === "array") return listAt(inner, inner.items.map(worded));
    return inner.kind === "scalar" && typeof inner.value === "boolean" ? scalarAt(inner, String(inner.value)) : inner;
  };
  return section(worded(node), path, context);
};

const basics: Normalizer = (node, path, context) => {
  if (node.kind !== "object") return isEmpty(node) ? undefined : node;
  // Some JSON Resume themes have `"birth": { "date": …, "place": … }`.
  const fields = fieldsOf(node).flatMap(([key, field]): [string, Node][] =>
    key === "birth" && field.kind === "object" && !isEmpty(field)
      ? fieldsOf(field).map(([part, value]) => [`birth${part.charAt(0).toUpperCase()}${part.slice(1)}`, value])
      : [[key, field]],
  );
  const isFlat = new Map(fields).size === fields.length;
  return normalizeObject(isFlat ? objectAt(node, fields) : node, BASICS_FIELDS, path, context);
};

const closing: Normalizer = (node, path, context) => {
  const written = node.kind === "object" ? node : objectAt(node, [["text", node]]);
  const normalized = normalizeObject(written, CLOSING_FIELDS, path, context);
  return normalized.fields.size > 0 ? normalized : undefined;
};

const NORMALIZERS: Record<FieldType, Normalizer> = {
  string: values.singleText,
  text: values.text,
  name: values.joinedBy(" "),
  lines: values.joinedBy("\n"),
  prose: values.joinedBy("\n\n"),
  answer: values.answer,
  flag: values.flag,
  data: (node) => (node.kind !== "object" && isEmpty(node) ? undefined : values.data(node)),
  url: values.url,
  image: values.url,
  urls: values.urls,
  emails: values.emails,
  phones: values.phones,
  authors: values.authors,
  tags: values.listOf(values.singleText),
  schema: (node) => (textOf(node) ? values.singleText(node) : undefined),
  date: when,
  startDate: start,
  endDate: end,
  ...{ dates, dateOrToday, highlights, items, texts, place },
  ...{ basics, location, profiles, section, ownSection, closing, meta },
};
