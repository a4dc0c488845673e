import type { Problems } from "../../problems/problem.js";
import type { SiteSettings } from "../../settings/settings.js";
import type { Part } from "../read/part.js";
import type { Engine } from "../run/engine.js";
import { impossibleBounds } from "./bounds.js";
import { closedComposition, requiredButForbidden } from "./closed.js";
import { ignoredBesideRef, unknownFormat, unknownKeywords } from "./keywords.js";
import { messageMistakes } from "./messages.js";
import type { LintRule, Remark } from "./remark.js";
import { invalidValues } from "./values.js";

type Rules = [LintRule, (part: Part) => Remark[]][];

/** The rules that can read a broken schema too. */
export function lintWritten(parts: readonly Part[], settings: SiteSettings, problems: Problems): void {
  const rules: Rules = [
    ["unknown-keyword", unknownKeywords],
    ["unknown-format", unknownFormat],
    ["ignored-beside-ref", ignoredBesideRef],
    ["impossible-bounds", impossibleBounds],
    ["closed-composition", closedComposition],
    ["message-mistake", messageMistakes],
  ];
  lint(rules, parts, settings, problems);
}

/** The rules that follow references or check values. */
export function lintLinked(parts: readonly Part[], engine: Engine, settings: SiteSettings, problems: Problems): void {
  const rules: Rules = [
    ["required-forbidden", (part) => requiredButForbidden(engine.linker.link(part), engine)],
    ["invalid-value", (part) => invalidValues(engine.linker.link(part), engine)],
  ];
  lint(rules, parts, settings, problems);
}

function lint(rules: Rules, parts: readonly Part[], settings: SiteSettings, problems: Problems): void {
  for (const [code, remarksOn] of rules) {
    if (settings.values.lint?.[code] === false) continue;
    const off = `To switch this warning off, put "lint": { "${code}": false } in site.json.`;
    for (const { hint, ...remark } of parts.flatMap((part) => remarksOn(part)))
      problems.warning({ code, ...remark, hint: `${hint}\n${off}` });
  }
}
