import type { Problems } from "../problems/problem.js";
import type { Folders } from "../read/folders.js";
import { homeLocaleOf } from "../settings/references.js";
import type { SiteSettings } from "../settings/settings.js";
import type { Translation, LocaleResume } from "../resume/resume.js";
import { completeResumes } from "../translation/complete.js";
import { readResumes } from "../resume/read.js";
import { validResumes } from "./validate.js";

export interface LoadedResumes {
  /** The résumés that are complete and valid. */
  resumes: LocaleResume[];
  /** Those of them that translate another. A file that stands alone is taken to translate the default locale. */
  translations: Translation[];
  /** Every locale that has a file, whether or not it was refused. */
  locales: string[];
}

export async function loadResumes(
  folders: Folders,
  settings: SiteSettings,
  problems: Problems,
): Promise<LoadedResumes> {
  const { partials, refused } = readResumes(folders, settings, problems);
  const locales = [...partials.map(({ locale }) => locale), ...refused];
  const resumes = await validResumes(completeResumes(partials, locales, problems), folders, settings, problems);

  const resumeOf = (locale: string | undefined): LocaleResume | undefined =>
    resumes.find((resume) => resume.locale === locale);
  const sourceOf = (resume: LocaleResume | undefined): LocaleResume | undefined => {
    const { base, mainLocale } = partials.find(({ locale }) => locale === resume?.locale) ?? {};
    return (base ?? mainLocale) ? sourceOf(resumeOf(base?.locale ?? mainLocale)) : resume;
  };
  const source = sourceOf(resumeOf(homeLocaleOf(settings, locales)));
  const translations = partials.flatMap((partial) => {
    const resume = resumeOf(partial.locale);
    const original = resumeOf(partial.base?.locale ?? partial.mainLocale ?? source?.locale);
    return resume && original && resume !== original ? [{ resume, original, partial }] : [];
  });
  return { resumes, translations, locales };
}
