import type { Problems } from "../problems/problem.js";
import { quote } from "../problems/wording.js";
import type { SiteSettings } from "./settings.js";

export interface SiteUrl {
  /** Absolute, and ending in a slash. */
  url?: string | undefined;
  /** A host's trial deploy, which search engines must not list. */
  preview: boolean;
}

export const URL_HINT = "Write the address that visitors will use, such as https://mira.example.org/cv/.";

/** From the caller, else from the settings, else from the host that runs the build. */
export function siteUrlOf(given: string | undefined, settings: SiteSettings, problems: Problems): SiteUrl {
  const { NETLIFY, CONTEXT = "production", URL: mainUrl, DEPLOY_PRIME_URL: previewUrl } = process.env;
  const onNetlify = NETLIFY === "true";
  const preview = onNetlify && CONTEXT !== "production";
  const typed =
    given ?? settings.values.url ?? (onNetlify ? ((preview ? previewUrl : undefined) ?? mainUrl) : undefined);
  if (!typed) return { preview };

  const url = folderUrl(typed);
  if (url === undefined) {
    const place = given === undefined && settings.values.url ? settings.placeOf(["url"]) : undefined;
    problems.error({
      code: "bad-site-url",
      place,
      message: `url ${quote(typed)} is not a web address`,
      hint: URL_HINT,
    });
  }
  return { url, preview };
}

export function folderUrl(typed: string): string | undefined {
  const address = /^[a-z]+:\/\/|^\//i.test(typed) ? typed : `https://${typed}`;
  if (!URL.canParse(address)) return undefined;
  const { protocol, origin, pathname, search, hash, username } = new URL(address);
  if (!/^https?:$/.test(protocol) || search || hash || username) return undefined;
  return origin + pathname.replace(/\/*$/, "/");
}
