import { fieldsIn, toValue } from "../../tree/tree.js";
import { KEYWORDS } from "../read/keywords.js";
import { keywordAt, pointerOf, valueAt, type Child, type Part } from "../read/part.js";

export type AjvSchema = Record<string, unknown>;

const KEPT_NOTES = ["description", "patternErrorMessage"];
const CLOSERS = ["additionalProperties", "unevaluatedProperties", "additionalItems", "unevaluatedItems"];
const EXCLUSIVE = { minimum: "exclusiveMinimum", maximum: "exclusiveMaximum" };

/** A part of any draft in the terms of 2020-12, with only the keywords that its own draft heeds. */
export function translate(part: Part, children: (Child & { schema: AjvSchema })[], references: string[]): AjvSchema {
  const schema: AjvSchema = { schemaLocation: `${part.file.name}#${pointerOf(part.path)}` };
  // Ajv's error for `false` does not tell which one it was.
  if (isFalse(part)) return { ...schema, not: {} };

  for (const [name, field] of fieldsIn(part.node)) {
    const isKept = KEYWORDS.get(name)?.role === "assertion" || KEPT_NOTES.includes(name);
    if (isKept && keywordAt(part, name)) schema[name] = toValue(field);
  }
  for (const { keyword, step, part: child, schema: inner } of children) {
    const closes = CLOSERS.includes(keyword) || (keyword === "items" && "prefixItems" in schema);
    if (step !== undefined) (schema[keyword] as AjvSchema)[step] = inner;
    else if (!closes || !isFalse(child)) schema[keyword] = inner;
  }

  const [first, second] = references;
  if (first !== undefined) schema.$ref = first;
  if (second !== undefined) schema.allOf = [schema.allOf ?? [], { $ref: second }].flat();
  return withCondition(withBounds(withTuple(schema)));
}

/** The user's name for a keyword of the translated schema. */
export function writtenKeyword(part: Part, keyword: string): string {
  if (isFalse(part)) return "false";
  if (keyword === "items" && part.file.draft.number < 2020) return "additionalItems";
  const bound = Object.entries(EXCLUSIVE).find(([, exclusive]) => exclusive === keyword)?.[0];
  return bound && valueAt(part, keyword) === true ? bound : keyword;
}

function isFalse({ node }: Part): boolean {
  return node.kind === "scalar" && node.value === false;
}

function withTuple({ additionalItems, ...schema }: AjvSchema): AjvSchema {
  return Array.isArray(schema.items) ? { ...schema, prefixItems: schema.items, items: additionalItems } : schema;
}

/** In draft 4, `exclusiveMinimum` is a switch on `minimum`. */
function withBounds(schema: AjvSchema): AjvSchema {
  for (const [bound, exclusive] of Object.entries(EXCLUSIVE)) {
    if (schema[exclusive] === true) [schema[exclusive], schema[bound]] = [schema[bound], undefined];
    else if (schema[exclusive] === false) schema[exclusive] = undefined;
  }
  return schema;
}

/** The same condition, wrapped so that Ajv counts what `if` evaluated just when it holds, with or without `then`. */
function withCondition(schema: AjvSchema): AjvSchema {
  return schema.if ? { ...schema, if: { anyOf: [schema.if] }, then: { allOf: [schema.then ?? true] } } : schema;
}
