import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { emailHref, phoneHref, resolveUrl } from "../../scripts/document/urls.js";
import { foldersOf } from "../../scripts/read/folders.js";
import { project } from "../kit/project.js";
import { english, job } from "../kit/samples.js";
import { built } from "../kit/site.js";

const files = {
  "content/papers/Cloud Cert.pdf": "%PDF",
  "content/private.json": {},
  "content/letter.a.en.md": "Dear",
  "notes.txt": "",
};

test.each([
  ["https://example.org/a%20b?x=1&y=2#c", "https://example.org/a%20b?x=1&y=2#c"],
  ["tide.example.org/team/report.pdf", "https://tide.example.org/team/report.pdf"],
  ["example.org:8443", "https://example.org:8443/"],
  ["//example.org", "https://example.org/"],
  ["müller.example/ü", "https://xn--mller-kva.example/%C3%BC"],
  ["noor@example.org", "mailto:noor@example.org"],
  ["tel:5550102", "tel:5550102"],
  ["/blog/", "/blog/"],
  ["papers/Cloud Cert.pdf", "files/papers/Cloud%20Cert.pdf"],
  [".\\papers\\Cloud%20Cert.pdf#page=2", "files/papers/Cloud%20Cert.pdf#page=2"],
  ["content/papers/Cloud Cert.pdf", "files/papers/Cloud%20Cert.pdf"],
])("%s links to %s", (typed, href) => {
  expect(resolveUrl(foldersOf(project(files)), typed).href).toBe(href);
});

test.each([
  ["javascript:alert(1)", "error", "refused-scheme"],
  [" JaVa\tScript:alert(1)", "error", "refused-scheme"],
  ["data:text/html,x", "error", "refused-scheme"],
  ["../../elsewhere.pdf", "error", "outside-project"],
  ["private.json", "error", "unpublishable-file"],
  ["letter.a.en.md", "error", "unpublishable-file"],
  ["../notes.txt", "error", "unpublishable-file"],
  ["diploma.pdf", "warning", "missing-file"],
  ["coming soon", "warning", "bad-address"],
])("%j is no link", (typed, severity, code) => {
  expect(resolveUrl(foldersOf(project(files)), typed)).toMatchObject({ severity, code });
});

test("a symbolic link does not lead out of the project", () => {
  const site = project(files);
  symlinkSync(project({ "taxes.pdf": "" }).root, site.path("content/away"), "junction");
  expect(resolveUrl(foldersOf(site), "away/taxes.pdf").code).toBe("outside-project");
});

test("only what can be dialled or mailed is linked", () => {
  expect(["+49 (0)351 555-0102", "(212) 555.0102", "555 0102 ext. 4", "on request"].map(phoneHref)).toEqual([
    "tel:+493515550102",
    "tel:2125550102",
    undefined,
    undefined,
  ]);
  expect(["a?b@example.org", "a[at]example.org"].map(emailHref)).toEqual(["mailto:a%3Fb@example.org", undefined]);
});

test("a linked file is copied, and reached from every page", async () => {
  const site = await built({ ...files, ...english({ work: [job({ url: "papers/Cloud Cert.pdf" })] }) });
  expect(site.text("_site/files/papers/Cloud Cert.pdf")).toBe("%PDF");
  expect(["", "en"].map((folder) => site.page(folder).querySelector("h3 a").getAttribute("href"))).toEqual([
    "files/papers/Cloud%20Cert.pdf",
    "../files/papers/Cloud%20Cert.pdf",
  ]);
});
