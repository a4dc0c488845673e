// What the preview adds to the pages that it serves.
import type { Problem } from "../problems/problem.js";
import { problemsAsText, tally } from "../problems/text.js";
import { escapeMarkup } from "../themes/markup.js";

export const EVENTS_PATH = "/.polycv/events";

// A browser keeps few connections to one server, so a hidden tab gives up its own.
const RELOADER = `{
const { revision } = document.currentScript.dataset;
let events;
const listen = () => {
  events?.close();
  if (document.hidden) return;
  events = new EventSource("${EVENTS_PATH}");
  events.onmessage = ({ data }) => data !== revision && location.reload();
};
document.addEventListener("visibilitychange", listen);
listen();
}`;

const STYLE = `<style>
#polycv-problems{position:fixed;z-index:99;inset:auto 0 0;max-height:100%;overflow:auto;padding:.6em 1em;background:#3b2a00;color:#fff;font:14px/1.5 ui-monospace,monospace}
#polycv-problems[data-failed]{top:0;background:#3d0f14}
#polycv-problems pre{font:inherit}
@media print{#polycv-problems{display:none}}
</style>`;

/** Shown in place of a page that cannot be made. */
export const BLANK_PAGE =
  '<!DOCTYPE html>\n<html lang="en"><meta charset="utf-8"><title>polycv</title><body></body></html>';

export function withPreviewTools(html: string, revision: string, problems: readonly Problem[]): string {
  const failed = html === BLANK_PAGE ? " open data-failed" : "";
  const notice =
    problems.length > 0
      ? `${STYLE}<details id="polycv-problems" lang="en" dir="ltr"${failed}><summary>${tally(problems)}</summary><pre>${escapeMarkup(problemsAsText(problems))}</pre></details>`
      : "";
  const end = html.includes("</body>") ? html.lastIndexOf("</body>") : html.length;
  return `${html.slice(0, end)}${notice}<script data-revision="${revision}">${RELOADER}</script>${html.slice(end)}`;
}
