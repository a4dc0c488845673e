import { join, resolve } from "node:path";
import { packageRoot } from "../package.js";
import { Failure, type Problem } from "../problems/problem.js";
import { foldersOf, isWithin, shownPath, type Folders } from "../read/folders.js";
import { PRIVATE_FOLDER } from "../site/private.js";
import type { EleventyConfig } from "./eleventy/config.js";
import { addPages, ownPages } from "./eleventy/pages.js";
import { Job, type JobOptions, type Placement } from "./job.js";
import { isForeign } from "../output/manifest.js";

export interface BuildOptions extends JobOptions, Pick<Placement, "onProgress"> {
  /** The folder to write the site to, from the project's. The default is `_site`. */
  out?: string | undefined;
}

export interface BuildResult {
  /** If not, nothing was written. */
  valid: boolean;
  problems: Problem[];
  /** The files written, from the project's folder. */
  files: string[];
}

/** Builds the site and its PDFs. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const folders = foldersOf(options);
  const out = resolve(folders.root, options.out ?? "_site");
  const job = new Job(options, { prefix: "", onProgress: options.onProgress });
  try {
    const written = await job.attempt(async () => {
      const prepared = await job.prepare();
      checkOutput(out, folders);
      if (!prepared) return undefined;
      // The browser prints while Eleventy loads and renders.
      const [pages] = await Promise.all([renderPages(job, out), job.makeFiles()]);
      return job.publish(pages, out);
    });
    const files = written?.map((path) => shownPath(folders, path));
    return { valid: files !== undefined, problems: job.problems.all, files: files ?? [] };
  } finally {
    await job.close();
  }
}

/** In memory, so that nothing is written until everything is made. */
async function renderPages(job: Job, out: string): Promise<Map<string, string>> {
  const { Eleventy } = await import("@11ty/eleventy");
  // Eleventy needs a folder to look for templates in, and this one has none.
  const input = join(packageRoot, "dist", "schemas");
  const config = (eleventyConfig: EleventyConfig): void => addPages(eleventyConfig, () => job);
  return ownPages(await new Eleventy(input, out, { configPath: false, quietMode: true, config }).toJSON(), "");
}

function checkOutput(out: string, folders: Folders): void {
  const sources = [folders.content, ...["layouts", "locales", PRIVATE_FOLDER].map((name) => join(folders.root, name))];
  if (
    !isForeign(out) &&
    !sources.some((folder) => isWithin(out, folder) || (folder !== folders.root && isWithin(folder, out)))
  )
    return;
  throw new Failure({
    code: "foreign-output",
    message: `the site cannot go into ${shownPath(folders, out)}, which is not polycv's own folder`,
    hint: "Choose a new or empty folder with --out. Nothing in this one was touched.",
  });
}
