import { realpathSync } from "node:fs";
import { relative, sep } from "node:path";
import { isWithin, shownPath, type Folders } from "../read/folders.js";
import type { Href } from "./document.js";
import { findLocalFile } from "./local-file.js";

export { phoneHref, splitPhones } from "./phones.js";
export { readableUrl, shortUrl } from "./url-text.js";

/** A file of the user's to copy: its path on the site and on disk. */
export interface Attachment {
  sitePath: string;
  diskPath: string;
}

export interface Fault {
  severity: "error" | "warning";
  code: string;
  /** Completes a sentence that starts with the address. */
  complaint: string;
  hint: string;
}

export type ResolvedUrl = { href: Href; attachment?: Attachment } | Fault;

const SCHEME = /^([a-z][a-z\d+.-]*):(?!\d+([/?#]|$))/i;
const LINKED_SCHEMES = ["http", "https", "mailto", "tel"];
const DOI = /^(?:doi:\s*)?(10\.\d{4,9}\/\S+)$/i;
const DOMAIN = /^([^\s/\\:@.]+\.)+[\p{L}\p{M}]{2,}(:\d+)?([/?#]|$)/u;
const FILE_ENDING = /\.(pdf|docx?|odt|rtf|txt|pptx?|xlsx?|png|jpe?g|gif|webp|avif|svg|html?|json|ya?ml|mp[34])$/i;
const RELATIVE = /^(\.{0,2}\/|[#?])|(\/|\.html?)([?#].*)?$/;
// Publishing a résumé's source or a letter would publish what is private in it.
const SOURCE_FILE = /\.(jsonc?|ya?ml)$|(^|\/)(\.|letter\.)/i;

export const OUTSIDE_PROJECT: Fault = {
  severity: "error",
  code: "outside-project",
  complaint: "leads out of the project",
  hint: "Copy the file into the content folder and name it from there.",
};

export function resolveUrl(folders: Folders, typed: string): ResolvedUrl {
  // Browsers ignore these characters even inside a scheme.
  const address = typed.replace(/\p{Cc}/gu, "").trim();
  const doi = DOI.exec(address)?.[1];
  if (doi !== undefined) return absolute(`https://doi.org/${doi.replace(/[#?]/g, encodeURIComponent)}`);
  const scheme = /^tel:/i.test(address) ? "tel" : SCHEME.exec(address)?.[1]?.toLowerCase();
  if (scheme !== undefined) return LINKED_SCHEMES.includes(scheme) ? absolute(address) : refusedScheme(scheme);
  if (/^[/\\]{2}/.test(address)) return absolute(`https:${address}`);
  if (emailHref(address)) return absolute(`mailto:${address}`);

  const [, name = "", suffix = ""] = /^([^?#]*)(.*)$/s.exec(address) ?? [];
  const file = findLocalFile(folders, name);
  if (file.state === "outside") return OUTSIDE_PROJECT;
  if (file.state === "found") return attach(folders, file.path, suffix);
  if (DOMAIN.test(address) && !FILE_ENDING.test(name.split("/")[0] ?? "")) return absolute(`https://${address}`);
  if (FILE_ENDING.test(name) && !/\.html?$/i.test(name)) return missingFile(folders);
  return RELATIVE.test(address)
    ? { href: address.replaceAll("\\", "/").replace(/\s/g, encodeURIComponent) }
    : NOT_A_URL;
}

export function missingFile(folders: Folders): Fault {
  return {
    severity: "warning",
    code: "missing-file",
    complaint: "is left out, because there is no such file",
    hint: `Put the file in ${shownPath(folders, folders.content)}/, or correct its name.`,
  };
}

export function emailHref(email: string): Href | undefined {
  if (!/^[^\s@/:()[\]{}<>]+@[^\s@/:()[\]{}<>]+$/.test(email)) return undefined;
  return `mailto:${email.replace(/[%?&#,;"]/g, encodeURIComponent)}`;
}

const NOT_A_URL: Fault = {
  severity: "warning",
  code: "bad-address",
  complaint: "is not an address, so it is not linked",
  hint: "Write a web address such as https://example.org, or the name of a file in the content folder.",
};

function absolute(address: string): ResolvedUrl {
  return URL.canParse(address) ? { href: new URL(address).href } : NOT_A_URL;
}

function refusedScheme(scheme: string): Fault {
  return {
    severity: "error",
    code: "refused-scheme",
    complaint: `starts with "${scheme}:", which cannot be a link here`,
    hint: "Use an https:, mailto: or tel: address, or the name of a file in the content folder.",
  };
}

function attach(folders: Folders, diskPath: string, suffix: string): ResolvedUrl {
  const content = realpathSync(folders.content);
  const name = relative(content, diskPath).split(sep).join("/");
  if (!isWithin(content, diskPath) || SOURCE_FILE.test(name)) {
    return {
      severity: "error",
      code: "unpublishable-file",
      complaint: "is one of the project's own files, which are never published",
      hint: "Link to a document or a picture in the content folder.",
    };
  }
  const sitePath = `files/${name}`;
  return { href: sitePath.split("/").map(encodeURIComponent).join("/") + suffix, attachment: { sitePath, diskPath } };
}
