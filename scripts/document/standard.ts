import { isIsoDate } from "../locale/dates.js";
import { field, itemsOf, type Sourced } from "../resume/sourced.js";
import type { Basics, Custom, Entry, Item, Resume } from "../schemas/resume.generated.js";
import schema from "../schemas/resume.schema.json" with { type: "json" };
import { emailHref } from "./urls.js";
import type { Composer } from "./composer.js";
import { customDetails } from "./custom.js";
import type { Section, StandardResume } from "./document.js";
import { spansOf, type Span } from "./periods.js";
import { entriesIn } from "./sections.js";

type Fields = Record<string, unknown>;

/** Fields that steer polycv, or that need converting. All other known fields are copied. */
const NOT_COPIED = [
  "id",
  "tags",
  "private",
  "omit",
  "add",
  "custom",
  "url",
  "image",
  "email",
  "startDate",
  "endDate",
  "releaseDate",
  "date",
];

/** Sections for which the standard has one date instead of a period. */
const DATE_FIELDS = new Map([
  ["awards", "date"],
  ["certificates", "date"],
  ["publications", "releaseDate"],
]);

export function standardResume(
  resume: Sourced<Resume>,
  sections: readonly Section[],
  composer: Composer,
): StandardResume {
  const lists = sections
    .filter(({ key }) => key !== "custom")
    .map(({ key }): [string, Fields[]] => [
      key,
      entriesIn(resume, key).flatMap((entry) => standardEntries(entry, key, composer)),
    ]);
  return {
    basics: standardBasics(field(resume, "basics"), composer),
    ...Object.fromEntries(lists),
    ...shownCustom(resume, composer),
  };
}

function standardBasics(basics: Sourced<Basics> | undefined, composer: Composer): Fields {
  if (!basics) return {};
  const { email } = basics.value;
  const location = field(basics, "location");
  const profiles = itemsOf(field(basics, "profiles"));
  return {
    ...shownFields(basics, "basics", composer),
    // The standard has no room for an address that is hidden from harvesters.
    ...(email && emailHref(email) && { email }),
    ...(location && { location: shownFields(location, "location", composer) }),
    ...(profiles.length > 0 && { profiles: profiles.map((profile) => shownFields(profile, "profile", composer)) }),
  };
}

/** The standard gives an entry one period, so an entry with several is repeated by its heading. */
function standardEntries(entry: Sourced<Entry>, section: string, composer: Composer): Fields[] {
  const fields = shownFields(entry, "entry", composer);
  for (const key of ["highlights", "keywords", "courses"] as const) {
    if (key in fields)
      fields[key] = entry.value[key]?.map((item: Item) => (typeof item === "string" ? item : item.text));
  }
  const heading = Object.fromEntries(
    Object.entries(fields).filter(([key]) => !/^(summary|highlights|keywords|courses|custom)$/.test(key)),
  );
  const [first = {}, ...later] = spansOf(entry).map((span) => standardDates(span, DATE_FIELDS.get(section)));
  return [{ ...fields, ...first }, ...later.map((dates) => ({ ...heading, ...dates }))];
}

function standardDates({ start, end }: Span, dateField = "endDate"): Fields {
  const [from, to] = [start, end].map((date) => (date ? isoOrYear(date.value) : undefined));
  // A start alone would read as ongoing.
  if (end && to === undefined) return {};
  return start ? { ...(from && { startDate: from }), ...(to && { endDate: to }) } : { [dateField]: to };
}

/** Of words such as "Summer 2019", the standard can hold the year. */
function isoOrYear(date: string): string | undefined {
  const iso = isIsoDate(date) ? date : /(?<!\d)\d{4}(?!\d)/.exec(date)?.[0];
  return iso && /^[12]/.test(iso) ? iso : undefined;
}

function shownFields(
  source: Sourced<{ url?: string; custom?: Custom }>,
  part: "basics" | "location" | "profile" | "entry",
  composer: Composer,
): Fields {
  const known = schema.$defs[part].properties;
  const copied = Object.entries(source.value).filter(([key]) => Object.hasOwn(known, key) && !NOT_COPIED.includes(key));
  const url = "url" in known ? composer.href(field(source, "url")) : undefined;
  return {
    ...Object.fromEntries(copied.filter(([key]) => key !== "profiles")),
    ...(url && { url }),
    ...shownCustom(source, composer),
  };
}

function shownCustom(owner: Sourced<{ custom?: Custom }>, composer: Composer): { custom?: Fields } {
  const shown = customDetails(owner, composer).map(({ key, values }): [string, string] => [
    key.replace(/^custom\./, ""),
    composer.joined(values).text,
  ]);
  return shown.length > 0 ? { custom: Object.fromEntries(shown) } : {};
}
