import { fillLabel } from "../locale/labels.js";
import type { Place } from "../problems/place.js";
import type { Sourced } from "../resume/sourced.js";
import { missingFile, OUTSIDE_PROJECT, resolveUrl } from "./urls.js";
import type { Composer } from "./composer.js";
import { findLocalFile } from "./local-file.js";

/** Where the photo can be had. Reading or fetching it is left to the build. */
export interface PhotoSource {
  kind: "file" | "data" | "web";
  location: string;
  alt: string;
  place: Place;
}

export function photoSource(image: Sourced<string>, name: string, composer: Composer): PhotoSource | undefined {
  const { folders, labels } = composer.context;
  const source = (kind: PhotoSource["kind"], location: string): PhotoSource => ({
    kind,
    location,
    alt: fillLabel(labels, "basics.image", { name }),
    place: image.node.place,
  });
  if (/^data:/i.test(image.value)) return source("data", image.value);

  const address = resolveUrl(folders, image.value);
  if ("href" in address && /^https?:/.test(address.href)) return source("web", address.href);
  const file = findLocalFile(folders, image.value);
  if (file.state === "found") return source("file", file.path);

  const refused = "severity" in address && address.severity === "error" ? address : undefined;
  composer.report(image, file.state === "outside" ? OUTSIDE_PROJECT : (refused ?? missingFile(folders)));
  return undefined;
}
