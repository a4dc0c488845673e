// Which of a résumé's texts need translating.
import { childOf, stringAt, type Node, type Path } from "../tree/tree.js";

const SENTENCES = ["description", "summary", "reference", "highlights"];
const TITLES = ["label", "position", "roles", "studyType", "area", "courses", "type", "level", "language", "fluency"];
/** Mostly names of people, employers, places and technologies: they may be translated, and need not be. */
const NAMES = ["name", "title", "organization", "institution", "awarder", "issuer", "publisher", "entity"];
const TERMS = [...NAMES, "keywords", "location", "score"];

/** Shorter text, such as "Go, SQL", may well be the same in two languages. */
const SHORTEST_SENTENCE = 20;

/** Whether the field `key` of `basics` or of an entry in `section` is prose. */
export function isProse(section: Path[number] | undefined, key: string): boolean {
  const isPastime = section === "interests" && (key === "name" || key === "keywords");
  return isPastime || SENTENCES.includes(key) || TITLES.includes(key);
}

export function isTranslatable(section: Path[number] | undefined, key: string): boolean {
  return isProse(section, key) || (section !== "basics" && TERMS.includes(key));
}

/** Whether a field's text would not stay the same if it had been translated. */
export function isSentence(key: string, text: string): boolean {
  return SENTENCES.includes(key) && text.length >= SHORTEST_SENTENCE;
}

/** The nodes that hold a field's text: itself, or those of its items. */
export function textNodesOf(field: Node | undefined): Node[] {
  const items = field?.kind === "array" ? field.items : field ? [field] : [];
  return items.map((item) => childOf(item, "text") ?? item).filter((node) => stringAt(node, []) !== undefined);
}

export function textsOf(field: Node | undefined): string[] {
  return textNodesOf(field).map((node) => stringAt(node, []) ?? "");
}
