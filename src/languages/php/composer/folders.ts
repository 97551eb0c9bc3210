import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const MAX_FOLDER_DEPTH = 20;

/** Lists each folder once, and finds its entries in any letter case. */
export class Folders {
  private readonly listings = new Map<string, Map<string, string>>();

  names(folder: string): string[] {
    return [...this.listing(folder).values()];
  }

  /** The path that these lower-case names lead to from a folder. */
  follow(folder: string, names: string[]): string | undefined {
    let path = folder;
    for (const name of names) {
      const actual = this.listing(path).get(name);
      if (actual === undefined) return undefined;
      path = join(path, actual);
    }
    return path;
  }

  private listing(folder: string): Map<string, string> {
    let listing = this.listings.get(folder);
    if (!listing) {
      const names = orNothing(() => readdirSync(folder).sort()) ?? [];
      listing = new Map(names.map((name) => [name.toLowerCase(), name]));
      this.listings.set(folder, listing);
    }
    return listing;
  }
}

export function isFolder(path: string): boolean {
  return orNothing(() => statSync(path, { throwIfNoEntry: false })?.isDirectory()) ?? false;
}

/** The PHP files in a folder, or the file itself. Links below it are not followed. */
export function sourcesAt(path: string, depth = 0): string[] {
  const entries = orNothing(() => readdirSync(path, { withFileTypes: true }));
  if (!entries) return [path];
  if (depth > MAX_FOLDER_DEPTH) return [];
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      if (entry.isDirectory()) return sourcesAt(join(path, entry.name), depth + 1);
      return /\.(?:php|inc)$/.test(entry.name) ? [join(path, entry.name)] : [];
    });
}

/** A dependency that cannot be read is one that is not installed. */
export function orNothing<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
