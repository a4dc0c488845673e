import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { pdfText } from "../kit/pdf.js";
import { project, repository, runNode } from "../kit/project.js";
import { english, job, resume } from "../kit/samples.js";
import { filesIn } from "../kit/site.js";

const eleventy = (site) => runNode([join(repository, "node_modules/@11ty/eleventy/cmd.cjs")], site.root);
const blog = {
  "eleventy.config.mjs": `import polycv from "${pathToFileURL(join(repository, "dist/index.js"))}";
    export default function (config) {
      config.addFilter("text", (words) => words.toUpperCase());
      config.addPlugin(polycv, { prefix: "about/cv", url: "https://blog.example/" });
    }`,
  "index.njk": '{{ "mine" | text }} {{ polycv.documents.en.header.name.text }} {{ collections.all.length }}',
  "404.njk": "---\npermalink: 404.html\n---\nMy own",
  "content/letter.secret.en.md": "Dear all",
};

test("in an existing site it writes under its prefix, and leaves the rest alone", async () => {
  const site = project({ ...blog, ...english(), "content/resume.de.json": resume() });
  expect(await eleventy(site)).toMatchObject({ status: 0, stderr: "" });
  expect(Object.keys(filesIn(site.path("_site"))).filter((path) => !path.startsWith("about/cv/"))).toEqual([
    "404.html",
    "index.html",
  ]);
  expect([site.text("_site/index.html"), site.text("_site/404.html")]).toEqual(["MINE Noor Lindqvist 2", "My own"]);
  expect(site.text("_site/about/cv/de/index.html")).toContain('href="https://blog.example/about/cv/de/"');
  expect(await pdfText(site.bytes("_site/about/cv/de/resume.pdf"))).toContain("Kestrel Freight");

  site.write({ "content/resume.de.json": null });
  await eleventy(site);
  expect([site.has("_site/about/cv/de"), site.has("_site/index.html")]).toEqual([false, true]);
});

test("a mistake fails that site's build, with its place", async () => {
  const { status, stderr } = await eleventy(
    project({ ...blog, ...english({ work: [job({ startDate: "2020-13" })] }) }),
  );
  expect([status, stderr]).toEqual([1, expect.stringMatching(/content\/resume\.en\.json:\d+:\d+: error/)]);
});
