// Reactive Resume from version 3 on. Version 3 has Markdown and dates in parts; the later ones have HTML and dates as text.
import { quote } from "../../problems/wording.js";
import { DESIGN, HIDDEN } from "../account.js";
import { personalDetails } from "../convert/details.js";
import { standardKeyFor } from "../convert/headings.js";
import type { Data } from "../data.js";
import type { ImportedBasics, ImportedSection, ImportSource } from "../source.js";
import { fromStandardMarkdown } from "../text/markdown.js";
import { countryCode } from "../text/names.js";
import { ItemReader, linkOf, NAMES, nearestDay } from "./reactive-resume-items.js";

const STANDARD_KEYS = new Map([
  ["experience", "work"],
  ["certifications", "certificates"],
  ...[
    "work",
    "education",
    "projects",
    "skills",
    "languages",
    "interests",
    "awards",
    "publications",
    "volunteer",
    "references",
  ].map((key) => [key, key] as const),
]);
const LOOKS = [
  "id",
  "icon",
  "iconColor",
  "columns",
  "separateLinks",
  "options",
  "showHeading",
  "keepTogether",
  "startOnNewPage",
];

/** A section of the source with what it is called and what kind of items it has. */
interface Part {
  id: string;
  type: string;
  title: string | undefined;
  isCustom: boolean;
  /** Whether it is on none of the pages, and so is not printed. */
  isUnplaced: boolean;
  section: Data;
}

export const reactiveResume: ImportSource = {
  format: "Reactive Resume",
  language: (data) => data.text("metadata/page/locale", "metadata/locale"),
  read(data) {
    const isVersion3 = data.has("sections/work") || data.has("public");
    const dateFormat = data.text("metadata/date/format") ?? "MMMM YYYY";
    const reader = new ItemReader(isVersion3, dateFormat, data.text("metadata/design/level/type") !== "hidden");
    const parts = partsOf(data);
    const itemsOf = (type: string): [Data, Part][] =>
      parts.flatMap((part) =>
        part.type === type ? shownItems(part.section).map((item): [Data, Part] => [item, part]) : [],
      );
    data.leaveOut("they are notes to yourself", "metadata/notes");
    data.leaveOut(DESIGN, "metadata");
    data.ignore(
      "public",
      "$schema",
      "version",
      "id",
      "shortId",
      "slug",
      "name",
      "image",
      "user",
      "createdAt",
      "updatedAt",
    );

    const profiles = [...itemsOf("profiles"), ...data.list("basics/profiles").map((item) => [item] as const)];
    const basics = basicsOf(data, isVersion3);
    basics.profiles?.unshift(
      ...profiles.map(([item, part]) => {
        item.ignore(...LOOKS);
        const { url, label } = linkOf(item);
        return {
          network: item.text("network"),
          username: item.text("username") ?? label,
          url,
          private: part?.isUnplaced ?? false,
        };
      }),
    );
    return {
      basics,
      sections: parts
        .filter(({ type }) => type !== "profiles" && type !== "cover-letter")
        .map((part) => sectionOf(part, reader)),
      isOrdered: true,
      letters: itemsOf("cover-letter").map(([item]) => ({ to: item.html("recipient"), body: item.html("content") })),
    };
  },
};

/** The sections that are not hidden, in the order of the pages. */
function partsOf(data: Data): Part[] {
  const idsIn = (value: Data): string[] => {
    const columns = value.has("pages")
      ? value.list("pages")
      : ["main", "sidebar"].filter((key) => value.has(key)).map((key) => value.at(key));
    if (columns.length > 0) return columns.flatMap(idsIn);
    return value.list().flatMap((item) => item.text() ?? (item.isList ? idsIn(item) : []));
  };
  const order = idsIn(data.at("metadata/layout")).map((id) => id.replace(/^custom\./, ""));
  const all: [string, Data][] = [
    ["summary", data.at("summary")],
    ...data
      .at("sections")
      .fields()
      .filter(([id]) => id !== "custom"),
    ...data.at("sections/custom").fields(),
    ...data.list("customSections").map((section): [string, Data] => [section.text("id") ?? "", section]),
  ];
  const parts = all.flatMap(([id, section]): Part[] => {
    const [title, declared] = [section.text("title", "name"), section.text("type")];
    const isCustom = !STANDARD_KEYS.has(id) && id !== "summary" && id !== "profiles";
    if (!section.has("items") && !section.has("content")) section.ignore("");
    else if (isHidden(section)) {
      data.account.leaveOut(`the section ${quote(title ?? id)}`, HIDDEN);
      section.ignore("");
    } else {
      section.ignore(...LOOKS);
      return [
        {
          id,
          type: isCustom ? (declared ?? "") : id,
          title,
          isCustom,
          isUnplaced: order.length > 0 && !order.includes(id),
          section,
        },
      ];
    }
    return [];
  });
  return parts.sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
}

function isHidden(owner: Data): boolean {
  return [
    owner.flag("hidden") === true,
    owner.flag("visible") === false,
    owner.flag("effects/hidden") === true,
  ].includes(true);
}

function shownItems(section: Data): Data[] {
  return section.list("items").filter((item) => {
    item.ignore(...LOOKS);
    if (!isHidden(item)) return true;
    item.account.leaveOut(`the entry ${quote(item.text(...NAMES, "network") ?? item.name)}`, HIDDEN);
    item.ignore("");
    return false;
  });
}

function basicsOf(data: Data, isVersion3: boolean): ImportedBasics {
  const basics = data.at("basics");
  const picture = [data.at("picture"), basics.at("picture"), basics.at("photo")].find((each) => each.has("url"));
  if (picture && isHidden(picture)) picture.leaveOut(HIDDEN);
  const image = picture?.text("url");
  data.ignore("picture", "basics/picture", "basics/photo");
  if (isHidden(basics.at("summary"))) basics.leaveOut(HIDDEN, "summary");
  basics.ignore("summary/heading");

  const location = basics.at("location");
  const summary = basics.text("summary/body", "summary");
  const website = linkOf(basics);
  if (website.label)
    basics.account.leaveOut(`the link text ${quote(website.label)}`, "polycv shows the address itself");
  const own: ImportedBasics = {
    name: basics.text("name"),
    label: basics.text("headline"),
    image,
    summary: isVersion3 ? fromStandardMarkdown(summary) : summary,
    email: basics.texts("email"),
    phone: basics.texts("phone"),
    url: website.url ? [website.url] : [],
    birthDate: nearestDay(basics.text("birthdate")),
    location: location.text() ?? {
      address: location.text("address"),
      postalCode: location.text("postalCode"),
      city: location.text("city"),
      region: location.text("region"),
      countryCode: countryCode(location.text("country")),
    },
  };
  const details = basics.list("customFields").map((field) => {
    field.ignore("id");
    return {
      name: field.text("name"),
      value: field.text("value", "text"),
      url: field.text("link"),
      icon: field.text("icon"),
    };
  });
  return personalDetails(own, details);
}

function sectionOf({ type, title, isCustom, isUnplaced, section }: Part, reader: ItemReader): ImportedSection {
  const fitting = type === "summary" && !isCustom ? "summary" : STANDARD_KEYS.get(type);
  const entries = [
    { summary: section.html("content") },
    ...shownItems(section).flatMap((item) => reader.entriesOf(item, fitting)),
  ];
  // A custom section of a standard type, such as "Teaching" with the fields of a job, keeps its own heading.
  const key = isCustom && title ? standardKeyFor(title) : fitting;
  return { key, title, entries, private: isUnplaced };
}
