import type { Inline } from "../../document/document.js";
import { mergeTexts, plain } from "../../document/inlines.js";
import { inlineText } from "../../document/prose.js";
import { percentDecoded } from "../../document/url-text.js";
import { RIGHT_TO_LEFT_LETTER } from "../../locale/tag.js";
import { asciiEmail, strictUri } from "../uri.js";
import type { Archive } from "./archive.js";
import { languageXml } from "./styles.js";
import { escapeXml, w } from "./xml.js";

/** How a run of text differs from its paragraph's style. */
export interface RunFormat {
  isLink?: boolean;
  isCode?: boolean;
  bold?: boolean;
  italic?: boolean;
  /** Emphasis within italic text is upright. */
  inItalics?: boolean;
  color?: string;
  size?: number;
  position?: "subscript" | "superscript";
  lang?: string | undefined;
  inRightToLeft?: boolean;
}

export const TAB = w("r", {}, w("tab"));

export function runsOf(inlines: readonly Inline[], format: RunFormat, archive: Archive): string {
  const runOf = (inline: Inline): string => {
    if (inline.type === "break") return textRun("\n", format);
    if (!("children" in inline)) return textRun(inline.text, { ...format, isCode: inline.type === "code" });
    const inner = (change: RunFormat): string => runsOf(inline.children, { ...format, ...change }, archive);
    if (inline.type === "link") {
      const target = linkTarget(inline.href);
      return target ? w("hyperlink", { "r:id": archive.addLink(target) }, inner({ isLink: true })) : inner({});
    }
    const changes: Record<string, RunFormat> = {
      strong: { bold: true },
      emphasis: { italic: !format.inItalics },
      sub: { position: "subscript" },
      sup: { position: "superscript" },
    };
    return inner(changes[inline.type] ?? {});
  };
  return mergeTexts(inlines).map(runOf).join("");
}

export function textRun(text: string, format: RunFormat = {}): string {
  const { isLink, isCode, bold, italic, color, size, position, lang, inRightToLeft } = format;
  const toggle = (name: string, on: boolean | undefined): string =>
    on === undefined ? "" : [name, `${name}Cs`].map((each) => w(each, { val: on ? undefined : 0 })).join("");
  const properties = [
    isLink && w("rStyle", { val: "Hyperlink" }),
    isCode && w("rFonts", { ascii: "Consolas", hAnsi: "Consolas" }),
    toggle("b", bold),
    toggle("i", italic),
    color && w("color", { val: color }),
    size !== undefined && w("sz", { val: size }) + w("szCs", { val: size }),
    position && w("vertAlign", { val: position }),
    RIGHT_TO_LEFT_LETTER.test(text) && w("rtl"),
    lang && languageXml(lang),
  ];
  const lines = (inRightToLeft ? withDirectionMarks(text) : text).split("\n");
  const content = lines.map((line) => line && w("t", { "xml:space": "preserve" }, escapeXml(line))).join(w("br"));
  return w("r", {}, properties.some(Boolean) && w("rPr", {}, properties), content);
}

/** Keeps a line without right-to-left letters, such as a phone number, in one piece on a right-to-left page. */
export function keptLeftToRight(line: readonly Inline[]): Inline[] {
  return RIGHT_TO_LEFT_LETTER.test(inlineText(line)) ? [...line] : [...plain("\u202a"), ...line, ...plain("\u202c")];
}

/** A right-to-left line would move the signs of C#, .NET and Inc. to the other side, and reverse a phone number's groups. */
function withDirectionMarks(text: string): string {
  return text
    .replace(/[a-z][+#]+(?![+#\w])/gi, "$&\u200e")
    .replace(/^[ -~]*[a-z]\)?[.)]$/i, "$&\u200e")
    .replace(/(?<!\S)\.[a-z]|(?<![\w+])(?:\+|\(?0)\d[\d ()-]{6,}\d/gi, "\u200e$&");
}

/** Some readers refuse a whole file over one malformed URL, so such a link is left as plain text. */
function linkTarget(href: string): string | undefined {
  if (!URL.canParse(href)) return undefined;
  const { protocol, hostname, pathname, search } = new URL(href);
  if (protocol === "mailto:") {
    const emails = pathname
      .split(",")
      .map((typed) => asciiEmail(percentDecoded(typed))?.replace(/[%?&#]/g, encodeURIComponent));
    return emails.every(Boolean) ? strictUri(`mailto:${emails.join(",")}${search}`) : undefined;
  }
  const isWellFormed = protocol === "tel:" ? pathname !== "" : /^(?:(?:[\w-]+\.)*[\w-]+\.?|\[.+\])$/.test(hostname);
  return isWellFormed ? strictUri(href) : undefined;
}
