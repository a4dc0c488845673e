// Keeps polycv's input and its private output from becoming a part of the site that the plugin joins.
import { existsSync, readdirSync } from "node:fs";
import { join, posix, relative, resolve, sep } from "node:path";
import type { EleventyConfig } from "../eleventy/config.js";
import { Failure } from "../problems/problem.js";
import { quote } from "../problems/wording.js";
import { isWithin, type Folders } from "../read/folders.js";
import { holdsPrivateText, isPrivateFile, looksLikeLetter } from "../resume/private-files.js";
import { PRIVATE_FOLDER } from "../site/private.js";

export function watchAndIgnore(config: EleventyConfig, folders: Folders): void {
  const [content, layouts, privateFolder] = [folders.content, folders.layouts, join(folders.root, PRIVATE_FOLDER)].map(
    globOf,
  );
  const patterns = [
    ...namesIn(folders.content)
      .filter(holdsPrivateText)
      .map((name) => globOf(join(folders.content, name))),
    // A subfolder may hold the site's own pages, so only an unmistakable letter is ignored there.
    `${content}/**/{,_}[Ll][Ee][Tt][Tt][Ee][Rr].*.[Mm][Dd]`,
    `${layouts}/**/*.njk`,
    `${privateFolder}/**`,
  ];
  for (const pattern of patterns) config.ignores.add(pattern);
  config.watchIgnores.add(`${privateFolder}/**`);

  // The config runs again after a change in the content folder, so that a new letter is ignored too.
  config.addWatchTarget(`./${content}/*`, { resetConfig: true });
  for (const folder of [folders.content, folders.locales, folders.layouts])
    config.addWatchTarget(`./${fromHere(folder)}/`);
}

/** Eleventy's passthrough copy heeds no ignores and has no way to leave a file out, so the build has to stop. */
export async function refusePrivateCopies(config: EleventyConfig, { root, content }: Folders): Promise<void> {
  const patterns = Object.keys(config.passthroughCopies);
  if (patterns.length === 0) return;
  const { default: picomatch } = await import("picomatch");
  const secrets = [
    ...namesIn(join(root, PRIVATE_FOLDER), true)
      .filter((name) => /^[^.].*\.\w+$/.test(name))
      .map((name) => join(root, PRIVATE_FOLDER, name)),
    ...namesIn(content)
      .filter((name) => isPrivateFile(name) || looksLikeLetter(name))
      .map((name) => join(content, name)),
  ];
  for (const pattern of patterns) {
    const matches = picomatch(posix.normalize(pattern), { dot: true, nocase: true });
    const secret = secrets.find((path) => isWithin(resolve(pattern), path) || matches(fromHere(path)));
    if (secret === undefined) continue;
    throw new Failure({
      code: "private-passthrough",
      message: `addPassthroughCopy(${quote(pattern)}) would publish ${fromHere(secret)}`,
      hint: `Make the pattern narrower, such as "blog/**/*${posix.extname(secret)}", so that it copies only the site's own files.`,
    });
  }
}

function namesIn(folder: string, recursive = false): string[] {
  return existsSync(folder) ? readdirSync(folder, { recursive, encoding: "utf8" }) : [];
}

function fromHere(path: string): string {
  return relative(".", path).split(sep).join("/") || ".";
}

/** Eleventy turns backslashes into slashes, so a special character cannot be escaped and is matched by `?`. */
function globOf(path: string): string {
  return fromHere(path).replace(/[()[\]{}*!|]/g, "?");
}
