import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

/** Whether the path is the folder or lies below it. Both are absolute. */
export function isWithin(folder: string, path: string): boolean {
  if (!path.startsWith(folder)) return false;
  return path.length === folder.length || path[folder.length] === sep || folder.endsWith(sep);
}

/** A relative path with `/`, as reports and patterns spell it. */
export function slashedPath(from: string, path: string): string {
  const below = path.startsWith(from) && path[from.length] === sep;
  const spelled = below ? path.slice(from.length + 1) : relative(from, path);
  return sep === "/" ? spelled : spelled.replaceAll(sep, "/");
}

/** The folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

export function nearestFolderWith(name: string, start: string): string | undefined {
  return foldersUpFrom(start).find((folder) => existsSync(join(folder, name)));
}

/** Orders by code unit, so that no locale changes a report. */
export function compareText(first: string, second: string): number {
  return first < second ? -1 : first > second ? 1 : 0;
}
