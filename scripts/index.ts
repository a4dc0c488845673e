export { build, type BuildOptions, type BuildResult } from "./build/build.js";
export { check, type CheckResult } from "./build/check.js";
export type { CheckOptions } from "./build/options.js";
export { polycv as default, type PluginOptions } from "./plugin/plugin.js";
export type { Problem } from "./problems/problem.js";
