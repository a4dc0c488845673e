import type { Notes } from "../../schemas/ajv-error.js";
import { reachedInPlace, type Link } from "./link.js";
import type { RuleViolation } from "./narrow.js";

/** A subschema that fails has evaluated nothing, so its keys and items would all be reported as unevaluated too. */
export function withoutEchoes(causes: readonly RuleViolation[]): RuleViolation[] {
  const troubled = new Set<string>();
  for (const { error } of causes) {
    const steps = error.instancePath.split("/");
    // Such an error explains those further out, but not itself.
    if (error.keyword.startsWith("unevaluated")) steps.pop();
    steps.forEach((_, index) => troubled.add(steps.slice(0, index + 1).join("/")));
  }

  return causes.flatMap((cause) => {
    const { error, link } = cause;
    if (error.keyword === "unevaluatedItems" && link.inPlace.length > 0 && troubled.has(error.instancePath)) return [];
    if (error.keyword !== "unevaluatedProperties") return cause;
    const declared = declarationsAround(link);
    if (troubled.has(error.instancePath) && declares(declared, String(error.params.unevaluatedProperty))) return [];
    // So that the hint knows the inherited keys too.
    return { ...cause, error: { ...error, parentSchema: { ...link.schema, properties: declared.properties } } };
  });
}

function declares({ properties = {}, patternProperties = {} }: Notes, key: string): boolean {
  return (
    Object.hasOwn(properties, key) || Object.keys(patternProperties).some((source) => new RegExp(source, "u").test(key))
  );
}

function declarationsAround(link: Link): Notes {
  const schemas: Notes[] = reachedInPlace(link, (keyword) => keyword !== "not").map(({ schema }) => schema);
  const merged = (keyword: "properties" | "patternProperties"): Record<string, unknown> =>
    Object.fromEntries(schemas.flatMap((schema) => Object.entries(schema[keyword] ?? {})));
  return { properties: merged("properties"), patternProperties: merged("patternProperties") };
}
