import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { hashOf } from "../../scripts/cache/cache.js";
import { job, overlay } from "../kit/samples.js";
import { translator } from "./kit.js";

const LOCK = "content/translations.lock.json";
const basics = { name: "Noor Lindqvist" };
const ID = "Kestrel Freight 2021-04";
const secretly = (text) => ({ text, private: true });
const openly = (text) => ({ text, private: false });

const file = (tag, more) => ({ [`content/resume.${tag}.json`]: { basics, ...more } });
const en = (...highlights) => file("en", { work: [job({ highlights })] });
const de = (...highlights) => overlay("de", { work: [{ id: ID, position: "Analystin", highlights }] });
const [LED, WON, CUT] = ["Led a team of four", "Won the harbour bid", "Cut the fuel bill"];
const [GEFUEHRT, GEWONNEN, GESENKT] = ["Vier Leute geführt", "Hafenauftrag gewonnen", "Spritkosten gesenkt"];
const withSecret = { ...en(LED, secretly(WON)), ...de(GEFUEHRT, GEWONNEN) };

/** Accepts `files`, and then makes the edits. */
async function edited(files, ...edits) {
  const site = translator(files);
  await site.accept();
  for (const edit of edits) site.write(edit);
  return site;
}

const bullets = ({ published }, tag = "de") => published[tag].work[0].highlights.map((each) => each.text ?? each);
const shown = ({ published }) => JSON.stringify(published);

describe("a private translation stays off the site, before and after --accept", () => {
  test.each([
    ["its original is deleted", en(LED), ["still-private"]],
    ["its original loses the mark", en(LED, WON), ["still-private"]],
    ["its original is replaced by a public one", en(LED, CUT), ["stale-translation", "still-private"]],
    ["the originals swap places", en(secretly(WON), LED), []],
    ["the translations swap places", de(GEWONNEN, GEFUEHRT), []],
    ["it moves and is reworded", de("Großen Hafenauftrag gewonnen", GEFUEHRT), []],
    ["it moves and is rewritten", de("Zuschlag am Hafen", GEFUEHRT), []],
    [
      "it is rewritten and its original deleted",
      { ...en(LED), ...de(GEFUEHRT, "Zuschlag am Hafen") },
      ["still-private"],
    ],
  ])("when %s", async (_, edit, codes) => {
    const site = await edited(withSecret, edit);
    const before = await site.check();
    expect([bullets(before), before.codes]).toEqual([[GEFUEHRT], codes]);
    await site.accept();
    expect(bullets(await site.check())).toEqual([GEFUEHRT]);
  });

  test("with the items that it could be mistaken for, until they are marked", async () => {
    const site = await edited(withSecret, de("Zuschlag am Hafen", "Leitung"));
    expect(await site.check()).toMatchObject({
      codes: ["private-unclear"],
      published: { de: { work: [{ highlights: [] }] } },
    });
    await site.accept();
    expect(bullets(await site.check())).toEqual([]);
    site.write(de(secretly("Zuschlag am Hafen"), openly("Leitung")));
    expect(bullets(await site.check())).toEqual(["Leitung"]);
  });

  test("when its original is marked and deleted between two accepts", async () => {
    const result = await (await edited({ ...en(LED, WON), ...de(GEFUEHRT, GEWONNEN) }, en(LED))).check();
    expect([bullets(result), result.codes]).toEqual([[GEFUEHRT], ["deleted-original"]]);
  });

  test("when it moves to another job", async () => {
    const other = job({ name: "Crust & Co", startDate: "2015", highlights: [CUT] });
    const work = (first, second) => [
      { id: ID, position: "Analystin", highlights: first },
      { id: "Crust & Co", position: "Bäckerin", highlights: second },
    ];
    const site = await edited(
      {
        ...file("en", { work: [job({ highlights: [LED, secretly(WON)] }), other] }),
        ...overlay("de", { work: work([GEFUEHRT, GEWONNEN], [GESENKT]) }),
      },
      overlay("de", { work: work([GEFUEHRT], [GESENKT, GEWONNEN]) }),
    );
    expect(shown(await site.check())).toMatch(/^(?!.*Hafen).*Spritkosten/);
  });

  test("when it moves out of a private job", async () => {
    const stealth = job({ name: "Stealth Co", startDate: "2015", private: true, highlights: [WON] });
    const german = (...lists) =>
      overlay("de", { work: [ID, "Stealth Co"].map((id, at) => ({ id, position: id, highlights: lists[at] })) });
    const site = await edited(
      { ...file("en", { work: [job({ highlights: [LED] }), stealth] }), ...german([GEFUEHRT], [GEWONNEN]) },
      german([GEFUEHRT, GEWONNEN], []),
    );
    expect(bullets(await site.check())).toEqual([GEFUEHRT]);
  });

  test("when its entry was omitted for a while", async () => {
    const omitted = overlay("de", { work: [{ id: ID, omit: true, highlights: [GEFUEHRT, GEWONNEN] }] });
    const site = await edited(withSecret, omitted, en(LED));
    await site.accept();
    site.write(de(GEFUEHRT, GEWONNEN));
    expect(bullets(await site.check())).toEqual([GEFUEHRT]);
  });

  test("in an overlay of the overlay", async () => {
    const swiss = overlay("de-CH", { work: [{ id: ID, highlights: ["Vier Leute geleitet", "Hafenofferte"] }] }, "de");
    const site = await edited({ ...withSecret, ...swiss }, en(LED));
    expect(bullets(await site.check(), "de-CH")).toEqual(["Vier Leute geleitet"]);
  });

  test("when a language map loses its main language", async () => {
    const maps = (highlights) =>
      file("en", { work: [job({ position: { en: "Analyst", de: "Analystin" }, highlights })] });
    const german = [GEFUEHRT, GEWONNEN];
    const site = await edited(maps({ en: [LED, secretly(WON)], de: german }), maps({ de: german }));
    expect(shown(await site.check())).toMatch(/^(?!.*Hafen).*Vier Leute/);
  });

  test("when an entry around language maps loses its mark and its translation", async () => {
    const label = { en: "Cook", de: "Köchin" };
    const maps = (more) => file("en", { basics: { ...basics, label }, work: [job(more)] });
    const site = await edited(maps({ private: true, position: { en: "Analyst", de: "Analystin" } }), maps({}));
    await site.accept();
    expect((await site.check()).published.de.work).toEqual([]);
  });

  test("when entries without ids are rewritten and swapped, because the build stops", async () => {
    const german = (...names) => overlay("de", { projects: names.map((name) => ({ name })) });
    const english = file("en", { projects: [{ name: "Tool" }, { name: "Harbour", private: true }] });
    const site = await edited({ ...english, ...german("Werkzeug", "Hafen") }, german("Pier", "Gerät"));
    expect((await site.check()).codes).toContain("unmatched-entry");
  });

  test("when the overlay becomes the only résumé", async () => {
    const alone = {
      "content/resume.en.json": null,
      ...file("de", { work: [job({ highlights: [GEFUEHRT, GEWONNEN] })] }),
    };
    const result = await (await edited(withSecret, alone)).check();
    expect([bullets(result), result.codes]).toEqual([[GEFUEHRT], ["still-private"]]);
  });

  test.each([
    ["the translation says false", { ...en(LED), ...de(GEFUEHRT, openly(GEWONNEN)) }],
    ["the translation says false beside a private original", de(GEFUEHRT, openly(GEWONNEN))],
    ["the original says false", en(LED, openly(WON))],
  ])("until %s", async (_, edit) => {
    const site = await edited(withSecret, edit);
    expect(bullets(await site.check())).toEqual([GEFUEHRT, GEWONNEN]);
    await site.accept();
    const result = await site.check();
    expect([bullets(result), result.codes]).toEqual([[GEFUEHRT, GEWONNEN], []]);
  });

  test("when its original is marked after the translation said false", async () => {
    const site = await edited({ ...en(LED, WON), ...de(GEFUEHRT, openly(GEWONNEN)) }, en(LED, secretly(WON)));
    await site.accept();
    const result = await site.check();
    expect([bullets(result), result.codes]).toEqual([[GEFUEHRT], ["private-overruled"]]);
  });

  test.each([
    ["is deleted with its section", {}, "deleted-original"],
    ["loses its mark", { projects: [{ name: "Skylark" }] }, "still-private"],
  ])("when it is an entry whose original %s", async (_, more, code) => {
    const german = overlay("de", { projects: [{ id: "Skylark", name: "Feldlerche" }] });
    const site = await edited(
      { ...file("en", { projects: [{ name: "Skylark", private: true }] }), ...german },
      file("en", more),
    );
    await site.accept();
    const result = await site.check();
    expect(result.codes).toEqual([code]);
    expect(shown(result)).not.toContain("Feldlerche");
  });
});

describe("without a lock file", () => {
  test.each([
    ["an item", withSecret, /"text": "…", "private": true.*--accept/],
    [
      "an entry",
      {
        ...file("en", { projects: [{ name: "Harbour", private: true }] }),
        ...overlay("de", { projects: [{ name: "Hafen" }] }),
      },
      /"private": true.*--accept/,
    ],
  ])("%s that is private by its position gets a warning, which --accept cures", async (_, files, hint) => {
    const site = translator(files);
    const result = await site.check();
    expect(result.problems).toMatchObject([
      {
        code: "private-by-position",
        severity: "warning",
        file: "content/resume.de.json",
        hint: expect.stringMatching(hint),
      },
    ]);
    expect(shown(result)).not.toContain("Hafen");
    await site.accept();
    expect((await site.check()).codes).toEqual([]);
  });

  test("an id that has lost its whole section is an error", async () => {
    const site = translator({
      ...file("en", {}),
      ...overlay("de", { projects: [{ id: "Skylark", summary: "Geheim" }] }),
    });
    expect((await site.check()).codes).toEqual(["unmatched-entry"]);
  });

  const projects = (tag, ...entries) => file(tag, { projects: entries });
  const [tool, werkzeug, extra] = [{ name: "Tool" }, { name: "Werkzeug" }, { name: "Verein" }];
  test.each([
    ["a private project", [tool, { name: "Harbour", private: true }], [werkzeug, { name: "Hafen" }, extra]],
    [
      "a private highlight",
      [{ name: "Port", highlights: [secretly(WON)] }],
      [{ name: "Hafen", highlights: [GEWONNEN] }, extra],
    ],
    [
      "a project that is private only in German",
      [tool, { name: "Harbour" }],
      [werkzeug, { name: "Hafen", private: true }, extra],
    ],
  ])("a complete file with one more entry does not publish the twin of %s", async (_, english, german) => {
    const { problems } = await translator({ ...projects("en", ...english), ...projects("de", ...german) }).check();
    expect(problems[0]).toMatchObject({ code: "private-unclear", severity: "error" });
  });

  test.each([
    ["repeats the mark", [werkzeug, { name: "Hafen", private: true }, extra]],
    ["has only entries of other years", [tool, { ...extra, startDate: "2010" }, { ...werkzeug, startDate: "2011" }]],
  ])("a complete file with one more entry builds if it %s", async (_, german) => {
    const english = projects("en", tool, { name: "Harbour", startDate: "2020", private: true });
    expect((await translator({ ...english, ...projects("de", ...german) }).check()).codes).toEqual([]);
  });
});

describe("an edit to the original", () => {
  const pair = { ...en(LED, CUT), ...de(GEFUEHRT, GESENKT) };

  test.each([
    [
      [WON, LED, CUT],
      [WON, GEFUEHRT, GESENKT],
    ],
    [
      [LED, secretly(WON), CUT],
      [GEFUEHRT, secretly(WON), GESENKT],
    ],
    [
      [CUT, "One", "Two", LED, "Three"],
      [GEFUEHRT, "Three", GESENKT, "One", "Two"],
    ],
  ])("that adds a bullet leaves it missing until translate inserts it: %j", async (english, german) => {
    const site = await edited(pair, en(...english));
    await site.accept();
    expect((await site.check()).codes).toEqual(["untranslated"]);
    await site.translate("de");
    expect(JSON.parse(site.text("content/resume.de.json")).work[0].highlights).toEqual(german);
  });

  test.each([
    ["json", `["${GEFUEHRT}", "${GESENKT}"]`, `["${GEFUEHRT}", "One", "${GESENKT}", "Two"]`],
    [
      "json",
      `[\n  "${GEFUEHRT}", // a\n  // b\n  "${GESENKT}"\n]`,
      `[\n  "${GEFUEHRT}", // a\n  "One",\n  // b\n  "${GESENKT}",\n  "Two"\n]`,
    ],
    [
      "yaml",
      `\n      - ${GEFUEHRT} # a\n      # b\n      - ${GESENKT}\n`,
      `\n      - ${GEFUEHRT} # a\n      - One\n      # b\n      - ${GESENKT}\n      - Two\n`,
    ],
  ])("keeps the layout and the comments of a list in %s", async (ending, before, after) => {
    const name = `content/resume.de.${ending}`;
    const text = (id, list) =>
      ending === "json"
        ? `{ "meta": { "extends": "en" }, "work": [{ "id": "${id}", "position": "Analystin",\n"highlights": ${list} }] }`
        : `meta:\n  extends: en\nwork:\n  - id: ${id}\n    position: Analystin\n    highlights:${list}`;
    const renamed = file("en", { work: [job({ name: "Kestrel", highlights: [LED, "One", CUT, "Two"] })] });
    const site = await edited({ ...en(LED, CUT), [name]: text(ID, before) }, renamed);
    await site.translate("de", name);
    expect(site.text(name)).toBe(text("Kestrel 2021-04", after));
  });

  test("that adds a keyword or a course is followed too, and an item can be omitted", async () => {
    const school = (more) => ({ education: [{ institution: "Hull", ...more }] });
    const site = await edited(
      {
        ...file("en", school({ keywords: ["Go", "Hiring"], courses: ["Law"] })),
        ...overlay("de", school({ keywords: ["Go", "Personal"], courses: ["Recht"] })),
      },
      file("en", school({ keywords: ["Go", "SQL", "Hiring"], courses: ["Law", "Art"] })),
    );
    expect((await site.check()).problems[0].message).toMatch(/keywords\[1\] and education\[0\]\.courses\[1\]/);
    site.write(
      overlay("de", school({ keywords: ["Go", "SQL", "Personal"], courses: ["Recht", { text: "Art", omit: true }] })),
    );
    expect(await site.check()).toMatchObject({ codes: [], published: { de: school({ courses: ["Recht"] }) } });
  });

  test("that rewords a bullet makes only that one stale, wherever it moves", async () => {
    const { problems } = await (await edited(pair, en("Halved the fuel bill", LED))).check();
    expect(problems).toMatchObject([{ code: "stale-translation", sourceLine: expect.stringContaining(GESENKT) }]);
    expect(problems[0].hint).toContain(`was: "${CUT}"\nnow: "Halved the fuel bill"`);
  });

  test("is reported for the whole list if that was accepted with fewer items", async () => {
    const site = await edited({ ...en(LED, CUT), ...de("Führte und sparte") });
    expect((await site.check()).codes).toEqual([]);
    site.write(en(LED, "Halved the fuel bill"));
    expect((await site.check()).problems).toMatchObject([{ message: expect.stringMatching(/highlights translates/) }]);
  });

  test("that deletes a summary or a job is reported at the translation", async () => {
    const site = await edited(
      {
        ...file("en", { basics: { ...basics, summary: "Open to offers." }, work: [job()] }),
        ...overlay("de", { basics: { summary: "Offen." }, work: [{ id: ID, position: "Analystin" }] }),
      },
      file("en", { work: [] }),
    );
    const result = await site.check();
    const finding = {
      code: "deleted-original",
      file: "content/resume.de.json",
      hint: expect.stringContaining("Remove it"),
    };
    expect(result.problems).toMatchObject([finding, finding]);
    expect(result.published.de.work).toEqual([]);
  });

  test.each([
    [{ name: "Kestrel Group" }, "Kestrel Group 2021-04"],
    [{ startDate: "2020-04" }, "Kestrel Freight 2020-04"],
    [{ name: "Kestrel Group", startDate: "2020-04" }, "Kestrel Group 2020-04"],
  ])("of %j is followed, and translate repairs the id", async (change, id) => {
    const site = await edited(pair, file("en", { work: [job({ ...change, highlights: [LED, CUT] })] }));
    await site.accept();
    expect(await site.check()).toMatchObject({
      codes: ["outdated-id"],
      published: { de: { work: [{ ...change, position: "Analystin" }] } },
    });
    expect(await site.translate("de")).toMatchObject({ repairedIds: 1, added: 0 });
    expect(JSON.parse(site.text("content/resume.de.json")).work[0].id).toBe(id);
    expect((await site.check()).codes).toEqual([]);
  });

  test("that renames an employer is followed by an entry that translate wrote after the last accept", async () => {
    const site = await edited({ ...en(LED), ...overlay("de", {}) });
    await site.translate("de");
    site.write(file("en", { work: [job({ name: "Kestrel Group", highlights: [LED] })] }));
    expect(await site.translate("de")).toMatchObject({ repairedIds: 1, added: 0 });
  });

  test("that adds an interest reaches a list of plain strings", async () => {
    const site = await edited(
      { ...file("en", { interests: ["Rowing", "Chess"] }), ...overlay("de", { interests: ["Rudern", "Schach"] }) },
      file("en", { interests: ["Bees", "Rowing", "Chess"] }),
    );
    expect((await site.check()).codes).toEqual(["untranslated"]);
    await site.translate("de");
    expect(JSON.parse(site.text("content/resume.de.json")).interests).toEqual(["Rudern", "Schach", "Bees"]);
    expect((await site.check()).codes).toEqual([]);
  });

  test("that replaces a job does not give the new one the old translation", async () => {
    const site = await edited(pair, file("en", { work: [job({ name: "Newco", startDate: "2025" })] }));
    expect(await site.check()).toMatchObject({
      codes: ["untranslated", "deleted-original"],
      published: { de: { work: [{ position: "Analyst" }] } },
    });
  });

  test("that reorders jobs is followed by translations without ids", async () => {
    const work = [job(), job({ name: "Crust & Co", position: "Baker", startDate: "2015" })];
    const german = overlay("de", { work: [{ position: "Analystin" }, { position: "Bäckerin" }] });
    const { codes, published } = await (
      await edited({ ...file("en", { work }), ...german }, file("en", { work: work.toReversed() }))
    ).check();
    expect([codes, published.de.work]).toMatchObject([
      [],
      [{ name: "Crust & Co", position: "Bäckerin" }, { position: "Analystin" }],
    ]);
  });

  test.each([
    ["a rename", [job({ name: "Kestrel Group" })], "stale-translation"],
    ["a corrected date", [job({ startDate: "2020-04" })], "date-drift"],
    ["a new summary", [job({ summary: LED })], "untranslated"],
    ["a new job", [job({ name: "Newco", startDate: "2025" }), job()], "untranslated"],
    ["a deleted job", [], "deleted-original"],
  ])("such as %s is reported in a complete file", async (_, work, code) => {
    const twins = { ...file("en", { work: [job()] }), ...file("de", { work: [job({ position: "Analystin" })] }) };
    const { problems } = await (await edited(twins, file("en", { work }))).check();
    expect(problems).toMatchObject([{ code, file: "content/resume.de.json" }]);
  });
});

describe("a lock file of version 1", () => {
  const record = (original, ...translation) => ({ original, translation: hashOf(...translation).slice(0, 8) });
  const records = {
    [`work[${ID}].position`]: record("Analyst", "Analystin"),
    [`work[${ID}].highlights`]: record([LED, WON], GEFUEHRT, GEWONNEN),
  };
  const old = { ...withSecret, [LOCK]: { version: 1, locales: { de: records, fr: records } } };

  test.each([
    ["nothing", {}, [GEFUEHRT], []],
    ["the original's order", en(secretly(WON), LED), [GEFUEHRT], []],
    ["the private original", en(LED), [GEFUEHRT], ["deleted-original"]],
    ["the translation's order", de(GEWONNEN, GEFUEHRT), [], ["private-unclear"]],
    [
      "the employer",
      file("en", { work: [job({ name: "Kestrel", highlights: [LED, secretly(WON)] })] }),
      [GEFUEHRT],
      ["outdated-id"],
    ],
  ])("opens after a change to %s, and is migrated", async (_, edit, expected, codes) => {
    const site = translator({ ...old, ...edit });
    const result = await site.check();
    expect([bullets(result), result.codes]).toEqual([expected, codes]);
    await site.accept();
    expect(parse(site.text(LOCK)).version).toBe(2);
    expect(bullets(await site.check())).toEqual(expected);
  });

  test("keeps the records of a locale that is not accepted", async () => {
    const site = translator(old);
    await site.accept();
    expect(parse(site.text(LOCK)).locales.fr[`work[${ID}].highlights`]).toMatchObject([
      { original: LED },
      { original: WON },
    ]);
  });
});

test("personal fields and the closing are translated and tracked", async () => {
  const english = (text) =>
    file("en", { basics: { ...basics, nationality: "Swedish", workPermit: true }, closing: text });
  const site = translator(english("I consent to the use of my data."));
  await site.translate("de");
  expect(JSON.parse(site.text("content/resume.de.json"))).toEqual({
    meta: { extends: "en" },
    basics: { nationality: "Swedish" },
    closing: { text: "I consent to the use of my data." },
  });
  site.write(overlay("de", { basics: { nationality: "schwedisch" }, closing: "Ich willige ein." }));
  await site.accept();
  site.write(english("I do not consent."));
  expect((await site.check()).problems).toMatchObject([
    { message: expect.stringMatching(/^closing\.text translates/) },
  ]);
});
