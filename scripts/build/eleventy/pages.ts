import type { Job } from "../job.js";
import type { EleventyConfig, RenderedPage } from "./config.js";

const FORMAT = "polycv";

interface PageData {
  polycvPage: string;
}

/**
 * Puts the résumés into the data cascade as `polycv`, and has Eleventy make a page from each.
 * Ours is a template format of its own, so no template engine ever takes a user's `{{ }}` for code.
 */
export function addPages(config: EleventyConfig, currentJob: () => Job): void {
  config.addGlobalData("polycv", async () => {
    const { plan, site } = (await currentJob().prepare()) ?? {};
    const mainEditions = plan?.editions.filter(({ variant }) => variant === undefined) ?? [];
    return {
      pages: [...(site?.pages.keys() ?? [])],
      documents: Object.fromEntries(mainEditions.map(({ document }) => [document.locale.tag, document])),
    };
  });

  config.addTemplateFormats(FORMAT);
  config.addExtension(FORMAT, {
    compile:
      () =>
      async ({ polycvPage }: PageData) => {
        const job = currentJob();
        const render = (await job.prepare())?.site.pages.get(polycvPage);
        return (render && (await job.attempt(render))) ?? "";
      },
  });
  config.addTemplate(`resume.${FORMAT}`, "", {
    pagination: { data: "polycv.pages", size: 1, alias: "polycvPage" },
    permalink: ({ polycvPage }: PageData) => `/${currentJob().placement.prefix}${polycvPage}`,
    layout: false,
    eleventyExcludeFromCollections: true,
  });
}

/** Our pages among those that Eleventy rendered, by their path from our site's root. */
export function ownPages(rendered: readonly (RenderedPage | undefined)[], prefix: string): Map<string, string> {
  const ours = rendered.filter((page): page is RenderedPage => page?.inputPath.endsWith(`.${FORMAT}`) ?? false);
  return new Map(ours.map(({ url, content }) => [url.replace(/\/$/, "/index.html").slice(prefix.length + 1), content]));
}
