import type { Document } from "../document/document.js";
import { metricsCss } from "../print/metrics.js";
import type { Layouts } from "./layouts.js";
import type { Design } from "./theme.js";

const STYLESHEETS = ["site.css", "base.css", "screen.css", "print.css", "style.css", "custom.css"];

/** Joins a theme's stylesheets, after the variables that they read. */
export function stylesheetOf(layouts: Layouts, { paper }: Document, design: Design): string {
  return [
    `:root{--accent:${design.accent};--screen-scale:${design.fontSize / 10}}@page{size:${paper}}`,
    metricsCss(design),
    ...STYLESHEETS.map((name) => layouts.read(name)?.text ?? ""),
  ].join("\n");
}
