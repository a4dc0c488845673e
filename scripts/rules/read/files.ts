import { pathToFileURL } from "node:url";
import type { Problems } from "../../problems/problem.js";
import { readTree, unlessRefused } from "../../read/file.js";
import { shownPath, type Folders } from "../../read/folders.js";
import type { Catalogue } from "./catalogue.js";
import { locate, type Unreachable } from "./locate.js";
import type { Part } from "./part.js";

/** Reads schema files into a catalogue, each once however it is named. */
export class SchemaFiles {
  readonly #roots = new Map<string, Part | "refused">();

  constructor(
    readonly catalogue: Catalogue,
    readonly folders: Folders,
    readonly problems: Problems,
  ) {}

  /** The main file is not found through a reference, so like any content it may be a link to elsewhere. */
  openMain(path: string): Part | "refused" {
    const found = locate(pathToFileURL(path).href, this.folders);
    return this.#read(path, typeof found === "string" ? path : found.realPath);
  }

  open(url: string): Part | "refused" | Unreachable {
    const found = locate(url, this.folders);
    return typeof found === "string"
      ? found
      : (this.#roots.get(found.realPath) ?? this.#read(found.path, found.realPath));
  }

  #read(path: string, realPath: string): Part | "refused" {
    const { catalogue, folders, problems } = this;
    const tree = readTree(folders, path, problems);
    const root =
      tree &&
      unlessRefused(problems, () => catalogue.addFile(tree, pathToFileURL(path).href, shownPath(folders, path)));
    this.#roots.set(realPath, root ?? "refused");
    return root ?? "refused";
  }
}
