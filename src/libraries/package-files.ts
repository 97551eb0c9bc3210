import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

// This code runs from `src/` in tests and from `dist/` when installed, at different depths.
function findPackageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder) {
    folder = dirname(folder);
  }
  return folder;
}

const root = findPackageRoot();

/** The absolute path of a file that ships with mustuse. */
export function packagePath(relative: string): string {
  return join(root, relative);
}
