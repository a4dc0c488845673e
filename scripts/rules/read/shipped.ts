import { Problems } from "../../problems/problem.js";
import { parseJson } from "../../read/json.js";
import schema from "../../schemas/resume.schema.json" with { type: "json" };
import type { Catalogue } from "./catalogue.js";

export const SHIPPED_PREFIX = "urn:polycv:";

/**
 * Adds our schema, and an `$id` for each of its parts. The file itself has only the one `$id`, because editors do not
 * all follow a reference out of a subschema that has its own.
 */
export function addShippedSchema(catalogue: Catalogue): void {
  // What takes every key could not be closed by unevaluatedProperties. A résumé has met the whole schema anyway.
  const text = JSON.stringify(schema, (key, value: unknown) => (key === "additionalProperties" ? undefined : value));
  const root = parseJson({ path: schema.$id, text }, new Problems());
  const { resource } = catalogue.addFile(root, schema.$id, schema.$id);
  for (const name of Object.keys(schema.$defs)) {
    const url = SHIPPED_PREFIX + name;
    catalogue.resources.set(url, { ...resource, url, path: ["$defs", name] });
  }
}
