import { readFile } from "node:fs/promises";
import { addFavicon, editionAssets, switcherAssets, type Assets } from "./assets.js";
import { drawCard } from "../images/card.js";
import { downloadsOf } from "./downloads.js";
import type { Edition } from "./editions.js";
import { hostFiles } from "./host/files.js";
import { renderNotFoundPage, renderResumePage, siblingsByVariant, type PageContext } from "./pages.js";
import type { Plan } from "./plan.js";
import type { Content, LazyFiles, BuildContext } from "./context.js";

/** Every file of a site, by its path from the root. */
export interface Site {
  pages: LazyFiles<string>;
  files: LazyFiles;
}

/** `guest` is for a site inside someone else's, which has its own 404 page and host files. */
export async function assembleSite(plan: Plan, context: BuildContext, { guest = false } = {}): Promise<Site> {
  const { folders, address, editions, home } = plan;
  const site: Site = { pages: new Map(), files: new Map() };
  const addReady = (files: ReadonlyMap<string, Content>): void => {
    for (const [path, content] of files) site.files.set(path, () => Promise.resolve(content));
  };

  const siblings = siblingsByVariant(editions);
  const tags = [...new Set(editions.map(({ document }) => document.locale.tag))];
  const switchers = new Map<string, Promise<Assets>>();
  const switcherIn = (font: string): Promise<Assets> => {
    const switcher = switchers.get(font) ?? switcherAssets(font, tags, folders.root, context);
    switchers.set(font, switcher);
    return switcher;
  };
  const icons: Assets["files"] = new Map();
  const favicon = addFavicon(icons, home);
  addReady(icons);

  const prepared = await Promise.all(
    editions.map(async (edition) => ({
      edition,
      assets: await editionAssets(edition, folders.root, context),
      switcher: await switcherIn(edition.design.font),
    })),
  );
  for (const { edition, assets, switcher } of prepared) {
    const downloads = downloadsOf(edition, assets, address.url, context);
    const pageContext: PageContext = {
      edition,
      assets: {
        ...assets,
        stylesheets: [...assets.stylesheets, ...switcher.stylesheets],
        preload: [...assets.preload, ...switcher.preload],
      },
      downloads,
      favicon,
      card: `${edition.folder}card.jpg`,
      siblings: siblings.get(edition.variant) ?? [],
    };

    for (const folder of edition === home ? ["", edition.folder] : [edition.folder]) {
      site.pages.set(`${folder}index.html`, () => renderResumePage(pageContext, plan, folder));
    }
    if (edition === home && !guest) site.pages.set("404.html", () => renderNotFoundPage(pageContext, plan));
    for (const { href, make } of downloads) site.files.set(href, make);
    for (const [sitePath, diskPath] of edition.attachments) site.files.set(sitePath, () => readFile(diskPath));
    site.files.set(pageContext.card, () => cardOf(edition, assets, folders.root, context));
    addReady(assets.files);
    addReady(switcher.files);
  }

  if (!guest) addReady(hostFiles(plan));
  return site;
}

function cardOf(
  { document, design }: Edition,
  { photo }: Assets,
  root: string,
  { cache }: BuildContext,
): Promise<Uint8Array> {
  const { header, locale } = document;
  return drawCard(
    {
      root,
      name: header.name.text,
      role: header.label?.text,
      photo: photo?.bytes,
      accent: design.accent,
      family: design.headingFont,
      locale,
    },
    cache,
  );
}
