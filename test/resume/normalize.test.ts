import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { positionOf } from "../../scripts/problems/place.js";
import { nodeAt } from "../../scripts/tree/tree.js";
import { project } from "../kit/project.js";
import { english, job } from "../kit/samples.js";
import { normalized } from "./kit.js";

const work = (entry) => ({ work: [entry] });

test.each([
  [{ basics: { picture: "a.jpg", website: "a.org" } }, { basics: { image: "a.jpg", url: "a.org" } }],
  [work({ company: "Mill", website: "a.org", gpa: 3.7 }), work({ name: "Mill", url: "a.org", score: "3.7" })],
  [work({ company: "Mill", name: "Mill" }), work({ name: "Mill" })],
  [work({ name: "", company: "Mill" }), work({ name: "Mill" })],
  [
    { basics: { name: " Noor ", url: "", image: null, phone: " ", location: { city: "" } } },
    { basics: { name: "Noor" } },
  ],
  [{ awards: null, work: [{ name: "", highlights: [""] }, null, {}], extra: "" }, { work: [] }],
  [{ _work: [1], work: [{ name: "A", _endDate: 1, custom: { _a: 1 } }] }, work({ name: "A", custom: {} })],
  [
    { skills: ["Go"], languages: "Igbo" },
    { skills: [{ name: "Go" }], languages: [{ language: "Igbo" }] },
  ],
  [
    { skills: { Data: ["SQL", 5], Go: "Expert" } },
    {
      skills: [
        { name: "Data", keywords: ["SQL", "5"] },
        { name: "Go", level: "Expert" },
      ],
    },
  ],
  [{ languages: { Igbo: "Native" } }, { languages: [{ language: "Igbo", fluency: "Native" }] }],
  [{ work: { company: "Mill" } }, work({ name: "Mill" })],
  [{ work: { Mill: { position: "Cook" } } }, work({ name: "Mill", position: "Cook" })],
  [work({ summary: ["a", "", "b"], position: ["c", "d"] }), work({ summary: "a\n\nb", position: "c, d" })],
  [
    work({ highlights: "a", keywords: [["b"], { name: "c" }] }),
    work({ highlights: ["a"], keywords: ["b", { text: "c" }] }),
  ],
  [work({ highlights: [{ Tools: "many" }, { text: "", tags: ["a"] }] }), work({ highlights: ["Tools: many"] })],
  [work({ location: { countryCode: "FR", city: "Lyon" } }), work({ location: "Lyon, France" })],
  [
    { basics: { location: "Lyon", email: ["mailto:a@a.org"] } },
    { basics: { location: { address: "Lyon" }, email: "a@a.org" } },
  ],
  [
    { basics: { profiles: { GitHub: "noor", Blog: "https://a.org" } } },
    {
      basics: {
        profiles: [
          { network: "GitHub", username: "noor" },
          { network: "Blog", url: "https://a.org" },
        ],
      },
    },
  ],
  [
    { talks: ["Tides", true, { date: "May 2021" }] },
    { talks: [{ name: "Tides" }, { name: "true" }, { date: "2021-05" }] },
  ],
  [
    { meta: { theme: 1, lang: 5, extends: "en" }, custom: { n: 1, s: "" } },
    { meta: { theme: 1 }, custom: { n: 1, s: "" } },
  ],
  [work({ name: "A", private: "yes", tags: "web", id: 7 }), work({ name: "A", private: true, tags: ["web"], id: "7" })],
])("%j is understood", (written, expected) => {
  expect(normalized(written)).toMatchObject({ problems: [] });
  expect(normalized(written).value).toEqual(expected);
});

test("a value keeps its place and its key's", () => {
  const { tree } = normalized('{"work": [{\n"company":\n  2.10}]}');
  const { value, place, keyPlace } = nodeAt(tree, ["work", 0, "name"]);
  expect([value, positionOf(keyPlace).line, positionOf(place).line]).toEqual(["2.10", 2, 3]);
});

test("an overlay keeps its nulls, and the positions of its entries", () => {
  const written = { interests: null, basics: { label: "", picture: null }, work: [{}, null, { summary: null }] };
  const expected = { interests: null, basics: { image: null }, work: [{}, { summary: null }] };
  expect(normalized(written, { overlay: true }).value).toEqual(expected);
});

describe("what is not shown gets a warning", () => {
  test.each([
    [work({ hightlights: ["a"] }), "unknown-key", 'Did you mean "highlights"?'],
    [{ basics: { birthday: "May" } }, "unknown-key", 'Did you mean "birthDate"?'],
    [{ basics: { height: "1.70 m" } }, "unknown-key", '"custom"'],
    [{ motto: "Onwards" }, "unknown-key", '"_motto"'],
    [work({ name: "A", company: "B" }), "replaced-key", '"name"'],
    [work({ url: ["a.org", "b.org"] }), "extra-value", "Keep one"],
  ])("%j", (written, code, hint) => {
    expect(normalized(written).problems).toMatchObject([
      { severity: "warning", code, hint: expect.stringContaining(hint) },
    ]);
  });

  test("once for a key on twenty entries, which stays for schemas to check", () => {
    const { value, problems } = normalized({ work: Array(20).fill({ team: 4 }) });
    expect(problems).toMatchObject([{ message: expect.stringMatching(/^work\[0\]\.team .*19 more/) }]);
    expect(value.work[19]).toEqual({ team: 4 });
  });
});

test("a key in another case is read, with a warning", () => {
  expect(normalized(work({ start_date: "2019" }))).toMatchObject({
    value: work({ startDate: "2019" }),
    problems: [{ code: "misspelt-key" }],
  });
});

describe("a slip that would publish something private is an error", () => {
  test.each([
    ...["privat", "Private", "isPrivate", "pirvate", "privé"].map((key) => work({ name: "A", [key]: true })),
    work({ highlights: [{ text: "a", privte: true }] }),
    work({ roles: [{ text: "a", private: true }] }),
    work({ location: { city: "Hull", private: true } }),
    { basics: { private: true } },
    { basics: { location: { city: "Hull", private: true } } },
    { skills: { Data: ["SQL"], private: true } },
    { private: ["basics.phone"] },
  ])("%j", (written) => {
    expect(normalized(written).problems).toMatchObject([{ severity: "error", code: "not-private" }]);
  });

  test("a value that is neither yes nor no is refused", async () => {
    const problems = await project(english(work(job({ private: "maybe" })))).problems();
    expect(problems).toMatchObject([{ severity: "error", keyword: "type" }]);
  });

  test.each(["primary", "provider", "privateNotes"])("%s is only unknown", (key) => {
    expect(normalized(work({ [key]: true })).problems).toMatchObject([{ code: "unknown-key" }]);
  });
});

const standard = dirname(createRequire(import.meta.url).resolve("@jsonresume/schema/schema.json"));

test.each(["sample.resume.json", ...readdirSync(join(standard, "examples")).map((name) => `examples/${name}`)])(
  "the standard's %s gets no warning",
  (name) => {
    expect(normalized(readFileSync(join(standard, name), "utf8")).problems).toEqual([]);
  },
);
