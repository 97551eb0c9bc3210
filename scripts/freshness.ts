import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { packagePath } from "../src/libraries/package-files.js";

/** A digest of the names and contents of these files and folders of the package. */
export function digestOf(paths: string[]): string {
  const hash = createHash("sha256");
  const add = (path: string): void => {
    const stats = statSync(packagePath(path), { throwIfNoEntry: false });
    if (stats?.isDirectory())
      for (const name of readdirSync(packagePath(path)).sort()) add(`${path}/${name}`);
    else if (stats) hash.update(`${path}\0`).update(readFileSync(packagePath(path)));
  };
  paths.forEach(add);
  return hash.digest("hex").slice(0, 16);
}

/** Runs a step of the build, unless it last ran on the same inputs. Removing `dist/` runs them all. */
export async function unlessFresh(
  step: string,
  inputs: string[],
  run: () => void | Promise<void>,
): Promise<void> {
  const stamp = packagePath(`dist/.stamps/${step}`);
  const digest = digestOf(inputs);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  await run();
  mkdirSync(packagePath("dist/.stamps"), { recursive: true });
  writeFileSync(stamp, digest);
}
