// Tells what kind of detail a free text is, so that a personal one does not reach the site.
import { shippedLabels, shippedLocales } from "../../locale/labels.js";
import { wordsOf } from "../../resume/dates/words.js";
import type { ImportedBasics, ImportedLocation } from "../source.js";
import { webUrl } from "./links.js";

export interface FreeDetail {
  name?: string | undefined;
  value?: string | undefined;
  url?: string | undefined;
  icon?: string | undefined;
}

/** What a detail's name or icon may be, besides its label in any shipped language. */
const CLUES = {
  birthDate: /^(birth ?da(te|y)|dob|born|cake)$/,
  birthPlace: /^birthplace$/,
  nationality: /^citizenship$/,
  maritalStatus: /^(civil|family) status$/,
  pronouns: /^pronoun$/,
  workPermit: /^(visa|work authori[sz]ation)$/,
  drivingLicense: /^driv(ing|er s|ers?) licen[cs]e$/,
};

/** `basics` with the details that a user named themselves. One that is neither known nor a link is kept private. */
export function personalDetails(basics: ImportedBasics, details: readonly FreeDetail[]): ImportedBasics {
  const result = { ...basics, profiles: [...(basics.profiles ?? [])] };
  for (const detail of details) {
    const [, name = detail.name, value = detail.value] =
      (!detail.name && /^([^:]{2,30}): +(.+)/s.exec(detail.value ?? "")) || [];
    const field = fieldNamed(name ?? detail.icon ?? "");
    if (field && value && !result[field]) {
      result[field] = value;
      continue;
    }
    const url = detail.url ?? (value && /^(https?:|www\.)|\.\w+\//.test(value) ? webUrl(value) : undefined);
    const isAddress = /map|house|home|addres/i.test(
      `${name ?? ""} ${detail.icon ?? ""} ${url?.includes("maps") ? "map" : ""}`.replace(/homepage/i, ""),
    );
    const repeatsUrl = value !== undefined && url?.includes(value.replace(/\/$/, ""));
    result.profiles.push({ network: name, username: repeatsUrl ? undefined : value, url, private: !url || isAddress });
  }
  return result;
}

function fieldNamed(name: string): keyof typeof CLUES | undefined {
  const fold = (text = ""): string => wordsOf(text).join(" ");
  const isLabel = (key: string): boolean =>
    shippedLocales().some((locale) => fold(shippedLabels(locale)?.[`basics.${key}`]) === fold(name));
  const keys = fold(name) === "" ? [] : (Object.keys(CLUES) as (keyof typeof CLUES)[]);
  return keys.find((key) => CLUES[key].test(fold(name)) || isLabel(key));
}

const STREET =
  /\p{Nd}|\b(street|st\.?$|road|rd|avenue|ave|lane|drive|boulevard|blvd|rue|via|calle|rua|ul\.|улица)(?!\p{L})|(stra(ss|ß)e|str\.|weg|gasse|straat|gatan|vej)$/iu;
const POSTAL_CODE =
  /(?<= )(\d{5}(-\d{4})?|\d{4,6}|[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}|[A-Z]\d[A-Z] \d[A-Z]\d)$|^(\d{4,6}|\d{2,3}[- ]\d{2,3})(?= \D+$|$)/;

/** A place in one text, with its street and postal code apart. In doubt a part counts as the street. */
export function splitLocation(text: string): ImportedLocation {
  const parts = text
    .split(/[,\n|·•]/)
    .map((part) => part.trim())
    .filter(Boolean);
  // In the first part, such a number may be that of a house.
  const coded = parts.findLastIndex((part, at) => at > 0 && POSTAL_CODE.test(part));
  const postalCode = POSTAL_CODE.exec(parts[coded] ?? "")?.[0];
  const rest = parts.map((part, at) => (at === coded ? part.replace(POSTAL_CODE, "").trim() : part)).filter(Boolean);
  const end = rest.findLastIndex((part) => STREET.test(part)) + 1;
  if (end === 0 && !postalCode) return { city: text };
  return { address: rest.slice(0, end).join(", "), postalCode, city: rest.slice(end).join(", ") };
}
