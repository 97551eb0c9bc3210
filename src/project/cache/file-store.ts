import type { EncodedFile, FileRecord } from "../lowering/lower-file.js";
import { CacheFile, checksumOf, encodeHeader, type Block } from "./cache-file.js";
import type { CacheFolder } from "./folder.js";

/** With more changes than this, the whole store is written again. */
const MAX_RECENT = 200;

/** See `Surroundings`. */
export interface SavedEra {
  id: string;
  /** A digest of the list of files. */
  files: string;
  /** What was read besides those files. */
  dependencies: [path: string, stamp: string][];
}

interface Header {
  era: SavedEra;
  files: [FileRecord, Block][];
}

/** One lowered file, whose data is in memory or still in the cache. */
export interface StoredFile {
  record: FileRecord;
  /** Gives nothing when the cache turns out to be damaged. */
  data(): Uint8Array | undefined;
}

/**
 * The lowered files of one language of one project. They are saved in two files, a large one that
 * seldom changes and a small one of recent changes. Each record carries the stamp of its source,
 * so any pair of them is safe to use, whichever runs wrote them.
 */
export class FileStore {
  /** That of the latest save. */
  era: SavedEra | undefined;
  changed = false;
  private readonly files = new Map<string, StoredFile>();
  private readonly recent = new Set<string>();
  private hasBase = false;

  constructor(
    private readonly cache: CacheFolder | undefined,
    private readonly key: unknown,
  ) {
    this.hasBase = this.load("base").length > 0;
    for (const path of this.load("recent")) this.recent.add(path);
  }

  get(path: string): StoredFile | undefined {
    return this.files.get(path);
  }

  add({ record, data }: EncodedFile): StoredFile {
    const file = { record, data: () => data };
    this.files.set(record.path, file);
    this.recent.add(record.path);
    this.changed = true;
    return file;
  }

  /** For a file that turned out to hold, though its stamp or its era has changed. */
  amend({ record }: StoredFile, change: Partial<Pick<FileRecord, "stamp" | "era">>): void {
    Object.assign(record, change);
    this.recent.add(record.path);
    this.changed = true;
  }

  /** Brings every file's data into memory, and forgets those whose data is damaged. */
  verify(): void {
    for (const [path, file] of this.files) {
      if (file.data()) continue;
      this.files.delete(path);
      this.hasBase = false;
    }
  }

  save(era: SavedEra, isWanted: (path: string) => boolean): void {
    if (!this.cache || !this.changed) return;
    this.changed = false;
    if (this.hasBase && this.recent.size <= MAX_RECENT) {
      this.write(this.cache, "recent", era, [...this.recent].filter(isWanted));
    } else if (this.write(this.cache, "base", era, [...this.files.keys()].filter(isWanted))) {
      this.cache.remove(this.cache.pathOf(this.key, "recent"));
      this.recent.clear();
      this.hasBase = true;
    }
  }

  private load(kind: string): string[] {
    const file = this.cache && CacheFile.open<Header>(this.cache.pathOf(this.key, kind));
    if (!file) return [];
    this.cache?.touch(file.path);
    const { era, files } = file.header;
    // Runs that shared an era may each have read things that the other did not.
    if (era.id === this.era?.id) era.dependencies = [...this.era.dependencies, ...era.dependencies];
    this.era = era;
    return files.map(([record, block]) => {
      let data: Uint8Array | undefined;
      this.files.set(record.path, { record, data: () => (data ??= file.read(block)) });
      return record.path;
    });
  }

  private write(cache: CacheFolder, kind: string, era: SavedEra, paths: string[]): boolean {
    const header: Header = { era, files: [] };
    const blocks: Uint8Array[] = [];
    let offset = 0;
    for (const path of paths) {
      const file = this.files.get(path);
      const data = file?.data();
      if (!file || !data) continue;
      header.files.push([file.record, [offset, data.length, checksumOf(data)]]);
      blocks.push(data);
      offset += data.length;
    }
    return cache.write(cache.pathOf(this.key, kind), [...encodeHeader(header), ...blocks]);
  }
}
