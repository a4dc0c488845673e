import type { Metrics } from "./metrics.js";

export interface Fit {
  maxPages: number;
  normal: Metrics;
}

const POINTS_PER_MM = 72 / 25.4;

/** What gives way, in this order: how far, and in what steps. */
const CONCESSIONS = [
  { key: "spacing", least: 0.5, step: 0.1 },
  { key: "margins", least: 10, step: 2 },
  { key: "fontSize", least: 9, step: 0.25 },
] as const;

/** The print with the loosest metrics that fit, for a page that is too long at its normal ones. Found by bisection. */
export async function tighten<Print extends { pages: number }>(
  { maxPages, normal }: Fit,
  print: (metrics: Metrics) => Promise<Print>,
): Promise<Print | undefined> {
  let best: Print | undefined;
  let untried = tighterThan(normal);
  for (;;) {
    const middle = Math.floor(untried.length / 2);
    const metrics = untried[middle];
    if (!metrics) return best;
    const attempt = await print(metrics);
    if (attempt.pages > maxPages) untried = untried.slice(middle + 1);
    else [best, untried] = [attempt, untried.slice(0, middle)];
  }
}

function tighterThan(normal: Metrics): Metrics[] {
  const ladder: Metrics[] = [];
  let metrics = normal;
  for (const { key, least, step } of CONCESSIONS) {
    while (metrics[key] > least) {
      metrics = { ...metrics, [key]: Math.max(least, Number((metrics[key] - step).toFixed(2))) };
      ladder.push(metrics);
    }
  }
  return ladder;
}

/** By how many pages, rounded up to a tenth, the text is too long. The last page counts as far as it is filled. */
export function excessOf(pages: readonly { height: number; depth: number }[], { maxPages, normal }: Fit): number {
  const { height = 1, depth = 0 } = pages.at(-1) ?? {};
  const margin = normal.margins * POINTS_PER_MM;
  const tenths = Math.ceil((10 * (depth - margin)) / (height - 2 * margin));
  return (10 * (pages.length - 1 - maxPages) + Math.min(10, Math.max(1, tenths))) / 10;
}

/** The share of a page's text area that is in use. */
export function fillOf({ height, depth } = { height: 1, depth: 0 }, margins: number): number {
  const margin = margins * POINTS_PER_MM;
  return Math.min(1, Math.max(0, (depth - margin) / (height - 2 * margin)));
}
