import { quote } from "../../problems/wording.js";
import { itemsIn, keyPlaceOf, nodeAt, stringAt } from "../../tree/tree.js";
import { forbiddenKeys } from "../../schemas/wording/shapes.js";
import { describeKeyword, isUsers, keywordAt, pointerOf, valueAt, type Part } from "../read/part.js";
import type { Engine } from "../run/engine.js";
import { reachedInPlace, type Link } from "../run/link.js";
import type { RuleViolation } from "../run/narrow.js";
import type { Remark } from "./remark.js";

const isUnconditional = (keyword: string): boolean => keyword === "allOf" || keyword.startsWith("$");

export function closedComposition(part: Part): Remark[] {
  const closer = keywordAt(part, "additionalProperties");
  const beside = ["$ref", "allOf"].find((keyword) => keywordAt(part, keyword));
  if (!closer || !beside || valueAt(part, "additionalProperties") !== false) return [];
  const draft = part.file.draft.number > 7 ? "" : ", with draft 2019-09 or later";
  return [
    {
      place: keyPlaceOf(closer),
      message: `"additionalProperties": false does not see the keys that ${beside} brings, and refuses them`,
      hint: `Write "unevaluatedProperties": false instead${draft}.`,
    },
  ];
}

/** Tries each required key on the schema, and looks for a complaint that no other value would avoid. */
export function requiredButForbidden(link: Link, engine: Engine): Remark[] {
  const always = reachedInPlace(link, isUnconditional);
  const required = always
    .filter(({ part }) => isUsers(part))
    .flatMap(({ part }) => itemsIn(keywordAt(part, "required")))
    .map((node) => ({ node, key: stringAt(node, []) ?? "" }));
  if (required.length === 0) return [];

  const causes = engine.check(link, Object.fromEntries(required.map(({ key }) => [key, null])));
  return required.flatMap(({ node, key }) => {
    const ban = causes.find((cause) => forbids(cause, key, always));
    if (!ban) return [];
    return {
      place: node.place,
      message: `${quote(key)} is required, but ${describeKeyword(ban.link.part, ban.error.keyword)} forbids it`,
      hint: 'Allow it there, or take it out of "required".',
    };
  });
}

function forbids({ error, link }: RuleViolation, key: string, always: readonly Link[]): boolean {
  const isHeldBy = (...keywords: string[]): boolean =>
    always.some(({ part }) =>
      part.children.some((child) => keywords.includes(child.keyword) && child.part === link.part),
    );
  if (error.propertyName === key) return isHeldBy("propertyNames");
  if (error.keyword === "false" || (error.keyword === "not" && isEmpty(valueAt(link.part, "not"))))
    return error.instancePath === pointerOf([key]) && isHeldBy("properties", "patternProperties");
  if (error.instancePath !== "" || !always.includes(link)) return false;
  if (error.params.unevaluatedProperty === key) return !mayEvaluate(link, key);
  return error.params.additionalProperty === key || forbiddenKeys(error).includes(key);
}

/** With other values than the trial's, a branch that failed could take the key. */
function mayEvaluate(link: Link, key: string): boolean {
  return reachedInPlace(link, (keyword) => keyword !== "not").some(
    (inner) =>
      nodeAt(inner.part.node, ["properties", key]) !== undefined ||
      (inner !== link &&
        ["patternProperties", "additionalProperties", "unevaluatedProperties"].some((name) => name in inner.schema)),
  );
}

function isEmpty(schema: unknown): boolean {
  return schema === true || JSON.stringify(schema) === "{}";
}
