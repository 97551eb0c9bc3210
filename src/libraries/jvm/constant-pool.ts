import { DamagedClass, type ByteReader } from "./byte-reader.js";

const TEXT = 1;
const INTEGER = 3;
/** `Long` and `Double`, which take two entries. */
const WIDE = [5, 6];

/** The length of each other kind of entry, by its tag. */
const LENGTHS = new Map([
  ...[7, 8, 16, 19, 20].map((tag): [number, number] => [tag, 2]),
  ...[3, 4, 9, 10, 11, 12, 17, 18].map((tag): [number, number] => [tag, 4]),
  ...WIDE.map((tag): [number, number] => [tag, 8]),
  [15, 3],
]);

export class ConstantPool {
  private readonly entries: ({ tag: number; bytes: Buffer } | undefined)[] = [undefined];

  constructor(reader: ByteReader) {
    const count = reader.u2();
    while (this.entries.length < count) {
      const tag = reader.u1();
      const length = tag === TEXT ? reader.u2() : LENGTHS.get(tag);
      if (length === undefined) throw new DamagedClass(`a constant has the unknown tag ${tag}`);
      this.entries.push({ tag, bytes: reader.take(length) });
      if (WIDE.includes(tag)) this.entries.push(undefined);
    }
  }

  text(index: number): string {
    const entry = this.entries[index];
    if (entry?.tag !== TEXT) throw new DamagedClass(`constant ${index} is not text`);
    return decodeModifiedUtf8(entry.bytes);
  }

  /** The name of a class, module or package. */
  name(index: number): string {
    const bytes = this.entries[index]?.bytes;
    if (bytes?.length !== 2) throw new DamagedClass(`constant ${index} is not a name`);
    return this.text(bytes.readUInt16BE());
  }

  /** Nothing for the other kinds of number, which no marker takes. */
  integer(index: number): number | undefined {
    const entry = this.entries[index];
    return entry?.tag === INTEGER ? entry.bytes.readInt32BE() : undefined;
  }
}

/** Unlike UTF-8, it encodes each UTF-16 unit on its own. */
function decodeModifiedUtf8(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[\xc0-\xdf].|[\xe0-\xef]../g, (sequence) => {
    let unit = sequence.charCodeAt(0) & (sequence.length === 2 ? 0x1f : 0x0f);
    for (const next of sequence.slice(1)) unit = (unit << 6) | (next.charCodeAt(0) & 0x3f);
    return String.fromCharCode(unit);
  });
}
