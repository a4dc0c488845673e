import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { packageRoot } from "../package.js";
import type { Place } from "../problems/place.js";
import type { Problems } from "../problems/problem.js";
import { listOf, quote } from "../problems/wording.js";
import { readTree } from "../read/file.js";
import type { Folders } from "../read/folders.js";
import { placeAt, toValue } from "../tree/tree.js";
import { conforms } from "../schemas/conforms.js";
import { labels as validateLabels } from "../schemas/validators.js";
import { canonicalLocale, fallbackLocales } from "./tag.js";

export type Labels = Readonly<Record<string, string>>;

/** A project's own label files, by tag. */
export type OwnLabels = ReadonlyMap<string, Labels>;

const shippedFolder = join(packageRoot, "locales");

export function readOwnLabels(folders: Folders, problems: Problems): OwnLabels {
  const folder = join(folders.root, "locales");
  const own = new Map<string, Labels>();
  for (const [tag, path] of labelFiles(folder)) {
    const tree = readTree(folders, path, problems);
    if (!tree || !conforms(tree, validateLabels, problems)) continue;
    const labels = toValue(tree) as Labels;
    for (const [key, label] of Object.entries(labels)) checkPlaceholders(key, label, placeAt(tree, [key]), problems);
    own.set(tag, labels);
  }
  return own;
}

/** Layers the files from English to the locale's own; at each step the project's file lies over the shipped one. */
export function labelsFor(tag: string, own: OwnLabels, resume: Place, problems: Problems): Labels {
  const layersOf = (step: string): Labels[] =>
    [shippedLabels(step), own.get(step)].filter((layer) => layer !== undefined);
  const layers = fallbackLocales(tag).reverse().flatMap(layersOf);
  if (layers.length === 0) {
    problems.warning({
      code: "no-labels",
      place: resume,
      message: `there are no labels for ${tag}, so its headings are in English`,
      hint: `Add locales/${tag}.json, such as { "work": "…", "education": "…", "present": "…" }.`,
    });
  }
  // Without a prototype, so that a section named "constructor" finds no label.
  return Object.assign(Object.create(null) as object, ...layersOf("en"), ...layers) as Labels;
}

/** A label with its `{placeholders}` filled in. */
export function fillLabel(labels: Labels, key: string, values: Record<string, string> = {}): string {
  return (labels[key] ?? key).replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? (values[name] ?? "") : whole,
  );
}

export function shippedLocales(): string[] {
  return [...labelFiles(shippedFolder).keys()];
}

const shippedByLocale = new Map<string, Labels | undefined>();

export function shippedLabels(tag: string): Labels | undefined {
  if (!shippedByLocale.has(tag)) {
    const path = join(shippedFolder, `${tag}.json`);
    shippedByLocale.set(tag, existsSync(path) ? (JSON.parse(readFileSync(path, "utf8")) as Labels) : undefined);
  }
  return shippedByLocale.get(tag);
}

function labelFiles(folder: string): Map<string, string> {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".json")) : [];
  return new Map(
    names.sort().flatMap((name) => {
      const tag = canonicalLocale(basename(name, ".json"));
      return tag ? [[tag, join(folder, name)]] : [];
    }),
  );
}

function checkPlaceholders(key: string, label: string, place: Place, problems: Problems): void {
  const placeholders = (text = ""): string[] => text.match(/\{\w+\}/g) ?? [];
  const known = placeholders(shippedLabels("en")?.[key]);
  const unknown = placeholders(label).find((placeholder) => !known.includes(placeholder));
  if (unknown === undefined || known.length === 0) return;
  problems.warning({
    code: "unknown-placeholder",
    place,
    message: `the label ${quote(key)} has no placeholder ${unknown}`,
    hint: `Use ${listOf(known, "and")}, untranslated.`,
  });
}
