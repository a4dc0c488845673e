import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Content } from "./content.js";
import { filesWrittenTo, MANIFEST, manifestOf } from "./manifest.js";
import { bytesAt, removeFile, restorePoint } from "./restore-point.js";
import { claimStaging, releaseStaging } from "./staging.js";

export interface Output {
  folder: string;
  files: ReadonlyMap<string, Content>;
}

interface Change {
  path: string;
  /** The file that takes its place. Without one, it is removed. */
  staged?: string;
}

/** Brings each folder to hold its files and none of the last build's. Either all of it happens or nothing does. */
export async function publish(outputs: readonly Output[]): Promise<void> {
  const stagings: string[] = [];
  try {
    const changes: Change[] = [];
    for (const output of outputs) {
      const staging = await claimStaging(output.folder);
      stagings.push(staging);
      changes.push(...stage(output, staging));
    }
    apply(changes);
  } finally {
    stagings.forEach(releaseStaging);
  }
}

function stage({ folder, files }: Output, staging: string): Change[] {
  const stale = filesWrittenTo(folder).filter((path) => !files.has(path));
  let count = 0;
  const write = (path: string, content: Content): Change[] => {
    const staged = join(staging, String(count++));
    writeFileSync(staged, content);
    return [{ path: join(folder, path), staged }];
  };
  const update = (path: string, content: Content): Change[] =>
    bytesAt(join(folder, path))?.equals(Buffer.from(content)) ? [] : write(path, content);

  // The manifest covers old and new files while both are there, in case the process is killed in between.
  return [
    ...update(MANIFEST, manifestOf([...files.keys(), ...stale])),
    ...stale.map((path) => ({ path: join(folder, path) })),
    ...[...files].flatMap(([path, content]) => update(path, content)),
    ...(stale.length > 0 ? write(MANIFEST, manifestOf(files.keys())) : []),
  ];
}

function apply(changes: readonly Change[]): void {
  const restore = restorePoint(changes.map(({ path }) => path));
  try {
    for (const { path, staged } of changes) {
      if (staged === undefined) {
        removeFile(path);
      } else {
        mkdirSync(dirname(path), { recursive: true });
        renameSync(staged, path);
      }
    }
  } catch (error) {
    restore();
    throw error;
  }
}
