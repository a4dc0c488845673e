import { Problems, type Problem } from "../problems/problem.js";
import { planSite, type PlanOptions } from "../site/plan.js";
import { passes, reportFailure } from "../problems/verdict.js";

export interface CheckOptions extends Pick<PlanOptions, "root" | "content"> {
  /** Makes warnings fail. */
  strict?: boolean | undefined;
}

export interface CheckResult {
  valid: boolean;
  problems: Problem[];
}

/** Runs every content check. It starts no browser, opens no connection and writes nothing. */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  const problems = new Problems();
  await planSite({ ...options, private: true }, problems).catch((error: unknown) => reportFailure(error, problems));
  return { valid: passes(problems, options), problems: problems.all };
}
