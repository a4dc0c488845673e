import { Failure } from "../../problems/problem.js";
import { closest, quote, suggest } from "../../problems/wording.js";
import { fieldsIn, nodeAt, pathOfPointer, type Node } from "../../tree/tree.js";
import { absolute, splitAddress } from "./catalogue.js";
import type { SchemaFiles } from "./files.js";
import type { Unreachable } from "./locate.js";
import { keywordAt, pointerOf, type Part, type Reference, type Resource } from "./part.js";
import { SHIPPED_PREFIX } from "./shipped.js";

/** A reference as it was written. */
export interface Mention {
  part: Part;
  keyword: string;
  node: Node;
  uri: string;
}

export function mentionsIn(part: Part): Mention[] {
  return ["$ref", "$dynamicRef", "$recursiveRef"].flatMap((keyword) => {
    const node = keywordAt(part, keyword);
    return node?.kind === "scalar" && typeof node.value === "string" ? [{ part, keyword, node, uri: node.value }] : [];
  });
}

/** The resource that a reference leads into, read from its file if need be, or else why there is none. */
export function resourceOf({ part, uri }: Mention, files: SchemaFiles): Resource | Unreachable | "refused" {
  const [address] = splitAddress(uri);
  if (address === "") return part.resource;
  const named = files.catalogue.resources.get(absolute(address, part.resource.url) ?? address);
  if (named) return named;
  // Under an $id on the web, the file beside this one stands for the address beside it.
  const base = part.resource.url.startsWith("file:") ? part.resource.url : part.file.url;
  const url = absolute(address, base) ?? address;
  const found = files.catalogue.resources.get(url) ?? files.open(url);
  return typeof found === "object" && "resource" in found ? found.resource : found;
}

/** Gives nothing if it leads into a file that has been refused already. */
export function resolve(mention: Mention, files: SchemaFiles): Reference | undefined {
  const { keyword, node, uri } = mention;
  const [address, fragment] = splitAddress(uri);
  const resource = resourceOf(mention, files);
  if (resource === "refused") return undefined;
  if (typeof resource === "string") {
    if (!address.startsWith(SHIPPED_PREFIX)) throw broken(mention, ...UNREACHABLE[resource]);
    const shipped = [...files.catalogue.resources.keys()].filter((url) => url.startsWith(SHIPPED_PREFIX));
    throw broken(mention, "names no part of polycv's schema", suggest(address, shipped));
  }

  const target = /^[^/]/.test(fragment)
    ? anchored(mention, resource, fragment)
    : pointed(mention, resource, fragment, files);
  const isDynamic = keyword !== "$ref" && resource.dynamicAnchors.get(fragment) === target;
  return { keyword, node, target, ...(isDynamic && { dynamicAnchor: fragment }) };
}

const UNREACHABLE: Record<Unreachable, [fault: string, hint: string]> = {
  remote: [
    "is not in the project, and a schema is never fetched",
    "Save a copy in the project, and refer to it by its path.",
  ],
  outside: ["leads out of the project", "Copy that file into the project, and refer to the copy."],
  missing: ["names a file that is not there", "Write its path from the folder of this file, with forward slashes."],
};

function anchored(mention: Mention, { anchors, file }: Resource, name: string): Part {
  const target = anchors.get(name);
  if (target) return target;
  const meant = closest(name, anchors.keys());
  const anchor = file.draft.number > 7 ? `"$anchor": "${name}"` : `"${file.draft.number > 4 ? "$" : ""}id": "#${name}"`;
  const hint = meant
    ? `Did you mean ${quote(`#${meant}`)}?`
    : `Mark the target with ${anchor}, or start a path with #/.`;
  throw broken(mention, `names no anchor of ${file.name}, which is in draft ${file.draft.name}`, hint);
}

function pointed(mention: Mention, resource: Resource, pointer: string, { catalogue }: SchemaFiles): Part {
  const { root } = resource.file;
  const path = pathOfPointer(root, pointerOf(resource.path) + pointer);
  const node = nodeAt(root, path);
  if (node?.kind === "object" || (node?.kind === "scalar" && typeof node.value === "boolean"))
    return catalogue.addPart(node, path, resource);
  if (node) throw broken(mention, "leads to something that is not a schema", "Refer to an object, true or false.");

  const lost = path.findIndex((_, index) => !nodeAt(root, path.slice(0, index + 1)));
  const keys = fieldsIn(nodeAt(root, path.slice(0, lost))).map(([key]) => key);
  const step = String(path[lost]);
  const meant = closest(step, keys);
  const hint = meant ? `Did you mean ${quote(meant)}?` : "Define it there, or correct the reference.";
  throw broken(mention, `leads nowhere: there is no ${quote(step)}`, hint);
}

function broken({ keyword, node, uri }: Mention, fault: string, hint: string): Failure {
  return new Failure({
    code: "broken-reference",
    place: node.place,
    message: `${keyword} ${quote(uri)} ${fault}`,
    hint,
  });
}
