import type { Level } from "./findings.js";
import type { Vocabulary } from "./vocabulary.js";

export const MODES = ["off", "check", "full", "all"] as const;
export type Mode = (typeof MODES)[number];

/** The configuration as it applies to one file. Files that are configured alike share one object. */
export interface FileSettings {
  mode: Mode;
  /** The levels that the user chose. Other rules keep their defaults. */
  levels: Readonly<Record<string, Level | "off">>;
  /** The user's own markers, functions and types for this language. */
  vocabulary: Vocabulary;
  /** The language version that fixes must suit, when it is configured or a build file states it. */
  version?: string;
}

export interface Settings {
  forFile(path: string, language: string): FileSettings;
  ignoreSuppressions: boolean;
}

/** The settings of one language that change what is read, with absolute paths. */
export interface InputSettings {
  includeDirs: string[];
  defines: Record<string, string>;
  compileCommands?: string;
  classpath: string[];
  /** The unqualified names that the configuration lists as markers, since one may be a macro. */
  markerNames?: string[];
}
