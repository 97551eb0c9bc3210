import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Level } from "../../model/findings.js";
import { MODES } from "../../model/settings.js";
import { CacheFile, encodeHeader } from "../cache/cache-file.js";
import type { CacheFolder } from "../cache/folder.js";
import type { Disk } from "../files/disk.js";
import { unknownName } from "../nearest.js";
import type { CheckOptions } from "../options.js";
import { describeError, UserError } from "../user-error.js";
import type { ParsedConfig } from "./parse.js";

/** `name` is what messages call the file. */
export async function loadConfig(
  path: string | undefined,
  name: string,
  disk: Disk,
  cache: CacheFolder | undefined,
): Promise<ParsedConfig> {
  if (!path) return { config: {}, lines: [] };
  let text: string;
  try {
    text = disk.source(path);
  } catch (error) {
    throw new UserError(`${name}: ${describeError(error)}`);
  }
  const saved = cache && CacheFile.open<ParsedConfig>(cache.pathOf(text, "config"));
  if (saved) return saved.header;
  const { parseConfig } = await import("./parse.js");
  const parsed = parseConfig(text, name);
  cache?.write(cache.pathOf(text, "config"), encodeHeader(parsed));
  return parsed;
}

export function lineOf(value: string, { lines }: ParsedConfig): number | undefined {
  return lines.find(([text]) => text === value)?.[1];
}

export function librariesOf(parsed: ParsedConfig, name: string, root: string): string[] {
  return (parsed.config.libraries ?? []).map((written) => {
    const path = resolve(root, written);
    if (existsSync(path)) return path;
    throw new UserError(
      `${name}:${lineOf(written, parsed)}: the library '${written}' does not exist`,
    );
  });
}

/** Throws `UserError` for a wrong option, and gives the level of each rule that is enabled. */
export async function validateOptions(options: CheckOptions): Promise<Map<string, Level>> {
  const { mode, jobs, enable = [], disable = [] } = options;
  if (mode !== undefined && !MODES.includes(mode))
    throw new UserError(unknownName("mode", mode, MODES));
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1))
    throw new UserError(`the number of jobs must be a whole number from 1, not ${jobs}`);
  const enabled = new Map<string, Level>();
  if (enable.length + disable.length === 0) return enabled;
  const { RULES } = await import("../../rules/registry.js");
  const levels = new Map(RULES.map((rule) => [rule.name, rule.defaultLevel]));
  for (const name of [...enable, ...disable]) {
    const level = levels.get(name);
    if (!level) throw new UserError(unknownName("rule", name, levels.keys()));
    if (enable.includes(name)) enabled.set(name, level === "off" ? "warning" : level);
  }
  return enabled;
}
