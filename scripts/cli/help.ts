import type { Command } from "./command.js";

export function overview(commands: ReadonlyMap<string, { summary: string }>): string {
  return [
    "Turns one résumé file per language into a site with PDFs.",
    "Usage: polycv <command> [flags]",
    columns(Array.from(commands, ([name, { summary }]) => [name, summary])),
    'Run "polycv <command> --help" for its flags, "polycv --version" for the version.',
  ].join("\n\n");
}

export function commandHelp(name: string, summary: string, { argument, flags }: Command): string {
  const rows = Object.entries(flags).map(([flag, { value = "", help }]): [string, string] => [
    `--${flag} ${value}`,
    help,
  ]);
  const usage = ["Usage: polycv", name, argument, rows.length > 0 && "[flags]"].filter(Boolean).join(" ");
  return [`${summary}.`, usage, columns(rows)].filter(Boolean).join("\n\n");
}

export function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}
