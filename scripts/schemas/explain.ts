import type { Finding } from "../problems/problem.js";
import { quote } from "../problems/wording.js";
import { formatPath, keyPlaceOf, nodeAt, pathOfPointer, placeAt, type Node, type Path } from "../tree/tree.js";
import { notesOf, parametersOf, type AjvError } from "./ajv-error.js";
import { forbiddenKeys, wordShape } from "./wording/shapes.js";
import { wordValue } from "./wording/values.js";

/** One of Ajv's errors in plain words, at its place in the file. */
export function explain(error: AjvError, tree: Node): Finding {
  const { keyword, instancePath, propertyName } = error;
  const path = pathOfPointer(tree, instancePath);
  const params = parametersOf(error);
  const notes = notesOf(error);

  const owner = formatPath(path) || "the file";
  const subject = propertyName === undefined ? owner : `the key ${quote(propertyName)} of ${owner}`;
  const failure = { error, params, notes, path, subject };
  const { message, cure, complete } = wordValue(failure) ?? wordShape(failure);

  const culprit = culpritOf(error, params, path);
  const field = culprit && nodeAt(tree, culprit);
  // JSON inside a string has no locations of its own.
  const depth = path.findLastIndex((_, index) => nodeAt(tree, path.slice(0, index + 1))) + 1;
  return {
    code: "schema",
    place: field ? keyPlaceOf(field) : placeAt(tree, path),
    message,
    hint: complete || !notes.description ? cure : `${notes.description.replace(/[\p{L}\d]$/u, "$&.")} ${cure}`,
    schema: {
      instanceLocation: instancePath.split("/", depth + 1).join("/"),
      schemaLocation: `${notes.schemaLocation ?? "#"}${keyword === "false" ? "" : `/${keyword}`}`,
      keyword,
      params,
    },
  };
}

/** The key or item to point at, where it is at fault rather than the value that was checked. */
function culpritOf(error: AjvError, params: Record<string, unknown>, path: Path): Path | undefined {
  const step =
    error.propertyName ??
    params.propertyName ??
    params.additionalProperty ??
    params.unevaluatedProperty ??
    params.second ??
    forbiddenKeys(error).at(-1) ??
    (/^(max|additional|unevaluated)?items$/i.test(error.keyword) ? params.limit : undefined);
  if (typeof step === "string" || typeof step === "number") return [...path, step];
  return error.keyword === "false" ? path : undefined;
}
