import type { Cache } from "../cache/cache.js";
import type { Document } from "../document/document.js";
import { pinnedTime } from "../locale/dates.js";
import type { Formats } from "../schemas/site.generated.js";
import { toJson } from "./json.js";
import { toMarkdown } from "./markdown.js";
import { toText } from "./text.js";
import { toVcard } from "./vcard.js";

export type ExportFormat = Exclude<Formats[number], "pdf">;

/** What a format may need besides the Document, whose links must be absolute. */
export interface ExportOptions {
  accent: string;
  photo?: { bytes: Uint8Array; alt: string } | undefined;
  signature?: { bytes: Uint8Array; alt: string } | undefined;
}

interface Exporter {
  label(labels: Document["labels"]): string | undefined;
  write(document: Document, options: ExportOptions, cache: Cache): string | Promise<Uint8Array>;
}

/** In the order that a page offers them. */
export const EXPORTERS: Record<ExportFormat, Exporter> = {
  docx: { label: () => "Word", write: cachedDocx },
  md: { label: () => "Markdown", write: toMarkdown },
  txt: { label: (labels) => labels["ui.plainText"], write: toText },
  vcf: { label: (labels) => labels["ui.contactCard"], write: (document, { photo }) => toVcard(document, photo?.bytes) },
  json: { label: () => "JSON", write: (document, { photo }) => toJson(document, photo?.bytes) },
};

function cachedDocx(document: Document, options: ExportOptions, cache: Cache): Promise<Uint8Array> {
  const { accent, photo } = options;
  const key = ["docx", JSON.stringify([document, accent, photo?.alt, pinnedTime()]), photo?.bytes ?? ""];
  return cache.remember(key, async () => (await import("./docx/docx.js")).toDocx(document, options));
}
