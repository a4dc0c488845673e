import { join, resolve } from "node:path";
import { fallbackLocales } from "../locale/tag.js";
import { Failure, Problems } from "../problems/problem.js";
import { quote } from "../problems/wording.js";
import { shownPath, type Folders } from "../read/folders.js";
import { parseJson } from "../read/json.js";
import { stringAt, type ObjectNode } from "../tree/tree.js";
import { homeLocaleOf } from "../settings/references.js";
import type { SiteSettings } from "../settings/settings.js";
import type { Translation, LocaleResume } from "../resume/resume.js";
import type { LoadedResumes } from "../project/resumes.js";
import { mergeOverlay } from "./merge.js";
import { additionsTo } from "./additions.js";
import { textWith } from "./insert.js";
import { statusOf } from "./status.js";

export interface Started {
  /** The overlay's file, and what it should hold now. */
  path: string;
  text: string;
  added: number;
  isNew: boolean;
}

/** The overlay for `locale` with the original's prose wherever it has none of its own. Throws a Failure. */
export async function startTranslation(
  locale: string,
  { resumes, translations, locales }: LoadedResumes,
  folders: Folders,
  settings: SiteSettings,
): Promise<Started> {
  const resumeOf = (wanted: string | undefined): LocaleResume | undefined =>
    resumes.find((each) => each.locale === wanted);
  const existing = resumeOf(locale);
  const base = resumeOf(
    fallbackLocales(locale).find((step) => locales.includes(step)) ?? homeLocaleOf(settings, locales),
  );
  const translation = existing
    ? translations.find(({ resume }) => resume === existing)
    : base && emptyOverlay(locale, base, folders);
  if (!translation?.partial.base) throw notAnOverlay(existing, translation);

  const { file } = translation.partial.tree.place;
  const missing = statusOf(translation, new Map(), settings).filter(({ state }) => state === "missing");
  const text = await textWith(file, additionsTo(translation, missing));
  return { path: resolve(folders.root, file.path), text, added: missing.length, isNew: !existing };
}

function emptyOverlay(locale: string, original: LocaleResume, folders: Folders): Translation {
  const path = shownPath(folders, join(folders.content, `resume.${locale}.json`));
  const start = { $schema: stringAt(original.tree, ["$schema"]), meta: { extends: original.locale } };
  const tree = parseJson({ path, text: `${JSON.stringify(start, null, 2)}\n` }, new Problems()) as ObjectNode;
  const resume = { locale, tree: mergeOverlay(original.tree, tree, new Problems()) };
  return { resume, original, partial: { locale, tree, base: { locale: original.locale, place: tree.place } } };
}

function notAnOverlay(existing: LocaleResume | undefined, translation: Translation | undefined): Failure {
  const [complaint, hint] = !translation
    ? ["is the original", 'Name the language to translate it into, as in "polycv translate fr".']
    : translation.partial.mainLocale
      ? ["is written in maps of languages", 'Fill them in by hand; "polycv translate --status" lists what is missing.']
      : [
          "is complete and borrows nothing",
          `To make it an overlay, add "meta": { "extends": ${quote(translation.original.locale)} }.`,
        ];
  return new Failure({
    code: "not-an-overlay",
    place: existing?.tree.place,
    message: `this résumé ${complaint}`,
    hint,
  });
}
