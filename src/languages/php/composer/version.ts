import type { BuildFacts } from "../../language.js";
import { jsonAt, parseJson } from "./json.js";

/** The oldest PHP that `composer.json` allows, which is the one that a fix must suit. */
export function readComposerVersion(read: (fileName: string) => string | undefined): BuildFacts {
  const manifest = parseJson(read("composer.json"));
  const constraint =
    jsonAt(manifest, "require", "php") ?? jsonAt(manifest, "config", "platform", "php");
  if (typeof constraint !== "string") return {};
  const bounds = constraint.split(/\|+/).map(lowerBound);
  const [oldest] = bounds.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  return oldest ? { version: oldest } : {};
}

/** Empty for a range that has none. */
function lowerBound(range: string): string {
  const versions = [...range.matchAll(/(<=?|!=)?\s*v?(\d+)(?:\.(\d+))?[\w.*]*/g)];
  const bound = versions.find(([, upper]) => !upper);
  return bound ? `${bound[2]}.${bound[3] ?? 0}` : "";
}
