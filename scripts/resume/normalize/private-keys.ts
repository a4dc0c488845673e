// Keys that are meant to keep something private, but are not `private`. None of them may lead to publishing it.
import type { Problems } from "../../problems/problem.js";
import { closest } from "../../problems/wording.js";
import { fieldsOf, isEmpty, textOf } from "../../tree/nodes.js";
import { formatPath, itemsIn, keyPlaceOf, type Node, type ObjectNode, type Path } from "../../tree/tree.js";
import { foldKey } from "../field-paths.js";
import { yesOrNo } from "./values.js";

/** These hide with any value but a no. */
const HIDING =
  /^(is)?(hid(den|e|e?from(web|site|public))|confiden(tial|tiel|cial)|secret|sensitive|unlisted|versteckt|vertraulich|geheim|ocult[oa]|cach[eé]|nascosto)$/;
/** These may mean other things, so they hide only with a yes. */
const HIDING_IF_YES =
  /^(is)?(draft|internal|invisible|unpublished|disabled?|excluded?|ignored?|skip|archived|(under)?nda|(do)?no?t?(publish|show))$/;
const HIDING_IF_NO = /^(is)?(visible|visibility|shown?|display(ed)?|public|publish(ed)?|enabled|included?|listed)$/;

/** Whether a field says "keep this off the site" in other words, as `"hidden": true` and `"visible": false` do. */
export function asksToHide(key: string, value: Node): boolean {
  const [word, answer] = [foldKey(key), yesOrNo(value)];
  if (HIDING.test(word)) return answer !== false && !isEmpty(value);
  if (HIDING_IF_YES.test(word)) return answer === true;
  return HIDING_IF_NO.test(word) && (answer === false || /^(hidden|private|none)$/i.test(textOf(value) ?? ""));
}

/** Whether a key is `private` or a slip for it. */
export function resemblesPrivate(key: string): boolean {
  if (/^(is)?priv(at[eo]?|[eé]e?|ad[oa]|acy)?$/.test(foldKey(key))) return true;
  // A typing slip keeps nearly all of the letters. "primary" and "provider" are as close by edit distance, but do not.
  const letters = Array.from("private").filter((letter) => foldKey(key).includes(letter));
  return letters.length >= 6 && closest(key, ["private"]) !== undefined;
}

/** Where a key may be a name, as in `Privacy: [GDPR]` or `Secret: active`: whether it is a mark all the same. */
export function isMarkNotName(key: string, value: Node): boolean {
  if (resemblesPrivate(key) && foldKey(key) !== "privacy") return true;
  return yesOrNo(value) !== undefined && (resemblesPrivate(key) || asksToHide(key, value));
}

/** Whether a field at the root tries to keep something private. A section or a clause about privacy does not. */
export function isMarkAtRoot(key: string, value: Node): boolean {
  if (foldKey(key) !== "privacy") return resemblesPrivate(key) || asksToHide(key, value);
  const texts = (value.kind === "array" ? itemsIn(value) : [value]).map((item) => textOf(item) ?? "");
  const namesFields = texts.some((text) => /^([a-z]+(\.\w+)+|phone|email|address|image|references)$/.test(text));
  return namesFields || value.kind === "object" || yesOrNo(value) !== undefined;
}

/** Reports a mark that has no effect. It is an error, because after a warning the build would publish the value. */
export function refuseMark(node: Node, path: Path, isAllowedHere: boolean, problems: Problems): void {
  problems.error({
    code: "not-private",
    place: keyPlaceOf(node),
    message: `${formatPath(path)} ${isAllowedHere ? "is not a known key" : "means nothing here"}, so it keeps nothing private`,
    hint: isAllowedHere
      ? 'Did you mean "private"?'
      : 'Give an entry "private": true, or name the fields in the "private" setting of site.json, such as "private": ["basics.phone"].',
  });
}

/** Reports an entry or an item that has marks and nothing else, and tells whether it did so. */
export function refuseLoneMark(node: ObjectNode, path: Path, problems: Problems): boolean {
  // A stray dash puts the mark first. An entry that starts with an empty field is a form that is not filled in yet.
  const fields = fieldsOf(node).filter(([key, value], index) => key !== "id" && (index === 0 || !isEmpty(value)));
  const isMark = ([key, value]: [string, Node]): boolean =>
    /^(private|tags|omit|add)$/.test(key) || (yesOrNo(value) !== undefined && isMarkNotName(key, value));
  const hasSwitchedOff = fieldsOf(node).length < node.fields.size;
  if (!fields[0] || hasSwitchedOff || isEmpty(node) || !fields.every(isMark)) return false;
  problems.error({
    code: "lone-mark",
    place: node.place,
    message: `${formatPath(path)} has nothing but "${fields[0][0]}", so it marks nothing`,
    hint:
      typeof path.at(-2) === "string" && path.length > 3
        ? 'Put the mark beside its text: { "text": "…", "private": true }.'
        : "Move it into the entry that it is meant for. In YAML, remove the dash before it.",
  });
  return true;
}
