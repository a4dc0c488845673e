import { realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { isWithin, type Folders } from "../read/folders.js";
import { percentDecoded } from "./url-text.js";

export type LocalFile = { state: "found"; path: string } | { state: "missing" | "outside" };

/** The file that a résumé names, looked for from the content folder and then from the project's root. */
export function findLocalFile(folders: Folders, typed: string): LocalFile {
  // A leading slash is how people write the site's root, so it does not mean the disk's.
  const names = [typed, percentDecoded(typed)].map((name) => name.replaceAll("\\", "/").replace(/^\/+/, ""));
  const inProject = (path: string, { root, content }: Pick<Folders, "root" | "content">): boolean =>
    isWithin(root, path) || isWithin(content, path);
  if (names.some((name) => !inProject(resolve(folders.content, name), folders))) return { state: "outside" };

  const candidates = [folders.content, folders.root].flatMap((folder) => names.map((name) => join(folder, name)));
  const found = candidates.filter((path) => inProject(path, folders)).find(isFile);
  if (found === undefined) return { state: "missing" };

  const path = realpathSync(found);
  const real = { root: realpathSync(folders.root), content: realpathSync(folders.content) };
  return inProject(path, real) ? { state: "found", path } : { state: "outside" };
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
