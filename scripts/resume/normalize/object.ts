import { quote } from "../../problems/wording.js";
import { formatPath, keyPlaceOf, toValue, type Node, type ObjectNode, type Path } from "../../tree/tree.js";
import type { NormalizeContext, Normalizer } from "./context.js";
import { fold, refuseFalsePrivacy, unknownKeyHint } from "./keys.js";
import { fieldsOf, isEmpty, isNull, listAt, objectAt } from "../../tree/nodes.js";

/** One kind of object in a résumé. */
export interface Shape {
  readonly fields: ReadonlyMap<string, Normalizer>;
  /** Today's key for each key of the old format. */
  readonly oldKeys: ReadonlyMap<string, string>;
  readonly keysByFold: ReadonlyMap<string, string>;
}

export function shapeOf(fields: Record<string, Normalizer>, oldKeys: Record<string, string> = {}): Shape {
  const names = [...Object.entries(oldKeys), ...Object.keys(fields).map((key) => [key, key] as const)];
  return {
    fields: new Map(Object.entries(fields)),
    oldKeys: new Map(Object.entries(oldKeys)),
    keysByFold: new Map(names.map(([typed, key]) => [fold(typed), key])),
  };
}

/** The key in the schema that a typed key stands for. */
export function keyIn(shape: Shape, typed: string): string | undefined {
  return shape.fields.has(typed) ? typed : shape.keysByFold.get(fold(typed));
}

export function normalizeObject(node: ObjectNode, shape: Shape, path: Path, context: NormalizeContext): ObjectNode {
  const fields = new Map<string, Node>();
  const typedKeys = new Map<string, string>();
  for (const [typed, field] of fieldsOf(node)) {
    const fieldPath = [...path, typed];
    const takesOut = context.overlay && isNull(field);
    if (!isEmpty(field) && refuseFalsePrivacy(field, fieldPath, shape.fields.has("private"), context.problems))
      continue;

    const key = keyIn(shape, typed) ?? typed;
    const normalizer = shape.fields.get(key) ?? unknownIn(shape);
    const value = takesOut ? field : normalizer(field, fieldPath, context);
    if (!value) continue;
    if (key !== typed && !shape.oldKeys.has(typed)) warnOfSpelling(field, fieldPath, key, context);

    const rival = fields.get(key);
    const wins = !rival || isEmpty(rival) || (key === typed && !isEmpty(value));
    if (rival) {
      const [loser, winner] = wins ? [rival, value] : [value, rival];
      warnOfLoss(loser, winner, [...path, wins ? (typedKeys.get(key) ?? key) : typed], key, context);
    }
    if (!wins) continue;
    fields.set(key, value);
    typedKeys.set(key, typed);
  }
  return objectAt(node, fields);
}

/** Values of the user's own, or of other tools: only what is switched off is taken out. */
export function data(node: Node): Node {
  if (node.kind === "scalar") return node;
  if (node.kind === "array") return listAt(node, node.items.map(data));
  return objectAt(
    node,
    fieldsOf(node).map(([key, field]) => [key, data(field)]),
  );
}

/** An unknown field stays in the tree, where a schema of the user's own may check it. */
function unknownIn(shape: Shape): Normalizer {
  return (node, path, { keyWarnings }) => {
    if (isEmpty(node)) return undefined;
    const key = String(path.at(-1));
    keyWarnings.add(key, "unknown-key", () => ({
      place: keyPlaceOf(node),
      message: `${formatPath(path)} is not a known key, so it is not shown`,
      hint: unknownKeyHint(key, [...shape.keysByFold.values()]),
    }));
    return data(node);
  };
}

function warnOfSpelling(node: Node, path: Path, key: string, { keyWarnings }: NormalizeContext): void {
  keyWarnings.add(String(path.at(-1)), "misspelt-key", () => ({
    place: keyPlaceOf(node),
    message: `${formatPath(path)} is not a known key, and is read as ${key}`,
    hint: `Did you mean ${quote(key)}? Other tools know only that spelling.`,
  }));
}

function warnOfLoss(loser: Node, winner: Node, path: Path, key: string, { keyWarnings }: NormalizeContext): void {
  if (isEmpty(loser) || JSON.stringify(toValue(loser)) === JSON.stringify(toValue(winner))) return;
  keyWarnings.add(String(path.at(-1)), "replaced-key", () => ({
    place: keyPlaceOf(loser),
    message: `${formatPath(path)} is not shown, because it is another name for ${key}, which says something else`,
    hint: `Put what you want shown in ${quote(key)}, and remove the other.`,
  }));
}
