import { sameLanguage } from "../locale/tag.js";
import { childOf, type Node } from "../tree/tree.js";
import { settingsFor, type SiteSettings } from "../settings/settings.js";
import { standsAlone, type Translation } from "../resume/resume.js";
import { acceptanceOf, type Acceptance, type Lock } from "./lock.js";
import { isProse, isSentence, textNodesOf, textsOf } from "./translatable.js";
import { unitsOf, type Unit } from "./units.js";

export interface UnitStatus extends Unit {
  /**
   * `copied` and `alike` are prose that stands in the translation's file word for word, and that nobody has accepted
   * so: a sentence, or text so short that it may be right.
   */
  state: "translated" | "missing" | "copied" | "alike" | "stale";
  /** Of a stale one: what it was accepted for. */
  before?: string[];
  /** Of a stale one: the key of another entry, which it was accepted for and has since left. */
  movedFrom?: string | undefined;
}

/** What a locale has translated and what it has yet to. Names that it leaves alone are neither. */
export function statusOf(translation: Translation, lock: Lock, settings: SiteSettings): UnitStatus[] {
  const { resume, original, partial } = translation;
  const { hide = [] } = settingsFor(settings, resume.locale).values;
  const isHidden = ({ path, field }: Unit): boolean => hide.includes(String(path[0] === "basics" ? field : path[0]));
  const isForeign = !sameLanguage(resume.locale, original.locale);
  const needsTranslating = (unit: Unit): boolean => isForeign && isProse(unit.path[0], unit.field) && !isHidden(unit);
  const units = unitsOf(original.tree, resume.tree);
  const recall = recaller(units, lock.get(resume.locale) ?? new Map());

  return units.flatMap((unit): UnitStatus[] => {
    const missing: UnitStatus[] = needsTranslating(unit) ? [{ ...unit, state: "missing" }] : [];
    // An overlay lacks only what it took out itself, and entries that one file alone has are often meant.
    if (!unit.translation) return standsAlone(partial) && unit.owner.entry ? missing : [];
    if (isInherited(unit)) return missing;

    const [texts, originals] = [textsOf(unit.translation), textsOf(unit.original)];
    const { acceptance, movedFrom } = recall(unit);
    if (acceptance && !isSame(acceptance.original, unit.original))
      return [{ ...unit, state: "stale", before: acceptance.original, movedFrom }];
    const isAlike = texts.join() === originals.join();
    if (isAlike && !isProse(unit.path[0], unit.field)) return [];
    if (acceptance || !needsTranslating(unit)) return [{ ...unit, state: "translated" }];
    const isCopy = texts.some((text) => isSentence(unit.field, text) && originals.includes(text));
    return [{ ...unit, state: isCopy ? "copied" : isAlike ? "alike" : "translated" }];
  });
}

function isInherited({ original, translation }: Unit): boolean {
  const places = new Set(textNodesOf(original).map(({ place }) => place));
  return textNodesOf(translation).some(({ place }) => places.has(place));
}

/** The order of a list matters only where its marks reach the translation by position. */
function isSame(before: readonly string[], original: Node): boolean {
  const isMarked = (item: Node): boolean => Boolean(childOf(item, "private") ?? childOf(item, "tags"));
  const keepsOrder = original.kind === "array" && original.items.some(isMarked);
  const normal = (texts: readonly string[]): string => JSON.stringify(keepsOrder ? texts : texts.toSorted());
  return normal(before) === normal(textsOf(original));
}

/** Finds a unit's acceptance by its key, unless its very text was accepted under another key and has left that. */
function recaller(
  units: readonly Unit[],
  accepted: ReadonlyMap<string, Acceptance>,
): (unit: Unit) => { acceptance?: Acceptance | undefined; movedFrom?: string | undefined } {
  const hashes = new Map(accepted.size > 0 ? units.map((unit) => [unit.key, acceptanceOf(unit).translation]) : []);
  const signature = (key: string, hash = ""): string => `${key.replace(/\[.*\]/s, "")} ${hash}`;
  const vacated = new Map(
    [...accepted]
      .filter(([key, { translation }]) => hashes.get(key) !== translation)
      .map(([key, { translation }]) => [signature(key, translation), key]),
  );

  return ({ key }) => {
    const own = accepted.get(key);
    const earlier = own?.translation === hashes.get(key) ? undefined : vacated.get(signature(key, hashes.get(key)));
    if (earlier === undefined) return { acceptance: own };
    return { acceptance: accepted.get(earlier), movedFrom: hashes.has(earlier) ? earlier : undefined };
  };
}

export function repeatsOriginal({ state }: UnitStatus): boolean {
  return state === "copied" || state === "alike";
}
