import { expandBibliographies } from "../bibliography/expand.js";
import { labelsFor, readOwnLabels, type Labels } from "../locale/labels.js";
import type { Problems } from "../problems/problem.js";
import type { Folders } from "../read/folders.js";
import type { LocaleResume } from "../resume/resume.js";
import { readLetters, type LetterFile } from "../resume/letters.js";
import { loadResumes } from "./resumes.js";
import { withPrivateFile } from "./private-file.js";
import { sectionKeys, STANDARD_SECTIONS } from "../resume/sections.js";
import { privatePaths } from "../resume/filter/private-paths.js";
import { checkVariantTags } from "../resume/filter/variants.js";
import { checkTranslations } from "../translation/check.js";
import { checkReferences, homeLocaleOf } from "../settings/references.js";
import { readSettings, type SiteSettings } from "../settings/settings.js";

export interface LabelledResume extends LocaleResume {
  labels: Labels;
}

/** Everything that the user wrote, read and validated. */
export interface Project {
  folders: Folders;
  settings: SiteSettings;
  resumes: LabelledResume[];
  /** The locale at the site's root. */
  homeLocale: string | undefined;
  privatePaths: ReadonlySet<string>;
  /** What goes into `_private/`: the résumés with `private.json` laid over them, and the letters. */
  confidential: { resumes: LabelledResume[]; letters: LetterFile[] };
}

export interface ProjectOptions {
  /** Also loads what goes into `_private/`. */
  confidential?: boolean | undefined;
  /** A theme that outranks every theme setting. */
  theme?: string | undefined;
}

export async function loadProject(
  folders: Folders,
  problems: Problems,
  { confidential = false, theme }: ProjectOptions = {},
): Promise<Project> {
  const settings = { ...readSettings(folders, problems), forcedTheme: theme };
  const ownLabels = readOwnLabels(folders, problems);
  const { resumes: loaded, translations, locales } = await loadResumes(folders, settings, problems);
  checkTranslations(translations, folders, settings, problems);
  const labelled = loaded.map((resume) => ({
    ...resume,
    labels: labelsFor(resume.locale, ownLabels, resume.tree.place, problems),
  }));
  const resumes = await expandBibliographies(labelled, folders, problems);
  const homeLocale = homeLocaleOf(settings, locales);

  if (homeLocale !== undefined) {
    const sections = new Set([...STANDARD_SECTIONS, "custom", ...resumes.flatMap(({ tree }) => sectionKeys(tree))]);
    checkReferences(settings, { locales, sections: [...sections] }, problems);
    checkVariantTags(settings, resumes, problems);
  }
  return {
    folders,
    settings,
    resumes,
    homeLocale,
    privatePaths: privatePaths(settings, resumes, problems),
    confidential:
      confidential && homeLocale !== undefined
        ? {
            resumes: await expandBibliographies(withPrivateFile(labelled, folders, problems), folders, problems),
            letters: readLetters(folders, [...new Set([homeLocale, ...locales])], problems),
          }
        : { resumes: [], letters: [] },
  };
}
