import type { Problems } from "../../problems/problem.js";
import { childOf, formatPath, stringAt, type Node, type ObjectNode } from "../../tree/tree.js";
import { namesOf } from "./private-paths.js";
import { fieldPath, prune, walk } from "../../tree/transform.js";

/** Values that identify someone, and that people tend to repeat in a summary. */
const CONTACT_PATHS = [
  ["basics", "phone"],
  ["basics", "email"],
  ["basics", "location", "address"],
];
const SHORTEST_DISTINCT_VALUE = 6;

/** The one place where private values are taken out. No later step ever sees them. */
export function withoutPrivate(tree: ObjectNode, paths: ReadonlySet<string>, problems: Problems): ObjectNode {
  const published = prune(
    tree,
    (node, path) => isMarkedPrivate(node) || namesOf(fieldPath(path)).some((name) => paths.has(name)),
  );
  for (const path of CONTACT_PATHS) {
    const secret = stringAt(tree, path);
    if (secret !== undefined && stringAt(published, path) === undefined)
      warnOfRepeats(secret, formatPath(path), published, problems);
  }
  return published;
}

/** Inside `custom` no schema makes it a boolean, so anything but a plain no counts. */
function isMarkedPrivate(node: Node): boolean {
  const mark = node.kind === "object" ? childOf(node, "private") : undefined;
  return mark?.kind === "scalar" && !/^(false|no|null|0|)$/i.test(String(mark.value));
}

function warnOfRepeats(secret: string, secretPath: string, published: ObjectNode, problems: Problems): void {
  const essence = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}@]/gu, "");
  const wanted = essence(secret);
  if (wanted.length < SHORTEST_DISTINCT_VALUE) return;
  for (const [node, path] of walk(published)) {
    if (node.kind !== "scalar" || path[0] === "meta" || !essence(String(node.value)).includes(wanted)) continue;
    problems.warning({
      code: "private-repeated",
      place: node.place,
      message: `${formatPath(path)} is public and repeats the private ${secretPath}`,
      hint: "Take it out of this text, or make this private too.",
    });
  }
}
