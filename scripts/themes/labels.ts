import type { Document } from "../document/document.js";
import { warnIfLabelMissing, type Labels } from "../locale/labels.js";
import type { Problems } from "../problems/problem.js";
import type { Theme } from "./theme.js";

/** The heading of the personal details is no part of the Document, because only a theme with that partial shows it. */
export function checkThemeLabels({ layouts }: Theme, document: Document, labels: Labels, problems: Problems): void {
  const showsHeading = !document.letter && document.header.contacts.length > 0;
  if (showsHeading && layouts.pathOf("partials/personal.njk")) warnIfLabelMissing(labels, "basics.personal", problems);
}
