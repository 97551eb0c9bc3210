// `--quick` leaves out what only makes the command line start sooner.
import { writeFileSync } from "node:fs";
import { packagePath } from "../src/libraries/package-files.js";
import { buildData } from "./build-data.js";
import { bundleCommandLine, bundleModules, saveBytecode } from "./bundle.js";
import { digestOf, unlessFresh } from "./freshness.js";

const SOURCES = ["src", "rules", "scripts", "package-lock.json"];

await buildData();
await unlessFresh("bundles", SOURCES, async () => {
  await Promise.all([bundleModules(), bundleCommandLine()]);
  // Cached results belong to the build that made them, whatever its version number.
  writeFileSync(packagePath("dist/build-id"), digestOf(SOURCES));
});
if (!process.argv.includes("--quick")) saveBytecode();
