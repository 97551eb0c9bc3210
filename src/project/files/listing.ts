import { existsSync, readdirSync, realpathSync, statSync, type Dirent } from "node:fs";
import { basename, join, sep } from "node:path";
import { languageOf } from "../../languages/index.js";
import type { Problem } from "../../model/findings.js";
import { describeError } from "../user-error.js";
import { IgnoreRules, trackedDespiteRules } from "./git-ignore.js";
import type { Location } from "./locate.js";
import { foldersUpFrom, isWithin } from "./paths.js";

const NEVER_ENTERED = new Set([".git", ".hg", ".svn", "node_modules"]);
const VENDORED = new Set(["vendor", "third_party"]);

export type Origin = "project" | "library";

export interface Listing {
  /** The files that have a language's extension. */
  sources: Map<string, Origin>;
  /** The project's other files. */
  documents: Set<string>;
  /** Each folder that was entered, with the rules that hold in it. */
  folders: Map<string, Place>;
  /** Folders that could not be read. */
  problems: Problem[];
}

export interface Place {
  origin: Origin;
  rules: IgnoreRules;
}

export function listFiles({ root, workTree }: Location, libraries: string[]): Listing {
  const walk = new Walk(root, workTree !== undefined, new Set(libraries));
  walk.enter(root, { origin: "project", rules: IgnoreRules.above(root, workTree) });
  for (const library of libraries) walk.addLibrary(library);
  return walk.listing;
}

/** What a file or folder that came after the listing would be, or nothing if it would be left out. */
export function originOfNew(path: string, listing: Listing): Origin | undefined {
  const steps = foldersUpFrom(path);
  const known = steps.findIndex((step) => listing.folders.has(step));
  const place = listing.folders.get(steps[known] ?? "");
  if (!place) return undefined;
  let { origin } = place;
  for (const step of steps.slice(0, known).reverse()) {
    if (NEVER_ENTERED.has(basename(step)) || isComposerVendor(step)) return undefined;
    if (VENDORED.has(basename(step))) origin = "library";
    const isFolder = step !== path || leadsToFolder(step);
    if (origin === "project" && place.rules.ignores(step, isFolder)) return undefined;
  }
  return origin;
}

class Walk {
  readonly listing: Listing = {
    sources: new Map(),
    documents: new Set(),
    folders: new Map(),
    problems: [],
  };
  /** Real paths whose contents are listed already, under whatever name. */
  private readonly covered: string[];
  private tracked: Set<string> | undefined;

  constructor(
    private readonly root: string,
    private readonly inWorkTree: boolean,
    private readonly libraries: Set<string>,
  ) {
    this.covered = [existsSync(root) ? realpathSync(root) : root];
  }

  addLibrary(path: string): void {
    if (this.listing.folders.has(path)) return;
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory())
      this.enter(path, { origin: "library", rules: IgnoreRules.NONE });
    else this.addFile(path, "library");
  }

  /** In an ignored folder, only what git tracks is listed. */
  enter(folder: string, { origin, rules }: Place, ignored = false): void {
    const entries = this.entriesOf(folder);
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    if (origin === "project" && has(".git")) rules = IgnoreRules.ofWorkTree(folder);
    if (origin === "project" && has(".gitignore")) rules = rules.entering(folder);
    const place = { origin, rules };
    this.listing.folders.set(folder, place);
    const prefix = folder.endsWith(sep) ? folder : folder + sep;
    for (const entry of entries) {
      const path = prefix + entry.name;
      const isLink = entry.isSymbolicLink();
      const isFolder = isLink ? leadsToFolder(path) : entry.isDirectory();
      if (NEVER_ENTERED.has(entry.name) || (isFolder && isComposerVendor(path))) continue;
      if (this.libraries.has(path) || (isFolder && VENDORED.has(entry.name))) {
        if (!isLink || this.leadsSomewhereNew(path)) this.addLibrary(path);
        continue;
      }
      const matches = ignored || rules.ignores(path, isFolder && !isLink);
      if (matches && !((isFolder || languageOf(path)) && this.isTracked(path))) continue;
      if (isLink && !this.leadsSomewhereNew(path)) continue;
      if (isFolder) this.enter(path, place, matches);
      else this.addFile(path, origin);
    }
  }

  private addFile(path: string, origin: Origin): void {
    if (languageOf(path)) this.listing.sources.set(path, origin);
    else if (origin === "project") this.listing.documents.add(path);
  }

  private entriesOf(folder: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      if (existsSync(folder))
        this.listing.problems.push({
          path: folder,
          message: `unreadable: ${describeError(error)}`,
        });
      return [];
    }
  }

  /** A link into what is listed would list it twice, and one to a folder above would never end. */
  private leadsSomewhereNew(link: string): boolean {
    // A broken link is listed, so that it shows among the problems.
    if (!existsSync(link)) return true;
    const target = realpathSync(link);
    if (this.covered.some((path) => isWithin(path, target) || isWithin(target, path))) return false;
    this.covered.push(target);
    return true;
  }

  /** Whether git tracks this ignored file, or something in this ignored folder. */
  private isTracked(path: string): boolean {
    if (!this.inWorkTree) return false;
    this.tracked ??= new Set(trackedDespiteRules(this.root).flatMap(foldersUpFrom));
    return this.tracked.has(path);
  }
}

function leadsToFolder(link: string): boolean {
  return existsSync(link) && statSync(link).isDirectory();
}

/** PHP's own library reader finds classes there as Composer does, with no listing. */
function isComposerVendor(path: string): boolean {
  if (basename(path) !== "vendor") return false;
  return existsSync(join(path, "../composer.json")) || existsSync(join(path, "composer"));
}
