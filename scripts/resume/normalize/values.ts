import { formatPath, type Node, type ScalarNode } from "../../tree/tree.js";
import type { Normalizer } from "./context.js";
import { isBlank, isEmpty, listAt, scalarAt, textOf } from "../../tree/nodes.js";
import { data } from "./object.js";

/** Text, or a number as it was typed. */
export function singleText(node: Node): Node | undefined {
  if (isEmpty(node)) return undefined;
  const value = node.kind === "object" ? node.typed : textOf(node);
  return value === undefined ? node : scalarAt(node, value, node.kind === "scalar" ? node.lang : undefined);
}

/** Text, for which a list of texts serves too. */
export function joinedBy(separator: string): (node: Node) => Node | undefined {
  return (node) => {
    if (node.kind !== "array") return singleText(node);
    const parts = node.items.map(singleText).filter((part) => part !== undefined);
    if (parts.length === 0) return undefined;
    if (!parts.every(isText)) return node;
    return scalarAt(node, parts.map((part) => part.value).join(separator), parts.find((part) => part.lang)?.lang);
  };
}

export const text = joinedBy(", ");
export const prose = joinedBy("\n\n");

/** Text that is linked, so that several cannot be joined. `scheme` is one that the link gets anyway. */
export function address(scheme?: RegExp): Normalizer {
  return (node, path, { problems }) => {
    const [first, second] = (node.kind === "array" ? node.items : [node]).filter((item) => !isEmpty(item));
    const value = textOf(first);
    if (!first || value === undefined) return first && node;
    if (second) {
      problems.warning({
        code: "extra-value",
        place: second.place,
        message: `${formatPath(path)} takes one value, so only the first is shown`,
        hint: "Keep one. Further ways to reach you can go in basics.profiles.",
      });
    }
    return singleText(scalarAt(node, scheme ? value.replace(scheme, "") : value));
  };
}

export function flag(node: Node): Node | undefined {
  if (isBlank(node)) return undefined;
  const typed = textOf(node) ?? "";
  if (/^(true|yes|on|1)$/i.test(typed)) return scalarAt(node, true);
  return /^(false|no|off|0)$/i.test(typed) ? scalarAt(node, false) : node;
}

/** A list, for which a lone item serves too. Lists within it are flattened. */
export function listOf(item: Normalizer): Normalizer {
  return (node, path, context) => {
    if (node.kind !== "array") {
      if (isEmpty(node)) return undefined;
      return node.kind === "scalar" && typeof node.value === "boolean"
        ? node
        : listAt(node, [item(node, path, context)]);
    }
    const flatten = (inner: Node, innerPath: typeof path): (Node | undefined)[] =>
      inner.kind === "array"
        ? inner.items.flatMap((each, index) => flatten(each, [...innerPath, index]))
        : [isBlank(inner) ? undefined : item(inner, innerPath, context)];
    return listAt(node, flatten(node, path));
  };
}

export function custom(node: Node): Node | undefined {
  return node.kind !== "object" && isEmpty(node) ? undefined : data(node);
}

function isText(node: Node): node is ScalarNode & { value: string } {
  return node.kind === "scalar" && typeof node.value === "string";
}
