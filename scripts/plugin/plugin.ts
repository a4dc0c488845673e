import { join, relative, resolve, sep } from "node:path";
import { problemsAsText, tally } from "../problems/text.js";
import { foldersOf } from "../read/folders.js";
import { Job, type JobOptions } from "../build/job.js";
import { restorePoint } from "../output/restore-point.js";
import type { EleventyConfig } from "../build/eleventy/config.js";
import { addPages, ownPages } from "../build/eleventy/pages.js";

export interface PluginOptions extends JobOptions {
  /** The folder of an existing site to write into, such as `cv`. Without it, polycv makes the whole site. */
  prefix?: string | undefined;
}

/** The Eleventy plugin. */
export function polycv(config: EleventyConfig, options: PluginOptions = {}): void {
  const prefix = folderPrefix(options.prefix);
  const { root, content } = foldersOf(options);
  const fromHere = (...parts: string[]): string =>
    relative(".", join(...parts))
      .split(sep)
      .join("/") || ".";
  let job = new Job(options, { prefix });
  let restorePages = (): void => undefined;

  // Left to Eleventy, letters and private documents would become pages.
  for (const pattern of [fromHere(content, "**", "[Ll][Ee][Tt][Tt][Ee][Rr].*"), fromHere(root, "_private", "**")])
    config.ignores.add(pattern);
  for (const folder of [content, join(root, "locales"), join(root, "layouts")])
    config.addWatchTarget(`./${fromHere(folder)}/`);
  addPages(config, () => job);

  config.on("eleventy.before", async ({ directories }) => {
    job = new Job(options, { prefix });
    const prepared = await job.prepare();
    if (!prepared || !job.passing) {
      await job.close();
      throw failure(job);
    }
    // Eleventy writes the pages before the PDFs are printed, and a failure then must not leave them behind.
    restorePages = restorePoint(
      [...prepared.site.pages.keys()].map((path) => resolve(directories.output, prefix, path)),
    );
  });

  config.on("eleventy.after", async ({ directories, outputMode, results = [] }) => {
    if (outputMode !== "fs") return;
    const written = await job
      .publish(ownPages(results, prefix), resolve(directories.output, prefix))
      .finally(() => job.close());
    if (!written) {
      restorePages();
      throw failure(job);
    }
    process.stderr.write(problemsAsText(job.problems.all));
  });
}

function folderPrefix(typed = ""): string {
  const names = typed.split("/").filter(Boolean);
  if (names.some((name) => !/^[\w-][\w.-]*$/.test(name)))
    throw stackless(`polycv: the prefix "${typed}" must be a plain folder name, such as "cv".`);
  return names.map((name) => `${name}/`).join("");
}

function failure({ problems }: Job): Error {
  process.stderr.write(problemsAsText(problems.all));
  return stackless(`polycv: ${tally(problems.all)}`);
}

/** Eleventy prints an error's stack, which says nothing about a user's mistake. */
function stackless(message: string): Error {
  return Object.assign(new Error(message), { stack: "" });
}
