import type { Problems } from "../problems/problem.js";
import { quote, suggest } from "../problems/wording.js";
import { childOf, nodeAt, placeAt } from "../tree/tree.js";
import type { PartialResume, LocaleResume } from "../resume/resume.js";
import { prune } from "../tree/transform.js";
import { markFallbacks } from "./fallback.js";
import { carryMarks } from "./marks.js";
import { isMarked } from "./facts.js";
import { mergeOverlay } from "./merge.js";

/** Completes each draft from the one that it extends. `locales` also holds the locales whose files were refused. */
export function completeResumes(
  partials: readonly PartialResume[],
  locales: readonly string[],
  problems: Problems,
): LocaleResume[] {
  const partialsByLocale = new Map(partials.map((partial) => [partial.locale, partial]));
  const finished = new Map<string, LocaleResume | undefined>();

  function resumeOf(locale: string, waiting: readonly string[]): LocaleResume | undefined {
    const partial = partialsByLocale.get(locale);
    if (partial && !finished.has(locale)) finished.set(locale, finish(partial, [...waiting, locale]));
    return finished.get(locale);
  }

  function finish(partial: PartialResume, chain: readonly string[]): LocaleResume | undefined {
    const { locale, base, mainLocale } = partial;
    if (base && !isUsable(base, chain, locales, problems)) return undefined;
    const originalLocale = base?.locale ?? mainLocale;
    const own = base ? partial.tree : prune(partial.tree, (node, path) => path.length < 4 && isMarked(node, "omit"));
    if (originalLocale === undefined) return isPartial(partial, partials, problems) ? undefined : { locale, tree: own };

    const original = resumeOf(originalLocale, chain);
    if (!original) return undefined;
    const tree = carryMarks(original.tree, base ? mergeOverlay(original.tree, own, problems) : own, problems);
    return { locale, tree: markFallbacks(original, { locale, tree }) };
  }

  return partials.flatMap(({ locale }) => resumeOf(locale, []) ?? []);
}

function isUsable(
  { locale, place }: NonNullable<PartialResume["base"]>,
  chain: readonly string[],
  locales: readonly string[],
  problems: Problems,
): boolean {
  if (chain.includes(locale)) {
    problems.error({
      code: "extends-cycle",
      place,
      message: `meta.extends goes in a circle: ${[...chain.slice(chain.indexOf(locale)), locale].join(" → ")}`,
      hint: "One résumé has to be complete. Remove extends from that one.",
    });
    return false;
  }
  if (locales.includes(locale)) return true;
  const others = locales.filter((other) => other !== chain.at(-1));
  problems.error({
    code: "missing-base",
    place,
    message: `meta.extends ${quote(locale)} has no résumé`,
    hint: others.length > 0 ? suggest(locale, others) : `Add resume.${locale}.json, or remove extends.`,
  });
  return false;
}

/** A file without a name, beside one that has it, was most likely meant as an overlay. */
function isPartial({ tree }: PartialResume, partials: readonly PartialResume[], problems: Problems): boolean {
  const isNamed = (partial: Pick<PartialResume, "tree">): boolean =>
    nodeAt(partial.tree, ["basics", "name"]) !== undefined;
  const original = isNamed({ tree }) ? undefined : partials.find(isNamed);
  if (!original || childOf(tree, "basics")?.kind === "scalar") return false;
  problems.error({
    code: "missing-extends",
    place: placeAt(tree, ["basics"]),
    message: "basics.name is missing",
    hint: `If this file holds only the translated parts, add "meta": { "extends": ${quote(original.locale)} }. Else add the name.`,
  });
  return true;
}
