import type { Block, Inline } from "../document.js";

export type Mark = { type: "strong" | "emphasis" | "sub" | "sup" | "code" } | { type: "link"; href: string };

type List = Extract<Block, { type: "list" }>;

/** A piece of text with the marks that apply to it. A run without text is a line break. */
interface Run {
  text?: string;
  marks: readonly Mark[];
}

const MAX_LIST_LEVELS = 20;

/** Builds well-formed blocks from things that open and close in any order, as Markdown mixed with HTML does. */
export class Builder {
  readonly #blocks: Block[] = [];
  readonly #lists: List[] = [];
  /** How many open lists were nested too deep, and so were merged into the list around them. */
  #flattened = 0;
  readonly #marks = new Map<Mark["type"], { mark: Mark; depth: number }>();
  #runs: Run[] = [];
  /** The link of the text that was added last. */
  #lastLink: Mark | undefined;

  get isInList(): boolean {
    return this.#lists.length > 0;
  }

  text(text: string): void {
    text.split("\n").forEach((line, index) => {
      if (index > 0) this.lineBreak();
      const isLineStart = this.#runs.at(-1)?.text === undefined;
      const shown = isLineStart ? line.trimStart() : line;
      if (shown !== "") this.#add({ text: shown });
    });
  }

  lineBreak(): void {
    if (this.#runs.length > 0) this.#add({});
  }

  /** Handles the end of a source line. After a `<br>` it adds no second break. */
  lineEnd(): void {
    if (this.#runs.at(-1)?.text !== undefined) this.lineBreak();
  }

  open(mark: Mark): void {
    const outer = this.#marks.get(mark.type) ?? { mark, depth: 0 };
    this.#marks.set(mark.type, { mark: outer.mark, depth: outer.depth + 1 });
  }

  close(type: Mark["type"]): void {
    const open = this.#marks.get(type);
    if (!open) return;
    // A link without text shows its URL.
    if (open.mark.type === "link" && this.#lastLink !== open.mark) this.text(open.mark.href);
    if (--open.depth === 0) this.#marks.delete(type);
  }

  endParagraph(): void {
    const runs = this.#runs.slice(0, this.#runs.findLastIndex((run) => run.text?.trim()) + 1);
    this.#runs = [];
    const last = runs.at(-1);
    if (!last) return;
    last.text = last.text?.trimEnd();
    this.#container().push({ type: "paragraph", children: nest(runs, 0) });
  }

  /** Starts a list. With `joins`, it continues a list of the same kind that has just ended. */
  openList(ordered: boolean, start: number, joins = false): void {
    this.endParagraph();
    if (this.#lists.length >= MAX_LIST_LEVELS) {
      this.#flattened++;
      return;
    }
    const container = this.#container();
    const last = container.at(-1);
    const goesOn = joins && last?.type === "list" && last.ordered === ordered;
    const list: List = goesOn ? last : { type: "list", ordered, start, items: [] };
    if (!goesOn) container.push(list);
    this.#lists.push(list);
  }

  openItem(): void {
    this.endParagraph();
    const items = this.#lists.at(-1)?.items;
    if (items?.at(-1)?.length !== 0) items?.push([]);
  }

  closeList(): void {
    this.endParagraph();
    if (this.#flattened > 0) {
      this.#flattened--;
      return;
    }
    const list = this.#lists.pop();
    if (list?.items.at(-1)?.length === 0) list.items.pop();
    if (list?.items.length === 0) this.#container().pop();
  }

  finish(): Block[] {
    this.endParagraph();
    while (this.isInList) this.closeList();
    return this.#blocks;
  }

  #add(run: Omit<Run, "marks">): void {
    this.#runs.push({ ...run, marks: Array.from(this.#marks.values(), ({ mark }) => mark) });
    if (run.text !== undefined) this.#lastLink = this.#marks.get("link")?.mark;
  }

  #container(): Block[] {
    const items = this.#lists.at(-1)?.items;
    if (items?.length === 0) items.push([]);
    return items?.at(-1) ?? this.#blocks;
  }
}

/** Runs that share their mark at `level` become the children of one node. */
function nest(runs: readonly Run[], level: number): Inline[] {
  const markOf = (run: Run): Mark | undefined => run.marks.filter(({ type }) => type !== "code")[level];
  const groups: { mark: Mark | undefined; runs: Run[] }[] = [];
  for (const run of runs) {
    const last = groups.at(-1);
    if (last && last.mark === markOf(run)) last.runs.push(run);
    else groups.push({ mark: markOf(run), runs: [run] });
  }
  return groups.flatMap(({ mark, runs: inner }): Inline[] => {
    if (!mark || mark.type === "code") return leavesOf(inner);
    const children = nest(inner, level + 1);
    return [mark.type === "link" ? { ...mark, children } : { type: mark.type, children }];
  });
}

function leavesOf(runs: readonly Run[]): Inline[] {
  const leaves: Inline[] = [];
  for (const { text, marks } of runs) {
    const type = marks.some((mark) => mark.type === "code") ? "code" : "text";
    const last = leaves.at(-1);
    if (text === undefined) leaves.push({ type: "break" });
    else if (last?.type === type) last.text += text;
    else leaves.push({ type, text });
  }
  return leaves;
}
