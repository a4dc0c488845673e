import { passagesOf } from "../document/passages.js";
import { linkedFromAnywhere } from "../document/relink.js";
import type { Printer } from "../print/printer.js";
import type { Assets } from "./assets.js";
import type { Edition } from "./editions.js";
import { pageLimitOf, reportPdfWarnings } from "./pdf-warnings.js";
import { barePage } from "./pages.js";
import type { BuildContext } from "./context.js";

export async function printEdition(
  edition: Edition,
  assets: Assets,
  siteUrl: string | undefined,
  printer: Printer,
  { cache, problems }: BuildContext,
): Promise<Uint8Array> {
  const { document, design, theme } = edition;
  const maxPages = pageLimitOf(edition);
  const html = await theme.render("resume", {
    document: linkedFromAnywhere(document, siteUrl),
    design,
    page: { ...barePage(edition, assets, ""), medium: "pdf" },
  });
  const pdf = await printer.print(
    {
      html,
      files: assets.files,
      paper: document.paper,
      passages: theme.native ? passagesOf(document) : [],
      fit:
        theme.native && maxPages !== undefined
          ? { maxPages, normal: { fontSize: design.fontSize, spacing: design.spacing, margins: design.margins } }
          : undefined,
    },
    cache,
  );
  reportPdfWarnings(pdf, edition, problems);
  return pdf.bytes;
}
