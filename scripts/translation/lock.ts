import { existsSync } from "node:fs";
import { join } from "node:path";
import { hashOf } from "../cache/cache.js";
import type { Problems } from "../problems/problem.js";
import { readTree } from "../read/file.js";
import type { Folders } from "../read/folders.js";
import { childOf, nodeAt, placeAt, stringAt, toValue, type Node } from "../tree/tree.js";
import { textsOf } from "./translatable.js";
import type { Unit } from "./units.js";

const VERSION = 1;

/** What a translation stood for when it was accepted. */
export interface Acceptance {
  original: string[];
  /** A hash of the translation, by which it is found again if its entry's key changes. */
  translation: string;
}

/** By locale, then by the unit's key. */
export type Lock = ReadonlyMap<string, ReadonlyMap<string, Acceptance>>;

export function lockPath(folders: Folders): string {
  return join(folders.content, "translations.lock.json");
}

export function acceptanceOf({ original, translation }: Unit): Acceptance {
  return { original: textsOf(original), translation: hashOf(...textsOf(translation)).slice(0, 8) };
}

export function readLock(folders: Folders, problems: Problems): Lock {
  const tree = existsSync(lockPath(folders)) ? readTree(folders, lockPath(folders), problems) : undefined;
  if (!tree) return new Map();
  const version = childOf(tree, "version");
  if (version && Number(toValue(version)) > VERSION) {
    const message = "a later release of polycv wrote this file";
    problems.error({ code: "newer-lock", place: version.place, message, hint: "Update polycv." });
    return new Map();
  }

  const refuse = (node: Node): [] => {
    problems.error({
      code: "bad-lock",
      place: node.place,
      message: "this is not what polycv translate --accept writes",
      hint: 'Restore the file from git, or delete it and run "polycv translate --accept" to start afresh.',
    });
    return [];
  };
  const fieldsIn = (node: Node): [string, Node][] => (node.kind === "object" ? [...node.fields] : refuse(node));
  const acceptanceIn = ([key, node]: [string, Node]): [string, Acceptance][] => {
    const [original, translation] = [textsOf(childOf(node, "original")), stringAt(node, ["translation"])];
    return original.length > 0 && translation !== undefined ? [[key, { original, translation }]] : refuse(node);
  };
  const locales = nodeAt(tree, ["locales"]);
  if (!locales || !version || toValue(version) !== VERSION)
    return new Map(refuse({ ...tree, place: placeAt(tree, ["version"]) }));
  return new Map(fieldsIn(locales).map(([locale, units]) => [locale, new Map(fieldsIn(units).flatMap(acceptanceIn))]));
}

/** Sorted, and with a line for each translation, so that a change to it is a small diff. */
export function lockText(lock: Lock): string {
  const block = <T>(map: ReadonlyMap<string, T>, indent: string, write: (value: T) => string): string => {
    const lines = [...map]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, value]) => `${indent}  ${JSON.stringify(key)}: ${write(value)}`);
    return lines.length > 0 ? `{\n${lines.join(",\n")}\n${indent}}` : "{}";
  };
  const line = ({ original, translation }: Acceptance): string =>
    `{ "original": ${JSON.stringify(original.length === 1 ? original[0] : original)}, "translation": "${translation}" }`;
  return `{\n  "version": ${VERSION},\n  "locales": ${block(lock, "  ", (units) => block(units, "    ", line))}\n}\n`;
}
