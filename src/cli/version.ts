import { readFileSync } from "node:fs";
import { packagePath } from "../libraries/package-files.js";

export function version(): string {
  const manifest: { version: string } = JSON.parse(
    readFileSync(packagePath("package.json"), "utf8"),
  );
  return manifest.version;
}
