import { spawnSync } from "node:child_process";

/** One piece of work to time. `before` puts things into the state that it starts from, and is not timed. */
export interface Trial {
  before?: () => void;
  run: () => unknown;
  /** A trial that takes a minute evens out its own noise, so it runs in the first round only. */
  once?: boolean;
}

/** Each trial's median in milliseconds. They take turns, so that a busy moment hits them all alike. */
export async function medians<Name extends string>(
  rounds: number,
  trials: Record<Name, Trial>,
): Promise<Record<Name, number>> {
  const entries = Object.entries<Trial>(trials).map(([name, trial]) => ({ name, trial, times: [] as number[] }));
  for (let round = 0; round < Number(process.env.ROUNDS ?? rounds); round++) {
    for (const { trial, times } of entries) {
      if (trial.once && round > 0) continue;
      trial.before?.();
      const start = performance.now();
      await trial.run();
      times.push(performance.now() - start);
    }
  }
  const median = (times: number[]): number => times.sort((a, b) => a - b)[Math.floor(times.length / 2)] ?? NaN;
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

/** Gives what the program printed, and throws if it failed. */
export function node(args: string[], cwd: string, env: NodeJS.ProcessEnv = {}): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${stderr}`);
  return stdout;
}
