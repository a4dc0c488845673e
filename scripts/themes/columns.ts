import type { Document, Section, Text } from "../document/document.js";
import type { Page } from "./page.js";
import type { Design } from "./theme.js";

// Cautious figures for a column of 16.5 rem on the shorter paper.
const PAGE_HEIGHT_MM = 279;
const MM_PER_POINT = 25.4 / 72;
const LETTERS_PER_LINE = 26;
const LINES = { photo: 10, heading: 3, padding: 2, betweenTerms: 0.4 };

/**
 * Divides the sections between a narrow column and the main one. The narrow one takes short lists only while they fit
 * on the first page: on a second page its text would cut an entry of the main column in two for whatever reads the PDF.
 */
export function columnsOf(
  { header, sections }: Document,
  design: Design,
  { photo }: Page,
): { side: Section[]; main: Section[] } {
  const isTall = sections.some(({ title }) => /[^ -\u052f]/.test(title));
  const lineHeight = design.fontSize * MM_PER_POINT * ((isTall ? 1.44 : 1.16) + 0.16 * design.spacing);
  const contacts = header.contacts.map(({ lead = "", value }) => linesOf([{ text: `    ${lead}${value.text}` }]));
  let room = (PAGE_HEIGHT_MM - 2 * design.margins) / lineHeight - LINES.padding - (photo ? LINES.photo : 0);
  room -= LINES.heading + sum(contacts) + contacts.length * LINES.betweenTerms;

  const side = sections.filter(({ kind, entries }) => {
    if (kind !== "terms") return false;
    const isRunOn = entries.every(({ subtitles, keywords }) => subtitles.length + keywords.length === 0);
    const terms = isRunOn
      ? [linesOf(entries.map(({ title }) => title))]
      : entries.map(({ title, subtitles, keywords }) => linesOf([title, ...subtitles]) + linesOf(keywords));
    const needed = LINES.heading + sum(terms) + terms.length * LINES.betweenTerms * design.spacing;
    if (needed > room) return false;
    room -= needed;
    return true;
  });
  return { side, main: sections.filter((section) => !side.includes(section)) };
}

function linesOf(texts: readonly (Text | undefined)[]): number {
  // From U+2E80 on, most characters are twice as wide.
  const line = texts.map((each) => each?.text.replace(/[\u2e80-\uffff]/g, "ww")).join(", ");
  return Math.ceil(line.length / LETTERS_PER_LINE);
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
