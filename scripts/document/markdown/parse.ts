import type { Token } from "markdown-it";
import type { Block } from "../document.js";
import { Builder } from "./builder.js";
import { Html } from "./html.js";
import { markdownParser, MAX_NESTING, type Dialect } from "./parser.js";

// A number above this at the start of a line is a year or an amount, not a position in a list.
const HIGHEST_POSITION = 99;

/** The bullets that word processors and PDFs put at the start of a line. Word's own are in the Private Use Area. */
export const PASTED_BULLET = /^([ \t]*)(?:[•◦▪▫‣⁃●○■∙➢►▸\uf0a7\uf0b7\uf0d8][^\S\n]*|[·・][^\S\n]+)(?=\S)/gm;

export function parseMarkdown(text: string, dialect: Dialect = "prose"): Block[] {
  const tokens = tokensOf(text, dialect);
  const builder = new Builder();
  const html = new Html(tokens, builder, dialect);
  const lists = new Lists(builder);

  for (const token of tokens) {
    switch (token.type) {
      case "text":
        builder.text(token.content);
        break;
      case "html_inline":
        html.add(token);
        break;
      case "softbreak":
      case "hardbreak":
        builder.lineEnd();
        break;
      case "code_inline":
        builder.open({ type: "code" });
        builder.text(token.content);
        builder.close("code");
        break;
      case "strong_open":
      case "em_open":
        builder.open({ type: token.tag === "em" ? "emphasis" : "strong" });
        break;
      case "strong_close":
      case "em_close":
        builder.close(token.tag === "em" ? "emphasis" : "strong");
        break;
      case "link_open":
        builder.open({ type: "link", href: String(token.attrGet("href")) });
        break;
      case "link_close":
        builder.close("link");
        break;
      case "hr":
        builder.text(token.markup);
        builder.endParagraph();
        break;
      case "paragraph_close":
        builder.endParagraph();
        break;
      default:
        lists.add(token);
    }
  }
  return builder.finish();
}

function tokensOf(text: string, dialect: Dialect): Token[] {
  const parser = markdownParser(dialect);
  // A single line is no list: "1. Preis" and "- 20% costs" are highlights.
  const hasBlocks = dialect === "prose" && text.trim().includes("\n");
  const blocks = hasBlocks ? parser.parse(text.replace(PASTED_BULLET, "$1- "), {}) : [];
  const isWhole = blocks.length > 0 && blocks.every((token) => token.level < MAX_NESTING - 1);
  return (isWhole ? blocks : parser.parseInline(text, {})).flatMap((token) => token.children ?? [token]);
}

/** Keeps the numbers that were typed, where Markdown would count on from the first. */
class Lists {
  /**
   * For each open Markdown list, the number that was typed last. It is undefined while the builder has no list open for
   * it.
   */
  readonly #levels: { last?: number | undefined }[] = [];

  constructor(readonly builder: Builder) {}

  add(token: Token): void {
    if (token.type.endsWith("_list_open")) this.#levels.push({});
    else if (token.type === "list_item_open") this.#item(token);
    else if (token.type.endsWith("_list_close") && this.#levels.pop()?.last !== undefined) this.builder.closeList();
  }

  #item({ info, markup }: Token): void {
    const level = this.#levels.at(-1) ?? {};
    const ordered = info !== "";
    const number = ordered ? Number(info) : 1;
    const isPosition = number <= HIGHEST_POSITION;
    // An item continues its list if it has the next number, or if every item is a bullet or is numbered "1.".
    const follows = level.last !== undefined && (number === level.last + 1 || (number === 1 && level.last === 1));
    if (level.last !== undefined && !(follows && isPosition)) this.builder.closeList();
    level.last = isPosition ? number : undefined;
    if (!isPosition) {
      this.builder.endParagraph();
      this.builder.text(`${info}${markup} `);
      return;
    }
    if (!follows) this.builder.openList(ordered, number);
    this.builder.openItem();
  }
}
