import type { PageContent } from "../file/content.js";
import type { SourceRange } from "../file/drawing.js";
import { writeStream } from "../file/file.js";

/** Replaces a stretch of a page's drawing commands, which is empty for an insertion. */
export interface Edit extends SourceRange {
  text: string;
}

export function insertion(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

/** Insertions at the same position keep their order. */
export function applyEdits({ page, source }: PageContent, edits: Edit[]): void {
  let [result, done] = ["", 0];
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += `${source.slice(done, start)}\n${text}`;
    done = end;
  }
  writeStream(page.Contents, result + source.slice(done));
}
