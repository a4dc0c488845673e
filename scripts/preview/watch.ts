import { readdirSync, watch, type FSWatcher } from "node:fs";
import { dirname, join } from "node:path";
import type { Folders } from "../read/folders.js";

const EDITORS_SCRATCH = /^\.|~$|\.(sw.|tmp|part)$|^\d+$/;

/**
 * Watches the folders that a site is made from, as they are now, until the returned function is called. One watcher
 * for each folder, because on Linux a recursive one loses a file that an editor has replaced.
 */
export function watchProject({ root, content }: Folders, onChange: () => void): () => void {
  const tops = [content, join(root, "locales"), join(root, "layouts")];
  const watchers = [
    ...tops.flatMap(foldersFrom).map((folder) => watchFolder(folder, (name) => !EDITORS_SCRATCH.test(name), onChange)),
    // Any of the three may not be there yet.
    ...tops.map((top) => watchFolder(dirname(top), (name) => join(dirname(top), name) === top, onChange)),
  ];
  return () => watchers.forEach((watcher) => watcher?.close());
}

function watchFolder(folder: string, matters: (name: string) => boolean, onChange: () => void): FSWatcher | undefined {
  try {
    return watch(folder, (_, name) => {
      if (name === null || matters(name)) onChange();
    }).on("error", onChange);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

function foldersFrom(folder: string): string[] {
  try {
    const inner = readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^[._]|^node_modules$/.test(entry.name))
      .flatMap(({ name }) => foldersFrom(join(folder, name)));
    return [folder, ...inner];
  } catch {
    return [];
  }
}
