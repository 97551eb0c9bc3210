import { dirname, join } from "node:path";
import { dotted } from "../lower/names.js";
import { isFolder, sourcesAt, type Folders } from "./folders.js";
import { jsonAt, jsonEntries, jsonStrings, parseJson } from "./json.js";

export type Read = (path: string) => string | undefined;

/** Where a `vendor` folder keeps what. Names are dotted and in lower case. */
export interface Autoload {
  /** For a namespace, the folders whose layout follows the names in it. */
  roots: Map<string, string[]>;
  /** For a class, its file. */
  classes: Map<string, string>;
  /** Files that have to be read to learn what they declare. */
  files: string[];
}

/** From the maps that Composer generated, or else from the packages' own manifests. */
export function readAutoload(vendor: string, read: Read, folders: Folders): Autoload {
  const autoload: Autoload = { roots: new Map(), classes: new Map(), files: [] };
  const addRoot = (prefix: string, folder: string, isPsr0: boolean): void => {
    const namespace = isPsr0 ? "" : keyOf(prefix).replace(/\.$/, "");
    autoload.roots.set(namespace, [...(autoload.roots.get(namespace) ?? []), folder]);
  };
  if (folders.follow(vendor, ["composer", "autoload_psr4.php"])) {
    const map = (name: string): [string, string][] => generatedMap(vendor, name, read);
    for (const [prefix, folder] of map("psr4")) addRoot(prefix, folder, false);
    for (const [prefix, folder] of map("namespaces")) addRoot(prefix, folder, true);
    for (const [name, file] of map("classmap")) autoload.classes.set(keyOf(name), file);
    autoload.files = map("files").map(([, file]) => file);
    return autoload;
  }
  for (const folder of packageFolders(vendor, folders)) {
    const section = jsonAt(parseJson(read(join(folder, "composer.json"))), "autoload");
    const paths = (value: unknown): string[] =>
      jsonStrings(value).map((path) => join(folder, path));
    for (const standard of ["psr-4", "psr-0"]) {
      for (const [prefix, value] of jsonEntries(jsonAt(section, standard)))
        for (const root of paths(value)) addRoot(prefix, root, standard === "psr-0");
    }
    const listed = section
      ? ["classmap", "files"].flatMap((key) => paths(jsonAt(section, key)))
      : [folder];
    for (const path of listed) autoload.files = autoload.files.concat(sourcesAt(path));
  }
  return autoload;
}

export function keyOf(written: string): string {
  return dotted(written).toLowerCase();
}

function packageFolders(vendor: string, folders: Folders): string[] {
  const inside = (folder: string): string[] =>
    folders.names(folder).map((name) => join(folder, name));
  return inside(vendor).flatMap(inside).filter(isFolder);
}

/** The entries of `vendor/composer/autoload_<name>.php`, which is read and never run. */
function generatedMap(vendor: string, name: string, read: Read): [key: string, path: string][] {
  const text = read(join(vendor, "composer", `autoload_${name}.php`)) ?? "";
  const entries: [string, string][] = [];
  let key = "";
  for (const [, nextKey, base, path] of text.matchAll(
    /'([^']*)'\s*=>|\$(vendor|base)Dir\s*\.\s*'([^']*)'/g,
  )) {
    if (nextKey !== undefined) key = nextKey.replaceAll("\\\\", "\\");
    // What lies under `$baseDir` is the project's own.
    else if (base === "vendor") entries.push([key, vendor + path]);
  }
  return entries;
}

const DECLARATION =
  /(?:^|<\?php|[;{}\]])[ \t]*(?:namespace\s*([\w\\]*)\s*[;{]|(?:(?:abstract|final|readonly)\s+)*(?:class|interface|trait|enum|function|const)\s+&?(\w+))/gim;
const INCLUDE =
  /\b(?:require|include)(?:_once)?[\s(]*(?:__DIR__|dirname\(__FILE__\))\s*\.\s*['"]([\w/.-]+)['"]/g;

/**
 * A quick look at a file, without parsing it. It may find too many names, which costs only the
 * parsing of a file that turns out not to declare them.
 */
export function skim(path: string, text: string): { declares: string[]; includes: string[] } {
  const declares: string[] = [];
  let prefix = "";
  for (const [, namespace, name = ""] of text.replace(/[;{]/g, "$&\n").matchAll(DECLARATION)) {
    if (namespace === undefined) declares.push(prefix + name.toLowerCase());
    else prefix = namespace === "" ? "" : `${keyOf(namespace)}.`;
  }
  const includes = [...text.matchAll(INCLUDE)].map(([, file = ""]) => join(dirname(path), file));
  return { declares, includes };
}
