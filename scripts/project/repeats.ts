// Finds private values that also stand in public text, as a phone number does that is repeated in the summary.
import type { Problems } from "../problems/problem.js";
import { fieldAt } from "../resume/field-paths.js";
import { textOf } from "../tree/nodes.js";
import { fieldPath, walk } from "../tree/transform.js";
import { formatPath, type Node, type ObjectNode, type Path } from "../tree/tree.js";

/** Shorter values stand in ordinary text by chance. */
const SHORTEST_DISTINCT_VALUE = 6;
/** The same number ends alike with and without its country and area code. */
const PHONE_ENDING = 7;
const PHONE_NUMBER = /\d(?:[\s().\u2010-\u2015/-]{0,3}\d){5,}/g;
/** The fields, besides emails and phones, whose value identifies a person. A city or a nationality does not. */
const IDENTIFYING = /^basics\.(url|birthDate|location\.(address|postalCode))$|\.credentialId$/;

/** Warns wherever `published` repeats an identifying value of `sources` that was not itself published. */
export function warnOfRepeats(sources: readonly ObjectNode[], published: ObjectNode, problems: Problems): void {
  const texts = textsOf(published);
  const publicNodes = new Set(texts.map(({ node }) => node));
  // A list in the private file replaces the public one, so it has to repeat the items that are to stay.
  const isKeptItem = ({ path, text }: Text): boolean =>
    typeof path.at(-1) === "number" &&
    texts.some((each) => each.text === text && fieldPath(each.path) === fieldPath(path));
  const secrets = sources
    .flatMap(textsOf)
    .filter((each) => !publicNodes.has(each.node) && isIdentifying(each) && !isKeptItem(each));

  for (const secret of secrets) {
    const isIn = matcherFor(secret);
    for (const { node, path } of texts.filter(({ text }) => isIn(text))) {
      problems.warning({
        code: "private-repeated",
        place: node.place,
        message: `${formatPath(node.typedPath ?? path)} is public and repeats the private ${fieldPath(secret.path)}`,
        hint: "Take it out of this text, or make this private too.",
      });
    }
  }
}

interface Text {
  node: Node;
  path: Path;
  text: string;
}

function textsOf(tree: ObjectNode): Text[] {
  return [...walk(tree)].flatMap(([node, path]) => {
    const text = path[0] === "meta" ? undefined : textOf(node);
    return text ? [{ node, path, text }] : [];
  });
}

function isIdentifying({ path, text }: Text): boolean {
  // Of one's own fields, only a long number counts, such as that of a passport.
  if (path.includes("custom")) return path[0] === "basics" && /\d{6}/.test(essenceOf(text));
  const type = fieldAt(path)?.type;
  return type === "emails" || type === "phones" || IDENTIFYING.test(fieldPath(path));
}

function matcherFor({ path, text: secret }: Text): (text: string) => boolean {
  const type = fieldAt(path)?.type;
  const endings = type === "phones" ? phoneNumbersIn(secret).map((number) => number.slice(-PHONE_ENDING)) : [];
  if (endings.length > 0)
    return (text) => phoneNumbersIn(text).some((number) => endings.some((ending) => number.includes(ending)));

  if (type === "urls") {
    // An email address at one's own domain is not a repeat of the site's address.
    const address = secret.toLowerCase().replace(/^https?:\/\/(www\.)?|\/$/g, "");
    return (text) => text.toLowerCase().replace(/@\S+/g, "").includes(address);
  }

  // A street is often repeated without the rest of its address.
  const street =
    type === "lines" ? secret.split(/[,\n]/).find((line) => /\d/.test(line) && /\p{L}{3}/u.test(line)) : "";
  const wanted = [secret, street ?? ""].map(essenceOf).filter(({ length }) => length >= SHORTEST_DISTINCT_VALUE);
  return (text) => wanted.some((each) => essenceOf(text).includes(each));
}

function phoneNumbersIn(text: string): string[] {
  return (text.match(PHONE_NUMBER) ?? []).map((number) => number.replace(/\D/g, ""));
}

function essenceOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}@]/gu, "");
}
