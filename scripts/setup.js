// Makes a fresh clone ready: installs what the lock file names unless it is there, and builds.
// It is plain JavaScript, since nothing may be installed yet. It writes to stderr only, because
// some callers of `npm pack` take all of stdout for the name of the tarball.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

function run(command, args, options) {
  const { status } = spawnSync(command, args, { cwd: root, stdio: [0, 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

function readJson(path) {
  return existsSync(join(root, path)) ? JSON.parse(readFileSync(join(root, path), "utf8")) : {};
}

function install() {
  const { dependencies, devDependencies } = readJson("package.json");
  const { packages } = readJson("package-lock.json");
  const isAsLocked = (folder) =>
    readJson(`${folder}/package.json`).version === packages[folder].version;
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (names.every((name) => isAsLocked(`node_modules/${name}`))) return;
  // A global install from git passes its own settings down, and leaves these dependencies out.
  const here = ["--global=false", "--location=project", "--prefix", ".", "--dry-run=false"];
  const flags = ["--ignore-scripts", "--include=dev", "--no-audit", "--no-fund"];
  run("npm", ["ci", ...here, ...flags], { shell: process.platform === "win32" });
}

const steps = {
  install,
  build: () => run(process.execPath, ["--import", "tsx", "scripts/build.ts"]),
  types: () =>
    run(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"]),
};

for (const step of process.argv.slice(2)) steps[step]();
