import { printRequestOf } from "./print-request.js";
import { linkedFromAnywhere } from "../document/relink.js";
import type { Printer } from "../print/printer.js";
import type { Assets } from "./assets.js";
import type { Edition } from "./editions.js";
import { reportPdfWarnings } from "./pdf-warnings.js";
import { basePage } from "./base-page.js";
import type { BuildContext } from "./context.js";

export async function printEdition(
  edition: Edition,
  assets: Assets,
  siteUrl: string | undefined,
  printer: Printer,
  { cache, problems }: BuildContext,
): Promise<Uint8Array> {
  const { document, design, theme } = edition;
  const html = await theme.render("resume", {
    document: linkedFromAnywhere(document, siteUrl),
    design,
    page: { ...basePage(edition, assets, ""), medium: "pdf" },
  });
  const pdf = await printer.print(await printRequestOf(edition, assets, html), cache);
  reportPdfWarnings(pdf, edition, problems);
  return pdf.bytes;
}
