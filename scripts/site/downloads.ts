import { linkedFromAnywhere } from "../document/relink.js";
import { EXPORTERS, type ExportFormat } from "../export/formats.js";
import type { Assets } from "./assets.js";
import type { Edition } from "./editions.js";
import type { Download } from "../themes/page.js";
import { printEdition } from "./pdf.js";
import type { Content, BuildContext } from "./context.js";

const LETTER_FORMATS = ["pdf", "docx"] as const;
const ALL_FORMATS = ["pdf", ...(Object.keys(EXPORTERS) as ExportFormat[])] as const;

/** A file beside a page. Its `href` is from the output's root. */
export interface DownloadFile extends Download {
  make: () => Promise<Content>;
}

export function formatsOf({ document, settings }: Edition): (typeof ALL_FORMATS)[number][] {
  const wanted: readonly string[] = document.letter ? LETTER_FORMATS : (settings.values.formats ?? ALL_FORMATS);
  return ALL_FORMATS.filter((format) => wanted.includes(format));
}

export function downloadsOf(
  edition: Edition,
  assets: Assets,
  siteUrl: string | undefined,
  context: BuildContext,
): DownloadFile[] {
  const { document, design, folder, stem } = edition;
  const { printer, cache } = context;

  return formatsOf(edition).flatMap((format): DownloadFile[] => {
    const offer = (label: string | undefined, make: DownloadFile["make"]): DownloadFile[] => [
      {
        format,
        label: label ?? format,
        href: `${folder}${stem}.${format}`,
        fileName: `${safeFileName(document.title)}.${format}`,
        make,
      },
    ];
    if (format === "pdf")
      return printer
        ? offer(document.labels["ui.download"], () => printEdition(edition, assets, siteUrl, printer, context))
        : [];
    const exporter = EXPORTERS[format];
    const options = { accent: design.accent, photo: assets.photo, signature: assets.signature };
    return offer(exporter.label(document.labels), async () =>
      exporter.write(linkedFromAnywhere(document, siteUrl), options, cache),
    );
  });
}

/** Without the characters that some system forbids in a name, or that would disguise its ending. */
function safeFileName(title: string): string {
  const words = title.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return Array.from(words.join("-")).slice(0, 80).join("");
}
