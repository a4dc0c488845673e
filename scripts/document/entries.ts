import { field, isText, itemsOf, type Sourced } from "../resume/sourced.js";
import type { Entry as ResumeEntry, Item } from "../schemas/resume.generated.js";
import { shortUrl } from "./urls.js";
import type { Composer } from "./composer.js";
import { customDetails } from "./custom.js";
import type { Detail, Entry, Text } from "./document.js";
import { periodsOf } from "./periods.js";

type RichItem = Exclude<Item, string>;

/** The first of these that an entry has is its title, and the rest are its subtitles. */
const HEADINGS = [
  "name",
  "title",
  "organization",
  "institution",
  "language",
  "position",
  "roles",
  "studyType",
  "area",
  "awarder",
  "issuer",
  "publisher",
  "entity",
  "type",
  "level",
  "fluency",
] as const;

/** Sections whose title is another field than `name`. */
const TITLE_FIELDS = new Map<unknown, (typeof HEADINGS)[number]>([
  ["volunteer", "organization"],
  ["education", "institution"],
  ["awards", "title"],
  ["languages", "language"],
]);

export function composeEntry(entry: Sourced<ResumeEntry>, composer: Composer): Entry {
  const url = field(entry, "url");
  const location = field(entry, "location");
  const [title = url && composer.derived(url, { text: shortUrl(url.value) }), ...subtitles] = headingsOf(
    entry,
    composer,
  );
  const paragraphs = (["description", "summary", "reference"] as const).flatMap((key) => field(entry, key) ?? []);

  return {
    title,
    subtitles,
    href: composer.href(url),
    location: location && composer.text(location),
    periods: periodsOf(entry, composer),
    paragraphs: paragraphs.map((paragraph) => composer.prose(paragraph)),
    highlights: textsOf(field(entry, "highlights")).map((highlight) => composer.prose(highlight)),
    details: detailsOf(entry, composer),
    keywords: textsOf(field(entry, "keywords")).map((keyword) => composer.text(keyword)),
    roles: [],
    custom: entry.value.custom ?? {},
  };
}

function headingsOf(entry: Sourced<ResumeEntry>, composer: Composer): Text[] {
  return [...new Set([TITLE_FIELDS.get(entry.path[0]) ?? "name", ...HEADINGS])]
    .flatMap((key) => (key === "roles" ? itemsOf(field(entry, key)) : (field(entry, key) ?? [])))
    .map((heading) => composer.text(heading));
}

function detailsOf(entry: Sourced<ResumeEntry>, composer: Composer): Detail[] {
  const score = field(entry, "score");
  const standard = Object.entries({ score: score ? [score] : [], courses: textsOf(field(entry, "courses")) })
    .filter(([, values]) => values.length > 0)
    .map(([key, values]) => {
      const label = composer.label(`education.${key}`);
      return { key, label, lead: composer.lead(label), values: values.map((value) => composer.text(value)) };
    });
  const richItems = (["highlights", "keywords", "courses"] as const)
    .flatMap((key) => itemsOf(field(entry, key)))
    .filter((item): item is Sourced<RichItem> => !isText(item));
  return [...standard, ...[entry, ...richItems].flatMap((owner) => customDetails(owner, composer))];
}

function textsOf(items: Sourced<Item[]> | undefined): Sourced<string>[] {
  return itemsOf(items).flatMap((item) => (isText(item) ? item : (field(item as Sourced<RichItem>, "text") ?? [])));
}
