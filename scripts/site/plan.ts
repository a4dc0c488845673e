import type { Problems } from "../problems/problem.js";
import { foldersOf, type Folders } from "../read/folders.js";
import { siteUrlOf, type SiteUrl } from "../settings/url.js";
import { composeEditions, type Edition, type Editions } from "./editions.js";
import { loadProject } from "../project/project.js";

export interface PlanOptions {
  /** The project's folder. The default is the working directory. */
  root?: string | undefined;
  /** The folder of résumés, from the project's. The default is `content`. */
  content?: string | undefined;
  /** The site's public address. It outranks `site.json` and the host's environment. */
  url?: string | undefined;
  /** Also makes the complete documents and the cover letters, for `_private/`. */
  private?: boolean | undefined;
}

/** What a site will consist of. Planning it is all of the content checks, and needs no browser, network or writing. */
export interface Plan extends Editions {
  folders: Folders;
  address: SiteUrl;
  /** The edition shown at the site's root. */
  home: Edition;
  /** Whether the résumé stands inside a layout of the Eleventy site that it joins. */
  embedded?: boolean | undefined;
}

/** Gives no plan if the content has errors. */
export async function planSite(options: PlanOptions, problems: Problems): Promise<Plan | undefined> {
  const project = await loadProject(foldersOf(options), problems, { confidential: options.private });
  const address = siteUrlOf(options.url, project.settings, problems);
  const { editions, privateEditions } = composeEditions(project, problems);
  const home = editions.find(
    ({ document, variant }) => document.locale.tag === project.homeLocale && variant === undefined,
  );
  return home && !problems.hasErrors
    ? { folders: project.folders, address, editions, privateEditions, home }
    : undefined;
}
