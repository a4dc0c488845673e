import { describePlace } from "../problems/place.js";
import { printable } from "../problems/text.js";
import { formatPath, type Node } from "../tree/tree.js";
import { standsAlone, type Translation } from "../resume/resume.js";
import { handlesOf } from "../translation/facts.js";
import type { Lock } from "../translation/lock.js";
import { pairLists } from "../translation/pairs.js";
import { repeatsOriginal, statusOf, type UnitStatus } from "../translation/status.js";
import type { SiteSettings } from "../settings/settings.js";

const HEADINGS = ["locale", "original", "translated", "missing", "stale"];

/** A table with a row for each locale, then what is left to do in each. */
export function statusReport(translations: readonly Translation[], lock: Lock, settings: SiteSettings): string {
  if (translations.length === 0) return 'There is no translation yet. To start one, run "polycv translate fr".';
  const locales = translations.map((translation) => ({ translation, units: statusOf(translation, lock, settings) }));

  const rows = locales.map(({ translation: { resume, original }, units }) => [
    resume.locale,
    original.locale,
    ...HEADINGS.slice(2).map((heading) => String(units.filter((unit) => stateOf(unit) === heading).length)),
  ]);
  const details = locales.map(({ translation, units }) => {
    const open = units
      .filter(({ state }) => state !== "translated")
      .map((unit) => [
        repeatsOriginal(unit) ? `same as ${translation.original.locale}` : unit.state,
        unit.key,
        describePlace((unit.translation ?? unit.original).place),
      ]);
    const lines = [...open, ...loneEntries(translation)];
    return lines.length > 0 && `${translation.resume.locale}\n${table(lines, "  ")}`;
  });
  const isUntracked = translations.some(({ resume }) => !lock.has(resume.locale));
  const advice = isUntracked && 'To be told when an original changes, run "polycv translate --accept".';
  return [table([HEADINGS, ...rows]), ...details, advice].filter(Boolean).join("\n\n");
}

function stateOf(unit: UnitStatus): string {
  return repeatsOriginal(unit) ? "missing" : unit.state;
}

function loneEntries({ resume, original, partial }: Translation): string[][] {
  if (!standsAlone(partial)) return [];
  return pairLists(original.tree, resume.tree).flatMap(({ path, pairs, extras }) => {
    const row = (locale: string, entry: Node): string[] => [
      `only in ${locale}`,
      `${formatPath(path)}[${handlesOf(entry)[0] ?? ""}]`,
      describePlace(entry.place),
    ];
    return [
      ...pairs.filter(({ entry }) => !entry).map((pair) => row(original.locale, pair.original)),
      ...extras.map((entry) => row(resume.locale, entry)),
    ];
  });
}

function table(rows: readonly string[][], indent = ""): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  const line = (row: readonly string[]): string =>
    row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ");
  return rows.map((row) => printable(indent + line(row).trimEnd())).join("\n");
}
