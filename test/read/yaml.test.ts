import { expect, test } from "vitest";
import { readPartials } from "../resume/kit.js";
import { read } from "./read.js";

const yaml = (text) => read(text, "data.yaml");

test.each([
  [
    "[NO, 01067, 2.10, 1e3, 0x1F, +49, 2022-06-01, Null, .inf]",
    ["NO", "01067", "2.10", "1e3", "0x1F", "+49", "2022-06-01", "Null", ".inf"],
  ],
  ["[12, 1.5, true, null, ~, '12']", [12, 1.5, true, null, null, "12"]],
  ["%YAML 1.1\n---\na: NO", { a: "NO" }],
  ["a: Note: one: two # later\nb: 1\nc: x: y", { a: "Note: one: two", b: 1, c: "x: y" }],
  ["a:\r  - x\r", { a: ["x"] }],
  ["a:\n\u00a0\u00a0b:\u00a0x\u00a0y", { a: { b: "x\u00a0y" } }],
  ["a: &x {b: 1, c: 2}\nd: {c: 3, <<: *x}", { a: { b: 1, c: 2 }, d: { b: 1, c: 3 } }],
  ["---\na: 1\n---\na: 2\n---\n", [{ a: 1 }, { a: 2 }]],
])("%j is read as typed", (text, value) => {
  expect(yaml(text)).toMatchObject({ value, problems: [] });
});

test("a line with a colon stays a line", () => {
  const lines = [
    "Tools: many",
    "Result: 40%: done",
    "Stack: [a, b]",
    'Motto: "ship it"',
    "Version: 2.10",
    "Done:",
    "Private: tutoring",
    "On call: true",
  ];
  const text = `work:\n  - highlights:\n${lines.map((line) => `      - ${line}\n`).join("")}languages:\n  - German: native`;
  const { values, problems } = readPartials({ "resume.en.yaml": text });
  expect(problems).toEqual([]);
  expect(values.en).toEqual({ work: [{ highlights: lines }], languages: [{ language: "German", fluency: "native" }] });
});

test("text that YAML takes for a comment gets a warning", () => {
  expect(yaml("a: Ranked #1 in sales\nb: x # a comment").problems).toMatchObject([
    { code: "yaml-comment", column: 11 },
  ]);
});

test("64 levels are read", () => {
  expect(yaml(`${"- ".repeat(64)}x`).problems).toEqual([]);
});

const laughs = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, ${"ha".repeat(500)}]`);

test.each([
  ["a: 1\nb: 2\na: 3", "duplicate-key", /line 1 and in line 3/],
  ["a:\n\tb: 1", "syntax", /tab/],
  ["a: **bold**", "syntax", /alias/],
  ["a: !important thing", "syntax", /tag/],
  ["a: @noor", "syntax", /start with/],
  ["a: x\n  b: y\n  c: z", "syntax", /indented/],
  ["a: &x [*x]", "too-deep", /64/],
  ["[".repeat(50_000), "too-deep", /64/],
  ["- ".repeat(50_000), "too-deep", /64/],
  [`a0: &a0 x\n${laughs.join("\n")}`, "file-too-large", /aliases/],
])("mistake %# is explained", (text, code, message) => {
  expect(yaml(text).problems).toMatchObject([{ severity: "error", code, message: expect.stringMatching(message) }]);
});
