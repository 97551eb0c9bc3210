import type { Mode } from "../model/settings.js";

export interface Progress {
  /** Files are read, and then checked. */
  stage: "reading" | "checking";
  done: number;
  total: number;
}

/** Relative paths are taken from `cwd`. What is set here wins over the configuration file. */
export interface CheckOptions {
  /** Defaults to the process's current folder. The report's paths are relative to it. */
  cwd?: string;
  /** The files and folders to report on. Defaults to `cwd`. */
  paths?: string[];
  /** A configuration file, or `false` for none. Defaults to the nearest `mustuse.yaml`. */
  config?: string | false;
  mode?: Mode;
  /** Rules to turn on. */
  enable?: string[];
  /** Rules to turn off. */
  disable?: string[];
  /** Folders to search for C++ headers. */
  includeDirs?: string[];
  /** C++ macros, from the name, with any parameters, to the body. */
  defines?: Record<string, string>;
  /** A `compile_commands.json`. */
  compileCommands?: string;
  /** Jars and class folders, one to an entry. An entry may be a glob. */
  classpath?: string[];
  /** Disregards suppressing comments and annotations. */
  ignoreSuppressions?: boolean;
  /** The most threads to read files on. Defaults to the number of cores, up to 8. */
  jobs?: number;
  /** The cache's folder, or `false` for no cache. Defaults to the user's cache folder. */
  cache?: string | false;
  /** Text to check in place of what is on disk, by path. The files need not exist. */
  unsaved?: Record<string, string>;
  onProgress?: (progress: Progress) => void;
}
