import { quote } from "../../problems/wording.js";
import { itemsIn, toValue, type Node } from "../../tree/tree.js";
import { explain } from "../../schemas/explain.js";
import { keywordAt, pointerOf } from "../read/part.js";
import type { Engine } from "../run/engine.js";
import type { Link } from "../run/link.js";
import type { Remark } from "./remark.js";

/** The values that a schema names, and would itself refuse. */
export function invalidValues(link: Link, engine: Engine): Remark[] {
  const { part } = link;
  const listed = (keyword: string): [Node, string][] =>
    itemsIn(keywordAt(part, keyword)).map((node, index) => [node, pointerOf([keyword, index])]);
  const single = (keyword: string): [Node, string][] => {
    const node = keywordAt(part, keyword);
    return node ? [[node, pointerOf([keyword])]] : [];
  };

  return [...single("default"), ...single("const"), ...listed("examples"), ...listed("enum")].flatMap(
    ([node, pointer]) => {
      const [cause] = engine.check(link, toValue(node));
      if (!cause) return [];
      const { place = node.place, message } = explain(
        { ...cause.error, instancePath: pointer + cause.error.instancePath },
        part.node,
      );
      return {
        place,
        message: `a value breaks its own schema: ${message}`,
        hint: `Change the value, or the rule ${quote(cause.error.keyword)}.`,
      };
    },
  );
}
