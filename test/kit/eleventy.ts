import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { repository, runNode } from "./project.js";

export const eleventyBin = join(repository, "node_modules/@11ty/eleventy/cmd.cjs");

/** Runs Eleventy's own command in a project. */
export const runEleventy = (site, args = [], env = {}) => runNode([eleventyBin, ...args], site.root, env);

/** A config file that runs the code in `more`, and then adds the plugin with `options`. */
export const eleventyConfig = (options = {}, more = "") => ({
  "eleventy.config.mjs": `import polycv from "${pathToFileURL(join(repository, "dist/index.js"))}";
    export default async function (config) {
      ${more}
      config.addPlugin(polycv, ${JSON.stringify(options)});
    }`,
});
