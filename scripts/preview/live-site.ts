import { randomUUID } from "node:crypto";
import { createPrinter } from "../print/printer.js";
import { messageOf, type Problem } from "../problems/problem.js";
import { foldersOf } from "../read/folders.js";
import type { Site } from "../site/assemble.js";
import { Job, type JobOptions } from "../build/job.js";
import type { Content } from "../site/context.js";
import { watchProject } from "./watch.js";

/** An editor's save is several writes. */
const SETTLING_MS = 12;

/** The site as the project's files had it at one moment. */
export interface Revision {
  id: string;
  /** Absent while the content has errors. */
  site: Site | undefined;
  problems(): Problem[];
  /** Runs a recipe. If that fails, it adds a problem and gives nothing. */
  make<T extends Content>(recipe: () => Promise<T>): Promise<T | undefined>;
}

export interface Listener {
  onRevision(revision: Revision): void;
  /** Making a file, such as a PDF, has brought more problems to light. */
  onProblems(problems: Problem[]): void;
}

/** Follows a project's files. Nothing is made before it is asked for, so a save never waits for a browser. */
export class LiveSite {
  readonly #printer = createPrinter();
  #latest: Promise<Revision>;
  #timer: NodeJS.Timeout | undefined;
  #unwatch = (): void => undefined;

  constructor(
    private readonly options: JobOptions,
    private readonly listener: Listener,
  ) {
    this.#latest = this.#revise();
  }

  /** Waits for a change that has been noticed, so that no request gets what was there before it. */
  get latest(): Promise<Revision> {
    return this.#latest;
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    this.#unwatch();
    await this.#printer.close();
  }

  #changed(): void {
    if (this.#timer) {
      this.#timer.refresh();
      return;
    }
    const settled = new Promise((resolve) => (this.#timer = setTimeout(resolve, SETTLING_MS)));
    this.#latest = Promise.all([this.#latest, settled]).then(() => this.#revise());
  }

  async #revise(): Promise<Revision> {
    this.#timer = undefined;
    const job = new Job(this.options, { prefix: "" }, this.#printer);
    const attempt = <T>(step: () => Promise<T>): Promise<T | undefined> =>
      job.attempt(step).catch((error: unknown) => {
        job.problems.error({
          code: "crash",
          message: messageOf(error),
          hint: "This is a bug in polycv. Please report it.",
        });
        return undefined;
      });

    const site = await attempt(async () => {
      const unwatchLast = this.#unwatch;
      this.#unwatch = watchProject(foldersOf(this.options), () => this.#changed());
      unwatchLast();
      return (await job.prepare())?.site;
    });
    const revision: Revision = {
      id: randomUUID(),
      site,
      problems: () => job.problems.all,
      make: async (recipe) => {
        const known = new Set(job.problems.all);
        const content = await attempt(recipe);
        this.listener.onProblems(job.problems.all.filter((problem) => !known.has(problem)));
        return content;
      },
    };
    this.listener.onRevision(revision);
    return revision;
  }
}
