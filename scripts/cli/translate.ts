import { renameSync, writeFileSync } from "node:fs";
import { Problems } from "../problems/problem.js";
import { count, quote, suggest } from "../problems/wording.js";
import { foldersOf, shownPath, type Folders } from "../read/folders.js";
import type { Translation } from "../resume/resume.js";
import { loadResumes } from "../project/resumes.js";
import { ownLabelLocales } from "../resume/read.js";
import { countryMistakenFor, Languages, localeMeantBy } from "../resume/find/language.js";
import { acceptanceOf, lockPath, lockText, readLock, type Lock } from "../translation/lock.js";
import { startTranslation, type Started } from "../translation/start.js";
import { repeatsOriginal, statusOf } from "../translation/status.js";
import { readSettings, type SiteSettings } from "../settings/settings.js";
import { reportFailure } from "../problems/verdict.js";
import { defineCommand, EXIT, UsageError } from "./command.js";
import { content } from "./flags.js";
import { printProblems } from "./terminal.js";
import { statusReport } from "./translate-status.js";

export default defineCommand({
  argument: "TAG",
  flags: {
    status: { help: "Show what is translated, missing and stale" },
    accept: { help: "Record that the translations stand for today's original" },
    content,
  },
  async run(flags, typed) {
    if (flags.status && flags.accept) throw new UsageError("--status and --accept do not go together");
    if (typed === undefined && !flags.status && !flags.accept)
      throw new UsageError(
        "translate needs a language, --status or --accept",
        'To start one, run "polycv translate fr".',
      );
    const folders = foldersOf(flags);
    const locale = typed === undefined ? undefined : localeOfName(typed, folders);

    const problems = new Problems();
    const settings = readSettings(folders, problems);
    const loaded = await loadResumes(folders, settings, problems);
    const lock = readLock(folders, problems);
    try {
      if (problems.hasErrors) return EXIT.failed;
      if (locale !== undefined && !flags.status && !flags.accept) {
        console.log(save(await startTranslation(locale, loaded, folders, settings), folders));
        return EXIT.done;
      }
      if (locale !== undefined && !loaded.locales.includes(locale))
        throw new UsageError(`there is no résumé in ${locale}`, suggest(locale, loaded.locales));
      const chosen = loaded.translations.filter(({ resume }) => locale === undefined || resume.locale === locale);
      const kept = new Map([...lock].filter(([each]) => loaded.locales.includes(each)));
      console.log(flags.accept ? accept(chosen, kept, folders, settings) : statusReport(chosen, lock, settings));
      return EXIT.done;
    } catch (error) {
      reportFailure(error, problems);
      return EXIT.failed;
    } finally {
      printProblems(problems.all.filter(({ severity }) => severity === "error"));
    }
  },
});

function localeOfName(typed: string, folders: Folders): string {
  const locale = new Languages(ownLabelLocales(folders)).localeOfName(typed);
  if (locale !== undefined) return locale;
  const meant = countryMistakenFor(typed)?.locale ?? localeMeantBy(typed);
  const hint = meant ? `Did you mean "polycv translate ${meant}"?` : "Give a tag such as fr or pt-BR.";
  throw new UsageError(`${quote(typed)} is not a language tag`, hint);
}

function save({ path, text, added, isNew }: Started, folders: Folders): string {
  const shown = shownPath(folders, path);
  if (!isNew && added === 0) return `Nothing is missing from ${shown}.`;
  writeWhole(path, text);
  if (added === 0) return `Started ${shown}. Add what differs.`;
  const done = isNew ? `Started ${shown} with ${count(added, "text")}` : `Added ${count(added, "text")} to ${shown}`;
  return `${done}.\nTranslate them, leave each "id" as it is, and then run "polycv translate --accept".`;
}

function accept(translations: readonly Translation[], kept: Lock, folders: Folders, settings: SiteSettings): string {
  const accepted = translations.map((translation) => ({
    locale: translation.resume.locale,
    units: statusOf(translation, new Map(), settings).filter(({ state }) => state !== "missing"),
  }));
  const recorded = accepted.map(
    ({ locale, units }) => [locale, new Map(units.map((unit) => [unit.key, acceptanceOf(unit)]))] as const,
  );
  writeWhole(lockPath(folders), lockText(new Map([...kept, ...recorded])));

  const units = accepted.flatMap((each) => each.units);
  const copies = units.filter(repeatsOriginal).length;
  const note = copies > 0 ? ` ${copies} of them repeat the original word for word.` : "";
  return `Recorded ${count(units.length, "translation")} in ${shownPath(folders, lockPath(folders))}.${note}`;
}

/** Through a rename, so that a full disk cannot leave half of someone's work. */
function writeWhole(path: string, text: string): void {
  writeFileSync(`${path}.part`, text);
  renameSync(`${path}.part`, path);
}
