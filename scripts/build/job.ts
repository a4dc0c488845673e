import { availableParallelism } from "node:os";
import { join } from "node:path";
import { diskCache, type DiskCache } from "../cache/disk.js";
import { createPrinter, type Printer } from "../print/printer.js";
import { Problems } from "../problems/problem.js";
import { foldersOf } from "../read/folders.js";
import { assembleSite, type Site } from "../site/assemble.js";
import { assemblePrivate, PRIVATE_FOLDER } from "../site/private.js";
import { formatsOf } from "../site/downloads.js";
import { publish } from "../output/publish.js";
import { planSite, type Plan, type PlanOptions } from "../site/plan.js";
import { passes, reportFailure } from "../problems/verdict.js";
import type { Content, LazyFiles, BuildContext } from "../site/context.js";

export interface JobOptions extends PlanOptions {
  /** `false` leaves the PDFs out, and so needs no browser. */
  pdf?: boolean | undefined;
  /** Makes warnings fail. */
  strict?: boolean | undefined;
  /** Opens no connection. */
  offline?: boolean | undefined;
}

export interface Placement {
  /** The folder inside someone else's site, ending in a slash, or nothing for a site of its own. */
  prefix: string;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

type Files = Map<string, Content>;

/** Enough to keep every tab of the browser busy, and few enough that memory does not grow with the site. */
const FILES_AT_ONCE = 3 * availableParallelism();

/**
 * One build, from reading to publishing, which the command and the Eleventy plugin both drive.
 * No step throws for a user's mistake: it adds a problem and gives nothing.
 */
export class Job {
  readonly problems = new Problems();
  private readonly context: BuildContext & { cache: DiskCache };
  private prepared?: Promise<{ plan: Plan; site: Site } | undefined>;
  private files?: Promise<{ site: Files; confidential: Files } | undefined>;
  private readonly progress = { done: 0, total: 0 };

  constructor(
    private readonly options: JobOptions,
    readonly placement: Placement,
    /** One that outlives the job, and is started only when a PDF is asked for. */
    private readonly lentPrinter?: Printer,
  ) {
    this.context = {
      cache: diskCache(foldersOf(options).root),
      problems: this.problems,
      printer: lentPrinter ?? (options.pdf === false ? undefined : createPrinter()),
      offline: options.offline ?? false,
    };
  }

  get passing(): boolean {
    return passes(this.problems, this.options);
  }

  /** Reads and checks the content, and works out which files the site has. */
  prepare(): Promise<{ plan: Plan; site: Site } | undefined> {
    return (this.prepared ??= this.attempt(async () => {
      const { prefix } = this.placement;
      const own = await planSite(this.options, this.problems);
      if (!own || !this.passing) return undefined;
      // Where the browser is sure to be needed, it starts while the fonts are cut.
      const { cache, printer } = this.context;
      if (!this.lentPrinter && !cache.knows("pdf") && own.editions.some((each) => formatsOf(each).includes("pdf")))
        printer?.warmUp();
      const plan = { ...own, address: { ...own.address, url: own.address.url && own.address.url + prefix } };
      return { plan, site: await assembleSite(plan, this.context, { guest: prefix !== "" }) };
    }));
  }

  /** Prints the PDFs and makes every other file that is not a page. It may start before the pages are rendered. */
  makeFiles(): Promise<{ site: Files; confidential: Files } | undefined> {
    return (this.files ??= this.attempt(async () => {
      const prepared = await this.prepare();
      if (!prepared) return undefined;
      const [site, confidential] = await Promise.all([
        this.makeAll(prepared.site.files),
        assemblePrivate(prepared.plan, this.context).then((recipes) => this.makeAll(recipes)),
      ]);
      return { site, confidential };
    }));
  }

  /** Writes the site, unless anything has gone wrong. Returns the absolute paths of its files. */
  async publish(pages: ReadonlyMap<string, string>, folder: string): Promise<string[] | undefined> {
    const made = await this.makeFiles();
    if (!made || !this.passing) return undefined;
    return this.attempt(async () => {
      // Pages come last, so that none is ever seen before its assets.
      const outputs = [
        { folder, files: new Map([...made.site, ...pages]) },
        { folder: join(foldersOf(this.options).root, PRIVATE_FOLDER), files: made.confidential },
      ].filter(({ files }) => files.size > 0);
      await publish(outputs);
      this.context.cache.prune();
      return outputs.flatMap((output) => [...output.files.keys()].sort().map((path) => join(output.folder, path)));
    });
  }

  async close(): Promise<void> {
    await this.context.printer?.close();
  }

  /** Runs a step, and turns its failure into a problem. */
  async attempt<T>(step: () => Promise<T>): Promise<T | undefined> {
    try {
      return await step();
    } catch (error) {
      reportFailure(error, this.problems);
      return undefined;
    }
  }

  private async makeAll(recipes: LazyFiles): Promise<Files> {
    const { progress } = this;
    progress.total += recipes.size;
    const made: Files = new Map();
    const queue = recipes.entries();
    const work = async (): Promise<void> => {
      for (const [path, make] of queue) {
        const content = await this.attempt(make);
        if (content !== undefined) made.set(path, content);
        this.placement.onProgress?.(++progress.done, progress.total);
      }
    };
    await Promise.all(Array.from({ length: FILES_AT_ONCE }, work));
    return made;
  }
}
