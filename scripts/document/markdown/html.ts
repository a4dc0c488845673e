import type { Token } from "markdown-it";
import type { Builder, Mark } from "./builder.js";
import { isLinkable, markdownParser, type Dialect } from "./parser.js";

interface Tag {
  name: string;
  closes: boolean;
  token: Token;
}

const TAGS = {
  prose: /^<(\/?)(strong|b|em|i|sub|sup|a|code|br|p|ul|ol|li)(?=[\s/>])/i,
  title: /^<(\/?)(strong|b|em|i|sub|sup|a)(?=[\s/>])/i,
};
const MARKS: Record<string, Mark["type"] | undefined> = {
  strong: "strong",
  b: "strong",
  em: "emphasis",
  i: "emphasis",
  sub: "sub",
  sup: "sup",
  code: "code",
  a: "link",
};

/** Reads the harmless HTML that people paste. Other tags, and tags without a partner (`List<B>`), stay text. */
export class Html {
  readonly #paired = new Set<Token>();
  /** Whether the open `<li>` stood outside any list, so that a list was opened for it. */
  #hasImpliedList = false;

  constructor(
    tokens: readonly Token[],
    readonly builder: Builder,
    readonly dialect: Dialect,
  ) {
    const openers = new Map<string, Token[]>();
    for (const tag of tokens.flatMap((token) => tagOf(token, dialect) ?? [])) {
      const waiting = openers.get(tag.name) ?? [];
      openers.set(tag.name, waiting);
      if (!tag.closes) {
        waiting.push(tag.token);
        continue;
      }
      const opener = waiting.pop();
      if (opener && (tag.name !== "a" || isLinkable(attribute(opener, "href"))))
        this.#paired.add(opener).add(tag.token);
    }
  }

  add(token: Token): void {
    const tag = tagOf(token, this.dialect);
    if (tag && (this.#paired.has(token) || this.#standsAlone(tag))) this.#apply(tag);
    else this.builder.text(token.content);
  }

  #standsAlone({ name, token }: Tag): boolean {
    return name === "br" || /^<p[\s>]/.test(token.content) || (name === "li" && this.builder.isInList);
  }

  #apply({ name, closes, token }: Tag): void {
    const { builder } = this;
    const type = MARKS[name];
    if (type && closes) builder.close(type);
    else if (type) builder.open(type === "link" ? { type, href: attribute(token, "href") } : { type });
    else if (name === "br") builder.lineBreak();
    else if (name === "p") builder.endParagraph();
    else if (name === "li") this.#item(closes);
    else if (closes) builder.closeList();
    else builder.openList(name === "ol", Number(/^\d{1,9}$/.exec(attribute(token, "start"))?.[0] ?? 1));
  }

  #item(closes: boolean): void {
    if (closes) {
      if (this.#hasImpliedList) this.builder.closeList();
      else this.builder.endParagraph();
      this.#hasImpliedList = false;
      return;
    }
    this.#hasImpliedList = !this.builder.isInList;
    if (this.#hasImpliedList) this.builder.openList(false, 1, true);
    this.builder.openItem();
  }
}

function tagOf(token: Token, dialect: Dialect): Tag | undefined {
  const [, slash, name] = (token.type === "html_inline" && TAGS[dialect].exec(token.content)) || [];
  return name === undefined ? undefined : { name: name.toLowerCase(), closes: slash === "/", token };
}

function attribute({ content }: Token, wanted: string): string {
  for (const [, name, ...values] of content.matchAll(/\s([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g)) {
    if (name?.toLowerCase() === wanted) return markdownParser().utils.unescapeAll(values.join("")).trim();
  }
  return "";
}
