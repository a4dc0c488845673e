import type { Problems } from "../../problems/problem.js";
import { closest, quote } from "../../problems/wording.js";
import { formatPath, keyPlaceOf, type Node, type Path } from "../../tree/tree.js";

// Names that other résumé formats use. They only make hints: to guess would be to publish on a guess.
const OTHER_NAMES: Record<string, string[]> = {
  basics: ["bio", "contact", "personal", "personalinfo", "profile"],
  label: ["headline", "title", "tagline", "jobtitle"],
  image: ["photo", "avatar"],
  phone: ["mobile", "tel", "telephone"],
  postalCode: ["zip", "zipcode", "postcode"],
  address: ["street"],
  name: ["employer", "companyname", "fullname", "firstname", "lastname", "skill"],
  institution: ["school", "university"],
  position: ["role", "jobtitle"],
  studyType: ["degree"],
  area: ["major", "field", "fieldofstudy"],
  fluency: ["proficiency"],
  score: ["grade"],
  url: ["link", "href", "homepage", "repository"],
  startDate: ["start", "from", "since"],
  endDate: ["end", "to", "until"],
  date: ["year", "dates", "period"],
  summary: ["about", "details", "objective", "description"],
  highlights: ["achievements", "responsibilities", "bullets", "tasks"],
  keywords: ["technologies", "tech", "stack", "techstack", "skills", "tools", "items"],
  private: ["hidden", "hide", "secret", "confidential", "draft"],
};

/** A key without what tells `start_date` and `StartDate` from `startDate`. */
export function fold(key: string): string {
  return key.toLowerCase().replace(/[\s_:-]/g, "");
}

export function likelyKey(key: string, known: readonly string[]): string | undefined {
  const byMeaning = known.find((name) => OTHER_NAMES[name]?.includes(fold(key)));
  return byMeaning ?? closest(key, known) ?? known.find((name) => name.length > 3 && fold(key).endsWith(fold(name)));
}

export function unknownKeyHint(key: string, known: readonly string[]): string {
  const meant = likelyKey(key, known);
  const own = `To show a field of your own, put it in "custom" and give it a label. To switch it off, write ${quote(`_${key}`)}.`;
  return meant === undefined ? own : `Did you mean ${quote(meant)}?`;
}

/**
 * Refuses a field that tries to keep something private but would not, and tells whether it did so. A warning would
 * let the build go on and publish it.
 */
export function refuseFalsePrivacy(node: Node, path: Path, isAllowedHere: boolean, problems: Problems): boolean {
  const key = String(path.at(-1));
  if (!resemblesPrivate(key) || (isAllowedHere && key === "private")) return false;
  problems.error({
    code: "not-private",
    place: keyPlaceOf(node),
    message: `${formatPath(path)} ${isAllowedHere ? "is not a known key" : "means nothing here"}, so it keeps nothing private`,
    hint: isAllowedHere
      ? 'Did you mean "private"?'
      : 'Name the fields in the "private" setting of site.json, such as "private": ["basics.phone"].',
  });
  return true;
}

export function resemblesPrivate(key: string): boolean {
  if (/^(is)?priv(at[eo]?|[eé]e?|ad[oa]|acy)?$/.test(fold(key))) return true;
  // A slip of the fingers keeps nearly all of the letters; "primary" and "provider" are as close, but do not.
  const letters = Array.from("private").filter((letter) => fold(key).includes(letter));
  return letters.length >= 6 && closest(key, ["private"]) !== undefined;
}
