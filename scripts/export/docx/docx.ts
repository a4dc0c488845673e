import {
  Document as WordDocument,
  HorizontalPositionAlign,
  HorizontalPositionRelativeFrom,
  ImageRun,
  Packer,
  TextWrappingType,
  VerticalPositionRelativeFrom,
} from "docx";
import type { Document } from "../../document/document.js";
import type { ExportOptions } from "../options.js";
import { outlineOf } from "../outline.js";
import { Body } from "./body.js";
import { repack } from "./repack.js";
import { MARGIN, PAGE_SIZES, stylesOf } from "./styles.js";

const PHOTO_PIXELS = 96;
/** In English Metric Units: 5 mm. */
const PHOTO_GAP = 180_000;

export async function toDocx(document: Document, { accent, photo }: ExportOptions): Promise<Uint8Array> {
  const { header, locale, paper, title } = document;
  const body = new Body(document, photo ? [portrait(photo, document)] : []);
  const children = outlineOf(document).flatMap((part) => body.paragraphsOf(part));
  const margin = { top: MARGIN, right: MARGIN, bottom: MARGIN, left: MARGIN };
  const file = new WordDocument({
    title,
    creator: header.name.text,
    lastModifiedBy: header.name.text,
    styles: stylesOf(accent, locale.tag),
    numbering: { config: body.numberings },
    sections: [{ properties: { page: { size: PAGE_SIZES[paper], margin } }, children }],
  });
  return repack(await Packer.toBuffer(file));
}

function portrait({ bytes, alt }: NonNullable<ExportOptions["photo"]>, { locale }: Document): ImageRun {
  return new ImageRun({
    type: "jpg",
    data: bytes,
    altText: { id: "1", name: alt, description: alt },
    transformation: { width: PHOTO_PIXELS, height: PHOTO_PIXELS },
    floating: {
      horizontalPosition: {
        relative: HorizontalPositionRelativeFrom.MARGIN,
        align: locale.dir === "rtl" ? HorizontalPositionAlign.LEFT : HorizontalPositionAlign.RIGHT,
      },
      verticalPosition: { relative: VerticalPositionRelativeFrom.MARGIN, offset: 0 },
      wrap: { type: TextWrappingType.SQUARE },
      margins: { left: PHOTO_GAP, right: PHOTO_GAP },
    },
  });
}
