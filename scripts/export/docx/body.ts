import {
  HeadingLevel,
  LevelFormat,
  Paragraph,
  TabStopType,
  type INumberingOptions,
  type IParagraphOptions,
  type IRunOptions,
  type ParagraphChild,
} from "docx";
import type { Block, Document, Inline } from "../../document/document.js";
import { inlineText } from "../../document/prose.js";
import type { Part } from "../outline.js";
import { keptLeftToRight, runsOf, tab, textRuns, withSignsTied } from "./runs.js";
import { languageOf, MARGIN, PAGE_SIZES } from "./styles.js";

const LIST_LEVELS = 9;
const INDENT = 280;

interface DocxContext {
  paragraph: IParagraphOptions;
  run: IRunOptions;
  /** How many lists this is inside. */
  depth: number;
}

/** Writes the outline as Word's paragraphs, and collects the numberings that their lists need. */
export class Body {
  readonly numberings: INumberingOptions["config"][number][] = [numbering("bullets", LevelFormat.BULLET, 1)];
  private readonly rightToLeft: boolean;

  constructor(
    private readonly document: Document,
    private readonly besideName: ParagraphChild[],
  ) {
    this.rightToLeft = document.locale.dir === "rtl";
  }

  paragraphsOf(written: Part): Paragraph[] {
    const part = this.rightToLeft ? withSignsTied(written) : written;
    switch (part.role) {
      case "name":
        return [this.paragraph({ heading: HeadingLevel.TITLE }, [...this.besideName, ...runsOf(part.line)])];
      case "label":
        return [this.paragraph({ style: "Subtitle" }, runsOf(part.line))];
      case "subject":
        return [this.paragraph({ style: "Subject" }, runsOf(part.line))];
      case "section":
        return [this.paragraph({ heading: HeadingLevel.HEADING_1 }, runsOf(part.line))];
      case "contacts": {
        const lines = part.lines.map((line) => (this.rightToLeft ? keptLeftToRight(line, inlineText(line)) : line));
        return [
          this.paragraph(
            { style: "Contacts" },
            runsOf(lines.flatMap((line): Inline[] => [{ type: "text", text: "\u00a0 · " }, ...line]).slice(1)),
          ),
        ];
      }
      case "entry":
        return this.entryHead(part);
      case "text":
      case "letter": {
        const paragraph = {
          style: part.role === "letter" ? "Letter" : undefined,
          ...(part.dir && { bidirectional: part.dir === "rtl" }),
        };
        return this.blocks(part.blocks, {
          paragraph,
          run: part.lang ? { language: languageOf(part.lang) } : {},
          depth: 0,
        });
      }
    }
  }

  /** The title across from its dates, then the subtitle across from the place. */
  private entryHead({ depth, line, subtitle, location, periods }: Extract<Part, { role: "entry" }>): Paragraph[] {
    const tabStops = [{ type: TabStopType.RIGHT, position: PAGE_SIZES[this.document.paper].width - 2 * MARGIN }];
    const across = (words: string | undefined): ParagraphChild[] =>
      words ? [tab(), ...textRuns(words, { bold: false, size: 21 })] : [];
    const [first, second] = [periods.join(this.document.separator), location].filter(Boolean);
    const heading = line.length === 0 ? undefined : depth === 0 ? HeadingLevel.HEADING_2 : HeadingLevel.HEADING_3;
    const rows: [IParagraphOptions, ParagraphChild[]][] = [
      [{ heading, tabStops }, [...runsOf(line), ...across(first)]],
      [{ style: "EntryDetails", tabStops }, [...textRuns(subtitle), ...across(second)]],
    ];
    return rows
      .filter(([, children]) => children.length > 0)
      .map(([options, children]) => this.paragraph(options, children));
  }

  private blocks(blocks: readonly Block[], context: DocxContext): Paragraph[] {
    return blocks.flatMap((block) =>
      block.type === "list"
        ? this.list(block, context)
        : this.paragraph(context.paragraph, runsOf(block.children, context.run)),
    );
  }

  private list(list: Extract<Block, { type: "list" }>, context: DocxContext): Paragraph[] {
    const level = Math.min(context.depth, LIST_LEVELS - 1);
    const reference = list.ordered ? `numbers-${this.numberings.length}` : "bullets";
    if (list.ordered) this.numberings.push(numbering(reference, LevelFormat.DECIMAL, list.start));
    const inside = (paragraph: IParagraphOptions): DocxContext => ({
      ...context,
      paragraph: { bidirectional: context.paragraph.bidirectional, ...paragraph },
      depth: context.depth + 1,
    });
    return list.items.flatMap((item) => [
      ...this.blocks(item.slice(0, 1), inside({ numbering: { reference, level } })),
      ...this.blocks(item.slice(1), inside({ indent: { start: INDENT * (level + 1) } })),
    ]);
  }

  private paragraph(options: IParagraphOptions, children: ParagraphChild[]): Paragraph {
    return new Paragraph({
      widowControl: true,
      ...options,
      bidirectional: options.bidirectional ?? (this.rightToLeft || undefined),
      children,
    });
  }
}

function numbering(
  reference: string,
  format: (typeof LevelFormat)["BULLET" | "DECIMAL"],
  start: number,
): INumberingOptions["config"][number] {
  const levels = Array.from({ length: LIST_LEVELS }, (_, level) => ({
    level,
    format,
    start,
    text: format === LevelFormat.BULLET ? "•" : `%${level + 1}.`,
    style: { paragraph: { indent: { left: INDENT * (level + 1), hanging: INDENT } } },
  }));
  return { reference, levels };
}
