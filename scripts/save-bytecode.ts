// Runs the command line with the arguments given, and saves the bytecode of all that it compiled.
import { writeFileSync } from "node:fs";
import { CODE_CACHE_SUFFIX, runCompiled } from "../src/cli/compiled.js";
import { packagePath } from "../src/libraries/package-files.js";

const bundle = packagePath("dist/main.cjs");
const script = runCompiled(bundle);
process.on("exit", () => writeFileSync(bundle + CODE_CACHE_SUFFIX, script.createCachedData()));
