import { sameLanguage } from "../locale/tag.js";
import type { Node, ObjectNode } from "../tree/tree.js";
import type { LocaleResume } from "../resume/resume.js";
import { replaceIn } from "../tree/transform.js";
import { isProse, isSentence, textNodesOf } from "./translatable.js";
import { unitsOf } from "./units.js";

/** Gives its language to prose that a translation has inherited from its original, or has only copied. */
export function markFallbacks(original: LocaleResume, { locale, tree }: LocaleResume): ObjectNode {
  const foreign = new Map<string, boolean>();
  const isForeign = (lang: string): boolean => {
    if (!foreign.has(lang)) foreign.set(lang, !sameLanguage(lang, locale));
    return foreign.get(lang) ?? false;
  };

  const marked = new Map<Node, Node>();
  for (const unit of unitsOf(original.tree, tree).filter(({ path, field }) => isProse(path[0], field))) {
    const sources = textNodesOf(unit.original).filter((node) => node.kind === "scalar");
    const byText = new Map(sources.map((source) => [source.value, source]));
    for (const node of textNodesOf(unit.translation).filter((each) => each.kind === "scalar")) {
      const source = byText.get(node.value);
      if (!source || (source.place !== node.place && !isSentence(unit.field, String(node.value)))) continue;
      const lang = source.lang ?? original.locale;
      marked.set(node, { ...node, lang: isForeign(lang) ? lang : undefined });
    }
  }
  return replaceIn(tree, marked);
}
