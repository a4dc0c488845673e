import { memoryCache } from "../cache/cache.js";
import { editionAssets } from "./assets.js";
import { downloadsOf } from "./downloads.js";
import type { Plan } from "./plan.js";
import type { LazyFiles, BuildContext } from "./context.js";

export const PRIVATE_FOLDER = "_private";

/** The complete documents and the letters, by their path in `_private/`. */
export async function assemblePrivate(
  { privateEditions, folders, address }: Plan,
  shared: BuildContext,
): Promise<LazyFiles> {
  // Hosts keep the cache on disk between builds.
  const context = { ...shared, cache: memoryCache() };
  const offers = await Promise.all(
    privateEditions.map(async (edition) =>
      downloadsOf(edition, await editionAssets(edition, folders.root, context), address.url, context),
    ),
  );
  const files: LazyFiles = new Map(offers.flat().map(({ href, make }) => [href, make]));
  // The folder stays out of git even in a project whose own .gitignore forgets it.
  return files.size > 0 ? files.set(".gitignore", () => Promise.resolve("*\n")) : files;
}
