import type { Finding } from "../../problems/problem.js";
import { quote } from "../../problems/wording.js";
import { placeAt, type Node, type Path } from "../../tree/tree.js";
import { draftOf } from "./drafts.js";
import {
  describeKeyword,
  pointerOf,
  subschemasOf,
  valueAt,
  type Part,
  type Resource,
  type SchemaFile,
} from "./part.js";

/** Every part of every schema file, and the names by which a reference finds one. */
export class Catalogue {
  readonly parts: Part[] = [];
  readonly resources = new Map<string, Resource>();

  constructor(readonly report: (finding: Finding) => void) {}

  addFile(root: Node, url: string, name: string): Part {
    const file: SchemaFile = { name, url, root, draft: draftOf(root), parts: new Map() };
    const part = this.addPart(root, [], newResource(url, file, []));
    this.resources.set(url, part.resource);
    return part;
  }

  addPart(node: Node, path: Path, around: Resource): Part {
    const { file } = around;
    const known = file.parts.get(pointerOf(path));
    if (known) return known;

    const part: Part = { node, file, path, resource: around, children: [], references: [] };
    file.parts.set(pointerOf(path), part);
    this.parts.push(part);
    this.#identify(part);
    this.#anchor(part);
    for (const { node: inner, ...child } of subschemasOf(part)) {
      const innerPath = [...path, child.keyword, ...(child.step === undefined ? [] : [child.step])];
      part.children.push({ ...child, part: this.addPart(inner, innerPath, part.resource) });
    }
    return part;
  }

  #identify(part: Part): void {
    const keyword = part.file.draft.number === 4 ? "id" : "$id";
    const id = valueAt(part, keyword);
    if (typeof id !== "string") return;
    const [address, fragment] = splitAddress(id);
    if (address !== "") {
      const url = absolute(address, part.resource.url) ?? absolute(address, part.file.url) ?? address;
      const first = this.resources.get(url);
      part.resource = newResource(url, part.file, part.path);
      if (first) this.#duplicate(part, keyword, first.file.parts.get(pointerOf(first.path)));
      else this.resources.set(url, part.resource);
    }
    // Before $anchor, the fragment of an id did its job.
    if (fragment !== "") this.#name(part, keyword, fragment);
  }

  #anchor(part: Part): void {
    const { dynamicAnchors, path } = part.resource;
    for (const keyword of ["$anchor", "$dynamicAnchor"]) {
      const name = valueAt(part, keyword);
      if (typeof name !== "string") continue;
      this.#name(part, keyword, name);
      if (keyword === "$dynamicAnchor") dynamicAnchors.set(name, part);
    }
    if (valueAt(part, "$recursiveAnchor") === true && path.length === part.path.length) dynamicAnchors.set("", part);
  }

  #name(part: Part, keyword: string, name: string): void {
    const first = part.resource.anchors.get(name);
    if (first && first !== part) this.#duplicate(part, keyword, first);
    else part.resource.anchors.set(name, part);
  }

  #duplicate(part: Part, keyword: string, first: Part | undefined): void {
    const owner = first ? describeKeyword(first, keyword) : "another schema";
    this.report({
      code: "duplicate-id",
      place: placeAt(part.node, [keyword]),
      message: `${keyword} ${quote(valueAt(part, keyword))} is already taken by ${owner}`,
      hint: "Give this schema a name of its own.",
    });
  }
}

function newResource(url: string, file: SchemaFile, path: Path): Resource {
  return { url, file, path, anchors: new Map(), dynamicAnchors: new Map() };
}

/** What stands before the `#`, and what after it. */
export function splitAddress(uri: string): [address: string, fragment: string] {
  const [address = "", ...rest] = uri.split("#");
  const fragment = rest.join("#");
  try {
    return [address, decodeURIComponent(fragment)];
  } catch {
    return [address, fragment];
  }
}

export function absolute(address: string, base: string): string | undefined {
  return URL.canParse(address, base) ? new URL(address, base).href : undefined;
}
