import { Problems } from "../problems/problem.js";
import { tally } from "../problems/text.js";
import { quote } from "../problems/wording.js";
import type { Revision } from "../preview/live-site.js";
import { startPreview } from "../preview/server.js";
import { reportFailure } from "../problems/verdict.js";
import { defineCommand, EXIT, UsageError } from "./command.js";
import { content } from "./flags.js";
import { printProblems } from "./terminal.js";

const LAST_PORT = 65535;

export default defineCommand({
  flags: { content, port: { value: "N", help: "The port to serve on (default: 8080, else any free one)" } },
  async run({ port: typed, ...flags }) {
    const port = typed === undefined ? undefined : Number(typed);
    if (typed !== undefined && !(/^\d+$/.test(typed) && Number(typed) <= LAST_PORT))
      throw new UsageError(`--port ${quote(typed)} is not a port`, `Give a number up to ${LAST_PORT}.`);
    try {
      const { url } = await startPreview(flags, port, { onRevision, onProblems: printProblems });
      console.log(`The preview is at ${url} and follows your files. Press Ctrl-C to stop.`);
      return EXIT.done;
    } catch (error) {
      const problems = new Problems();
      reportFailure(error, problems);
      printProblems(problems.all);
      return EXIT.failed;
    }
  },
});

function onRevision(revision: Revision): void {
  const problems = revision.problems();
  printProblems(problems);
  const outcome = revision.site ? "Up to date" : "Waiting for a correction";
  console.log(
    `${new Date().toTimeString().slice(0, 8)} ${outcome}${problems.length > 0 ? `: ${tally(problems)}` : ""}.`,
  );
}
