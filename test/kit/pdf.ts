import { PDFiumLibrary } from "@hyzyla/pdfium";

let library;

/** Each page's text, as PDFium reads it: an extractor that shares nothing with the product's own. */
export async function pdfPages(bytes): Promise<string[]> {
  const document = await (await (library ??= PDFiumLibrary.init())).loadDocument(bytes);
  try {
    return [...document.pages()].map((page) => page.getText().replaceAll("\r\n", "\n"));
  } finally {
    document.destroy();
  }
}

/** The whole text, with single spaces for all white space, so that line breaks do not matter. */
export async function pdfText(bytes) {
  return (await pdfPages(bytes)).join(" ").replace(/\s+/g, " ").trim();
}

/** Whether the PDF's metadata, as pdf.js reads it, says that it conforms to PDF/UA-1. */
export async function claimsPdfUa(bytes) {
  const { getDocumentProxy } = await import("unpdf");
  const { metadata } = await (await getDocumentProxy(new Uint8Array(bytes))).getMetadata();
  return metadata?.get("pdfuaid:part") === "1";
}
