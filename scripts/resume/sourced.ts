import { childOf, toValue, type Node, type ObjectNode, type Path } from "../tree/tree.js";
import type { Resume } from "../schemas/resume.generated.js";

/** A typed value together with the node that it was written in. */
export interface Sourced<T> {
  value: T;
  node: Node;
  path: Path;
}

/** `tree` must have passed the résumé schema. */
export function sourcedResume(tree: ObjectNode): Sourced<Resume> {
  return { value: toValue(tree) as Resume, node: tree, path: [] };
}

export function field<T, K extends keyof T & (string | number)>(
  parent: Sourced<T> | undefined,
  key: K,
): Sourced<NonNullable<T[K]>> | undefined {
  const node = childOf(parent?.node, key);
  const value = parent?.value[key];
  return parent && node && value != null ? { value, node, path: [...parent.path, key] } : undefined;
}

export function itemsOf<T>(list: Sourced<T[]> | undefined): Sourced<NonNullable<T>>[] {
  return list?.value.flatMap((_, index) => field(list, index) ?? []) ?? [];
}

export function isText<T>(sourced: Sourced<T | string>): sourced is Sourced<string> {
  return typeof sourced.value === "string";
}
