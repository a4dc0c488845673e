import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { startOf } from "../../problems/place.js";
import { Failure } from "../../problems/problem.js";
import type { PlannedFile } from "./files.js";

const PRIVATE_FILES = "content/[Pp][Rr][Ii][Vv][Aa][Tt][Ee].*";

/** What git must ignore in every project. */
export const IGNORED = ["node_modules/", "_site/", "_private/", ".polycv-*", PRIVATE_FILES];

/** The `.gitignore` that keeps these files and `_private/` out of git, unless it already does. */
export function gitignoreFor(root: string, secrets: readonly string[]): PlannedFile[] {
  const path = join(root, ".gitignore");
  const patternFor = (secret: string): string =>
    /^content\/private\./i.test(secret) ? PRIVATE_FILES : secret.replace(/[[\]*?\\]|^[#!]| $/g, "\\$&");
  if (!existsSync(path))
    return [{ path: ".gitignore", content: `${[...new Set([...IGNORED, ...secrets.map(patternFor)])].join("\n")}\n` }];

  // The bytes are kept as they are, whatever their encoding.
  const before = readFileSync(path);
  const text = before.toString();
  const lacking = [...secrets, "_private/"].filter((secret) => !isIgnored(root, text, secret, patternFor(secret)));
  if (secrets.length === 0 || lacking.length === 0) return [];
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
  const lines = [...(/(^|\n)$/.test(text) ? [] : [""]), ...new Set(lacking.map(patternFor)), ""];
  return [{ path: ".gitignore", content: Buffer.concat([before, Buffer.from(lines.join(lineEnd))]), isExtended: true }];
}

/** Only the project's own file counts, since a user's global one does not travel with the repository. */
function isIgnored(root: string, gitignore: string, secret: string, pattern: string): boolean {
  const lines = gitignore.split("\n").map((line) => line.trim().replace(/^\/|\/$/g, ""));
  const forms = [secret, pattern, secret.replace(/^(content\/private\.).*/, "$1*")];
  const isListed = forms.some((form) => lines.includes(form.replace(/\/$/, "")));
  // A later line may take the file in again, which git knows best.
  const mayBeNegated = lines.some((line) => line.startsWith("!"));
  return isListed && (!mayBeNegated || git(root, "check-ignore", "--quiet", "--", secret));
}

/** Git goes on committing a file that it tracks, whatever `.gitignore` says. */
export function refuseTracked(root: string, secret: string): void {
  if (!existsSync(join(root, secret)) || !git(root, "ls-files", "--error-unmatch", "--", secret)) return;
  throw new Failure({
    code: "private-in-git",
    place: startOf(secret),
    message: "git tracks this file, so the private details that the import adds to it would be committed",
    hint: `Run "git rm --cached ${secret}", and import again.`,
  });
}

function git(root: string, ...args: string[]): boolean {
  return spawnSync("git", args, { cwd: root }).status === 0;
}
