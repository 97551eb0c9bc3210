import { execFileSync } from "node:child_process";
import {
  chmodSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import ts from "typescript";
import { CODE_CACHE_SUFFIX } from "../src/cli/compiled.js";
import { packagePath } from "../src/libraries/package-files.js";
import { cheaperSyntax } from "./cheaper-syntax.js";

/** Nearly every run loads these, so they go into the command line's bundle and its bytecode. */
const LOADED_AT_START = ["ignore", "picomatch", "web-tree-sitter", "yargs"];

const BYTECODE = packagePath(`dist/main.cjs${CODE_CACHE_SUFFIX}`);

const COMMON: BuildOptions = {
  absWorkingDir: packagePath("."),
  bundle: true,
  platform: "node",
  target: "node20",
  logLevel: "warning",
};

const ENTRY_POINTS = ["src/index.ts", "src/project/worker.ts", "src/cli/main.ts"];

let program: ts.Program | undefined;

function plugins(): Plugin[] {
  return [cheaperSyntax((program ??= readProgram()))];
}

function readProgram(): ts.Program {
  const { config } = ts.readConfigFile(packagePath("tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, packagePath("."));
  return ts.createProgram(
    ENTRY_POINTS.map((path) => packagePath(path)),
    options,
  );
}

/** The library, the worker, and the launcher of the command line. */
export async function bundleModules(): Promise<void> {
  rmSync(packagePath("dist/chunks"), { recursive: true, force: true });
  await build({
    ...COMMON,
    plugins: plugins(),
    entryPoints: {
      index: "src/index.ts",
      worker: "src/project/worker.ts",
      cli: "src/cli/launch.ts",
    },
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    splitting: true,
    packages: "external",
    format: "esm",
  });
  chmodSync(packagePath("dist/cli.js"), 0o755);
}

/** One script, in which what is imported on demand is also run on demand. */
export async function bundleCommandLine(): Promise<void> {
  const manifest: { dependencies: object } = JSON.parse(
    readFileSync(packagePath("package.json"), "utf8"),
  );
  const { resolve } = createRequire(import.meta.url);
  // V8 would take old bytecode for a new script of the same length.
  for (const name of readdirSync(packagePath("dist")))
    if (name.endsWith(".v8")) rmSync(packagePath(`dist/${name}`));
  const { metafile } = await build({
    ...COMMON,
    plugins: plugins(),
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/main.cjs",
    format: "cjs",
    external: Object.keys(manifest.dependencies).filter((name) => !LOADED_AT_START.includes(name)),
    alias: { "yargs/yargs": resolve("yargs/yargs"), "web-tree-sitter": resolve("web-tree-sitter") },
    banner: { js: "(function (require, __dirname, bundleUrl) {" },
    footer: { js: "})" },
    minifyWhitespace: !process.env.MUSTUSE_DEBUG,
    lineLimit: 200,
    legalComments: "none",
    define: { "import.meta.url": "bundleUrl" },
    supported: { "dynamic-import": false },
    metafile: true,
  });
  writeLicences(Object.keys(metafile.inputs));
}

function writeLicences(inputs: string[]): void {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const texts = [...new Set(folders)].sort().map((folder) => {
    const path = packagePath(folder);
    const file = readdirSync(path).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file`);
    return `${folder.replace(/^.*node_modules\//, "")}\n\n${readFileSync(join(path, file), "utf8")}`;
  });
  writeFileSync(packagePath("dist/main.cjs.LICENSES"), texts.join(`\n${"-".repeat(80)}\n`));
}

/** Checks the examples, so that the bytecode covers what a run in any language needs. */
export function saveBytecode(): void {
  if (existsSync(BYTECODE)) return;
  const cache = mkdtempSync(join(tmpdir(), "mustuse-build-"));
  const args = ["check", "examples", "--fail-on", "never", "--quiet", "--cache-dir", cache];
  try {
    execFileSync(process.execPath, ["--import", "tsx", "scripts/save-bytecode.ts", ...args], {
      cwd: packagePath("."),
      stdio: ["ignore", "ignore", "inherit"],
    });
  } finally {
    rmSync(cache, { recursive: true, force: true });
  }
}
