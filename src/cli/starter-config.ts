// The text that `mustuse init` writes: what it found as settings, and the rest as comments.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { LANGUAGES, languageOf } from "../languages/index.js";
import { expandGlob } from "../project/config/globs.js";
import { RULES } from "../rules/registry.js";

const GENERATED_FOLDER = /(?:^|\/)(generated(?:[-_]sources|[-_]src)?|gen-src|src-gen)\//;
const BORROWED_FOLDER = /^(external|extern|3rdparty|third-party|thirdparty|deps)\//;
const INCLUDE_FOLDER = /^((?:[^/]+\/){0,2}include)\//;
const JARS = ["lib/*.jar", "libs/*.jar"];
const COMPILE_COMMANDS = ["compile_commands.json", "build/compile_commands.json"];

/** How each language spells a marker and a function. */
const SAMPLES: Record<string, [marker: string, method: string]> = {
  cpp: ["ACME_CHECKED", "acme::Db::save"],
  php: ["Acme\\Undiscardable", "Acme\\Db::save"],
};
const DOTTED_SAMPLE = ["com.acme.Undiscardable", "com.acme.Db.save"];

/** `files` are the sources in the folder, relative to it. */
export function starterConfig(folder: string, files: string[]): string {
  const generated = foldersMatching(GENERATED_FOLDER, files).map((name) => `**/${name}/**`);
  const optional = RULES.filter((rule) => rule.defaultLevel === "off");
  return [
    "# Settings for mustuse. Every key is optional, and paths are relative to this file.",
    "version: 1",
    "",
    "# check (the default): results that are marked, known of a library, or all that a call does.",
    "# full: also the result of everything that this project declares, unless it is ignorable.",
    "# mode: full",
    "",
    "# Files that are not reported on, besides those that git ignores.",
    listSetting("exclude", generated, "**/generated/**"),
    "",
    "# Folders that are read for their declarations only.",
    listSetting("libraries", foldersMatching(BORROWED_FOLDER, files), "../sdk/include"),
    "",
    "# A rule's level is off, note, warning or error. 'mustuse rules' lists them all.",
    "# These are off unless you turn them on:",
    "# rules:",
    ...optional.map((rule) => `#   ${rule.name}: warning`),
    "",
    ...languageSections(folder, files),
    "# Other settings for some files. Later entries win.",
    "# overrides:",
    '#   - { files: ["legacy/**"], mode: off }',
    "",
  ].join("\n");
}

function languageSections(folder: string, files: string[]): string[] {
  const sections = LANGUAGES.flatMap((language) => {
    const own = files.filter((path) => languageOf(path) === language);
    if (own.length === 0) return [];
    const [marker, method] = SAMPLES[language.name] ?? DOTTED_SAMPLE;
    return [
      `  ${language.name}:`,
      ...inputSettings(language.space, folder, own).map((line) => `    ${line}`),
      "    markers:",
      `      mustUse: [] # your own markers, such as ${marker}`,
      "    functions:",
      `      mustUse: [] # such as ${method}; * matches within a name, ** across names`,
      "      ignorable: []",
    ];
  });
  return sections.length === 0 ? [] : ["languages:", ...sections, ""];
}

function inputSettings(space: string, folder: string, files: string[]): string[] {
  if (space === "jvm") {
    const jars = JARS.filter((glob) => expandGlob(folder, glob)?.length);
    return [listSetting("classpath", jars, "lib/*.jar")];
  }
  if (space !== "cpp") return [];
  const commands = COMPILE_COMMANDS.find((path) => existsSync(join(folder, path)));
  return [
    listSetting("includeDirs", foldersMatching(INCLUDE_FOLDER, files), "include"),
    commands ? `compileCommands: ${commands}` : `# compileCommands: ${COMPILE_COMMANDS.at(-1)}`,
    '# defines: { ACME_EXPORT: "" }',
  ];
}

function foldersMatching(pattern: RegExp, files: string[]): string[] {
  return [...new Set(files.flatMap((path) => pattern.exec(path)?.[1] ?? []))].sort();
}

function listSetting(key: string, found: string[], example: string): string {
  if (found.length === 0) return `# ${listSetting(key, [example], example)}`;
  return `${key}: [${found.map((item) => JSON.stringify(item)).join(", ")}]`;
}
