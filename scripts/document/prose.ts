import type { Block, Href, Inline } from "./document.js";

export function plainText(blocks: readonly Block[]): string {
  return blocks
    .flatMap((block) => (block.type === "list" ? block.items.map(plainText) : inlineText(block.children)))
    .join("\n");
}

export function inlineText(inlines: readonly Inline[]): string {
  return inlines
    .map((inline) => ("children" in inline ? inlineText(inline.children) : "text" in inline ? inline.text : "\n"))
    .join("");
}

/** The same prose with other link targets. A link whose target becomes undefined is replaced by its text. */
export function mapLinks(blocks: readonly Block[], target: (href: Href) => Href | undefined): Block[] {
  return blocks.map((block) =>
    block.type === "list"
      ? { ...block, items: block.items.map((item) => mapLinks(item, target)) }
      : { ...block, children: mapInlineLinks(block.children, target) },
  );
}

export function mapInlineLinks(inlines: readonly Inline[], target: (href: Href) => Href | undefined): Inline[] {
  return inlines.flatMap((inline): Inline[] => {
    if (!("children" in inline)) return [inline];
    const children = mapInlineLinks(inline.children, target);
    if (inline.type !== "link") return [{ ...inline, children }];
    const href = target(inline.href);
    return href === undefined ? children : [{ ...inline, href, children }];
  });
}
