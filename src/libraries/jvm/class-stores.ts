import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";

export const CLASS_EXTENSION = ".class";
const MAX_CLASS_BYTES = 8 * 1024 * 1024;
const MAX_FOLDER_DEPTH = 64;

/** A jar or a folder of class files. Both kinds throw when they cannot be read. */
export interface ClassStore {
  /** Binary names: `java/util/Map$Entry`. */
  names: string[];
  /** Reads several at once, since each look into a jar passes over all of its entries. */
  read(names: readonly string[]): Map<string, Uint8Array>;
}

export function openJar(bytes: Uint8Array): ClassStore {
  const files: string[] = [];
  unzipSync(bytes, {
    filter: ({ name }) => {
      // A damaged directory can claim billions of entries, each of which would take 46 bytes.
      if (files.push(name) > bytes.length / 46) throw new Error("its directory is damaged");
      return false;
    },
  });
  return {
    names: classNames(files),
    read(names) {
      const wanted = new Set(names.map((name) => name + CLASS_EXTENSION));
      const entries = unzipSync(bytes, {
        filter: ({ name, originalSize }) => wanted.has(name) && checkSize(originalSize),
      });
      return new Map(Object.entries(entries).map(([file, data]) => [withoutExtension(file), data]));
    },
  };
}

export function openClassFolder(folder: string): ClassStore {
  const readClass = (name: string): [string, Uint8Array] => {
    const path = join(folder, name + CLASS_EXTENSION);
    checkSize(statSync(path).size);
    return [name, readFileSync(path)];
  };
  return {
    names: classNames(listFiles(folder, "", 0)),
    read: (names) => new Map(names.map(readClass)),
  };
}

/** Links to folders are not followed, so there are no cycles. */
function listFiles(folder: string, prefix: string, depth: number): string[] {
  if (depth > MAX_FOLDER_DEPTH) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory()
      ? listFiles(join(folder, entry.name), `${prefix}${entry.name}/`, depth + 1)
      : prefix + entry.name,
  );
}

/** `META-INF/versions` holds other builds of the same classes, which must have the same API. */
function classNames(files: string[]): string[] {
  return files
    .filter((file) => file.endsWith(CLASS_EXTENSION) && !file.startsWith("META-INF/"))
    .map(withoutExtension)
    .sort();
}

function withoutExtension(file: string): string {
  return file.slice(0, -CLASS_EXTENSION.length);
}

function checkSize(size: number): true {
  if (size > MAX_CLASS_BYTES) throw new Error("it is over 8 MiB");
  return true;
}
