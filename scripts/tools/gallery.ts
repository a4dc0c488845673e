// Makes the pictures in docs/images from real builds of the sample.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PDFiumLibrary } from "@hyzyla/pdfium";
import sharp, { type Sharp } from "sharp";
import { packageRoot } from "../package.js";
import { startBrowser } from "../print/browser/start.js";
import { foldersOf } from "../read/folders.js";
import { build } from "../build/build.js";
import { themeNames } from "../themes/layouts.js";

const HEIGHT = 900;
const GAP = 24;

const root = mkdtempSync(join(tmpdir(), "polycv-gallery-"));
const themes = themeNames(foldersOf({ root }));
cpSync(join(packageRoot, "content"), join(root, "content"), { recursive: true });
const variants = Object.fromEntries(themes.map((theme) => [theme, { theme }]));
writeFileSync(join(root, "content/site.json"), JSON.stringify({ variants }));
const { valid, problems } = await build({ root, strict: true });
if (!valid) throw new Error(problems.map(({ message }) => message).join("\n"));

const pdfium = await PDFiumLibrary.init();
// Fonts on the disk count as another origin's.
const { browser, close } = await startBrowser({ flags: ["--allow-file-access-from-files"], timeoutSeconds: 30 });
// The browser alone keeps no process alive.
const keepAlive = setInterval(() => undefined, 1000);

async function paper(folder: string): Promise<Sharp> {
  const document = await pdfium.loadDocument(readFileSync(join(root, "_site", folder, "resume.pdf")));
  const { data, width, height } = await document.getPage(0).render({ scale: 2.5, render: "bitmap" });
  return sharp(data, { raw: { width, height, channels: 4 } });
}

async function screen(folder: string, width: number, scheme: "light" | "dark"): Promise<Sharp> {
  const page = await browser.newPage();
  await page.setViewport({ width, height: HEIGHT, deviceScaleFactor: 2 });
  await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: scheme }]);
  await page.goto(pathToFileURL(join(root, "_site", folder, "index.html")).href, { waitUntil: "networkidle0" });
  return sharp(Buffer.from(await page.screenshot({ encoding: "base64" }), "base64"));
}

async function sideBySide(name: string, pictures: Sharp[]): Promise<void> {
  const scaled = await Promise.all(
    pictures.map((each) => each.resize({ height: HEIGHT }).png().toBuffer({ resolveWithObject: true })),
  );
  let width = GAP;
  const layers = scaled.map(({ data, info }) => ({
    input: data,
    top: GAP,
    left: (width += info.width + GAP) - info.width - GAP,
  }));
  await sharp({ create: { width, height: HEIGHT + 2 * GAP, channels: 3, background: "#c9ced6" } })
    .composite(layers)
    .webp({ quality: 85 })
    .toFile(join(packageRoot, "docs/images", `${name}.webp`));
}

mkdirSync(join(packageRoot, "docs/images"), { recursive: true });
await sideBySide("hero", [await screen("en", 900, "light"), await paper("de/sidebar")]);
for (const theme of themes)
  await sideBySide(theme, [
    await paper(`en/${theme}`),
    await screen(`en/${theme}`, 1000, "light"),
    await screen(`de/${theme}`, 380, "dark"),
  ]);
await close();
clearInterval(keepAlive);
rmSync(root, { recursive: true });
