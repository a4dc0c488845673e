// Adds to a JSON or YAML file, and leaves its comments and its order as they are.
import type { Node as JsonNode } from "jsonc-parser";
import type { SourceFile } from "../problems/place.js";
import { Failure } from "../problems/problem.js";
import type { Addition } from "./additions.js";

interface Edit {
  offset: number;
  length: number;
  content: string;
}

export async function textWith(file: SourceFile, additions: readonly Addition[]): Promise<string> {
  const lineEnd = /\r\n/.test(file.text) ? "\r\n" : "\n";
  const text = await (/\.ya?ml$/i.test(file.path) ? yamlWith : jsonWith)(file.text, additions);
  return text.replace(/\r?\n/g, lineEnd);
}

async function jsonWith(text: string, additions: readonly Addition[]): Promise<string> {
  const { applyEdits, findNodeAtOffset, parseTree } = await import("jsonc-parser");
  const root = parseTree(text, [], { allowTrailingComma: true });
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const edits = additions.flatMap((addition) => {
    const container = root && findNodeAtOffset(root, addition.place.offset);
    if (container?.type !== (Array.isArray(addition.members) ? "array" : "object")) throw shortForm(addition);
    return jsonEdits(text, container, addition.members, step);
  });
  return applyEdits(text, edits);
}

function jsonEdits(text: string, container: JsonNode, members: Addition["members"], step: string): Edit[] {
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", container.offset) + 1))?.[0] ?? "";
  const write = (value: unknown): string => JSON.stringify(value, null, step).replaceAll("\n", `\n${indent}${step}`);
  const edits: Edit[] = [];
  const lines = Array.isArray(members)
    ? members.map(write)
    : Object.entries(members).flatMap(([key, value]) => {
        // A field that was left blank gets its text where it stands.
        const blank = container.children?.find(({ children }) => children?.[0]?.value === key)?.children?.[1];
        if (blank) edits.push({ offset: blank.offset, length: blank.length, content: write(value) });
        return blank ? [] : [`${JSON.stringify(key)}: ${write(value)}`];
      });
  if (lines.length === 0) return edits;

  const last = container.children?.at(-1);
  const start = last ? last.offset + last.length : container.offset + 1;
  const end = container.offset + container.length - 1;
  // A comment after the last member stays on its line.
  const tail = text.slice(start, end).replace(/^\s*,/, "").trimEnd();
  const added = lines.map((line) => `\n${indent}${step}${line}`).join(",");
  return [...edits, { offset: start, length: end - start, content: `${last ? "," : ""}${tail}${added}\n${indent}` }];
}

async function yamlWith(text: string, additions: readonly Addition[]): Promise<string> {
  const { isMap, isSeq, parseDocument, visit } = await import("yaml");
  // Every value is taken as text, so that 01067 is written back as it was typed.
  const document = parseDocument(text, { schema: "failsafe" });
  const pending = new Set(additions);
  visit(document, {
    Collection(_, node) {
      for (const addition of [...pending].filter(({ place }) => place.offset === node.range?.[0])) {
        const { members } = addition;
        const written = (value: unknown): unknown =>
          document.createNode(
            JSON.parse(JSON.stringify(value), (_key, part: unknown) => (part === true ? "true" : part)),
          );
        if (Array.isArray(members) && isSeq(node)) for (const entry of members) node.add(written(entry));
        else if (!Array.isArray(members) && isMap(node))
          for (const [key, value] of Object.entries(members)) node.set(key, written(value));
        else continue;
        node.flow = false;
        pending.delete(addition);
      }
    },
  });
  const [unplaced] = pending;
  if (unplaced) throw shortForm(unplaced);
  return document.toString({ lineWidth: 0 });
}

function shortForm({ place, members }: Addition): Failure {
  return new Failure({
    code: "short-form",
    place,
    message: "nothing can be added to this, because it is written in a short form",
    hint: `Write it as ${Array.isArray(members) ? "a list of entries" : "an object with fields"}, and try again.`,
  });
}
