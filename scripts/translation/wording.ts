// Words that several messages about translations share.
import type { Path } from "../tree/tree.js";
import { itemsOf } from "./translatable.js";
import type { FieldPair, TextPair } from "./translation.js";

export const ACCEPT = 'run "polycv translate --accept"';

/** Where a text is in the translation, or else in the original. */
export function pathOf({ path, shown, isList, texts }: FieldPair, text: TextPair): Path {
  if (!isList || !(text.shown ?? text.original)) return path;
  return [...path, text.shown ? itemsOf(shown).indexOf(text.shown) : texts.indexOf(text)];
}

/** How to write a mark on the entry or the item at `path`. */
export function markHint(path: Path, value: boolean): string {
  const mark = `"private": ${String(value)}`;
  return path.length > 3 ? `{ "text": "…", ${mark} }` : mark;
}
