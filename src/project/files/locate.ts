import { statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { CheckOptions } from "../options.js";
import { describeError, UserError } from "../user-error.js";
import { foldersUpFrom, isWithin, nearestFolderWith } from "./paths.js";

export const CONFIG_NAME = "mustuse.yaml";

export interface Location {
  /** Declarations come from here, and the configuration's paths are relative to it. */
  root: string;
  /** The top of the git work tree that the root lies in. */
  workTree: string | undefined;
  configPath: string | undefined;
}

export function locateProject(cwd: string, options: CheckOptions): Location {
  const start = commonFolder(cwd, options);
  const configured = nearestFolderWith(CONFIG_NAME, start);
  const named = options.config ? resolve(cwd, options.config) : undefined;
  const root =
    named && isWithin(dirname(named), start) && isWithin(cwd, dirname(named))
      ? dirname(named)
      : (markedRootOf(start) ?? start);
  const found = configured && options.config !== false ? join(configured, CONFIG_NAME) : undefined;
  return { root, workTree: nearestFolderWith(".git", root), configPath: named ?? found };
}

/** The root of the project around a path, if a configuration or a git work tree marks one. */
export function markedRootOf(path: string): string | undefined {
  return nearestFolderWith(CONFIG_NAME, path) ?? nearestFolderWith(".git", path);
}

function commonFolder(cwd: string, { paths = [], unsaved = {} }: CheckOptions): string {
  const unsavedPaths = new Set(Object.keys(unsaved).map((path) => resolve(cwd, path)));
  const folders = (paths.length > 0 ? paths : [cwd]).map((written) => {
    const path = resolve(cwd, written);
    return !unsavedPaths.has(path) && isFolder(path, written) ? path : dirname(path);
  });
  const holdsAll = (outer: string): boolean => folders.every((folder) => isWithin(outer, folder));
  return foldersUpFrom(folders[0] ?? cwd).find(holdsAll) ?? cwd;
}

/** Throws `UserError` when nothing is there. */
export function isFolder(path: string, written: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw new UserError(`cannot read '${written}': ${describeError(error)}`);
  }
}
