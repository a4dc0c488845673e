/** An `@type{…}` block of a BibTeX file, rewritten so that the parser reads it as its author meant it. */
export interface BibtexBlock {
  /** Where its `@` stands in the file. */
  offset: number;
  type: string;
  /** Undefined if a brace or a quotation mark is never closed. */
  source: string | undefined;
}

const BLOCK_START = String.raw`@(\w+)\s*([{(])`;
const LINK_FIELDS = ["url", "doi", "eprint"];

/**
 * Finds the blocks of a file. The parser keeps no positions, and it reads every value as strict LaTeX, in which a bare
 * `%` drops the rest of a title and a bare `$` in an abstract breaks the entry. So the values of `wantedFields` are
 * escaped here, and all other values are emptied.
 */
export function bibtexBlocks(text: string, wantedFields: ReadonlySet<string>): BibtexBlock[] {
  const blocks: BibtexBlock[] = [];
  const commentOrStart = new RegExp(`%.*|${BLOCK_START}`, "g");
  for (let match; (match = commentOrStart.exec(text));) {
    const [start, typed, opener] = match;
    if (typed === undefined) continue;
    const type = typed.toLowerCase();
    const rewrite = (value: string, field: string | undefined): string => {
      if (type === "preamble") return value;
      return field === undefined || type === "string" || wantedFields.has(field) ? escapeValue(value, field) : "";
    };
    const { body, end } = readBody(text, commentOrStart.lastIndex, opener === "{" ? "}" : ")", rewrite);
    commentOrStart.lastIndex = end;
    if (type !== "comment") blocks.push({ offset: match.index, type, source: body && start + body });
  }
  return blocks;
}

/** Reads up to `closer`. Without one the block is broken, and reading goes on at the next line that starts a block. */
function readBody(
  text: string,
  start: number,
  closer: string,
  rewrite: (value: string, field: string | undefined) => string,
): { body?: string; end: number } {
  const tokens = /\\[^\n]|[{}")%]/g;
  tokens.lastIndex = start;
  let [body, copiedTo, depth, isQuoted] = ["", start, 0, false];
  for (let match; (match = tokens.exec(text));) {
    const [token] = match;
    const wasInValue = depth > 0 || isQuoted;
    const passed = (): string => text.slice(copiedTo, match.index);
    if (!wasInValue && token === closer) return { body: body + passed() + token, end: tokens.lastIndex };
    if (!wasInValue && token === "%") {
      body += passed();
      copiedTo = tokens.lastIndex = match.index + text.slice(match.index).search(/$/m);
      continue;
    }
    if (token === "{") depth++;
    else if (token === "}") depth--;
    else if (token === '"' && depth === 0) isQuoted = !isQuoted;
    if (depth < 0) break;

    if (wasInValue === (depth > 0 || isQuoted)) continue;
    if (wasInValue) body += rewrite(passed(), /([\w+-]+)\s*=\s*.$/.exec(body.slice(-80))?.[1]?.toLowerCase()) + token;
    else body += passed() + token;
    copiedTo = tokens.lastIndex;
  }
  const next = text.slice(start).search(new RegExp(`^[ \\t]*${BLOCK_START}`, "m"));
  return { end: next < 0 ? text.length : start + next };
}

function escapeValue(value: string, field = ""): string {
  // A line that starts with % is commented out. Anywhere else, people mean the sign itself.
  const escaped = value.replace(/\n[ \t]*%.*/g, "").replace(/(?<!\\)%/g, "\\%");
  const dollars = /(?<!\\)\$/g;
  const balanced = (escaped.match(dollars)?.length ?? 0) % 2 === 0 ? escaped : escaped.replace(dollars, "\\$$");
  if (LINK_FIELDS.includes(field)) return balanced;
  // The parser would turn < and > into ¡ and ¿, as TeX's oldest fonts do, and would imitate the LaTeX logo.
  return balanced
    .replaceAll("<", "\\textless{}")
    .replaceAll(">", "\\textgreater{}")
    .replace(/\\((?:La|Bib)?TeX)\b/g, "{$1}");
}
