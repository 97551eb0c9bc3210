import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, type Stats } from "node:fs";
import { sep } from "node:path";
import { MAX_FILE_BYTES, readSource, readTextIfAny } from "../source-text.js";
import { foldersUpFrom } from "./paths.js";

/** File systems round times, so a file as young as this could change and keep its times. */
const SETTLED_AFTER_MS = 2000;
/** For what is read besides sources: a `compile_commands.json` can be large. */
const MAX_DOCUMENT_BYTES = 256 * 1024 * 1024;
const MISSING = "0:missing";
const FOLDER = "0:folder";

export function digest(content: string | Uint8Array): string {
  return createHash("sha1").update(content).digest("base64url").slice(0, 20);
}

/** For names that no other run will choose. It is no secret. */
export function uniqueId(): string {
  return `${process.pid}-${Math.random().toString(36).slice(2)}`;
}

/** The file system with unsaved text laid over it. */
export class Disk {
  private readonly stamps = new Map<string, string>();

  constructor(readonly unsaved = new Map<string, string>()) {}

  /** Throws `Refusal`. */
  source(path: string): string {
    return this.unsaved.get(path) ?? readSource(path).text;
  }

  read(path: string): string | undefined {
    const limit = path.endsWith(".json") ? MAX_DOCUMENT_BYTES : MAX_FILE_BYTES;
    return this.unsaved.get(path) ?? readTextIfAny(path, limit);
  }

  /**
   * Equal stamps mean equal contents; that of a path which ends in a separator covers all that is
   * below it. A stamp starts with the size, and is remembered until `forget`.
   */
  stampOf(path: string): string {
    let stamp = this.stamps.get(path);
    if (stamp === undefined) {
      const text = this.unsaved.get(path);
      stamp = text === undefined ? stampOnDisk(path) : `${text.length}:${digest(text)}`;
      this.stamps.set(path, stamp);
    }
    return stamp;
  }

  /** Like `read`, but gives nothing for a file that has changed since it was stamped. */
  readAsStamped(path: string): string | undefined {
    const text = this.read(path);
    const stamp = this.stamps.get(path);
    if (text === undefined || stamp === undefined || this.unsaved.has(path)) return text;
    return stamp === stampOnDisk(path) || stamp === stampOnDisk(path, true) ? text : undefined;
  }

  /** Whether the file, or a folder above it, has been stamped. */
  hasSeen(path: string): boolean {
    return (
      this.stamps.has(path) || foldersUpFrom(path).some((outer) => this.stamps.has(outer + sep))
    );
  }

  sizeOf(path: string): number {
    return parseInt(this.stampOf(path));
  }

  forget(path?: string): void {
    if (path === undefined) return this.stamps.clear();
    this.stamps.delete(path);
    for (const outer of foldersUpFrom(path)) this.stamps.delete(outer + sep);
  }
}

function stampOnDisk(path: string, byContent = false): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return MISSING;
    if (!stats.isDirectory()) return stampOfFile(path, stats, byContent);
    return path.endsWith(sep) ? stampOfFolder(path) : FOLDER;
  } catch {
    return MISSING;
  }
}

function stampOfFile(path: string, stats: Stats, byContent: boolean): string {
  const young = Date.now() - stats.ctimeMs < SETTLED_AFTER_MS;
  if ((young || byContent) && stats.isFile() && stats.size <= MAX_FILE_BYTES)
    return `${stats.size}:${digest(readFileSync(path))}`;
  return `${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}`;
}

function stampOfFolder(folder: string): string {
  const stamps = readdirSync(folder, { withFileTypes: true }).map(
    (entry) => entry.name + stampOnDisk(folder + entry.name + (entry.isDirectory() ? sep : "")),
  );
  return `0:${digest(stamps.join("\n"))}`;
}

/** Reads files and remembers which, missing ones included, so that a change to any is noticed. */
export class Dependencies {
  readonly stamps: Map<string, string>;

  constructor(
    private readonly disk: Disk,
    known: [path: string, stamp: string][] = [],
  ) {
    this.stamps = new Map(known);
  }

  add(path: string): void {
    this.stamps.set(path, this.disk.stampOf(path));
  }

  /** For a folder, this adds all that is below it. */
  addWhole(path: string): void {
    this.add(path);
    if (this.stamps.get(path) === FOLDER) this.add(path + sep);
  }

  /** An `edit` is a change to a file that was there before and still is. */
  changes(): { path: string; edit: boolean }[] {
    const changes = [];
    for (const [path, before] of this.stamps) {
      const now = this.disk.stampOf(path);
      if (now !== before) changes.push({ path, edit: now !== MISSING && before !== MISSING });
    }
    return changes;
  }

  read(path: string): string | undefined {
    this.add(path);
    return this.stamps.get(path) === MISSING ? undefined : this.disk.read(path);
  }
}
