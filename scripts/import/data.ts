import { isEmpty, textOf } from "../tree/nodes.js";
import { fieldsIn, itemsIn, type Node } from "../tree/tree.js";
import { NO_FIELD, type Account } from "./account.js";
import { htmlToMarkdown } from "./text/html.js";

interface Tracking {
  account: Account;
  read: Set<Node>;
  /** Values that were dealt with as a whole, and now read as absent. */
  removed: Set<Node>;
}

/**
 * A value in an imported file, which remembers what was read so that the account can list the rest.
 *
 * A path has its steps joined by slashes. It ignores letter case and punctuation, and steps into the first item of a
 * list, since XML cannot tell a list of one from a single value. A value of the wrong kind reads as absent.
 */
export class Data {
  private constructor(
    private readonly node: Node | undefined,
    /** The path as the account shows it, without the positions in lists. */
    readonly name: string,
    private readonly tracking: Tracking,
  ) {}

  static of(root: Node, account: Account): Data {
    return new Data(root, "", { account, read: new Set(), removed: new Set() });
  }

  get account(): Account {
    return this.tracking.account;
  }

  get isList(): boolean {
    return this.node?.kind === "array";
  }

  /** Whether there is anything but blanks here. */
  has(path = ""): boolean {
    const { node } = this.at(path);
    return node !== undefined && !isEmpty(node);
  }

  at(path: string): Data {
    return path === "" ? this : path.split("/").reduce<Data>((parent, step) => parent.#step(step), this);
  }

  /** The first of these paths that has a text. Without a path, the text of this value. */
  text(...paths: string[]): string | undefined {
    for (const path of paths.length > 0 ? paths : [""]) {
      const [node] = this.at(path).#items();
      // A list item such as `- Tools: many` is a line of text, and `#text` is that of an XML element with attributes.
      const text = node?.kind === "object" ? (node.typed ?? textOf(node.fields.get("#text"))) : textOf(node);
      if (!node || !text) continue;
      this.tracking.read.add((node.kind === "object" && node.fields.get("#text")) || node);
      return text;
    }
    return undefined;
  }

  texts(path = ""): string[] {
    return this.list(path).flatMap((item) => item.text() ?? []);
  }

  /** Like `text`, for HTML. The result is Markdown. */
  html(...paths: string[]): string | undefined {
    const html = this.text(...paths);
    if (html && /<img\b/i.test(html)) this.account.leaveOut(`a picture in ${this.name}`, NO_FIELD);
    return html && htmlToMarkdown(html);
  }

  flag(path: string): boolean | undefined {
    const { node } = this.at(path);
    const value = node?.kind === "scalar" ? String(node.value).trim() : "";
    if (!node || !/^(true|yes|1|false|no|0)$/i.test(value)) return undefined;
    this.tracking.read.add(node);
    return /^[ty1]/i.test(value);
  }

  /** The items of a list, or a single value as a list of one. */
  list(path = ""): Data[] {
    const list = this.at(path);
    return list.#items().map((item) => new Data(item, list.name, this.tracking));
  }

  fields(): [string, Data][] {
    return fieldsIn(this.#items()[0]).map(([key, field]) => [key, this.#child(key, field)]);
  }

  /** Passes over what is not content, such as ids and icons. */
  ignore(...paths: string[]): void {
    for (const { node } of paths.map((path) => this.at(path))) if (node) this.tracking.removed.add(node);
  }

  /** Lists these paths, or else this value, in the account. From then on they read as absent. */
  leaveOut(reason: string, ...paths: string[]): void {
    for (const path of paths.length > 0 ? paths : [""]) {
      if (this.has(path)) this.account.leaveOut(this.at(path).name, reason);
      this.ignore(path);
    }
  }

  /** Lists in the account every value that nothing has read. */
  leaveOutUnread(): void {
    const { node } = this;
    if (!node || this.tracking.read.has(node)) return;
    if (node.kind === "scalar") this.leaveOut(NO_FIELD);
    const children = node.kind === "array" ? this.list() : this.fields().map(([, field]) => field);
    for (const child of children) child.leaveOutUnread();
  }

  #items(): Node[] {
    const items = this.node?.kind === "array" ? itemsIn(this.node) : this.node ? [this.node] : [];
    return items.filter((item) => !this.tracking.removed.has(item));
  }

  #step(step: string): Data {
    const [key = step, field] = fieldsIn(this.#items()[0]).find(([name]) => fold(name) === fold(step)) ?? [];
    return this.#child(key, field);
  }

  #child(key: string, field: Node | undefined): Data {
    const name = key === "#text" || key === "csv" ? this.name : [this.name, key].filter(Boolean).join(".");
    return new Data(field && this.tracking.removed.has(field) ? undefined : field, name, this.tracking);
  }
}

function fold(key: string): string {
  return key.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}
