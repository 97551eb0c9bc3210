import { NO_BODIES, type FileBodies, type FileDeclarations, type Unit } from "../../model/files.js";
import { decode } from "../cache/codec.js";
import type { StoredFile } from "../cache/file-store.js";
import type { Origin } from "../files/listing.js";

export interface UnitHost {
  name: string;
  read(path: string): string | undefined;
  lowerNow(path: string): StoredFile;
  /** The analysis cannot wait for a file to be lowered again, so it goes on and is then redone. */
  reportDamage(): void;
}

/** One version of one source file. Its bodies stay encoded, outside the JavaScript heap. */
export class SourceUnit implements Unit {
  readonly path: string;
  readonly language: string;
  private decoded: FileDeclarations | undefined;

  constructor(
    public file: StoredFile,
    readonly origin: Origin,
    private readonly host: UnitHost,
  ) {
    this.path = file.record.path;
    this.language = host.name;
  }

  /** Whether it is, or may turn out to be, a file that the analysis can use. */
  get isUsable(): boolean {
    return this.file.record.state === "lowered" || this.file.record.state === "skimmed";
  }

  /** Lowers it first, if it was only skimmed. */
  lowered(): StoredFile {
    if (this.file.record.state === "skimmed") this.file = this.host.lowerNow(this.path);
    return this.file;
  }

  declarations(): FileDeclarations {
    return (this.decoded ??= this.part(0, this.lowered().record.bodiesAt) ?? { members: [] });
  }

  bodies(): FileBodies {
    return this.part(this.lowered().record.bodiesAt) ?? NO_BODIES;
  }

  release(): void {
    this.decoded = undefined;
  }

  text(): string | undefined {
    return this.host.read(this.path);
  }

  private part<Part extends object>(start: number, end?: number): Part | undefined {
    const data = this.file.data();
    if (!data) this.host.reportDamage();
    return data?.length ? decode<Part>(data.subarray(start, end)) : undefined;
  }
}
