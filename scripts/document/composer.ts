import { dateWriter } from "../locale/dates.js";
import { fillLabel, type Labels } from "../locale/labels.js";
import { listSeparator } from "../locale/names.js";
import { directionOf } from "../locale/tag.js";
import type { Place } from "../problems/place.js";
import type { Problems } from "../problems/problem.js";
import { quote } from "../problems/wording.js";
import type { Folders } from "../read/folders.js";
import { formatPath } from "../tree/tree.js";
import type { Sourced } from "../resume/sourced.js";
import type { LocaleSettings } from "../schemas/site.generated.js";
import { resolveUrl, type Fault } from "./urls.js";
import type { Href, Prose, Text } from "./document.js";
import { parseProse } from "./markdown.js";
import { mapLinks, plainText } from "./prose.js";

export interface ComposeContext {
  folders: Folders;
  locale: string;
  labels: Labels;
  settings: LocaleSettings;
}

/** Where a piece of text was written. */
export interface TextOrigin {
  place: Place;
  path: string;
}

const PRIVATE_FILE: Fault = {
  severity: "warning",
  code: "private-file",
  complaint: "is not on the public site, so the private documents cannot link to it",
  hint: "Remove the link, and send the file along with your application.",
};

/** Turns a résumé's values into a Document's, and keeps note of where each came from. */
export class Composer {
  /** Apart from the Document, because a place holds the whole file, private values included. */
  readonly sources = new Map<Text, TextOrigin>();
  /** Files to copy: from the path on the site to the one on disk. */
  readonly attachments = new Map<string, string>();
  readonly separator: string;
  readonly writeDate: (iso: string) => string;

  constructor(
    readonly context: ComposeContext,
    private readonly problems: Problems,
    /** The only files that can be linked, if it is too late to add any to the site. */
    private readonly linkable?: ReadonlySet<string>,
  ) {
    this.separator = listSeparator(context.locale);
    this.writeDate = dateWriter(context.locale, context.settings.dateFormat);
  }

  text(source: Sourced<string>): Text {
    return this.derived(source, { text: source.value });
  }

  prose(source: Sourced<string>): Prose {
    const blocks = mapLinks(parseProse(source.value), (typed) => this.href({ ...source, value: typed }));
    return this.derived(source, { text: plainText(blocks), blocks });
  }

  /** Text that was worked out from `source`, such as a formatted date. */
  derived<T extends Text>({ node, path }: Sourced<unknown>, text: T): T {
    const lang = node.kind === "scalar" ? node.lang : undefined;
    const marked = lang === undefined ? text : { ...text, lang, dir: directionOf(lang) };
    this.sources.set(marked, { place: node.place, path: formatPath(path) });
    return marked;
  }

  /** Several texts as one, which is found where the first was written. */
  joined(texts: readonly Text[]): Text {
    const whole = { ...texts[0], text: texts.map(({ text }) => text).join(this.separator) };
    const source = texts[0] && this.sources.get(texts[0]);
    if (source) this.sources.set(whole, source);
    return whole;
  }

  href(source: Sourced<string> | undefined): Href | undefined {
    if (!source) return undefined;
    const address = resolveUrl(this.context.folders, source.value);
    if (!("href" in address)) {
      this.report(source, address);
      return undefined;
    }
    const { href, attachment } = address;
    if (attachment && this.linkable?.has(attachment.sitePath) === false) {
      this.report(source, PRIVATE_FILE);
      return undefined;
    }
    if (attachment) this.attachments.set(attachment.sitePath, attachment.diskPath);
    return href;
  }

  label(key: string): string {
    return fillLabel(this.context.labels, key);
  }

  /** A label with the locale's punctuation after it. */
  lead(label: string): string {
    return fillLabel(this.context.labels, "ui.detail", { label, value: "" });
  }

  report({ value, node, path }: Sourced<string>, { severity, code, complaint, hint }: Fault): void {
    this.problems[severity]({
      code,
      place: node.place,
      message: `${formatPath(path)} ${quote(value)} ${complaint}`,
      hint,
    });
  }
}
