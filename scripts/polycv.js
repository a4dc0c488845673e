#!/usr/bin/env node
import { existsSync } from "node:fs";

// Only a checkout has the compiler; the published package runs what it ships.
const compiler = new URL("tools/compile.js", import.meta.url);
if (existsSync(compiler)) await (await import(compiler)).compileIfStale();

await import("../dist/cli.js");
