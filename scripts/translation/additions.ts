// What `polycv translate` writes into an overlay.
import type { Place } from "../problems/place.js";
import { Failure } from "../problems/problem.js";
import { formatPath, nodeAt, type Node, type Path } from "../tree/tree.js";
import type { Translation } from "../resume/resume.js";
import { isMarked } from "./facts.js";
import type { Pair } from "./pairs.js";
import { textsOf } from "./translatable.js";
import type { UnitStatus } from "./status.js";

export type Fields = Record<string, unknown>;

/** Fields for the object that stands at `place`, or entries for the list there. */
export interface Addition {
  place: Place;
  members: Fields | Fields[];
}

/** The original's text for every missing unit, with the place in the overlay where it belongs. Throws a Failure. */
export function additionsTo({ partial }: Translation, missing: readonly UnitStatus[]): Addition[] {
  const byOwner = new Map<Pair, Fields>();
  for (const { owner, field, original } of missing)
    byOwner.set(owner, { ...byOwner.get(owner), [field]: copyOf(original) });

  const additions = new Map<Place, Fields | Fields[]>();
  const addFields = (place: Place, fields: Fields): unknown =>
    additions.set(place, Object.assign(additions.get(place) ?? {}, fields));
  const newLists = new Map<string, Fields[]>();

  for (const [owner, fields] of byOwner) {
    const { entry, original, path } = owner;
    const section = String(path[0]);
    const written = nodeAt(partial.tree, [section]);
    if (entry && entry.place !== original.place) addFields(entry.place, fields);
    else if (section === "basics") addFields(partial.tree.place, { basics: fields });
    else {
      const list = newLists.get(section) ?? [];
      newLists.set(section, list);
      list.push({ id: handleOf(owner, path), ...fields });
      if (written) additions.set(written.place, list);
      else addFields(partial.tree.place, { [section]: list });
    }
  }
  return Array.from(additions, ([place, members]) => ({ place, members }));
}

/** A private item says so itself, and so stays private however the lists change. */
function copyOf(field: Node): unknown {
  if (field.kind !== "array") return textsOf(field)[0];
  return field.items.map((item) => {
    const [text] = textsOf(item);
    return isMarked(item, "private") ? { text, private: true } : text;
  });
}

function handleOf({ handle, original }: Pair, path: Path): string {
  if (handle !== undefined) return handle;
  throw new Failure({
    code: "unmatched-entry",
    place: original.place,
    message: `nothing sets ${formatPath(path)} apart from the other entries, so no translation could name it`,
    hint: 'Give it an "id".',
  });
}
