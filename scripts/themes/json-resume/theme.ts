import { pathToFileURL } from "node:url";
import type { Place } from "../../problems/place.js";
import { Failure, messageOf } from "../../problems/problem.js";
import { quote } from "../../problems/wording.js";
import { USUAL_DESIGN } from "../design.js";
import type { Layouts } from "../layouts.js";
import { rendererOf } from "../renderer.js";
import type { LayoutData, Theme } from "../theme.js";
import { injectIntoPage } from "./inject.js";

interface Installed {
  name: string;
  /** Its main file. */
  entry: string;
  /** The setting that asks for it. */
  place: Place;
}

interface ThemeModule {
  render?: (resume: object, options: object) => unknown;
  default?: ThemeModule;
}

/** A JSON Resume theme, whose page gets our head and toolbar. */
export function jsonResumeTheme(installed: Installed, layouts: Layouts): Theme {
  const render = rendererOf(layouts);
  return {
    defaults: USUAL_DESIGN,
    native: false,
    stylesheet: (_, { accent }) =>
      [
        // The machine that prints may have no font for the résumé's script.
        `:root,[lang]{--accent:${accent};--font-fallback:var(--font-body)}`,
        ...["site.css", "custom.css"].map((name) => layouts.read(name)?.text ?? ""),
      ].join("\n"),
    async render(layout, data) {
      if (layout === "404") return render("404.njk", data);
      const [html, head, toolbar] = await Promise.all([
        renderWith(installed, data),
        render("partials/meta.njk", data),
        render("partials/toolbar.njk", data),
      ]);
      return injectIntoPage(html, { locale: data.document.locale, title: data.page.title, head, toolbar });
    },
  };
}

async function renderWith({ name, entry, place }: Installed, { document, page }: LayoutData): Promise<string> {
  const { standard, locale, labels } = document;
  // A copy, since themes tend to write into what they are given.
  const resume = structuredClone({
    ...standard,
    basics: { ...standard.basics, ...(page.photo && { image: page.photo.src }) },
  });
  try {
    const loaded = (await import(pathToFileURL(entry).href)) as ThemeModule;
    const theme = [loaded, loaded.default, loaded.default?.default].find((each) => typeof each?.render === "function");
    if (!theme?.render) throw new Error("it has no render function");
    const html = await theme.render(resume, { lang: locale.tag, dir: locale.dir, labels: { ...labels } });
    if (typeof html !== "string" || html.trim() === "") throw new Error("its render function gave no HTML");
    return html;
  } catch (error) {
    throw new Failure({
      code: "theme-crashed",
      place,
      message: `the theme ${quote(name)} crashed: ${messageOf(error).split("\n")[0] ?? ""}`,
      hint: "It may expect a field that the résumé lacks, or another version of Node. Tell its author, or choose another theme.",
    });
  }
}
