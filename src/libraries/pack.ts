// A signature pack holds the declarations of many files, and loads them one namespace at a time.
//
//   line 1   JSON: the language, and for each namespace the offset and length of its chunk
//   chunks   deflated text. Line 1 maps each name to its lines; each other line is a declaration
//            file in JSON, parsed only when a name leads to it.
import { readFileSync } from "node:fs";
import { inflateRawSync } from "node:zlib";
import { NO_BODIES, type FileDeclarations, type Unit, type UnitSource } from "../model/files.js";
import { qualifierOf, simpleName } from "../model/names.js";
import { packagePath } from "./package-files.js";

export interface PackHeader {
  language: string;
  namespaces: [name: string, offset: number, length: number][];
}

export type ChunkIndex = [name: string, lines: number[]][];

type Chunk = Map<string, Unit[]>;

class Pack implements UnitSource {
  private readonly language: string;
  private readonly compressed = new Map<string, Buffer>();
  private readonly chunks = new Map<string, Chunk>();
  private readonly namespaces = new Set<string>();

  constructor(
    private readonly name: string,
    bytes: Buffer,
  ) {
    const start = bytes.indexOf("\n") + 1;
    const header: PackHeader = JSON.parse(bytes.toString("utf8", 0, start));
    this.language = header.language;
    for (const [namespace, offset, length] of header.namespaces) {
      this.compressed.set(namespace, bytes.subarray(start + offset, start + offset + length));
      for (let outer = namespace; outer !== ""; outer = qualifierOf(outer))
        this.namespaces.add(outer);
    }
  }

  declaring(qualifiedName: string): readonly Unit[] {
    return this.chunkOf(qualifierOf(qualifiedName))?.get(simpleName(qualifiedName)) ?? [];
  }

  hasNamespace(name: string): boolean {
    return this.namespaces.has(name);
  }

  private chunkOf(namespace: string): Chunk | undefined {
    const compressed = this.compressed.get(namespace);
    if (compressed) {
      this.chunks.set(namespace, this.readChunk(compressed));
      this.compressed.delete(namespace);
    }
    return this.chunks.get(namespace);
  }

  private readChunk(compressed: Buffer): Chunk {
    const [first = "[]", ...lines] = inflateRawSync(compressed).toString("utf8").split("\n");
    const units = lines.map((line) => this.unitOf(line));
    const index: ChunkIndex = JSON.parse(first);
    return new Map(index.map(([name, at]) => [name, at.flatMap((line) => units[line] ?? [])]));
  }

  private unitOf(json: string): Unit {
    let declarations: FileDeclarations | undefined;
    return {
      path: this.name,
      language: this.language,
      origin: "platform",
      declarations: (): FileDeclarations => (declarations ??= JSON.parse(json)),
      bodies: () => NO_BODIES,
      text: () => undefined,
    };
  }
}

const packs = new Map<string, UnitSource>();

/** Opens a pack by its path in the package: `rules/signatures/jdk.pack`. */
export function openPack(path: string): UnitSource {
  const pack = packs.get(path) ?? new Pack(simpleFileName(path), readFileSync(packagePath(path)));
  packs.set(path, pack);
  return pack;
}

/** The pack that the build makes of the source files in `rules/<language>/signatures/`. */
export function openWrittenSignatures(language: string): UnitSource {
  return openPack(`dist/signatures/${language}.pack`);
}

function simpleFileName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
