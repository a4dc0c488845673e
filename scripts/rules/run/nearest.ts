import { hasMessage } from "./messages.js";
import type { RuleViolation } from "./narrow.js";

/** The causes in the branch of a failed `anyOf` or `oneOf` that the writer most likely meant. */
export function nearestBranch(choice: RuleViolation, branches: readonly RuleViolation[][]): RuleViolation[] {
  const { instancePath } = choice.error;
  const isPlainValue = ({ error, link }: RuleViolation): boolean =>
    error.instancePath === instancePath && valuesOf(error).length > 0 && !hasMessage(link, error.keyword);
  // Among fixed values none is nearer than another, and together they make an enum.
  if (branches.every((causes) => causes.length === 1 && causes.every(isPlainValue))) {
    const allowedValues = branches.flat().flatMap(({ error }) => valuesOf(error));
    return [{ ...choice, error: { ...choice.error, params: { allowedValues } } }];
  }

  const ranked = branches.map((causes) => ({ causes, distance: distanceOf(causes, instancePath) }));
  const [nearest] = ranked.sort((a, b) => a.distance.map((step, i) => step - (b.distance[i] ?? 0)).find(Boolean) ?? 0);
  return nearest?.causes.map((cause) => (branches.length > 1 ? { choice, ...cause } : cause)) ?? [choice];
}

/** Measures, the weightiest first. A field with a fixed value usually says which branch is meant. */
function distanceOf(causes: readonly RuleViolation[], instancePath: string): number[] {
  const found = causes.map(({ error }) => ({
    keyword: error.keyword,
    values: valuesOf(error).length,
    depth: error.instancePath.slice(instancePath.length).split("/").length - 1,
  }));
  return [
    Number(found.some(({ keyword, depth }) => depth === 0 && (keyword === "type" || keyword === "false"))),
    found.filter(({ values, depth }) => values === 1 && depth <= 1).length,
    found.filter(({ depth }) => depth === 0).length,
    found.length,
    -found.reduce((deepest, { depth }) => Math.max(deepest, depth), 0),
  ];
}

function valuesOf({ keyword, params }: RuleViolation["error"]): unknown[] {
  return keyword === "const" ? [params.allowedValue] : ((params.allowedValues ?? []) as unknown[]);
}
