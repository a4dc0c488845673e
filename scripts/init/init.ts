import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packageVersion } from "../package.js";
import { Problems } from "../problems/problem.js";
import { foldersOf, shownPath } from "../read/folders.js";
import { findResumeFiles } from "../resume/find/find.js";
import { Languages } from "../resume/find/language.js";
import type { Content } from "../output/content.js";
import { HOST_CONFIGS } from "./hosts.js";
import { SAMPLE_RESUME, SAMPLE_SETTINGS } from "./sample.js";
import { ownTarball } from "./tarball.js";

const SCRIPTS = Object.fromEntries(["build", "check", "dev", "translate"].map((name) => [name, `polycv ${name}`]));
const IGNORED = ["node_modules/", "_site/", "_private/", "content/private.*"];

export interface NewProject {
  written: string[];
  skipped: string[];
  /** By a skipped file's path, the lines that it lacks. */
  lacking: Map<string, string[]>;
}

/** Writes a project into `root`, and changes no file that is there. */
export function startProject(root: string): NewProject {
  const folders = foldersOf({ root });
  const isThere = (path: string): boolean => existsSync(join(folders.root, path));
  const textOf = (path: string): string => (isThere(path) ? readFileSync(join(folders.root, path), "utf8") : "");
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  const resumes = findResumeFiles(folders, new Languages([]), new Problems()).map(({ path }) =>
    shownPath(folders, path),
  );

  // A host has to install polycv too, and can get it from nowhere but the project's own repository.
  const tarball = `vendor/polycv-${packageVersion()}.tgz`;
  const hasPolycv = /"polycv"\s*:/.test(textOf("package.json"));
  const dependencies = { polycv: `file:${tarball}` };
  const files: Record<string, Content> = {
    [resumes[0] ?? "content/resume.en.json"]: json(SAMPLE_RESUME),
    "content/site.json": json(SAMPLE_SETTINGS),
    "package.json": json({ name: "resume", private: true, scripts: SCRIPTS, dependencies }),
    ".gitignore": `${IGNORED.join("\n")}\n`,
    ...HOST_CONFIGS,
    ...(!hasPolycv && { [tarball]: ownTarball() }),
  };

  const skipped = Object.keys(files).filter(isThere);
  const written = Object.entries(files).filter(([path]) => !skipped.includes(path));
  for (const [path, content] of written) {
    mkdirSync(dirname(join(folders.root, path)), { recursive: true });
    writeFileSync(join(folders.root, path), content, { flag: "wx" });
  }

  const lacks = (path: string, mark: string): boolean => !textOf(path).includes(mark);
  const scripts = Object.entries(SCRIPTS).filter(
    ([name]) => !new RegExp(`polycv(\\.js)? ${name}`).test(textOf("package.json")),
  );
  const lacking: [string, string[]][] = [
    [".gitignore", IGNORED.filter((pattern) => lacks(".gitignore", pattern.replace(/\/$/, "")))],
    [
      "package.json",
      [
        ...(scripts.length > 0 ? [`"scripts": ${JSON.stringify(Object.fromEntries(scripts))}`] : []),
        ...(lacks("package.json", '"polycv"') ? [`"dependencies": ${JSON.stringify(dependencies)}`] : []),
      ],
    ],
  ];
  return {
    written: written.map(([path]) => path),
    skipped,
    lacking: new Map(lacking.filter(([, lines]) => lines.length > 0)),
  };
}
