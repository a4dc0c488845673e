import type { Problems } from "../../problems/problem.js";
import type { Node, ObjectNode } from "../../tree/tree.js";
import { settlerFor } from "../dates/order.js";
import type { Normalizer } from "./context.js";
import { PROFILE, section } from "./entries.js";
import { KeyWarnings } from "./key-warnings.js";
import { resemblesPrivate } from "./keys.js";
import { location } from "./location.js";
import { fieldsOf, isEmpty, listAt, objectAt, scalarAt, textOf } from "../../tree/nodes.js";
import { data, keyIn, shapeOf, normalizeObject, type Shape } from "./object.js";
import { address, custom, joinedBy, prose, singleText, text } from "./values.js";

export interface NormalizeOptions {
  /** The language that month names are read in, besides English. */
  locale: string;
  /** Keeps null, with which an overlay takes a value out. */
  overlay: boolean;
  /** In a file of several languages, the one that the shared dates are written in. */
  mainLocale?: string;
}

const BASICS = shapeOf(
  {
    name: joinedBy(" "),
    label: text,
    image: address(),
    email: address(/^(mailto:\s*)+/i),
    phone: address(/^(tel:\s*)+/i),
    url: address(),
    summary: prose,
    location,
    profiles: section({ shape: PROFILE, name: "network", text: "username", list: "url" }),
    custom,
  },
  { picture: "image", website: "url" },
);

const basics: Normalizer = (node, path, context) => {
  if (node.kind === "object") return normalizeObject(node, BASICS, path, context);
  return isEmpty(node) ? undefined : node;
};

/** It belongs to other tools, so nothing in it may be refused. `extends` has been read by now. */
function meta(node: Node): Node | undefined {
  if (node.kind !== "object") return undefined;
  const isHarmless = ([key, field]: [string, Node]): boolean =>
    key === "lang" ? field.kind === "scalar" && typeof field.value === "string" : key !== "extends";
  return data(objectAt(node, fieldsOf(node).filter(isHarmless)));
}

const entries = section();
const terms = section({ text: "level", list: "keywords" });

const ROOT_FIELDS = {
  $schema: (node: Node) => (textOf(node) ? singleText(node) : undefined),
  basics,
  work: entries,
  volunteer: section({ name: "organization" }),
  education: section({ name: "institution" }),
  awards: section({ name: "title" }),
  certificates: entries,
  publications: entries,
  skills: terms,
  languages: section({ name: "language", text: "fluency", list: "keywords" }),
  interests: terms,
  references: entries,
  projects: entries,
  custom,
  meta,
};

const ROOT = shapeOf(ROOT_FIELDS);

/** A résumé as it was written, in the one shape that the schema describes. Every value keeps its place. */
export function normalize(
  tree: ObjectNode,
  { locale, overlay, mainLocale = locale }: NormalizeOptions,
  problems: Problems,
): ObjectNode {
  const keyWarnings = new KeyWarnings();
  const context = { locales: [locale, mainLocale], overlay, settle: settlerFor(tree), keyWarnings, problems };
  const normalized = normalizeObject(tree, withOwnSections(tree), [], context);
  keyWarnings.report(problems);
  return normalized;
}

function withOwnSections(tree: ObjectNode): Shape {
  const own = fieldsOf(tree).filter(
    ([key, field]) => field.kind === "array" && !keyIn(ROOT, key) && !resemblesPrivate(key),
  );
  return { ...ROOT, fields: new Map([...ROOT.fields, ...own.map(([key]) => [key, ownSection] as const)]) };
}

/** The standard lets such a list hold anything, so the schema would not refuse a `true` in it. */
const ownSection: Normalizer = (node, path, context) => {
  const worded = (inner: Node): Node => {
    if (inner.kind === "array") return listAt(inner, inner.items.map(worded));
    return inner.kind === "scalar" && typeof inner.value === "boolean" ? scalarAt(inner, String(inner.value)) : inner;
  };
  return entries(worded(node), path, context);
};
