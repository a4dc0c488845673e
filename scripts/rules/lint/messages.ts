import { canonicalLocale } from "../../locale/tag.js";
import { quote, suggest } from "../../problems/wording.js";
import { childOf, fieldsIn, keyPlaceOf, stringAt, type Node } from "../../tree/tree.js";
import { PARAMETERS } from "../../schemas/ajv-error.js";
import type { Part } from "../read/part.js";
import { PLACEHOLDER } from "../run/messages.js";
import type { Remark } from "./remark.js";

export function messageMistakes({ node }: Part): Remark[] {
  return fieldsIn(childOf(node, "messages")).flatMap(([keyword, message]) => {
    const parameters = keyword === "default" ? [...PARAMETERS.values()].flat() : PARAMETERS.get(keyword);
    if (!parameters) {
      return {
        place: keyPlaceOf(message),
        message: `no failure has the keyword ${quote(keyword)}, so this message is never shown`,
        hint: suggest(keyword, ["default", ...PARAMETERS.keys()]),
      };
    }
    const known = [...new Set([...parameters, "path", "value"])].map((name) => `{${name}}`);
    const translations = fieldsIn(message);
    return [
      ...translations.filter(([tag]) => !canonicalLocale(tag)).map(([tag, text]) => notALanguage(tag, text)),
      ...[message, ...translations.map(([, text]) => text)].flatMap((text) => unknownParameters(text, keyword, known)),
    ];
  });
}

function notALanguage(tag: string, text: Node): Remark {
  return {
    place: keyPlaceOf(text),
    message: `${quote(tag)} is no language tag`,
    hint: "Write one such as de or pt-BR.",
  };
}

function unknownParameters(text: Node, keyword: string, known: string[]): Remark[] {
  return (stringAt(text, [])?.match(PLACEHOLDER) ?? [])
    .filter((placeholder) => !known.includes(placeholder))
    .map((placeholder) => ({
      place: text.place,
      message: `${placeholder} is no parameter of ${quote(keyword)}, so it is shown as typed`,
      hint: suggest(placeholder, known),
    }));
}
