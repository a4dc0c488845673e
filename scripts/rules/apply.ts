import type { Finding, Problems } from "../problems/problem.js";
import { unlessRefused } from "../read/file.js";
import type { Folders } from "../read/folders.js";
import { toValue } from "../tree/tree.js";
import type { SiteSettings } from "../settings/settings.js";
import type { LocaleResume } from "../resume/resume.js";
import { findingOf } from "./findings.js";
import { lintLinked, lintWritten } from "./lint/lint.js";
import { readRulebook } from "./read/rulebook.js";
import { Engine } from "./run/engine.js";
import type { Link } from "./run/link.js";

/** Checks the user's own schema, and then each version against it. */
export function applyRules(
  path: string,
  resumes: readonly LocaleResume[],
  folders: Folders,
  settings: SiteSettings,
  problems: Problems,
): void {
  const rulebook = readRulebook(path, folders, problems);
  if (!rulebook) return;
  lintWritten(rulebook.parts, settings, problems);
  if (!rulebook.sound) return;

  // The first Failure ends it all: a slow pattern would be as slow for the next résumé.
  unlessRefused(problems, () => {
    const engine = Engine.start(rulebook, problems);
    if (!engine) return;
    for (const finding of violationsIn(resumes, engine.linker.link(rulebook.root), engine)) problems.error(finding);
    lintLinked(rulebook.parts, engine, settings, problems);
  });
}

/** A value that translations share is reported once, in the language of the file that holds it. */
function violationsIn(resumes: readonly LocaleResume[], rules: Link, engine: Engine): Iterable<Finding> {
  const found = new Map<string, Finding>();
  for (const resume of resumes) {
    for (const cause of engine.check(rules, toValue(resume.tree))) {
      const finding = findingOf(cause, resume);
      const { place, schema } = finding;
      const key = JSON.stringify([place?.file.path, place?.offset, schema]);
      if (!found.has(key) || place?.file === resume.tree.place.file) found.set(key, finding);
    }
  }
  return found.values();
}
