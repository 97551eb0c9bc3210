import { chmodSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { packagePath } from "../src/libraries/package-files.js";
import { buildData } from "./build-data.js";
import { digestOf } from "./freshness.js";

const ENTRY_POINTS = {
  cli: "src/cli/main.ts",
  index: "src/index.ts",
  worker: "src/project/worker.ts",
};

async function bundle(): Promise<void> {
  rmSync(packagePath("dist/chunks"), { recursive: true, force: true });
  await build({
    absWorkingDir: packagePath("."),
    entryPoints: Object.fromEntries(
      Object.entries(ENTRY_POINTS).filter(([, path]) => existsSync(packagePath(path))),
    ),
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    packages: "external",
    format: "esm",
    platform: "node",
    target: "node20",
    logLevel: "warning",
  });
  if (existsSync(packagePath("dist/cli.js"))) chmodSync(packagePath("dist/cli.js"), 0o755);
}

await buildData();
await bundle();
// Cached results belong to the build that made them, whatever its version number.
writeFileSync(packagePath("dist/build-id"), digestOf(["src", "rules", "package-lock.json"]));
