import { describePlace } from "../../problems/place.js";
import { childOf, fieldsIn, itemsIn, keyPlaceOf, toValue, type Node, type Path } from "../../tree/tree.js";
import type { SchemaDraft } from "./drafts.js";
import { keywordIn } from "./keywords.js";

export interface SchemaFile {
  /** As a schema location shows it. */
  name: string;
  url: string;
  root: Node;
  draft: SchemaDraft;
  /** By JSON Pointer. */
  parts: Map<string, Part>;
}

/** A file, or a subschema with an `$id`: what the references and anchors within it are relative to. */
export interface Resource {
  url: string;
  file: SchemaFile;
  path: Path;
  anchors: Map<string, Part>;
  /** `$recursiveAnchor` is the one without a name. */
  dynamicAnchors: Map<string, Part>;
}

/** A schema or subschema as it was written. */
export interface Part {
  node: Node;
  file: SchemaFile;
  path: Path;
  resource: Resource;
  children: Child[];
  references: Reference[];
}

export interface Child {
  keyword: string;
  /** Its name or index, where the keyword holds several. */
  step?: string | number;
  part: Part;
}

export interface Reference {
  keyword: string;
  node: Node;
  target: Part;
  /** The dynamic anchor that an outer schema may put in the target's place. */
  dynamicAnchor?: string;
}

export function isUsers({ file }: Part): boolean {
  return file.url.startsWith("file:");
}

/** Where a keyword stands, for a message that names a second place. */
export function describeKeyword(part: Part, name: string): string {
  return isUsers(part) ? describePlace(keyPlaceOf(childOf(part.node, name) ?? part.node)) : part.file.name;
}

export function pointerOf(path: Path): string {
  return path.map((step) => `/${String(step).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}

/** Up to draft 7, a `$ref` stands for the whole schema around it. */
export function isIgnoredBesideRef({ node, file }: Pick<Part, "node" | "file">, name: string): boolean {
  if (file.draft.number > 7 || !childOf(node, "$ref")) return false;
  return keywordIn(file.draft, name)?.role === "assertion" || name === "$id" || name === "id";
}

/** What a keyword holds, if it has an effect here. */
export function keywordAt(part: Pick<Part, "node" | "file">, name: string): Node | undefined {
  return keywordIn(part.file.draft, name) && !isIgnoredBesideRef(part, name) ? childOf(part.node, name) : undefined;
}

export function valueAt(part: Pick<Part, "node" | "file">, name: string): unknown {
  const node = keywordAt(part, name);
  return node && toValue(node);
}

/** Tolerates any shape, since it is called before the schema is known to be sound. */
export function subschemasOf({ node, file: { draft } }: Part): (Omit<Child, "part"> & { node: Node })[] {
  return fieldsIn(node).flatMap(([keyword, field]): (Omit<Child, "part"> & { node: Node })[] => {
    const isTuple = keyword === "items" && field.kind === "array" && draft.number < 2020;
    const holds = isTuple ? "list" : keywordIn(draft, keyword)?.holds;
    if (holds === "list") return itemsIn(field).map((item, step) => ({ keyword, step, node: item }));
    if (holds !== "map") return holds ? [{ keyword, node: field }] : [];
    return fieldsIn(field)
      .filter(([, inner]) => keyword !== "dependencies" || inner.kind !== "array")
      .map(([step, inner]) => ({ keyword, step, node: inner }));
  });
}
