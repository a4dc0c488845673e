import type { Normalizer } from "./context.js";
import { isEmpty, listAt, objectAt, scalarAt, textOf } from "../../tree/nodes.js";
import { shapeOf, normalizeObject } from "./object.js";
import { custom, joinedBy, text } from "./values.js";

const PARTS = { address: joinedBy("\n"), postalCode: text, city: text, region: text, countryCode: text };
const OLD_KEYS = { state: "region", country: "countryCode" };

const LOCATION = shapeOf({ ...PARTS, custom }, OLD_KEYS);
const PLACE = shapeOf(PARTS, OLD_KEYS);

/** Where the person lives. A plain text may hold a street, so it is the address, which people keep private. */
export const location: Normalizer = (node, path, context) => {
  if (node.kind === "object") {
    const normalized = normalizeObject(node, LOCATION, path, context);
    return normalized.fields.size > 0 ? normalized : undefined;
  }
  const line = text(node);
  return line && textOf(line) ? objectAt(node, [["address", line]]) : line;
};

/** Where an entry took place, as one line. */
export const place: Normalizer = (node, path, context) => {
  if (node.kind !== "object" || isEmpty(node)) return text(node);
  const { fields } = normalizeObject(node, PLACE, path, context);
  const country = fields.get("countryCode");
  const parts = Object.keys(PARTS).map((key) => fields.get(key));
  const code = textOf(country) ?? "";
  if (!country || !/^[A-Z]{2}$/.test(code)) return text(listAt(node, parts));
  const name = new Intl.DisplayNames([...context.locales, "en"], { type: "region" }).of(code) ?? code;
  return text(listAt(node, parts.with(-1, scalarAt(country, name))));
};
