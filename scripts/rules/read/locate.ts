import { realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { attempt } from "../../problems/attempt.js";
import { isWithin, type Folders } from "../../read/folders.js";

export type Unreachable = "remote" | "outside" | "missing";

/** The project's file that a URL stands for. */
export function locate(url: string, folders: Folders): { path: string; realPath: string } | Unreachable {
  if (!url.startsWith("file:")) return "remote";
  const homes = [folders.root, folders.content];
  const path = attempt(() => fileURLToPath(url));
  // Decided before the disk is asked: on Windows, a path can name another machine.
  if (path === undefined || !homes.some((home) => isWithin(home, path))) return "outside";
  const realPath = attempt(() => realpathSync.native(path));
  if (realPath === undefined) return "missing";
  return homes.some((home) => isWithin(realpathSync.native(home), realPath)) ? { path, realPath } : "outside";
}
