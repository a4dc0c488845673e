import { Problems } from "../problems/problem.js";
import { startProject, type NewProject } from "../init/init.js";
import { reportFailure } from "../problems/verdict.js";
import { defineCommand, EXIT } from "./command.js";
import { printProblems } from "./terminal.js";

export default defineCommand({
  argument: "DIR",
  flags: {},
  run(_, folder = ".") {
    const problems = new Problems();
    try {
      console.log(report(startProject(folder), folder));
    } catch (error) {
      reportFailure(error, problems);
      printProblems(problems.all);
    }
    return Promise.resolve(problems.hasErrors ? EXIT.failed : EXIT.done);
  },
});

function report({ written, skipped, lacking }: NewProject, folder: string): string {
  const block = (heading: string, lines: readonly string[]): string | false =>
    lines.length > 0 && [heading, ...lines.map((line) => `  ${line}`)].join("\n");
  const enter = folder === "." ? [] : [`cd ${/^[\w./-]+$/.test(folder) ? folder : `"${folder}"`}`];
  return [
    block("Wrote:", written),
    block("Skipped, because they already exist:", skipped),
    ...Array.from(lacking, ([path, lines]) => block(`Add to your ${path}:`, lines)),
    block("Next, and then edit the résumé in content/:", [...enter, "npm install", "npm run dev"]),
  ]
    .filter(Boolean)
    .join("\n\n");
}
