import nunjucks, { type Environment, type LoaderSource } from "nunjucks";
import type { Document } from "../document/document.js";
import type { Place, SourceFile } from "../problems/place.js";
import { Failure } from "../problems/problem.js";
import { DATA_FILTERS, MARKUP_FILTERS } from "./filters.js";
import type { Layouts } from "./layouts.js";
import type { Renderer } from "./renderer.js";

export function nunjucksRenderer(layouts: Layouts): Renderer {
  const loaded = new Map<string, SourceFile>();
  const environment = environmentWith((name) => {
    const file = layouts.read(name);
    if (file) loaded.set(file.path, file);
    return file && { src: file.text, path: file.path, noCache: false };
  });

  return (name, data) =>
    new Promise((resolve, reject) => {
      environment.render(name, data, (error, html) => {
        if (error) reject(layoutFailure(error.message, loaded));
        else resolve(html ?? "");
      });
    });
}

function environmentWith(getSource: (name: string) => LoaderSource | undefined): Environment {
  const loader = { getSource: getSource as (name: string) => LoaderSource };
  const environment = new nunjucks.Environment(loader, { autoescape: true, trimBlocks: true, lstripBlocks: true });
  for (const [name, filter] of Object.entries(MARKUP_FILTERS)) {
    environment.addFilter(name, function (this: { lookup(name: string): Document }, value: unknown, argument: never) {
      return value ? new nunjucks.runtime.SafeString(filter(this.lookup("document"), value as never, argument)) : "";
    });
  }
  for (const [name, filter] of Object.entries(DATA_FILTERS)) environment.addFilter(name, filter as () => unknown);
  return environment;
}

/** Nunjucks names each template on the way in, then the mistake: `(a.njk)\n (b.njk) [Line 3, Column 5]\n what`. */
function layoutFailure(report: string, loaded: ReadonlyMap<string, SourceFile>): Failure {
  const stops = [...report.matchAll(/\(([^()\n]+)\)(?: \[Line (\d+)(?:, Column (\d+))?\])?\n\s*/g)];
  const stop = stops.findLast(([, path = ""]) => loaded.has(path));
  const [whole = "", path = "", line = "1", column = "1"] = stop ?? [];
  const what = report.slice((stop?.index ?? 0) + whole.length);
  const file = loaded.get(path);
  // Only a mistake in the syntax is counted from one, and only others have the name of an error in front.
  const origin = /^\w*Error: /.test(what) && stop?.[2] ? 0 : 1;
  return new Failure({
    code: "broken-layout",
    place: file && placeIn(file, Number(line) - origin, Number(column) - origin),
    message: `the layout cannot be rendered: ${what.replace(/^\w*Error: /, "")}`,
    hint: "Correct it, or remove your file to get the shipped one back.",
  });
}

function placeIn(file: SourceFile, line: number, column: number): Place {
  const before = file.text.split("\n").slice(0, line);
  return { file, offset: before.reduce((offset, { length }) => offset + length + 1, column) };
}
