import { compose, type Composition, type ComposeInput } from "../document/compose.js";
import type { Problems } from "../problems/problem.js";
import { fieldPath, prune } from "../tree/transform.js";
import type { ObjectNode } from "../tree/tree.js";
import { withoutSections } from "../resume/filter/hide.js";
import { withoutPrivate } from "../resume/filter/privacy.js";
import { asVariant } from "../resume/filter/variants.js";
import { settingsFor, type ViewSettings } from "../settings/settings.js";
import { checkGlyphs } from "./glyphs.js";
import type { LabelledResume, Project } from "../project/project.js";
import { designFor } from "../themes/design.js";
import { themeFinder } from "../themes/find.js";
import type { Design, Theme } from "../themes/theme.js";

/** One Document with its look, and where its files go. */
export interface Edition extends Composition {
  /** From the output's root, ending in a slash: `en/`, `en/backend/`. */
  folder: string;
  /** Its files' name without the ending: `resume`, `letter.acme`. */
  stem: string;
  variant?: string | undefined;
  /** For a part of an application: the folder of `_private/` that also gets its files under their download names. */
  applicationFolder?: string | undefined;
  settings: ViewSettings;
  theme: Theme;
  design: Design;
}

export interface Editions {
  /** Each locale and variant, without what is private. */
  editions: Edition[];
  /** The same with everything in them, and the cover letters. Empty unless the project was loaded with these. */
  privateEditions: Edition[];
}

export interface ComposedEditions extends Editions {
  /** The paths of the personal fields that are filled in and were kept off the site, such as `basics.birthDate`. */
  withheld: string[];
}

export function composeEditions(project: Project, problems: Problems): ComposedEditions {
  const { folders, settings: site, resumes, privatePaths, personalPaths, confidential } = project;
  const findTheme = themeFinder(folders, problems);

  function editionOf(
    { locale, labels }: LabelledResume,
    matter: ComposeInput,
    variant?: string,
    stem = "resume",
  ): Edition {
    const settings = settingsFor(site, locale, variant);
    const theme = findTheme(settings, matter.letter !== undefined);
    const design = designFor(theme, settings, folders, problems);
    const resume = withoutSections(matter.resume, settings.values.hide);
    const composition = compose(
      { ...matter, resume },
      { folders, locale, labels, settings: { ...settings.values, design } },
      problems,
    );
    const folder = [composition.document.locale.slug, variant, ""].filter((name) => name !== undefined).join("/");
    const edition = { ...composition, folder, stem, variant, settings, theme, design };
    checkGlyphs(edition, folders, problems);
    return edition;
  }

  function withVariants(resume: LabelledResume, inputOf: (resume: ObjectNode) => ComposeInput): Edition[] {
    const variants = Object.keys(site.values.variants ?? {});
    return [
      editionOf(resume, inputOf(resume.tree)),
      ...variants.map((variant) => editionOf(resume, inputOf(asVariant(resume, variant, site, problems)), variant)),
    ];
  }

  const withheld = new Set<string>();
  function publicInput(tree: ObjectNode): ComposeInput {
    const resume = prune(withoutPrivate(tree, privatePaths, problems), (_, path) => {
      if (personalPaths.has(fieldPath(path))) withheld.add(fieldPath(path));
      return personalPaths.has(fieldPath(path));
    });
    return { resume };
  }

  const editions = resumes.flatMap((resume) => withVariants(resume, publicInput));
  const published = new Set(editions.flatMap(({ attachments }) => [...attachments.keys()]));
  const privateEditions = confidential.resumes.flatMap((resume) => [
    ...withVariants(resume, (resume) => ({ resume, published })),
    ...confidential.letters
      .filter(({ locale }) => locale === resume.locale)
      .map(({ name, fields }) =>
        editionOf(resume, { resume: resume.tree, letter: fields, published }, undefined, `letter.${name}`),
      ),
  ]);
  return { editions, privateEditions, withheld: [...withheld] };
}
