import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** Notes what the files at `paths` hold now, and returns a function that puts them back that way. */
export function restorePoint(paths: readonly string[]): () => void {
  const before = paths.map((path) => ({ path, bytes: bytesAt(path) }));
  return () => {
    for (const { path, bytes } of before) {
      if (!bytes) {
        removeFile(path);
      } else if (!bytesAt(path)?.equals(bytes)) {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, bytes);
      }
    }
  };
}

export function bytesAt(path: string): Buffer | undefined {
  return existsSync(path) ? readFileSync(path) : undefined;
}

/** Removes a file, and the folders that this leaves empty. */
export function removeFile(path: string): void {
  if (!existsSync(path)) return;
  rmSync(path);
  for (let folder = dirname(path); readdirSync(folder).length === 0; folder = dirname(folder)) rmdirSync(folder);
}
