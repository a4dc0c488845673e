import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { canonicalLocale } from "../locale/tag.js";
import { startOf, type SourceFile } from "../problems/place.js";
import type { Problems } from "../problems/problem.js";
import { quote, suggest } from "../problems/wording.js";
import { cleanText } from "../read/clean.js";
import { readSource, unlessRefused } from "../read/file.js";
import { shownPath, type Folders } from "../read/folders.js";
import { keyPlaceOf, toValue, type Node, type ObjectNode } from "../tree/tree.js";
import { parseYaml } from "../read/yaml.js";
import { settlerFor } from "./dates/order.js";
import type { Sourced } from "./sourced.js";
import { when } from "./normalize/dates.js";
import { KeyWarnings } from "./normalize/key-warnings.js";
import { isEmpty, objectAt, scalarAt, textOf } from "../tree/nodes.js";

export interface LetterFields {
  /** Line by line. */
  to?: string;
  subject?: string;
  date?: string;
  body: string;
}

export interface LetterFile {
  name: string;
  locale: string;
  fields: Sourced<LetterFields>;
}

const FILE_NAME = /^letter\.([\p{L}\p{N}_-]+)(?:\.([\w-]+))?\.md$/iu;
const FRONT_MATTER = /^(\s*---[ \t]*\r?\n)(.*?)^---[ \t]*$/ms;
const KEYS = ["to", "subject", "date"];

/** The files `letter.<name>.<locale>.md`. One without a locale is in the first of `locales`. */
export function readLetters(folders: Folders, locales: readonly string[], problems: Problems): LetterFile[] {
  const names = existsSync(folders.content)
    ? readdirSync(folders.content).filter((name) => /^letter\..*md$/i.test(name))
    : [];
  const letters = new Map<string, LetterFile>();

  for (const fileName of names.sort()) {
    const path = join(folders.content, fileName);
    const refuse = (message: string, hint: string): void =>
      problems.error({ code: "bad-letter-name", place: startOf(shownPath(folders, path)), message, hint });
    const [, name, typedLocale = locales[0] ?? ""] = FILE_NAME.exec(fileName.normalize()) ?? [];
    const locale = canonicalLocale(typedLocale) ?? typedLocale;
    const key = `${name ?? ""}.${locale}`.toLowerCase();

    if (name === undefined)
      refuse(
        "this is not the name of a letter",
        `Name it like letter.acme.${typedLocale}.md, with letters, digits and hyphens in the middle.`,
      );
    else if (!locales.includes(locale))
      refuse(`there is no résumé in ${quote(locale)} to give this letter its letterhead`, suggest(locale, locales));
    else if (letters.has(key))
      refuse(`there is another letter ${quote(name)} in ${locale}`, "Rename or remove one of the two.");
    else {
      const file = readSource(folders, path, problems);
      const node = file && parseLetter(file, locale, problems);
      if (node) letters.set(key, { name, locale, fields: { value: toValue(node) as LetterFields, node, path: [] } });
    }
  }
  return [...letters.values()];
}

function parseLetter(file: SourceFile, locale: string, problems: Problems): ObjectNode | undefined {
  const found = FRONT_MATTER.exec(file.text);
  const [whole = "", opening = "", yaml = ""] = found?.index === 0 ? found : [];
  const text = file.text.slice(whole.length);
  const body: Node = {
    kind: "scalar",
    place: { file, offset: file.text.length - text.trimStart().length },
    value: cleanText(text.trim()),
  };
  if (whole === "" && text.trimStart().startsWith("---")) {
    problems.error({
      code: "bad-letter",
      place: body.place,
      message: "the front matter never ends",
      hint: "Close it with a line of ---.",
    });
    return undefined;
  }

  // From the file's start, so that positions stay true.
  const front =
    yaml.trim() === ""
      ? objectAt(body, [])
      : unlessRefused(problems, () => parseYaml({ ...file, text: opening + yaml }, problems));
  if (!front) return undefined;
  if (front.kind !== "object") {
    problems.error({
      code: "bad-letter",
      place: front.place,
      message: "the front matter has no fields",
      hint: "Write lines such as to: Harbour Works.",
    });
    return undefined;
  }
  const fields = [...front.fields].flatMap(([key, node]) => {
    const field = isEmpty(node) ? undefined : readField(key, node, locale, problems);
    return field ? [[key, field] as const] : [];
  });
  return objectAt(front, [...fields, ["body", body]]);
}

function readField(key: string, node: Node, locale: string, problems: Problems): Node | undefined {
  if (!KEYS.includes(key)) {
    problems.warning({
      code: "unknown-key",
      place: keyPlaceOf(node),
      message: `${key} is not a field of a letter, so it is not shown`,
      hint: suggest(key, KEYS),
    });
    return undefined;
  }
  const lines = (node.kind === "array" ? node.items : [node]).map(textOf);
  if (lines.includes(undefined)) {
    problems.error({
      code: "bad-letter",
      place: node.place,
      message: `${key} must be text`,
      hint: "Put it in double quotes, or write a list of lines.",
    });
    return undefined;
  }
  const text = scalarAt(node, lines.join("\n"));
  return key === "date"
    ? when(text, [key], {
        locales: [locale],
        overlay: false,
        settle: settlerFor(text),
        keyWarnings: new KeyWarnings(),
        problems,
      })
    : text;
}
