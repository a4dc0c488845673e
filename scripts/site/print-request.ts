import { passagesOf } from "../document/passages.js";
import type { PdfRequest } from "../print/printer.js";
import type { Assets } from "./assets.js";
import type { Edition } from "./editions.js";
import { pageLimitOf } from "./pdf-warnings.js";

/** Says how to print an edition's rendered page, and what to look for in the result. */
export function printRequestOf(edition: Edition, { files }: Assets, html: string): Promise<PdfRequest> {
  const { document, design, theme } = edition;
  const maxPages = pageLimitOf(edition);
  const normal = { fontSize: design.fontSize, spacing: design.spacing, margins: design.margins };
  return Promise.resolve({
    html,
    files,
    paper: document.paper,
    passages: theme.native ? passagesOf(document) : [],
    fit: theme.native && maxPages !== undefined ? { maxPages, normal } : undefined,
  });
}
