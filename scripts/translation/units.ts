import { childOf, fieldsIn, formatPath, type Node, type ObjectNode, type Path } from "../tree/tree.js";
import { pairLists, type Pair } from "./pairs.js";
import { isTranslatable, textsOf } from "./translatable.js";

/** One field of the original that can be translated: a text, or a whole list of texts. */
export interface Unit {
  /** Names it whatever the order of the entries: `work[Tidewater 2020-03].position`. */
  key: string;
  field: string;
  /** Where it is in the translation. */
  path: Path;
  original: Node;
  /** What the translation shows for it, inherited or not. */
  translation: Node | undefined;
  owner: Pair;
}

export function unitsOf(original: ObjectNode, translation: ObjectNode): Unit[] {
  const basics = childOf(original, "basics");
  const entry = childOf(translation, "basics");
  const owners: [string, Pair][] = pairLists(original, translation).flatMap(({ path, pairs }) =>
    pairs.map((pair): [string, Pair] => [`${formatPath(path)}[${pair.handle ?? pair.index}]`, pair]),
  );
  if (basics) owners.unshift(["basics", { original: basics, entry, handle: undefined, index: 0, path: ["basics"] }]);

  return owners.flatMap(([name, owner]) =>
    fieldsIn(owner.original)
      .filter(([field, node]) => isTranslatable(owner.path[0], field) && textsOf(node).length > 0)
      .map(([field, node]) => ({
        key: `${name}.${field}`,
        field,
        path: [...owner.path, field],
        original: node,
        translation: childOf(owner.entry, field),
        owner,
      })),
  );
}
