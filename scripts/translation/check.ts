import type { Problems } from "../problems/problem.js";
import { count, listOf } from "../problems/wording.js";
import type { Folders } from "../read/folders.js";
import { childOf, formatPath, itemsIn } from "../tree/tree.js";
import type { SiteSettings } from "../settings/settings.js";
import { standsAlone, type Translation } from "../resume/resume.js";
import { checkDateDrift } from "./drift.js";
import { readLock } from "./lock.js";
import { refuseLeaks } from "./marks.js";
import { textsOf } from "./translatable.js";
import { statusOf, type UnitStatus } from "./status.js";

const MOST_LISTED = 5;
const ACCEPT = 'run "polycv translate --accept"';

/** Reports what is not translated yet, what has gone stale, and where complete files disagree. */
export function checkTranslations(
  translations: readonly Translation[],
  folders: Folders,
  settings: SiteSettings,
  problems: Problems,
): void {
  const lock = readLock(folders, problems);
  for (const translation of translations) {
    const { resume, original, partial } = translation;
    const isAlone = standsAlone(partial);
    const units = isAlone && !lock.has(resume.locale) ? [] : statusOf(translation, lock, settings);
    for (const unit of units.filter(({ state }) => state === "stale")) reportStale(unit, problems);
    if (isAlone) {
      checkDateDrift(original.tree, resume.tree, problems);
      refuseLeaks(original.tree, resume.tree, problems);
      refuseLeaks(resume.tree, original.tree, problems);
    } else {
      reportUntranslated(translation, units, problems);
    }
  }
}

function reportUntranslated({ resume, partial }: Translation, units: readonly UnitStatus[], problems: Problems): void {
  const open = units.filter(({ state }) => state === "missing" || state === "copied");
  if (open.length === 0) return;
  const paths = open.slice(0, MOST_LISTED).map(({ path }) => formatPath(path));
  const more = open.length > MOST_LISTED ? [`${open.length - MOST_LISTED} more`] : [];
  const copy = open.find(({ state }) => state === "copied");
  const toAdd = partial.base
    ? `Run "polycv translate ${resume.locale}" to add what is missing, and translate it.`
    : `Write each as a map of languages that has "${resume.locale}".`;
  problems.warning({
    code: "untranslated",
    place: copy?.translation?.place ?? partial.base?.place ?? resume.tree.place,
    message: `${count(open.length, "text is", "texts are")} not translated into ${resume.locale}: ${listOf([...paths, ...more], "and")}`,
    hint: [
      open.some(({ state }) => state === "missing") && toAdd,
      copy && `Translate what is still the original word for word. If it is to stay so, ${ACCEPT}.`,
    ]
      .filter(Boolean)
      .join("\n"),
  });
}

function reportStale({ path, original, translation, before = [], movedFrom }: UnitStatus, problems: Problems): void {
  const place = translation?.place;
  const subject = formatPath(path);
  if (movedFrom !== undefined) {
    problems.error({
      code: "translation-moved",
      place,
      message: `${subject} was accepted as the translation of ${movedFrom}, and would now land on another entry`,
      hint: `Give the entry an "id", so that order does not matter. If it is right where it is, ${ACCEPT}.`,
    });
    return;
  }

  const now = textsOf(original);
  const isReordered = now.length === before.length && now.every((text) => before.includes(text));
  const lines = (lead: string, texts: string[], others: string[]): string[] =>
    texts.filter((text) => isReordered || !others.includes(text)).map((text) => `${lead} ${JSON.stringify(text)}`);
  // A mark that was carried over by position may now sit on the wrong item.
  const marksOf = (list: typeof translation): unknown[] =>
    itemsIn(list).flatMap((item) => childOf(item, "private")?.place ?? []);
  const hasShifted = before.some((text, index) => now.includes(text) && now[index] !== text);
  const mayLeak = hasShifted && marksOf(translation).some((mark) => marksOf(original).includes(mark));
  problems[mayLeak ? "error" : "warning"]({
    code: mayLeak ? "private-unclear" : "stale-translation",
    place,
    message: `${subject} translates an original that has changed${mayLeak ? ", so it is unclear which items are private" : ""}`,
    hint: [
      ...lines("was:", before, now),
      ...lines("now:", now, before),
      `Update the translation, then ${ACCEPT}.`,
    ].join("\n"),
  });
}
