import { lstatSync, readdirSync, watch, type FSWatcher } from "node:fs";
import { join } from "node:path";
import { isWithin } from "./files/paths.js";
import { describeError } from "./user-error.js";

/** An editor's save, or a checkout, is a burst of changes. */
const QUIET_MS = 60;

export interface Listener {
  /** Asked of each file and folder, by its absolute path. */
  isRelevant(path: string): boolean;
  changed(paths: string[]): void;
  /** Changes in this folder will go unseen. */
  failed(folder: string, why: string): void;
}

/**
 * Watches folders one by one. On Linux, Node's recursive watcher would hold every file of
 * `node_modules` and the build's output too.
 */
export class FolderWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly pending = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly listener: Listener) {}

  /** Watches a folder and the relevant ones below it. Call it again if relevance has changed. */
  addTree(folder: string): void {
    if (!this.add(folder)) return;
    for (const path of subfoldersOf(folder)) if (this.listener.isRelevant(path)) this.addTree(path);
  }

  add(folder: string): boolean {
    if (this.watchers.has(folder)) return true;
    try {
      const watcher = watch(folder, (_, name) => this.notice(join(folder, name ?? "")));
      watcher.on("error", () => this.forget(folder));
      this.watchers.set(folder, watcher);
      return true;
    } catch (error) {
      if (isFolder(folder)) this.listener.failed(folder, describeError(error));
      return false;
    }
  }

  close(): void {
    clearTimeout(this.timer);
    for (const watcher of this.watchers.values()) watcher.close();
    this.watchers.clear();
  }

  private notice(path: string): void {
    // The folder may have been removed, or replaced by another of its name.
    const wasWatched = this.watchers.has(path);
    if (wasWatched) this.forget(path);
    if (!wasWatched && !this.listener.isRelevant(path)) return;
    if (isFolder(path)) this.addTree(path);
    this.pending.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const paths = [...this.pending];
      this.pending.clear();
      this.listener.changed(paths);
    }, QUIET_MS);
  }

  private forget(folder: string): void {
    for (const [path, watcher] of this.watchers) {
      if (!isWithin(folder, path)) continue;
      watcher.close();
      this.watchers.delete(path);
    }
  }
}

function isFolder(path: string): boolean {
  try {
    return lstatSync(path).isDirectory();
  } catch {
    return false;
  }
}

function subfoldersOf(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter((entry) => entry.isDirectory()).map((entry) => join(folder, entry.name));
  } catch {
    // It went away or is closed to us, and so holds nothing to check.
    return [];
  }
}
