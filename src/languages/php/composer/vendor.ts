import { realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { addTo } from "../../../model/lists.js";
import type { Unit, UnitSource } from "../../../model/files.js";
import type { LibraryContext } from "../../language.js";
import { readAutoload, skim, type Autoload } from "./autoload.js";
import { Folders, isFolder, orNothing } from "./folders.js";
import { jsonAt, jsonStrings, parseJson } from "./json.js";

/** One source for each `vendor` folder above the project's files. Nothing in them is read yet. */
export async function openVendorFolders(context: LibraryContext): Promise<UnitSource[]> {
  const vendors = new Set(
    foldersAbove(context).flatMap((folder) => vendorOf(folder, context) ?? []),
  );
  if (vendors.size === 0) return [];
  const loadFile = await context.openLoader();
  const own = new Set(context.files);
  // A package can be a link to a folder of the project, which must not be declared twice.
  const load = (path: string): Unit | undefined =>
    own.has(orNothing(() => realpathSync(path)) ?? path) ? undefined : loadFile(path);
  return [...vendors].map((vendor) => new Vendor(vendor, context, load));
}

/** Outermost first. */
function foldersAbove({ root, files }: LibraryContext): string[] {
  const folders = new Set([root]);
  for (const file of files) {
    for (
      let folder = dirname(file);
      folder.startsWith(root) && !folders.has(folder);
      folder = dirname(folder)
    )
      folders.add(folder);
  }
  return [...folders].sort();
}

function vendorOf(folder: string, context: LibraryContext): string | undefined {
  const manifest = context.read(join(folder, "composer.json"));
  const [name = "vendor"] = jsonStrings(jsonAt(parseJson(manifest), "config", "vendor-dir"));
  const vendor = resolve(folder, name);
  // Composer rewrites this file whenever it installs or removes a package.
  if (manifest !== undefined) context.dependOn(join(vendor, "composer", "installed.json"));
  return isFolder(manifest === undefined ? join(vendor, "composer") : vendor) ? vendor : undefined;
}

/** Finds a class as Composer's autoloader would, so that only the files in use are parsed. */
class Vendor implements UnitSource {
  private readonly folders = new Folders();
  private readonly units = new Map<string, Unit | undefined>();
  private index: { autoload: Autoload; skimmed: Map<string, string[]> } | undefined;

  constructor(
    private readonly folder: string,
    private readonly context: LibraryContext,
    private readonly load: (path: string) => Unit | undefined,
  ) {}

  declaring(qualifiedName: string): readonly Unit[] {
    const { autoload, skimmed } = this.open();
    const file = autoload.classes.get(qualifiedName) ?? this.pathFor(qualifiedName, ".php");
    const paths = new Set([...(file ? [file] : []), ...(skimmed.get(qualifiedName) ?? [])]);
    return [...paths].flatMap((path) => this.unitAt(path) ?? []);
  }

  hasNamespace(name: string): boolean {
    const { autoload, skimmed } = this.open();
    const names = [...autoload.roots.keys(), ...autoload.classes.keys(), ...skimmed.keys()];
    return (
      names.some((known) => known.startsWith(`${name}.`)) || this.pathFor(name, "") !== undefined
    );
  }

  private unitAt(path: string): Unit | undefined {
    if (!this.units.has(path)) this.units.set(path, this.load(path));
    return this.units.get(path);
  }

  /** The longest prefix that has a root wins. In PSR-0, an underscore also stands for a folder. */
  private pathFor(name: string, extension: string): string | undefined {
    const parts = name.split(".");
    const last = `${parts.at(-1)}${extension}`;
    for (let length = parts.length - 1; length >= 0; length--) {
      const between = parts.slice(length, -1);
      for (const root of this.open().autoload.roots.get(parts.slice(0, length).join(".")) ?? []) {
        const path =
          this.folders.follow(root, [...between, last]) ??
          this.folders.follow(root, [...between, ...last.split("_")]);
        if (path) return path;
      }
    }
    return undefined;
  }

  private open(): NonNullable<Vendor["index"]> {
    if (this.index) return this.index;
    const read = (path: string): string | undefined => this.context.read(path);
    const autoload = readAutoload(this.folder, read, this.folders);
    const skimmed = new Map<string, string[]>();
    // A set visits what is added while it is walked, and each file once.
    const files = new Set(autoload.files);
    for (const path of files) {
      const { declares, includes } = skim(path, read(path) ?? "");
      for (const included of includes) files.add(included);
      for (const name of declares) addTo(skimmed, name, path);
    }
    return (this.index = { autoload, skimmed });
  }
}
