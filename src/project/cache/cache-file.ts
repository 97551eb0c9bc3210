// The layout of every file in the cache:
//
//   8 bytes   the length and the checksum of the header
//   header    JSON
//   blocks    read one at a time, at the places and with the checksums that the header gives
import { closeSync, fstatSync, openSync, readSync } from "node:fs";

const PREFIX_BYTES = 8;

/** The offset is from the end of the header. */
export type Block = [offset: number, length: number, checksum: number];

/** FNV-1a. It guards against damage, not against a forger. */
export function checksumOf(bytes: Uint8Array): number {
  let sum = 0x811c9dc5 | 0;
  for (let index = 0; index < bytes.length; index++)
    sum = Math.imul(sum ^ (bytes[index] ?? 0), 0x01000193);
  return sum;
}

export function encodeHeader(header: object): Uint8Array[] {
  const json = Buffer.from(JSON.stringify(header));
  const prefix = Buffer.alloc(PREFIX_BYTES);
  prefix.writeUInt32LE(json.length);
  prefix.writeInt32LE(checksumOf(json), 4);
  return [prefix, json];
}

/** Holds no descriptor. If another run replaces the file, its blocks read as damaged. */
export class CacheFile<Header> {
  private constructor(
    readonly path: string,
    readonly header: Header,
    private readonly blocksAt: number,
  ) {}

  /** Gives nothing for a file that is missing or damaged. */
  static open<Header>(path: string): CacheFile<Header> | undefined {
    const prefix = readRange(path, 0, PREFIX_BYTES);
    const json = prefix && readRange(path, PREFIX_BYTES, prefix.readUInt32LE());
    if (!json || json.length === 0 || checksumOf(json) !== prefix.readInt32LE(4)) return undefined;
    return new CacheFile<Header>(path, JSON.parse(json.toString()), PREFIX_BYTES + json.length);
  }

  read([offset, length, checksum]: Block): Uint8Array | undefined {
    const bytes = readRange(this.path, this.blocksAt + offset, length);
    return bytes && checksumOf(bytes) === checksum ? bytes : undefined;
  }
}

function readRange(path: string, offset: number, length: number): Buffer | undefined {
  let file: number | undefined;
  try {
    file = openSync(path, "r");
    if (offset + length > fstatSync(file).size) return undefined;
    const bytes = Buffer.allocUnsafe(length);
    return readSync(file, bytes, 0, length, offset) === length ? bytes : undefined;
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
