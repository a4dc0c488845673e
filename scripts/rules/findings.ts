import type { Finding } from "../problems/problem.js";
import { formatPath, pathOfPointer } from "../tree/tree.js";
import { explain } from "../schemas/explain.js";
import type { LocaleResume } from "../resume/resume.js";
import { describeKeyword } from "./read/part.js";
import { ownMessage } from "./run/messages.js";
import type { RuleViolation } from "./run/narrow.js";

/** Where a résumé breaks a rule, in the user's words if there are any, and where that rule stands. */
export function findingOf(cause: RuleViolation, { locale, tree }: LocaleResume): Finding {
  const { error, link, choice } = cause;
  const finding = explain(error, tree);
  const path = formatPath(pathOfPointer(tree, error.instancePath));
  const own = ownMessage(link, error.keyword, locale, { ...finding.schema?.params, path, value: error.data });
  const origin = choice
    ? `This is for the nearest of the forms that ${placeOf(choice)} allows.`
    : `The rule is in ${placeOf(cause)}.`;
  return { ...finding, message: own ?? finding.message, hint: `${finding.hint}\n${origin}` };
}

function placeOf({ error, link: { part } }: RuleViolation): string {
  return describeKeyword(part, error.keyword);
}
