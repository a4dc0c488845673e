import type { Block, Href, Inline, Moment, Prose, Text } from "../document/document.js";
import { inlineText } from "../document/prose.js";
import type { Direction } from "../locale/tag.js";
import { escapeMarkup } from "./markup.js";

const RIGHT_TO_LEFT_LETTER = /(?=\p{L})[\p{sc=Arab}\p{sc=Hebr}\p{sc=Thaa}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Adlm}]/u;

/** `around` is the page's direction. */
export function textHtml(text: Text, around: Direction): string {
  const html = escapeMarkup(text.text);
  return text.lang ? `<span${languageAttributes(text)}>${html}</span>` : isolated(html, text.text, around);
}

export function linkHtml(html: string, href: Href | undefined): string {
  return href ? `<a href="${escapeMarkup(href)}">${html}</a>` : html;
}

export function datesHtml(moments: readonly Moment[], around: Direction): string {
  const html = (moment: Moment): string =>
    moment.iso ? `<time datetime="${moment.iso}">${escapeMarkup(moment.text)}</time>` : textHtml(moment, around);
  return moments.map(html).join("&nbsp;– ");
}

export function proseHtml(prose: Prose, around: Direction): string {
  return blocksHtml(prose.blocks, prose.dir ?? around, languageAttributes(prose));
}

/** Keeps a phone number or "C++" in order on a right-to-left page, and a Hebrew name on an English one. */
function isolated(html: string, text: string, around: Direction): string {
  if (!RIGHT_TO_LEFT_LETTER.test(text)) return around === "rtl" ? `<bdi dir="ltr">${html}</bdi>` : html;
  return around === "ltr" ? `<bdi>${html}</bdi>` : html;
}

function languageAttributes({ lang, dir = "ltr" }: Text): string {
  return lang ? ` lang="${escapeMarkup(lang)}" dir="${dir}"` : "";
}

function blocksHtml(blocks: readonly Block[], around: Direction, attributes = ""): string {
  return blocks
    .map((block) => {
      if (block.type === "paragraph")
        return `<p${attributes}>${isolated(inlinesHtml(block.children), inlineText(block.children), around)}</p>`;
      const items = block.items.map((item) => `<li>${blocksHtml(item, around)}</li>`).join("");
      return block.ordered ? `<ol start="${block.start}"${attributes}>${items}</ol>` : `<ul${attributes}>${items}</ul>`;
    })
    .join("");
}

function inlinesHtml(inlines: readonly Inline[]): string {
  return inlines.map(inlineHtml).join("");
}

function inlineHtml(inline: Inline): string {
  switch (inline.type) {
    case "text":
      return escapeMarkup(inline.text);
    case "code":
      return `<code>${escapeMarkup(inline.text)}</code>`;
    case "break":
      return "<br>";
    case "strong":
      return `<strong>${inlinesHtml(inline.children)}</strong>`;
    case "emphasis":
      return `<em>${inlinesHtml(inline.children)}</em>`;
    case "link":
      return linkHtml(inlinesHtml(inline.children), inline.href);
  }
}
