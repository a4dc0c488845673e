import { once } from "node:events";
import { cpSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { packageRoot } from "../../package.js";
import { startBrowser } from "../../print/browser/start.js";
import type { Figure } from "./report.js";
import type { Bench } from "./setup.js";

// In bytes a second, and milliseconds.
const BROADBAND = { download: 2_500_000, upload: 500_000, latency: 30 };
const SLOW_4G = { download: 200_000, upload: 100_000, latency: 150 };

const LAYOUT_SHIFT = `new Promise((resolve) => {
  new PerformanceObserver((list) => resolve(list.getEntries().reduce((sum, { value }) => sum + value, 0)))
    .observe({ type: "layout-shift", buffered: true });
  setTimeout(() => resolve(0), 500);
})`;

/** What the sample costs its readers. */
export async function* firstVisit(bench: Bench): AsyncGenerator<Figure> {
  const project = bench.project([]);
  cpSync(join(packageRoot, "content"), join(project.root, "content"), { recursive: true });
  project.polycv("build");

  const sizes: number[] = [];
  const server = createServer(({ url = "" }, response) => {
    const body = gzipSync(readFileSync(join(project.root, "_site", url.replace(/\/$/, "/index.html"))));
    sizes.push(body.length);
    const type = url.endsWith("/") ? "text/html" : url.endsWith(".css") ? "text/css" : "application/octet-stream";
    response.writeHead(200, { "Content-Encoding": "gzip", "Content-Type": type }).end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  const { browser, close } = await startBrowser({ flags: [], timeoutSeconds: 30 });
  async function shiftOn(network: typeof SLOW_4G): Promise<number> {
    sizes.length = 0;
    const page = await (await browser.createBrowserContext()).newPage();
    await page.emulateNetworkConditions(network);
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/en/`, { waitUntil: "networkidle0" });
    return (await page.evaluate(LAYOUT_SHIFT)) as number;
  }
  const [slowShift, shift] = [await shiftOn(SLOW_4G), await shiftOn(BROADBAND)];
  await close();
  server.close();

  const total = sizes.reduce((sum, size) => sum + size) / 1000;
  const pdf = statSync(join(project.root, "_site/en/resume.pdf")).size / 1000;
  yield {
    work: "A first visit to the sample",
    measured: `${sizes.length} requests, gzipped`,
    value: total,
    unit: "KB",
    goal: 100,
  };
  yield { work: "Its layout shift", measured: "At 20 Mbit/s and 30 ms", value: shift, unit: "CLS", goal: 0 };
  yield { work: "Its layout shift", measured: "At 1.6 Mbit/s and 150 ms", value: slowShift, unit: "CLS", goal: 0 };
  yield { work: "The sample's PDF", measured: "With its photo", value: pdf, unit: "KB", goal: 120 };
}
