import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { startOf } from "../problems/place.js";
import type { Problems } from "../problems/problem.js";
import { readTree } from "../read/file.js";
import { shownPath, type Folders } from "../read/folders.js";
import { conforms } from "../schemas/conforms.js";
import { resume as validateResume } from "../schemas/validators.js";
import type { LocaleResume } from "../resume/resume.js";
import { mergeOverlay } from "../translation/merge.js";
import { keepTextAsCity } from "../resume/normalize/location.js";
import { normalize } from "../resume/normalize/normalize.js";

const FILE_NAMES = ["private.json", "private.jsonc", "private.yaml", "private.yml"];
const GIT_NOT_IGNORED = 1;

/** Lays `content/private.json` over every locale. */
export function withPrivateFile<V extends LocaleResume>(
  resumes: readonly V[],
  folders: Folders,
  problems: Problems,
): V[] {
  const paths = FILE_NAMES.map((name) => join(folders.content, name)).filter((path) => existsSync(path));
  return paths.reduce((finished, path) => mergeFile(finished, path, folders, problems), [...resumes]);
}

function mergeFile<V extends LocaleResume>(resumes: V[], path: string, folders: Folders, problems: Problems): V[] {
  const shown = shownPath(folders, path);
  if (spawnSync("git", ["check-ignore", "--quiet", "--", path], { cwd: folders.content }).status === GIT_NOT_IGNORED) {
    problems.warning({
      code: "private-in-git",
      place: startOf(shown),
      message: "git does not ignore this file, so everyone who can see the repository can read it",
      hint: `Add ${shown} to .gitignore. If it was committed, run "git rm --cached ${shown}"; it stays in the history.`,
    });
  }

  const written = readTree(folders, path, problems);
  if (!written) return resumes;
  if (written.kind !== "object") {
    const hint = 'Write it like a résumé that has only the private details: { "basics": { "phone": "…" } }.';
    problems.error({ code: "not-a-resume", place: written.place, message: "the file must hold an object", hint });
    return resumes;
  }
  return resumes
    .map((resume) => {
      const overlay = normalize(written, { locale: resume.locale, overlay: true }, problems);
      return { ...resume, tree: mergeOverlay(keepTextAsCity(resume.tree, overlay), overlay, problems) };
    })
    .filter(({ tree }) => conforms(tree, validateResume, problems));
}
