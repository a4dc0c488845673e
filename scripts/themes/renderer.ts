import type { Layouts } from "./layouts.js";
import type { LayoutData } from "./theme.js";

export type Renderer = (name: string, data: LayoutData) => Promise<string>;

/** Loads Nunjucks with the first page, since checking a résumé needs none. */
export function rendererOf(layouts: Layouts): Renderer {
  let renderer: Promise<Renderer> | undefined;
  return async (name, data) => {
    renderer ??= import("./nunjucks.js").then(({ nunjucksRenderer }) => nunjucksRenderer(layouts));
    return (await renderer)(name, data);
  };
}
