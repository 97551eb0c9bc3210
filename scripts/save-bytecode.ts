// Runs the command line with the arguments given, and saves the bytecode of all that it compiled.
import { writeFileSync } from "node:fs";
import v8 from "node:v8";
import { CODE_CACHE_SUFFIX, runCompiled } from "../src/cli/compiled.js";
import { packagePath } from "../src/libraries/package-files.js";

// V8 takes bytecode only under the flags that it was saved with, and a run loads it before tuning.
v8.setFlagsFromString = () => undefined;

const bundle = packagePath("dist/main.cjs");
const script = runCompiled(bundle);
process.on("exit", () => writeFileSync(bundle + CODE_CACHE_SUFFIX, script.createCachedData()));
