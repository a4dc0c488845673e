import { fallbackLocales, languageOf } from "../../locale/tag.js";
import type { Place } from "../../problems/place.js";
import { keyPlaceOf, type Node, type ObjectNode, type Path } from "../../tree/tree.js";
import { fieldsOf, isBlank, isNull, listAt, objectAt } from "../../tree/nodes.js";
import { agree, notALanguage, type Languages } from "./language.js";

type Translations = ReadonlyMap<string, Node>;

/** The places in a résumé where a map of language tags stands for a value: `{"en": "Cook", "de": "Koch"}`. */
export class LanguageMaps {
  /** The languages that the maps have, each with where it first appears. */
  readonly locales = new Map<string, Place>();
  readonly #maps = new Map<Node, Translations>();

  /** Objects whose keys may be tags by chance: `{"it": […], "hr": […]}`, `{"id": 7}`, anything in `custom`. */
  readonly #doubtful: { node: Node; map: Translations; path: Path }[] = [];

  /** `expected` are the languages that the résumé is likely to be in. Throws a Failure for a mistyped tag. */
  constructor(
    readonly tree: ObjectNode,
    readonly expected: readonly string[],
    readonly languages: Languages,
  ) {
    this.#visitChildren(tree, []);
    for (const { node, map, path } of this.#doubtful) {
      if ([...map.keys()].every((locale) => this.locales.has(locale))) this.#adopt(node, map, path);
      else this.#visitChildren(node, path);
    }
  }

  /** The résumé in `locale`, else in its parent language, else in `main`. Text in another language is marked. */
  resumeIn(locale: string, main: string): ObjectNode {
    const order = [...fallbackLocales(locale), main];
    const language = languageOf(locale);
    const resolve = (node: Node, lang?: string): Node => {
      if (node.kind === "scalar") return lang && typeof node.value === "string" ? { ...node, lang } : node;
      if (node.kind === "array")
        return listAt(
          node,
          node.items.map((item) => resolve(item, lang)),
        );
      const map = this.#maps.get(node);
      if (!map) return { ...node, fields: new Map(fieldsOf(node).map(([key, field]) => [key, resolve(field, lang)])) };

      // An empty text is not translated yet; null says that this language goes without.
      const given = [...order, ...map.keys()].find((each) => isGiven(map.get(each))) ?? "";
      const value = map.get(given);
      if (!value) return objectAt(node, []);
      const isForeign = given !== locale && languageOf(given) !== language;
      return { ...resolve(value, isForeign ? given : undefined), keyPlace: node.keyPlace };
    };
    return resolve(this.tree) as ObjectNode;
  }

  #visitChildren(node: Node, path: Path): void {
    const children = node.kind === "object" ? fieldsOf(node) : node.kind === "array" ? node.items.entries() : [];
    for (const [step, child] of children) {
      if (child.kind !== "scalar" && step !== "meta") this.#visit(child, [...path, step]);
    }
  }

  #visit(node: Node, path: Path): void {
    const isCandidate = node.kind === "object" && mayBeMap(node, path);
    const map = isCandidate ? this.#translationsIn(node) : undefined;
    if (!map) {
      if (isCandidate && !isSection(path) && !path.includes("custom")) this.#refuseMistypedTag(node);
      this.#visitChildren(node, path);
      return;
    }
    const isTelling = (locale: string): boolean =>
      this.#isExpected(locale) || (locale !== "id" && !isSection(path) && this.languages.hasLabels(locale));
    if (!path.includes("custom") && [...map.keys()].some(isTelling)) this.#adopt(node, map, path);
    else this.#doubtful.push({ node, map, path });
  }

  #adopt(node: Node, map: Translations, path: Path): void {
    this.#maps.set(node, map);
    for (const [locale, value] of map) {
      if (!this.locales.has(locale)) this.locales.set(locale, keyPlaceOf(value));
      this.#visit(value, path);
    }
  }

  #isExpected(locale: string): boolean {
    return this.expected.some((each) => each === locale || agree(each, locale));
  }

  #translationsIn(node: ObjectNode): Translations | undefined {
    const map = new Map<string, Node>();
    for (const [key, value] of fieldsOf(node)) {
      const locale = this.languages.localeOfName(key);
      if (locale === undefined || map.has(locale)) return undefined;
      map.set(locale, value);
    }
    return map.size > 0 ? map : undefined;
  }

  #refuseMistypedTag(node: ObjectNode): void {
    const fields = fieldsOf(node);
    if (!fields.every(([key]) => /^[a-z]{2,3}([-_]|$)/i.test(key))) return;
    const locales = fields.map(([key]) => this.languages.localeOfName(key));
    const stray = fields[locales.indexOf(undefined)];
    if (stray && locales.some((locale) => locale !== undefined && locale !== "id" && this.#isExpected(locale)))
      throw notALanguage(stray[0], keyPlaceOf(stray[1]));
  }
}

function isGiven(value: Node | undefined): boolean {
  return value !== undefined && (isNull(value) || !isBlank(value));
}

/** These are what they seem, in any language: the entry `{"id": "x"}`, the section `{"de": "native"}`. */
function mayBeMap(node: ObjectNode, path: Path): boolean {
  if (isSection(path)) return fieldsOf(node).every(([, value]) => value.kind !== "scalar" || isBlank(value));
  const isEntry = typeof path.at(-1) === "number" && isSection(path.slice(0, -1));
  return !((isEntry || path.includes("custom")) && fieldsOf(node).every(([key]) => key === "id"));
}

function isSection(path: Path): boolean {
  return path.length === 1 || path.at(-1) === "profiles";
}
