import { contentOf } from "./file/content.js";
import { parsePdf, serializePdf, type PdfFile } from "./file/file.js";
import { roundWidths } from "./file/glyph-runs.js";
import { textOf } from "./file/lines.js";
import { excessOf, fillOf, tighten, type Fit } from "./fit.js";
import { metricsCss } from "./metrics.js";
import type { Pool } from "./pool.js";
import { unreadIn, type Passages, type Unread } from "./read-back/compare.js";
import { renumberIds, setDate } from "./reproducible.js";
import type { LoadedPage, PrintInput } from "./tab.js";
import { makeAccessible } from "./ua/accessible.js";

export interface PdfRequest extends PrintInput {
  /** The text that the read-back looks for in the PDF. */
  passages: Passages;
  /** Other texts that the page may show. The read-back does not count the words within them. */
  mentions?: readonly string[];
  fit?: Fit | undefined;
}

export interface Pdf {
  bytes: Uint8Array;
  pages: number;
  /** The share of the last page's text area that is in use, from 0 to 1. The running footer does not count. */
  lastPageFill: number;
  /** By how many pages, such as 0.4, it is too long at its normal size. Set only if it could not be fitted. */
  excess?: number;
  /** The texts that the read-back did not find intact. Each `text` is the same object as in `passages`. */
  unread: Unread[];
  /** The remote URLs that the page asked for. */
  blocked: string[];
}

/** Prints a page, fits it, reads it back and makes it accessible. */
export async function makePdf(pool: Pool, request: PdfRequest, date: string | undefined): Promise<Pdf> {
  const { fit, passages, mentions } = request;
  const { file, page } = await pool.use(async (tab) => {
    const page = await tab(request);
    return { file: await printFitted(page, fit), page };
  });

  // From here on, the tab is at work on the next document.
  roundWidths(file);
  const contents = file.pages.map(contentOf);
  const text = contents
    .flatMap(({ lines }) => lines)
    .map(textOf)
    .join("\n");
  const pages = contents.length;
  const lastPageFill = fillOf(contents.at(-1)?.drawings ?? []);
  setDate(file, date);
  makeAccessible(file, contents, page.text);
  return {
    bytes: serializePdf(file),
    pages,
    lastPageFill,
    ...(fit && pages > fit.maxPages && { excess: excessOf(pages, lastPageFill, fit) }),
    unread: unreadIn(text, passages, page.rightToLeft, mentions),
    blocked: [...page.blocked].sort(),
  };
}

async function printFitted(page: LoadedPage, fit: Fit | undefined): Promise<PdfFile> {
  async function print(css?: string): Promise<{ file: PdfFile; pages: number }> {
    const file = parsePdf(renumberIds(await page.print(css)));
    return { file, pages: file.pages.length };
  }
  const normal = await print();
  if (!fit || normal.pages <= fit.maxPages) return normal.file;
  return ((await tighten(fit, (metrics) => print(metricsCss(metrics)))) ?? normal).file;
}
