import type { Block, Document, Inline } from "../document/document.js";
import { inlineText } from "../document/prose.js";
import { hangingList } from "./lists.js";
import { outlineOf, type Part } from "./outline.js";

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

export function toMarkdown(document: Document): string {
  return `${blocksMarkdown(outlineOf(document).flatMap(piecesOf))}\n`;
}

type Piece = Block | { type: "heading"; level: number; children: Inline[] };

function piecesOf(part: Part): Piece[] {
  switch (part.role) {
    case "name":
    case "section":
      return [{ type: "heading", level: part.role === "name" ? 1 : 2, children: part.line }];
    case "label":
    case "subject":
      return [{ type: "paragraph", children: [{ type: "strong", children: part.line }] }];
    case "contacts":
      return [
        {
          type: "list",
          ordered: false,
          start: 1,
          items: part.lines.map((children) => [{ type: "paragraph", children }]),
        },
      ];
    case "entry": {
      const facts = [part.subtitle, part.location, ...part.periods].filter(Boolean).join(" · ");
      const pieces: Piece[] = [
        { type: "heading", level: 3 + part.depth, children: part.line },
        { type: "paragraph", children: [{ type: "text", text: facts }] },
      ];
      return pieces.filter((piece) => "children" in piece && inlineText(piece.children) !== "");
    }
    case "text":
    case "letter":
      return part.blocks;
  }
}

function blocksMarkdown(pieces: readonly Piece[]): string {
  let alternate = false;
  return pieces
    .map((piece, index) => {
      if (piece.type === "heading") {
        const line = inlinesMarkdown(piece.children).replaceAll("\\\n", " ");
        return `${"#".repeat(piece.level)} ${line.replace(/(^|\s)#(?=#*\s*$)/, "$1\\#")}`;
      }
      if (piece.type === "paragraph") return escapeLineStarts(inlinesMarkdown(piece.children));
      // Two lists in a row would become one if they had the same markers.
      alternate = pieces[index - 1]?.type === "list" && !alternate;
      return hangingList(piece, blocksMarkdown, alternate ? { bullet: "*", ordinal: ")" } : undefined);
    })
    .join("\n\n");
}

function inlinesMarkdown(inlines: readonly Inline[]): string {
  return inlines
    .map((inline, index) => {
      switch (inline.type) {
        case "text":
          return escapeText(inline.text);
        case "break":
          return "\\\n";
        case "code":
          return codeSpan(inline.text);
        case "link":
          return `[${inlinesMarkdown(inline.children)}](${inline.href.replace(/[\\()<>]|&(?=#?\w+;)/g, "\\$&").replace(/\s/g, encodeURIComponent)})`;
        case "strong":
        case "emphasis":
          return emphasized(inline, inlines[index - 1], inlines[index + 1]);
        default: {
          const { type, children } = inline as { type: string; children: Inline[] };
          return `<${type}>${inlinesMarkdown(children)}</${type}>`;
        }
      }
    })
    .join("");
}

/** Asterisks work only where they hug their text and touch no word or other markup. HTML works anywhere. */
function emphasized(inline: Extract<Inline, { children: Inline[] }>, before?: Inline, after?: Inline): string {
  const inner = inlinesMarkdown(inline.children);
  const isClear = (neighbour: Inline | undefined, end: 0 | -1): boolean =>
    neighbour === undefined ||
    neighbour.type === "break" ||
    (neighbour.type === "text" && /^[\s,.:;()]?$/.test(neighbour.text.at(end) ?? ""));
  const hugs =
    /^\S(.*\S)?$/.test(inner) && !inline.children.some(({ type }) => type === "strong" || type === "emphasis");
  const [stars, tag] = inline.type === "strong" ? ["**", "strong"] : ["*", "em"];
  return hugs && isClear(before, -1) && isClear(after, 0) ? stars + inner + stars : `<${tag}>${inner}</${tag}>`;
}

function escapeText(text: string): string {
  return text
    .replace(/[\\`*[\]<~|$]|&(?=#?\w+;)|!$/g, "\\$&")
    .replace(/_/g, (sign, at: number, whole: string) =>
      WORD_CHARACTER.test(whole.charAt(at - 1)) && WORD_CHARACTER.test(whole.charAt(at + 1)) ? sign : "\\_",
    )
    .replaceAll("\n", "\\\n");
}

/** What would start a heading, a quote, a list, a rule or code. */
function escapeLineStarts(markdown: string): string {
  return markdown
    .replace(/^[ \t]+/gm, "")
    .replace(/^[#>+=-]/gm, "\\$&")
    .replace(/^(\d+)([.)])(?=\s|\\?$)/gm, "$1\\$2");
}

function codeSpan(code: string): string {
  const fence = "`".repeat(Math.max(0, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const padding = /^[` ]|[` ]$/.test(code) ? " " : "";
  return fence + padding + code.replaceAll("\n", " ") + padding + fence;
}
