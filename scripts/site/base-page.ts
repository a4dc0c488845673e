import { PHOTO_SIZE } from "../images/photo.js";
import type { Page } from "../themes/page.js";
import type { Assets } from "./assets.js";
import type { Edition } from "./editions.js";

/** What the screen and the PDF share. `root` leads from the page to the site's root. */
export function basePage({ document }: Edition, { stylesheets, photo }: Assets, root: string): Page {
  return {
    medium: "screen",
    title: document.title,
    stylesheets: stylesheets.map((path) => root + path),
    photo: photo && { src: root + photo.path, alt: photo.alt, size: PHOTO_SIZE },
    preload: [],
    alternates: [],
    languages: [],
    downloads: [],
  };
}
