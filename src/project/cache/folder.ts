import * as fs from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { packagePath } from "../../libraries/package-files.js";
import { digest, uniqueId } from "../files/disk.js";

const MAX_BYTES = 1024 * 1024 * 1024;
const MAX_FILES = 2000;
const DAY_MS = 24 * 60 * 60 * 1000;
const MAX_UNUSED_MS = 30 * DAY_MS;
/** Nothing but files of this form is ever removed, whatever folder the user names. */
const OWN_FILE = /^[\w-]{20}\.[\w-]+(\.[\w-]+\.partial)?$/;

/**
 * The folder that holds the cache of all projects. The cache is an aid and never a need, so no
 * failure to read or write it is an error.
 */
export class CacheFolder {
  private readonly path: string;
  private readonly build = fs.readFileSync(packagePath("dist/build-id"), "utf8");

  constructor(cwd: string, chosen: string | undefined) {
    this.path = join(chosen ? resolve(cwd, chosen) : userCacheFolder(), "mustuse");
  }

  /** A file belongs to the build that wrote it, so its format needs no version of its own. */
  pathOf(key: unknown, kind: string): string {
    return join(this.path, `${digest(JSON.stringify([this.build, key]))}.${kind}`);
  }

  /** A reader sees the old file or the new one, never a part. */
  write(path: string, parts: Uint8Array[]): boolean {
    const partial = `${path}.${uniqueId()}.partial`;
    try {
      const isNew = !fs.existsSync(path);
      if (isNew) this.create();
      const file = fs.openSync(partial, "w");
      try {
        fs.writevSync(file, parts);
      } finally {
        fs.closeSync(file);
      }
      fs.renameSync(partial, path);
      if (isNew) this.prune();
      return true;
    } catch {
      this.remove(partial);
      return false;
    }
  }

  remove(path: string): void {
    attempt(() => fs.rmSync(path, { force: true }));
  }

  /** Keeps a file that is in use from being pruned. */
  touch(path: string): void {
    attempt(() => fs.utimesSync(path, new Date(), new Date()));
  }

  private create(): void {
    fs.mkdirSync(this.path, { recursive: true, mode: 0o700 });
    const ignoreFile = join(this.path, ".gitignore");
    if (fs.readdirSync(this.path).length === 0) fs.writeFileSync(ignoreFile, "*\n");
  }

  /** Removes the files that were used longest ago, and what a killed run left behind. */
  private prune(): void {
    const files = fs
      .readdirSync(this.path)
      .filter((name) => OWN_FILE.test(name))
      .flatMap((name) => {
        const path = join(this.path, name);
        const stats = fs.statSync(path, { throwIfNoEntry: false });
        return stats ? [{ path, size: stats.size, age: Date.now() - stats.mtimeMs }] : [];
      })
      .sort((first, second) => first.age - second.age);
    let total = 0;
    files.forEach(({ path, size, age }, rank) => {
      const expired = age > (path.endsWith(".partial") ? DAY_MS : MAX_UNUSED_MS);
      total += size;
      if (expired || (rank > 0 && total > MAX_BYTES) || rank >= MAX_FILES) this.remove(path);
    });
  }
}

function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}

function attempt(action: () => void): void {
  try {
    action();
  } catch {
    // The cache may be on a read-only disk.
  }
}
