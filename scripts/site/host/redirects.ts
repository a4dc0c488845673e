import { languageOf } from "../../locale/tag.js";
import type { Plan } from "../plan.js";
import { languageScriptHash, localesByPreference } from "./language-script.js";
import { isIndexed } from "./search.js";

/** Browsers name these scripts by region. */
const REGIONS_BY_SCRIPT = new Map([
  ["zh-Hans", ["zh-cn", "zh-sg"]],
  ["zh-Hant", ["zh-tw", "zh-hk", "zh-mo"]],
]);

/** `_redirects`: sends the root on by language. Netlify takes the first rule that fits, so the specific come first. */
export function redirects(plan: Plan): string {
  const tags = localesByPreference(plan);
  if (tags.length < 2) return "";
  const base = plan.address.url ? new URL(plan.address.url).pathname : "/";
  // The "!" makes a rule win over the index.html that exists there.
  const target = (tag: string): string => (tag === tags[0] ? "/index.html 200!" : `${base}${tag.toLowerCase()}/ 302!`);

  const claims: [wish: string, tag: string][] = [
    ...tags.filter((tag) => tag.includes("-")).map((tag): [string, string] => [tag.toLowerCase(), tag]),
    ...tags.flatMap((tag) => regionsOf(tag).map((wish): [string, string] => [wish, tag])),
    ...tags.filter((tag) => !tag.includes("-")).map((tag): [string, string] => [tag, tag]),
    ...tags.map((tag): [string, string] => [languageOf(tag), tag]),
  ];
  const firstClaims = claims.filter(([wish], index) => claims.findIndex(([other]) => other === wish) === index);
  return lines([
    // The page's script honours ?lang=, so such a visit has to reach it.
    "/ lang=:lang /index.html 200!",
    ...firstClaims.map(([wish, tag]) => `/ ${target(tag)} Language=${wish}`),
  ]);
}

function regionsOf(tag: string): string[] {
  const { language, script = "" } = new Intl.Locale(tag).maximize();
  return REGIONS_BY_SCRIPT.get(`${language}-${script}`) ?? [];
}

/** `_headers`, which Cloudflare Pages reads too. */
export function headers(plan: Plan): string {
  // A JSON Resume theme may use inline styles and scripts, and assets from anywhere.
  const sources = plan.editions.every(({ theme }) => theme.native)
    ? `default-src 'none'; style-src 'self'; font-src 'self'; img-src 'self' data:; script-src ${languageScriptHash()}; `
    : "";
  const unlisted = plan.editions.every((edition) => !isIndexed(edition, plan))
    ? [""]
    : plan.editions
        .filter(({ variant, settings }) => variant === undefined && settings.values.noindex)
        .map(({ folder }) => folder);
  return lines([
    "/*",
    // Browsers show a PDF through an object.
    `  Content-Security-Policy: ${sources}object-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'`,
    "  X-Content-Type-Options: nosniff",
    "  Referrer-Policy: strict-origin-when-cross-origin",
    ...(unlisted.includes("")
      ? ["  X-Robots-Tag: noindex"]
      : unlisted.flatMap((folder) => [`/${folder}*`, "  X-Robots-Tag: noindex"])),
    "/assets/*",
    "  Cache-Control: public, max-age=31536000, immutable",
  ]);
}

function lines(rules: readonly string[]): string {
  return rules.map((rule) => `${rule}\n`).join("");
}
