import type { ObjectNode } from "../tree/tree.js";
import { sectionKeys, STANDARD_SECTIONS } from "../resume/sections.js";
import { field, itemsOf, type Sourced } from "../resume/sourced.js";
import type { Entry as ResumeEntry, Resume } from "../schemas/resume.generated.js";
import type { Composer } from "./composer.js";
import { customDetails } from "./custom.js";
import type { Entry, Prose, Section } from "./document.js";
import { composeEntry } from "./entries.js";
import { groupRoles } from "./roles.js";

const TERM_SECTIONS = ["skills", "languages", "interests"];
const EMPLOYMENT_SECTIONS = ["work", "volunteer"];

export function composeSections(resume: Sourced<Resume>, composer: Composer): Section[] {
  const sections = [
    ...sectionKeys(resume.node as ObjectNode).map((key) => listSection(key, entriesIn(resume, key), composer)),
    customSection(resume, composer),
  ].filter((section) => section.entries.length > 0);

  const first = composer.context.settings.sections ?? [];
  const rank = ({ key }: Section): number => (first.includes(key) ? first.indexOf(key) : first.length);
  return sections.sort((a, b) => rank(a) - rank(b));
}

export function entriesIn(resume: Sourced<Resume>, key: string): Sourced<ResumeEntry>[] {
  return itemsOf(field(resume, key) as Sourced<ResumeEntry[]> | undefined).filter(({ node }) => node.kind === "object");
}

function listSection(key: string, sources: Sourced<ResumeEntry>[], composer: Composer): Section {
  const entries = sources
    .map((entry) => composeEntry(entry, composer))
    .filter((entry) => !isTerm(entry) || entry.title !== undefined || entry.keywords.length > 0);
  const mayBeTerms = TERM_SECTIONS.includes(key) || !STANDARD_SECTIONS.includes(key);
  const isDescription = (prose: Prose): boolean => composer.sources.get(prose)?.path.endsWith(".description") ?? false;
  return {
    key,
    title: composer.context.labels[key] ?? headingFrom(key),
    kind: mayBeTerms && entries.every(isTerm) ? "terms" : "entries",
    entries:
      EMPLOYMENT_SECTIONS.includes(key) && composer.context.settings.design?.groupRoles !== false
        ? groupRoles(entries, isDescription)
        : entries,
  };
}

/** The labelled fields of the root's `custom`, a line each. */
function customSection(resume: Sourced<Resume>, composer: Composer): Section {
  const blank = { subtitles: [], periods: [], paragraphs: [], highlights: [], details: [], roles: [], custom: {} };
  const entries = customDetails(resume, composer).map(({ label, values }) => ({
    ...blank,
    title: { text: label },
    keywords: values,
  }));
  return { key: "custom", title: composer.label("custom"), kind: "terms", entries };
}

function isTerm({ location, periods, paragraphs, highlights, details }: Entry): boolean {
  return !location && [periods, paragraphs, highlights, details].every((list) => list.length === 0);
}

/** `openSource` and `open_source` are headed "Open source". */
function headingFrom(key: string): string {
  return key
    .replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (capital) => ` ${capital.toLowerCase()}`)
    .replace(/[_-]+/g, " ")
    .replace(/^./u, (first) => first.toUpperCase());
}
