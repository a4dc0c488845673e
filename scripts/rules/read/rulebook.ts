import { Failure, type Finding, type Problems } from "../../problems/problem.js";
import type { Folders } from "../../read/folders.js";
import { childOf } from "../../tree/tree.js";
import { Catalogue } from "./catalogue.js";
import { draftOf } from "./drafts.js";
import { SchemaFiles } from "./files.js";
import { isUsers, type Part } from "./part.js";
import { mentionsIn, resolve, resourceOf } from "./references.js";
import { addShippedSchema } from "./shipped.js";
import { faultsOf } from "./soundness.js";

export interface Rulebook {
  root: Part;
  /** All that the user wrote, in every file, whether or not it is in use. */
  parts: Part[];
  /** Every keyword is well formed, and every reference has its target. */
  sound: boolean;
}

/** Reads the user's schema with the files that it refers to, and reports what is broken in them. */
export function readRulebook(path: string, folders: Folders, problems: Problems): Rulebook | undefined {
  let sound = true;
  const report = (finding: Finding): void => {
    sound = false;
    problems.error(finding);
  };
  const reporting = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      report(error.finding);
    }
  };

  const catalogue = new Catalogue(report);
  addShippedSchema(catalogue);
  const files = new SchemaFiles(catalogue, folders, problems);
  const root = files.openMain(path);
  if (root === "refused") return undefined;

  // All files first, since a reference may name the $id in one that only a later reference leads to.
  for (const part of catalogue.parts) for (const mention of mentionsIn(part)) resourceOf(mention, files);
  for (const part of catalogue.parts) {
    for (const mention of mentionsIn(part)) {
      reporting(() => {
        const reference = resolve(mention, files);
        if (reference) part.references.push(reference);
        else sound = false;
      });
    }
  }

  const parts = catalogue.parts.filter(isUsers);
  for (const part of parts) {
    faultsOf(part).forEach(report);
    reporting(() => checkSameDraft(part));
  }
  return { root, parts, sound };
}

function checkSameDraft({ node, file }: Part): void {
  const declared = childOf(node, "$schema");
  if (!declared || draftOf(node) === file.draft) return;
  throw new Failure({
    code: "mixed-drafts",
    place: declared.place,
    message: `this part is in draft ${draftOf(node).name}, but its file is in draft ${file.draft.name}`,
    hint: "Move it to a file of its own and refer to that, or remove this $schema.",
  });
}
