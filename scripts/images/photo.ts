import { readFile, stat } from "node:fs/promises";
import type { Cache } from "../cache/cache.js";
import type { PhotoSource } from "../document/photo.js";
import { messageOf, type Problems } from "../problems/problem.js";

/** In pixels: 300 dpi at the largest size that a theme prints. */
export const PHOTO_SIZE = 400;

const MAX_BYTES = 25_000_000;
const MAX_PIXELS = 100_000_000;
const FETCH_TIMEOUT_MS = 10_000;
const REFETCH_AFTER_MS = 24 * 60 * 60 * 1000;

/** The photo as a small, upright, square JPEG without metadata, or a warning. */
export async function loadPhoto(
  source: PhotoSource,
  cache: Cache,
  offline: boolean,
  problems: Problems,
): Promise<Uint8Array | undefined> {
  try {
    if (source.kind === "web") {
      // Only the finished photo is kept, since the original may tell where it was taken.
      const fetchPhoto = async (): Promise<Uint8Array> => shrink(await download(source.location, offline));
      return await cache.remember(["photo", source.location], fetchPhoto, REFETCH_AFTER_MS);
    }
    const original = source.kind === "file" ? await read(source.location) : await download(source.location, false);
    return await cache.remember(["photo", original], () => shrink(original));
  } catch (error) {
    problems.warning({
      code: "no-photo",
      place: source.place,
      message: `basics.image is left out, because ${messageOf(error)}`,
      hint: 'Put a JPEG, PNG or WebP picture in the content folder and name it, as in "image": "photo.jpg".',
    });
    return undefined;
  }
}

async function read(path: string): Promise<Uint8Array> {
  checkSize((await stat(path)).size);
  return readFile(path);
}

async function download(url: string, offline: boolean): Promise<Uint8Array> {
  if (offline) throw new Error("the build is offline");
  const signal = AbortSignal.timeout(FETCH_TIMEOUT_MS);
  const response = await fetch(url, { signal }).catch(() => undefined);
  if (!response) throw new Error(signal.aborted ? "its server did not answer in time" : "it could not be fetched");
  if (!response.ok || !response.body) throw new Error(`its server answered ${response.status}`);

  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body as unknown as AsyncIterable<Uint8Array>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new Error(`it is larger than ${MAX_BYTES / 1e6} MB`);
}

async function shrink(original: Uint8Array): Promise<Uint8Array> {
  const { default: sharp } = await import("sharp");
  try {
    return await sharp(original, { limitInputPixels: MAX_PIXELS, failOn: "error" })
      .autoOrient()
      // A portrait has its face in the upper part.
      .resize(PHOTO_SIZE, PHOTO_SIZE, { position: "top" })
      .flatten({ background: "#fff" })
      .jpeg({ quality: 82, mozjpeg: true })
      .toBuffer();
  } catch (error) {
    const tooLarge = messageOf(error).includes("pixel limit");
    throw new Error(
      tooLarge ? `it has more than ${MAX_PIXELS / 1e6} megapixels` : "it is not a picture that can be read",
      { cause: error },
    );
  }
}
