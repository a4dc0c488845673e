import { hashedName } from "../cache/cache.js";
import { passagesOf } from "../document/passages.js";
import { fontsFor, type Fonts } from "../fonts/fonts.js";
import { ownName } from "../locale/names.js";
import type { Edition } from "./editions.js";
import { escapeMarkup } from "../themes/markup.js";
import { loadPhoto } from "../images/photo.js";
import { familiesOf } from "../themes/design.js";
import type { BuildContext } from "./context.js";

/** Files that a page refers to. All paths are from the site's root, and hold a hash of the content. */
export interface Assets {
  files: Map<string, Uint8Array>;
  stylesheets: string[];
  preload: string[];
  photo?: { path: string; bytes: Uint8Array; alt: string } | undefined;
  signature?: { path: string; bytes: Uint8Array; alt: string } | undefined;
}

export async function editionAssets(
  edition: Edition,
  root: string,
  { cache, offline, problems }: BuildContext,
): Promise<Assets> {
  const { document, design, theme } = edition;
  const source = design.photo ? edition.photo : undefined;
  const css = theme.stylesheet(document, design);
  const [fonts, bytes] = await Promise.all([
    fontsFor({ root, families: familiesOf(design), runs: runsOf(edition), slanted: css.includes("italic") }, cache),
    source && loadPhoto(source, cache, offline, problems),
  ]);
  const assets = styled(fonts, css);
  const photo = source && bytes && { path: addAsset(assets.files, "photo", "jpg", bytes), bytes, alt: source.alt };
  return { ...assets, photo };
}

/** The switcher's own fonts, so that adding a language changes no other language's PDF. */
export async function switcherAssets(
  font: string,
  tags: readonly string[],
  root: string,
  { cache }: BuildContext,
): Promise<Assets> {
  if (tags.length < 2) return { files: new Map(), stylesheets: [], preload: [] };
  const runs = tags.map((lang) => ({ lang, text: ownName(lang) }));
  return styled(await fontsFor({ root, families: { switcher: font }, runs, plain: true }, cache), "");
}

export function addFavicon(files: Assets["files"], { document, design }: Edition): string {
  const [initial = ""] = /[\p{L}\p{N}]\p{M}*/u.exec(document.header.name.text) ?? [];
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="${design.accent}"/>` +
    `<text x="16" y="23.5" fill="#fff" font-family="system-ui,sans-serif" font-size="21" font-weight="700" text-anchor="middle">${escapeMarkup(initial)}</text></svg>`;
  return addAsset(files, "icon", "svg", Buffer.from(svg));
}

function runsOf({ document }: Edition): { text: string; lang: string }[] {
  const { locale, labels, header, separator } = document;
  const around = [
    ...Object.values(labels),
    ...header.contacts.map(({ label }) => label),
    separator,
    "Word Markdown JSON",
  ];
  const durations = document.sections
    .flatMap(({ entries }) => entries.flatMap((entry) => [entry, ...entry.roles]))
    .flatMap(({ periods }) => periods.map(({ duration }) => duration));
  return [{ text: [...around, ...durations].join(" ") }, ...passagesOf(document).flat()].map((run) => ({
    text: run.text,
    lang: ("lang" in run ? run.lang : undefined) ?? locale.tag,
  }));
}

function styled(fonts: Fonts, css: string): Assets {
  const files = new Map(Array.from(fonts.files, ([name, bytes]) => [`assets/${name}`, bytes]));
  const stylesheet = addAsset(files, "style", "css", Buffer.from(`${fonts.css}\n${css}`));
  return { files, stylesheets: [stylesheet], preload: fonts.preload.map((name) => `assets/${name}`) };
}

function addAsset(files: Assets["files"], stem: string, extension: string, bytes: Uint8Array): string {
  const path = `assets/${hashedName(stem, extension, bytes)}`;
  files.set(path, bytes);
  return path;
}
