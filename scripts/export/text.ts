import { shortUrl } from "../document/urls.js";
import type { Block, Document, Inline } from "../document/document.js";
import { inlineText } from "../document/prose.js";
import { hangingList } from "./lists.js";
import { outlineOf, type Part } from "./outline.js";

/** For pasting into forms: no markup, and no line is wrapped, since a form wraps by itself. */
export function toText(document: Document): string {
  const parts = outlineOf(document);
  const lines = parts.map((part, index) => gapBefore(part, parts[index - 1]) + partText(part));
  return `${lines.join("\n")}\n`;
}

function gapBefore({ role }: Part, previous: Part | undefined): string {
  if (role === "section") return "\n\n";
  return role === "contacts" || role === "entry" || previous?.role === "section" ? "\n" : "";
}

function partText(part: Part): string {
  switch (part.role) {
    case "name":
    case "label":
    case "subject":
      return lineText(part.line);
    case "section": {
      const title = lineText(part.line);
      return `${title}\n${"=".repeat(title.length)}`;
    }
    case "contacts":
      return part.lines.map(lineText).join("\n");
    case "entry":
      return [lineText(part.line), part.subtitle, [part.location, ...part.periods].filter(Boolean).join(" | ")]
        .filter(Boolean)
        .join("\n");
    case "text":
    case "letter":
      return blocksText(part.blocks);
  }
}

function blocksText(blocks: Block[]): string {
  return blocks
    .map((block) => (block.type === "list" ? hangingList(block, blocksText) : lineText(block.children)))
    .join("\n");
}

function lineText(inlines: readonly Inline[]): string {
  return inlines
    .map((inline) => {
      if (!("children" in inline)) return inlineText([inline]);
      const words = lineText(inline.children);
      // A link is spelled out unless its text already says where it goes.
      const spelled =
        inline.type === "link" && !inline.href.startsWith("tel:") && shortUrl(inline.href) !== shortUrl(words);
      return spelled ? `${words} (${inline.href})` : words;
    })
    .join("");
}
