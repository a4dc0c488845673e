// What search engines and link previews are told.
import type { Contact, Document } from "../../document/document.js";
import { linkedFromAnywhere } from "../../document/relink.js";
import type { Assets } from "../assets.js";
import type { Edition } from "../editions.js";
import { escapeMarkup } from "../../themes/markup.js";
import type { Page } from "../../themes/page.js";
import type { Plan } from "../plan.js";

const DESCRIPTION_LENGTH = 160;

export function isIndexed({ variant, settings }: Edition, { address }: Plan): boolean {
  return variant === undefined && !settings.values.noindex && !address.preview;
}

export function alternatesOf(edition: Edition, { address: { url }, editions }: Plan): Page["alternates"] {
  if (url === undefined || edition.variant !== undefined) return [];
  const mainEditions = editions.filter(({ variant }) => variant === undefined);
  return [
    ...mainEditions.map(({ document, folder }) => ({ hreflang: document.locale.tag, href: url + folder })),
    { hreflang: "x-default", href: url },
  ];
}

export function descriptionOf({ header, title }: Document): string {
  const text = (header.summary?.text ?? [title, header.label?.text].filter(Boolean).join(" – ")).replace(/\s+/g, " ");
  const characters = Array.from(text);
  if (characters.length <= DESCRIPTION_LENGTH) return text;
  return `${characters
    .slice(0, DESCRIPTION_LENGTH)
    .join("")
    .replace(/\p{P}? \S{0,20}$/u, "")}…`;
}

export function profileJsonLd({ document, folder }: Edition, { photo }: Assets, siteUrl: string | undefined): string {
  const { header, locale } = linkedFromAnywhere(document, siteUrl);
  const elsewhere = (contact: Contact): string[] => (contact.href?.startsWith("http") ? [contact.href] : []);
  const sameAs = header.contacts.flatMap(elsewhere);
  const profile = {
    "@context": "https://schema.org",
    "@type": "ProfilePage",
    url: siteUrl && siteUrl + folder,
    inLanguage: locale.tag,
    mainEntity: {
      "@type": "Person",
      name: header.name.text,
      jobTitle: header.label?.text,
      description: header.summary?.text,
      image: siteUrl && photo && siteUrl + photo.path,
      sameAs: sameAs.length > 0 ? sameAs : undefined,
    },
  };
  return JSON.stringify(profile).replaceAll("<", "\\u003c");
}

export function sitemap(plan: Plan, url: string): string {
  const entries = plan.editions
    .filter((edition) => isIndexed(edition, plan))
    .map(({ folder }) => `  <url><loc>${escapeMarkup(url + folder)}</loc></url>\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join("")}</urlset>\n`;
}

/** Forbids nothing: a crawler that may not fetch a page never sees its `noindex`. */
export function robots(sitemapUrl: string | undefined): string {
  return `User-agent: *\nAllow: /\n${sitemapUrl ? `\nSitemap: ${sitemapUrl}\n` : ""}`;
}
