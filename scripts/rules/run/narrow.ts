import type { AjvError } from "../../schemas/ajv-error.js";
import { withoutEchoes } from "./echoes.js";
import type { Link } from "./link.js";
import { hasMessage } from "./messages.js";
import { nearestBranch } from "./nearest.js";
import { writtenKeyword, type AjvSchema } from "./translate.js";

/** An error that is worth telling, under the keyword that the user wrote. */
export interface RuleViolation {
  error: AjvError;
  link: Link;
  /** The `anyOf` or `oneOf` that it is the nearest branch of. */
  choice?: RuleViolation;
}

interface Checker {
  errors(schema: AjvSchema, value: unknown): AjvError[];
  linkOf(schema: unknown): Link | undefined;
}

/**
 * Ajv lists the errors of all subschemas of a keyword and then the keyword's own, with no mark of where they start.
 * So the list is read from its end, and each subschema is asked again.
 */
export function narrow(errors: readonly AjvError[], checker: Checker): RuleViolation[] {
  const groups: RuleViolation[][] = [];
  const unread = [...errors];
  for (let error = unread.pop(); error; error = unread.pop()) {
    const link = checker.linkOf(error.parentSchema);
    if (!link || error.keyword === "if") continue;
    const cause = { link, error: { ...error, keyword: writtenKeyword(link.part, error.keyword) } };
    const inner = innerErrors(error, checker);
    // Ours keeps its subschema's errors out of the list.
    if (error.keyword !== "contentSchema") unread.length -= inner.reduce((sum, { length }) => sum + length, 0);

    const standsAlone =
      error.keyword === "contains" || Array.isArray(error.params.passingSchemas) || inner.length === 0;
    if (standsAlone || hasMessage(link, error.keyword)) {
      groups.push([cause]);
    } else {
      const branches = inner.map((list) => narrow(list, checker).map((each) => within(error, each)));
      groups.push(error.keyword.endsWith("Of") ? nearestBranch(cause, branches) : branches.flat());
    }
  }
  return withoutEchoes(groups.reverse().flat());
}

/** The errors of each subschema that Ajv tried for a keyword, as far as it went. */
function innerErrors({ keyword, schema, data, params }: AjvError, checker: Checker): AjvError[][] {
  switch (keyword) {
    case "anyOf":
    case "oneOf": {
      const [, secondToPass] = (params.passingSchemas ?? []) as number[];
      return (schema as AjvSchema[]).slice(0, secondToPass).map((branch) => checker.errors(branch, data));
    }
    case "contains": {
      const { minContains, maxContains = Infinity } = params as { minContains: number; maxContains?: number };
      let room = minContains > maxContains ? -1 : maxContains;
      return (data as unknown[]).map((item) => {
        const found = room < 0 ? [] : checker.errors(schema as AjvSchema, item);
        if (found.length === 0) room--;
        return found;
      });
    }
    case "propertyNames":
      return [checker.errors(schema as AjvSchema, params.propertyName)];
    case "contentSchema":
      return [checker.errors(schema as AjvSchema, params.content)];
    default:
      return [];
  }
}

function within(outer: AjvError, cause: RuleViolation): RuleViolation {
  const instancePath = outer.instancePath + cause.error.instancePath;
  const key = outer.keyword === "propertyNames" ? { propertyName: String(outer.params.propertyName) } : {};
  return { ...cause, error: { ...cause.error, instancePath, ...key } };
}
