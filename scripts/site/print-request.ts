import type { Document, Text } from "../document/document.js";
import { passagesOf } from "../document/passages.js";
import type { PdfRequest } from "../print/printer.js";
import { loadTheme } from "../themes/json-resume/package.js";
import { pageSetupOf } from "../themes/json-resume/page-setup.js";
import type { Assets } from "./assets.js";
import type { Edition } from "./editions.js";
import { pageLimitOf } from "./pdf-warnings.js";

/** The fields that name an employer, an organization or a school, by section. */
const NAME_FIELDS: Record<string, string> = { work: "name", volunteer: "organization", education: "institution" };

/** Says how to print an edition's rendered page, and what to look for in the result. */
export async function printRequestOf(edition: Edition, { files }: Assets, html: string): Promise<PdfRequest> {
  const { document, design, theme, settings } = edition;
  const page = { html, files, paper: document.paper };
  if (theme.installed) {
    const pageSetup = pageSetupOf(await loadTheme(theme.installed), settings.values.paper !== undefined);
    return { ...page, pageSetup, passages: namesIn(document).map((name) => [name]) };
  }
  const maxPages = pageLimitOf(edition);
  const normal = { fontSize: design.fontSize, spacing: design.spacing, margins: design.margins };
  return { ...page, passages: passagesOf(document), fit: maxPages === undefined ? undefined : { maxPages, normal } };
}

/** A JSON Resume theme chooses what it shows and in what order, but no résumé can do without these names. */
function namesIn({ header, sections }: Document): Text[] {
  const organizations = sections.flatMap(({ key, entries }) =>
    entries.flatMap(({ title }) => (title?.field !== undefined && title.field === NAME_FIELDS[key] ? [title] : [])),
  );
  return [header.name, ...organizations];
}
