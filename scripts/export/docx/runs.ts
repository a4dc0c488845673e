import { ExternalHyperlink, Tab, TextRun, type IRunOptions, type ParagraphChild } from "docx";
import type { Inline } from "../../document/document.js";

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

export function runsOf(inlines: readonly Inline[], format: IRunOptions = {}): ParagraphChild[] {
  return inlines.flatMap((inline): ParagraphChild[] => {
    switch (inline.type) {
      case "text":
        return textRuns(inline.text, format);
      case "code":
        return textRuns(inline.text, { ...format, font: "Consolas" });
      case "break":
        return [new TextRun({ break: 1 })];
      case "strong":
        return runsOf(inline.children, { ...format, bold: true });
      case "emphasis":
        return runsOf(inline.children, { ...format, italics: true });
      case "link":
        return [
          new ExternalHyperlink({
            link: inline.href,
            children: runsOf(inline.children, { ...format, style: "Hyperlink" }),
          }),
        ];
      default: {
        const { type, children } = inline as { type: string; children: Inline[] };
        return runsOf(children, { ...format, [type === "sub" ? "subScript" : "superScript"]: true });
      }
    }
  });
}

export function textRuns(text: string, format: IRunOptions = {}): TextRun[] {
  // XML has no way to write these.
  const lines = text.replace(/[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu, "").split("\n");
  return text === ""
    ? []
    : lines.map(
        (line, index) =>
          new TextRun({
            ...format,
            text: line,
            break: index > 0 ? 1 : 0,
            rightToLeft: RIGHT_TO_LEFT.test(line) || undefined,
          }),
      );
}

export function tab(): TextRun {
  return new TextRun({ children: [new Tab()] });
}

/** Keeps the groups of a phone number in order on a right-to-left line. */
export function keptLeftToRight(line: readonly Inline[], words: string): Inline[] {
  const mark: Inline = { type: "text", text: "\u202a" };
  return RIGHT_TO_LEFT.test(words) ? [...line] : [mark, ...line, { type: "text", text: "\u202c" }];
}

/** Ties the signs of C#, .NET and Inc. to their word, which a right-to-left line would move to its other side. */
export function withSignsTied<T>(content: T): T {
  const tie = (text: string): string =>
    text
      .replace(/[a-z][+#]+(?![+#\w])/gi, "$&\u200e")
      .replace(/^[ -~]*[a-z]\)?[.)]$/i, "$&\u200e")
      .replace(/(?<!\S)\.[a-z]/gi, "\u200e$&");
  const isText = (key: string): boolean => ["text", "subtitle", "location"].includes(key);
  return JSON.parse(JSON.stringify(content), (key, value: unknown) => (isText(key) ? tie(String(value)) : value)) as T;
}
