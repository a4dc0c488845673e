import { childOf } from "../../tree/tree.js";
import { KEYWORDS } from "../read/keywords.js";
import { keywordAt, type Part, type Reference } from "../read/part.js";
import { translate, type AjvSchema } from "./translate.js";

/** What a part takes over from the schemas through which it was reached. */
interface LinkContext {
  /** The outermost dynamic anchor of each name. */
  anchors: ReadonlyMap<string, Part>;
  /** The parts with `messages` that look at the same value, innermost first. */
  messageOwners: readonly Part[];
}

/** A part in one context, ready for Ajv. */
export interface Link {
  part: Part;
  messageOwners: readonly Part[];
  /** What Ajv knows it by. */
  key: string;
  schema: AjvSchema;
  /** The subschemas and targets that look at the same value. */
  inPlace: { keyword: string; link: Link; reference?: Reference }[];
}

/**
 * Turns parts into schemas whose references are all plain keys. Ajv follows few kinds of `$dynamicRef` and knows one
 * draft at a time; linked schemas need neither.
 */
export class Linker {
  /** The links that a reference leads to. */
  readonly targets = new Set<Link>();
  readonly #byContext = new Map<Part, Map<string, Link>>();
  readonly #bySchema = new Map<unknown, Link>();
  readonly #numbers = new Map<Part, number>();

  /** In the order in which they were reached. */
  get links(): Link[] {
    return [...this.#bySchema.values()];
  }

  linkOf(schema: unknown): Link | undefined {
    return this.#bySchema.get(schema);
  }

  link(part: Part, around: LinkContext = { anchors: new Map(), messageOwners: [] }): Link {
    const anchors = new Map([...part.resource.dynamicAnchors, ...around.anchors]);
    const speaks = childOf(part.node, "messages") && !around.messageOwners.includes(part);
    const context = { anchors, messageOwners: speaks ? [part, ...around.messageOwners] : around.messageOwners };

    const signature = `${this.#numbered(anchors.values()).sort().join()} ${this.#numbered(context.messageOwners).join()}`;
    const known = this.#byContext.get(part) ?? new Map<string, Link>();
    this.#byContext.set(part, known);
    let link = known.get(signature);
    if (!link) {
      link = {
        part,
        messageOwners: context.messageOwners,
        key: `/part/${this.#bySchema.size}`,
        schema: {},
        inPlace: [],
      };
      // Known before it is filled, so that a recursive schema ends.
      known.set(signature, link);
      this.#bySchema.set(link.schema, link);
      this.#fill(link, context);
    }
    return link;
  }

  #fill({ part, schema, inPlace }: Link, context: LinkContext): void {
    const children = part.children
      .filter(({ keyword }) => KEYWORDS.get(keyword)?.role === "assertion" && keywordAt(part, keyword))
      .map((child) => {
        const sameValue = KEYWORDS.get(child.keyword)?.inPlace;
        // `false` has no room for messages of its own.
        const inherits = sameValue ?? child.part.node.kind === "scalar";
        const link = this.link(child.part, inherits ? context : { ...context, messageOwners: [] });
        if (sameValue) inPlace.push({ keyword: child.keyword, link });
        return { ...child, schema: link.schema };
      });

    const keys = part.references.map((reference) => {
      const { keyword, target, dynamicAnchor } = reference;
      const outermost = dynamicAnchor === undefined ? undefined : context.anchors.get(dynamicAnchor);
      const link = this.link(outermost ?? target, context);
      inPlace.push({ keyword, link, reference });
      this.targets.add(link);
      return link.key;
    });
    Object.assign(schema, translate(part, children, keys));
  }

  #numbered(parts: Iterable<Part>): number[] {
    return Array.from(parts, (part) => {
      const number = this.#numbers.get(part) ?? this.#numbers.size;
      this.#numbers.set(part, number);
      return number;
    });
  }
}

/** A link and all that look at the same value through the keywords that `follows` accepts. */
export function reachedInPlace(start: Link, follows: (keyword: string) => boolean): Link[] {
  const reached = new Set([start]);
  for (const { inPlace } of reached) for (const { keyword, link } of inPlace) if (follows(keyword)) reached.add(link);
  return [...reached];
}
