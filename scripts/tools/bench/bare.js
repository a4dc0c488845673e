// A script that only prints finished pages, which shows how much of a build is the browser's own time.
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";

const { PUPPETEER_EXECUTABLE_PATH: executablePath, BROWSER_FLAGS } = process.env;
const browser = await puppeteer.launch({ executablePath, headless: "shell", args: JSON.parse(BROWSER_FLAGS) });
const page = await browser.newPage();
for (const [index, path] of process.argv.slice(2).entries()) {
  await page.goto(pathToFileURL(path).href);
  await page.pdf({ path: `bare-${index}.pdf`, tagged: true, preferCSSPageSize: true });
}
await browser.close();
