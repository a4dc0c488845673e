import { mkdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const ABANDONED_AFTER_MS = 10_000;

/**
 * Makes the folder in which new files wait for their turn. Only one build at a time can have made it, so it is also
 * the lock. It is inside the output, because a rename does not cross disks.
 */
export async function claimStaging(output: string): Promise<string> {
  const staging = join(output, ".polycv-staging");
  mkdirSync(output, { recursive: true });
  while (mkdirSync(staging, { recursive: true }) === undefined) {
    const touched = statSync(staging, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - touched) > ABANDONED_AFTER_MS) releaseStaging(staging);
    else await sleep(25);
  }
  return staging;
}

export function releaseStaging(staging: string): void {
  rmSync(staging, { recursive: true, force: true });
}
