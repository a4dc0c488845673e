import type { Node, ObjectNode, Path } from "../../tree/tree.js";
import type { NormalizeContext, Normalizer } from "./context.js";
import { resemblesPrivate } from "./keys.js";
import { fieldsOf, isEmpty, objectAt, scalarAt, textOf } from "../../tree/nodes.js";
import { shapeOf, normalizeObject, type Shape } from "./object.js";
import { custom, flag, listOf, singleText, text } from "./values.js";

// Where other formats keep the text of a keyword, course or highlight that is an object.
const TEXT_KEYS = ["text", "name", "title", "position", "label", "value", "description", "summary"];

export const tags = listOf(singleText);

const ITEM = shapeOf({ text, tags, private: flag, custom });
const PLAIN_ITEM = shapeOf({ text });

/** A highlight, keyword or course. */
export const item: Normalizer = (node, path, context) => normalizeItem(node, ITEM, path, context);

/** An item that can be nothing but text, such as a role. */
export const plainItem: Normalizer = (node, path, context) => {
  const normalized = normalizeItem(node, PLAIN_ITEM, path, context);
  return normalized?.kind === "object" ? (normalized.fields.get("text") ?? node) : normalized;
};

function normalizeItem(node: Node, shape: Shape, path: Path, context: NormalizeContext): Node | undefined {
  if (node.kind !== "object") return singleText(node);
  const line = asLine(node);
  if (line || isEmpty(node)) return line;

  const textKey = TEXT_KEYS.find((key) => textOf(node.fields.get(key))) ?? "text";
  const typedText = node.fields.get(textKey);
  const others = fieldsOf(node).filter(([key]) => key !== textKey && key !== "text");
  if (!typedText) return normalizeObject(node, shape, path, context);
  const normalized = normalizeObject(objectAt(node, [["text", typedText], ...others]), shape, path, context);
  return isEmpty(typedText) ? undefined : normalized;
}

/** `Tools: many`, which YAML takes for an object. `Private: true` is no such line, but a slip to be caught. */
function asLine(node: ObjectNode): Node | undefined {
  const [first, ...more] = fieldsOf(node).filter(([, field]) => node.typed !== undefined || !isEmpty(field));
  if (!first || more.length > 0) return undefined;
  const [key, value] = first;
  if (ITEM.fields.has(key) || TEXT_KEYS.includes(key)) return undefined;
  const asFlag = flag(value);
  if (resemblesPrivate(key) && asFlag?.kind === "scalar" && asFlag.value === true) return undefined;
  const said = textOf(value);
  const line = node.typed ?? (said && `${key}: ${said}`);
  return line ? scalarAt(node, line, value.kind === "scalar" ? value.lang : undefined) : undefined;
}
