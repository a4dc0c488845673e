import { excessOf, fillOf, tighten, type Fit } from "./fit.js";
import { metricsCss } from "./metrics.js";
import { pageCount, reproducible } from "./pdf-file.js";
import type { Pool } from "./pool.js";
import { unreadIn, type Passages, type Unread } from "./read-back/compare.js";
import { extractPages, loadExtractor } from "./read-back/extract.js";
import type { LoadedPage, PrintInput } from "./tab.js";

export interface PdfRequest extends PrintInput {
  /** The text to look for in the PDF; none to skip the read-back. */
  passages: Passages;
  fit?: Fit | undefined;
}

export interface Pdf {
  bytes: Uint8Array;
  pages: number;
  /** The share of the last page's text area that is in use, from 0 to 1. The running footer does not count. */
  lastPageFill: number;
  /** Set when it could not be fitted: by how many pages, such as 0.4, it is over at normal size. */
  excess?: number;
  /** Each `text` is the very object from `passages`. */
  unread: Unread[];
  /** Remote addresses that the page asked for. */
  blocked: string[];
}

type Print = Pick<Pdf, "bytes" | "pages">;

export async function makePdf(pool: Pool, request: PdfRequest, date: string | undefined): Promise<Pdf> {
  const { fit, passages } = request;
  const { print, blocked, rightToLeft } = await pool.use(async (tab) => {
    const page = await tab(request);
    // The extractor loads while the browser prints.
    const [print] = await Promise.all([printFitted(page, fit), passages.length > 0 && loadExtractor()]);
    return { print, blocked: [...page.blocked].sort(), rightToLeft: page.rightToLeft };
  });

  // From here on, the tab is at work on the next document.
  const bytes = reproducible(print.bytes, date);
  const isOver = fit && print.pages > fit.maxPages;
  const texts = await extractPages(bytes);
  const unread = unreadIn(texts.map(({ text }) => text).join("\n"), passages, rightToLeft);
  const lastPageFill = fillOf(texts.at(-1), fit?.normal.margins ?? 15);
  return { bytes, pages: print.pages, lastPageFill, unread, blocked, ...(isOver && { excess: excessOf(texts, fit) }) };
}

async function printFitted(page: LoadedPage, fit: Fit | undefined): Promise<Print> {
  async function print(css?: string): Promise<Print> {
    const bytes = await page.print(css);
    return { bytes, pages: pageCount(bytes) };
  }
  const normal = await print();
  if (!fit || normal.pages <= fit.maxPages) return normal;
  return (await tighten(fit, (metrics) => print(metricsCss(metrics)))) ?? normal;
}
