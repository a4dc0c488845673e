import type { Place } from "../../problems/place.js";
import { messageOf, type Finding } from "../../problems/problem.js";
import { quote } from "../../problems/wording.js";
import { fieldsIn, keyPlaceOf, stringAt, toValue } from "../../tree/tree.js";
import type { AjvError } from "../../schemas/ajv-error.js";
import { explain } from "../../schemas/explain.js";
import { metaValidator } from "./meta.js";
import { keywordAt, pointerOf, type Part } from "./part.js";

/** Habits from another draft, where the usual cure for a wrong type would mislead. */
const HABITS: [RegExp, (value: unknown) => boolean, string][] = [
  [/\/required$/, isBoolean, 'List the key in the object around it: "required": ["name"].'],
  [/\/items$/, Array.isArray, 'In draft 2020-12, a schema for each position goes in "prefixItems".'],
  [/\/exclusiveM..imum$/, isBoolean, "Since draft 6 it holds the bound itself. Write the number here."],
  [/\/exclusiveM..imum$/, Number.isFinite, 'In draft 4 it is true or false, beside "minimum" or "maximum".'],
];

/** What keeps one part from being compiled, references aside. */
export function faultsOf(part: Part): Finding[] {
  return [...wrongKeywords(part), ...brokenPatterns(part)];
}

/** The regular expressions in a part's own keywords. */
export function patternsOf(part: Part): { source: string; place: Place }[] {
  const keys = fieldsIn(keywordAt(part, "patternProperties"));
  const patterns = keys.map(([source, field]) => ({ source, place: keyPlaceOf(field) }));
  const node = keywordAt(part, "pattern");
  const source = stringAt(node, []);
  return node && source !== undefined ? [{ source, place: node.place }, ...patterns] : patterns;
}

function wrongKeywords({ node, file, path }: Part): Finding[] {
  const validate = metaValidator(file.draft);
  // Whether a boolean may stand here is for the schema around it to say.
  if ((path.length > 0 && isBoolean(toValue(node))) || validate(toValue(node))) return [];

  return mostPrecise(validate.errors ?? []).map((error) => {
    const instancePath = pointerOf(path) + error.instancePath;
    const { place, message, hint } = explain({ ...error, instancePath, parentSchema: {} }, file.root);
    const habit = HABITS.find(([where, fits]) => where.test(instancePath) && fits(error.data));
    return { code: "invalid-schema", place, message, hint: habit?.[2] ?? hint };
  });
}

/** A meta-schema offers several forms for some keywords, and each form complains. */
function mostPrecise(errors: readonly AjvError[]): AjvError[] {
  const firstByPath = new Map(errors.toReversed().map((error) => [error.instancePath, error]));
  const choices = errors.filter(({ keyword }) => keyword === "anyOf").map(({ instancePath }) => instancePath);
  const paths = [...firstByPath.keys()];
  for (const choice of choices) if (paths.some((path) => path.startsWith(`${choice}/`))) firstByPath.delete(choice);
  return [...firstByPath.values()];
}

function brokenPatterns(part: Part): Finding[] {
  return patternsOf(part).flatMap(({ source, place }) => {
    try {
      new RegExp(source, "u");
      return [];
    } catch (error) {
      const reason = messageOf(error).split(": ").at(-1)?.toLowerCase() ?? "";
      return {
        code: "invalid-pattern",
        place,
        message: `the pattern ${quote(source)} is broken: ${reason}`,
        hint: "Write a JavaScript regular expression for the u flag. Put \\\\ before a bracket that stands for itself, and not before a sign that needs none.",
      };
    }
  });
}

function isBoolean(value: unknown): boolean {
  return typeof value === "boolean";
}
