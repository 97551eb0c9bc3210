import { NO_BODIES, type FileDeclarations, type Unit, type UnitBodies } from "../../model/files.js";
import { hasWord } from "../../model/names.js";
import type { Node } from "../../model/nodes.js";
import { Decoder, mayHoldWord } from "../cache/decode.js";
import type { StoredFile } from "../cache/file-store.js";
import type { Origin } from "../files/listing.js";

export interface UnitHost {
  name: string;
  read(path: string): string | undefined;
  lowerNow(path: string): StoredFile;
  /** The analysis cannot wait for a file to be lowered again, so it goes on and is then redone. */
  reportDamage(): void;
}

const DECLARATIONS = new Decoder();
const BODIES = new Decoder("parent" satisfies keyof Node);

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
    return (this.decoded ??= this.part(DECLARATIONS, 0, this.lowered().record.bodiesAt) ?? {
      members: [],
    });
  }

  bodies(): UnitBodies {
    return this.part(BODIES, this.lowered().record.bodiesAt) ?? NO_BODIES;
  }

  release(): void {
    this.decoded = undefined;
  }

  text(): string | undefined {
    return this.host.read(this.path);
  }

  mayName(name: string): boolean {
    const { state, bodiesAt } = this.file.record;
    if (state === "skimmed") return hasWord(this.text() ?? "", name);
    const data = this.data();
    if (!data?.length) return false;
    return mayHoldWord(data, name) || mayHoldWord(data.subarray(bodiesAt), name);
  }

  private data(): Uint8Array | undefined {
    const data = this.file.data();
    if (!data) this.host.reportDamage();
    return data;
  }

  private part<Part extends object>(
    decoder: Decoder,
    start: number,
    end?: number,
  ): Part | undefined {
    const data = this.data();
    return data?.length ? decoder.decode<Part>(data.subarray(start, end)) : undefined;
  }
}
