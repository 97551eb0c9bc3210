import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { InputSettings } from "../../model/settings.js";
import { isFolder } from "../files/locate.js";
import type { CheckOptions } from "../options.js";
import { expandGlob } from "./globs.js";
import type { Config, Section } from "./schema.js";

/** Throws `UserError` for a path that does not exist. */
export function inputsOfOptions(options: CheckOptions, cwd: string): InputSettings {
  const existing = (written: string): string[] => {
    isFolder(resolve(cwd, written), written);
    return [resolve(cwd, written)];
  };
  return inputsOf(options, cwd, existing);
}

/**
 * What the sections of one symbol space name. A build may not have made those paths yet, so a
 * missing one is only reported.
 */
export function inputsOfSections(
  sections: Section[],
  root: string,
  reportMissing: (written: string) => void,
): InputSettings[] {
  const existing = (written: string): string[] => {
    if (existsSync(resolve(root, written))) return [resolve(root, written)];
    reportMissing(written);
    return [];
  };
  return sections.map((section) => inputsOf(section, root, existing));
}

/** Earlier settings win: their folders are searched first, and their macros replace the others'. */
export function combineInputs(all: InputSettings[]): InputSettings {
  return {
    includeDirs: [...new Set(all.flatMap((inputs) => inputs.includeDirs))],
    defines: Object.fromEntries(all.toReversed().flatMap(({ defines }) => Object.entries(defines))),
    compileCommands: all.find((inputs) => inputs.compileCommands)?.compileCommands,
    classpath: [...new Set(all.flatMap((inputs) => inputs.classpath))],
  };
}

export function markerNamesOf(config: Config, languages: string[]): string[] {
  const names = [config, ...(config.overrides ?? [])]
    .flatMap((layer) => languages.map((language) => layer.languages?.[language]?.markers ?? {}))
    .flatMap((markers) =>
      Object.values<string[] | undefined>(markers).flatMap((list) => list ?? []),
    );
  return [...new Set(names)].filter((name) => /^\w+$/.test(name));
}

function inputsOf(
  written: Pick<Section, "includeDirs" | "defines" | "compileCommands" | "classpath">,
  folder: string,
  existing: (written: string) => string[],
): InputSettings {
  const { includeDirs = [], defines = {}, compileCommands, classpath = [] } = written;
  return {
    includeDirs: includeDirs.flatMap(existing),
    defines: Object.fromEntries(
      Object.entries(defines).map(([name, body]) => [name, String(body ?? "")]),
    ),
    compileCommands: compileCommands ? existing(compileCommands)[0] : undefined,
    classpath: classpath.flatMap(
      (entry) =>
        (existsSync(resolve(folder, entry)) ? undefined : expandGlob(folder, entry)) ??
        existing(entry),
    ),
  };
}
