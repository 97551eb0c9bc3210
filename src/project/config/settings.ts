import { dirname } from "node:path";
import { languageNamed } from "../../languages/index.js";
import type { BuildFacts } from "../../languages/language.js";
import type { Level } from "../../model/findings.js";
import type { FileSettings, Settings } from "../../model/settings.js";
import type { Vocabulary } from "../../model/vocabulary.js";
import { slashedPath } from "../files/paths.js";
import type { CheckOptions } from "../options.js";
import type { BuildFiles } from "./build-facts.js";
import { matcherOf } from "./globs.js";
import type { Config, Layer, Section } from "./schema.js";

export interface SettingsSources {
  root: string;
  config: Config;
  options: CheckOptions;
  /** For each rule that the options enable, its level unless the configuration gives one. */
  enabled: Map<string, Level>;
  buildFiles: BuildFiles;
}

/** From weakest to strongest: build files, the configuration, its overrides, the options. */
export class ProjectSettings implements Settings {
  readonly ignoreSuppressions: boolean;
  private readonly overrides: { layer: Layer; matches: (path: string) => boolean }[];
  private readonly byLanguage = new Map<string, Map<string, FileSettings>>();
  private readonly shared = new Map<string, FileSettings>();

  constructor(private readonly sources: SettingsSources) {
    this.ignoreSuppressions = sources.options.ignoreSuppressions ?? false;
    const overrides = sources.config.overrides ?? [];
    this.overrides = overrides.map((layer) => ({ layer, matches: matcherOf(layer.files) }));
  }

  forFile(path: string, language: string): FileSettings {
    let files = this.byLanguage.get(language);
    if (!files) this.byLanguage.set(language, (files = new Map()));
    let settings = files.get(path);
    if (!settings) files.set(path, (settings = this.lookUp(path, language)));
    return settings;
  }

  private lookUp(path: string, language: string): FileSettings {
    const { root, config, buildFiles } = this.sources;
    const inProject = path.startsWith(root);
    const relative = inProject ? slashedPath(root, path) : "";
    const matched = this.overrides.map(({ matches }) => inProject && matches(relative));
    const facts = inProject ? buildFiles.factsIn(dirname(path), languageNamed(language)) : {};
    const key = [language, facts.mode, facts.version, ...matched].join();
    let settings = this.shared.get(key);
    if (!settings) {
      const overrides = this.overrides.filter((_, index) => matched[index]);
      const layers = [config, ...overrides.map(({ layer }) => layer)];
      const sections = layers.flatMap(({ mode, rules, languages }) => [
        { mode, rules },
        languages?.[language] ?? {},
      ]);
      settings = this.combine(sections, facts);
      this.shared.set(key, settings);
    }
    return settings;
  }

  private combine(sections: Section[], facts: BuildFacts): FileSettings {
    const { options, enabled } = this.sources;
    const levels: Record<string, Level | "off"> = {};
    for (const [rule, level] of sections.flatMap(({ rules = {} }) => Object.entries(rules)))
      if (level) levels[rule] = level;
    for (const [rule, level] of enabled)
      if ((levels[rule] ?? "off") === "off") levels[rule] = level;
    for (const rule of options.disable ?? []) levels[rule] = "off";
    const mode = sections.findLast((section) => section.mode)?.mode;
    const version = sections.findLast((section) => section.version)?.version;
    return {
      mode: options.mode ?? mode ?? facts.mode ?? "check",
      levels,
      vocabulary: vocabularyOf(sections),
      version: version?.toString() ?? facts.version,
    };
  }
}

const NOT_VOCABULARY = new Set([
  "mode",
  "rules",
  "version",
  "classpath",
  "includeDirs",
  "defines",
  "compileCommands",
]);

function vocabularyOf(sections: Section[]): Vocabulary {
  const vocabulary: Vocabulary = {};
  for (const section of sections) {
    const entries = Object.entries(section).filter(([key]) => !NOT_VOCABULARY.has(key));
    Object.assign(vocabulary, merge(vocabulary, Object.fromEntries(entries)));
  }
  return vocabulary;
}

/** Lists add up, later entries first. */
function merge(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later)) return [...later, ...earlier];
  if (!(earlier instanceof Object && later instanceof Object)) return later ?? earlier;
  const merged = new Map<string, unknown>(Object.entries(earlier));
  // An entry that moves to a sibling list, as from `mustUse` to `ignorable`, leaves the old one.
  const moved = new Set(Object.values(later).flat().map(nameOf));
  for (const [key, list] of merged)
    if (Array.isArray(list))
      merged.set(
        key,
        list.filter((entry) => !moved.has(nameOf(entry))),
      );
  for (const [key, value] of Object.entries(later)) merged.set(key, merge(merged.get(key), value));
  return Object.fromEntries(merged);
}

function nameOf(entry: unknown): unknown {
  return entry instanceof Object && "name" in entry ? entry.name : entry;
}
