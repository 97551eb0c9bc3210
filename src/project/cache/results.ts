import type { Report } from "../../model/findings.js";
import { digest, type Disk } from "../files/disk.js";
import { CacheFile, encodeHeader } from "./cache-file.js";
import type { CacheFolder } from "./folder.js";

export type Outcome = Omit<Report, "version">;

interface Header {
  /** A digest of what was known to matter before the check. */
  inputs: string;
  /** What the check went on to read, with the stamps. */
  dependencies: [path: string, stamp: string][];
  outcome: Outcome;
}

/**
 * The last outcome of one question about one symbol space. It holds only while nothing at all has
 * changed, since a marker in any file can change the findings of any other.
 */
export class SavedOutcome {
  private readonly path: string;
  private readonly inputs: string;

  constructor(
    private readonly cache: CacheFolder,
    question: unknown,
    inputs: unknown,
  ) {
    this.path = cache.pathOf(question, "outcome");
    this.inputs = digest(JSON.stringify(inputs));
  }

  load(disk: Disk): Outcome | undefined {
    const header = CacheFile.open<Header>(this.path)?.header;
    if (header?.inputs !== this.inputs) return undefined;
    if (header.dependencies.some(([path, stamp]) => disk.stampOf(path) !== stamp)) return undefined;
    this.cache.touch(this.path);
    return header.outcome;
  }

  save(outcome: Outcome, dependencies: Map<string, string>): void {
    const header: Header = { inputs: this.inputs, dependencies: [...dependencies], outcome };
    this.cache.write(this.path, encodeHeader(header));
  }
}
