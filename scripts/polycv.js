#!/usr/bin/env node
import { existsSync } from "node:fs";
import module from "node:module";

// From Node 22.8 on, this keeps the compiled form of every module for the next run.
module.enableCompileCache?.();

// Only a checkout has the compiler; the published package runs what it ships.
const compiler = new URL("tools/compile.js", import.meta.url);
if (existsSync(compiler)) await (await import(compiler)).compileIfStale();

await import("../dist/cli.js");
