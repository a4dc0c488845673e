import type { ObjectNode } from "../tree/tree.js";

const MAIN_SECTIONS = [
  "work",
  "education",
  "projects",
  "skills",
  "languages",
  "certificates",
  "publications",
  "awards",
  "volunteer",
];
const CLOSING_SECTIONS = ["interests", "references"];

export const STANDARD_SECTIONS: readonly string[] = [...MAIN_SECTIONS, ...CLOSING_SECTIONS];

/** The sections that a résumé has, its own among them, in the order they have unless settings give another. */
export function sectionKeys(tree: ObjectNode): string[] {
  const lists = [...tree.fields].filter(([, node]) => node.kind === "array").map(([key]) => key);
  const own = lists.filter((key) => !STANDARD_SECTIONS.includes(key));
  return [...MAIN_SECTIONS, ...own, ...CLOSING_SECTIONS].filter((key) => lists.includes(key));
}
