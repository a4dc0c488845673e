import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../package.js";
import type { SourceFile } from "../problems/place.js";
import type { Problems } from "../problems/problem.js";
import { readSource } from "../read/file.js";
import { isWithin, type Folders } from "../read/folders.js";

/** The files of `layouts/` as one theme sees them. */
export interface Layouts {
  pathOf(name: string): string | undefined;
  read(name: string): SourceFile | undefined;
}

/** The theme's own file comes before the shared one of that name, and the project's before the shipped one. */
export function layoutsOf(theme: string, folders: Folders, problems: Problems): Layouts {
  const searched = [theme, ""].flatMap((folder) => layoutFolders(folders).map((layouts) => join(layouts, folder)));
  const files = new Map<string, SourceFile | undefined>();
  const pathOf = (name: string): string | undefined =>
    searched
      .flatMap((folder) => (isWithin(folder, join(folder, name)) ? [join(folder, name)] : []))
      .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());

  return {
    pathOf,
    read(name) {
      const path = files.has(name) ? undefined : pathOf(name);
      if (path !== undefined) files.set(name, readSource(folders, path, problems));
      return files.get(name);
    },
  };
}

/** Every folder in `layouts/` that has a stylesheet or a page of its own is a theme. */
export function themeNames(folders: Folders): string[] {
  const names = layoutFolders(folders).flatMap((layouts) =>
    (existsSync(layouts) ? readdirSync(layouts) : []).filter((name) =>
      ["style.css", "theme.json", "resume.njk"].some((file) => existsSync(join(layouts, name, file))),
    ),
  );
  return [...new Set(names)].sort();
}

function layoutFolders({ layouts }: Folders): string[] {
  return [layouts, join(packageRoot, "layouts")];
}
