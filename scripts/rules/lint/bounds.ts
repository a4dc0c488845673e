import { placeAt } from "../../tree/tree.js";
import { valueAt, type Part } from "../read/part.js";
import type { Remark } from "./remark.js";

interface Bound {
  keyword: string;
  limit: number;
  exclusive?: boolean;
  /** How a message names it. */
  text: string;
}

/** Pairs of a lower and an upper bound with nothing between them. */
export function impossibleBounds(part: Part): Remark[] {
  const bounds = (...keywords: string[]): Bound[] => keywords.flatMap((keyword) => boundAt(part, keyword));
  const step = stepOf(part);
  const ranges: [Bound[], Bound[], number?][] = [
    [bounds("minimum", "exclusiveMinimum"), bounds("maximum", "exclusiveMaximum"), step],
    [bounds("minLength"), bounds("maxLength")],
    [bounds("minItems", "minContains"), [...bounds("maxItems"), ...closedTuple(part)]],
    [bounds("minContains"), bounds("maxContains")],
    [[...bounds("minProperties"), ...counted(part, "required", "required keys")], bounds("maxProperties")],
  ];
  return ranges.flatMap(([lows, highs, spacing]) =>
    lows.flatMap((low) =>
      highs
        .filter((high) => !hasRoom(low, high, spacing))
        .map((high) => ({
          place: placeAt(part.node, [low.keyword]),
          message: `nothing can meet both ${low.text} and ${high.text}${hasRoom(low, high) ? ` in steps of ${spacing ?? 1}` : ""}`,
          hint: "Lower the first, or raise the second.",
        })),
    ),
  );
}

function hasRoom(low: Bound, high: Bound, step?: number): boolean {
  if (step === undefined) return low.exclusive || high.exclusive ? low.limit < high.limit : low.limit <= high.limit;
  // Rounded, because 0.3 / 0.1 is not quite 3.
  const inSteps = ({ limit }: Bound): number => Number((limit / step).toPrecision(15));
  const first = low.exclusive ? Math.floor(inSteps(low)) + 1 : Math.ceil(inSteps(low));
  return high.exclusive ? first < inSteps(high) : first <= inSteps(high);
}

function stepOf(part: Part): number | undefined {
  const multipleOf = valueAt(part, "multipleOf");
  if (typeof multipleOf === "number" && multipleOf > 0) return multipleOf;
  return valueAt(part, "type") === "integer" ? 1 : undefined;
}

function boundAt(part: Part, keyword: string): Bound[] {
  const limit = valueAt(part, keyword);
  if (typeof limit !== "number") return [];
  const switchedOn = valueAt(part, keyword.replace(/^m/, "exclusiveM")) === true;
  const text = `${switchedOn ? "the exclusive " : ""}${keyword} ${limit}`;
  return [{ keyword, limit, exclusive: switchedOn || keyword.startsWith("exclusive"), text }];
}

function closedTuple(part: Part): Bound[] {
  const [tuple, rest] = part.file.draft.number < 2020 ? ["items", "additionalItems"] : ["prefixItems", "items"];
  return valueAt(part, rest) === false ? counted(part, tuple, `closed ${tuple}`) : [];
}

function counted(part: Part, keyword: string, noun: string): Bound[] {
  const list = valueAt(part, keyword);
  return Array.isArray(list) ? [{ keyword, limit: list.length, text: `${list.length} ${noun}` }] : [];
}
