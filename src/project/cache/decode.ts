import {
  bufferOver,
  CONSTANTS,
  PREFIX_BYTES,
  SHAPE_PREFIX_BYTES,
  Tag,
  TAG_BITS,
  TAG_MASK,
} from "./encoding.js";

/** It builds the objects of one shape as one literal, which is what makes decoding fast. */
type ObjectReader = <Value>(reader: Reader) => Value;

interface KnownShape {
  spelling: Uint8Array;
  read: ObjectReader;
}

/** Reads what `encode` wrote. */
export class Decoder {
  private readonly byHash = new Map<number, KnownShape[]>();

  /** Each object that has a `kind` gets the `spareKey` too, unset: adding it later would be slow. */
  constructor(private readonly spareKey?: string) {}

  /** The object that was encoded. As with `JSON.parse`, the caller vouches for its type. */
  decode<Value extends object>(data: Uint8Array): Value {
    const bytes = bufferOver(data);
    const [stringsAt, wordsAt] = [bytes.readUInt32LE(), bytes.readUInt32LE(4)];
    const shapes: ObjectReader[] = [];
    for (let offset = PREFIX_BYTES; offset < stringsAt;) {
      const start = offset + SHAPE_PREFIX_BYTES;
      const end = start + bytes.readUInt32LE(offset + 4);
      shapes.push(this.readerOf(bytes.readInt32LE(offset), bytes, start, end));
      offset = end;
    }
    const strings: string[] = JSON.parse(bytes.toString("utf8", stringsAt, wordsAt));
    return new Reader(bytes, wordsAt, shapes, strings).root();
  }

  private readerOf(hash: number, bytes: Buffer, start: number, end: number): ObjectReader {
    const alike = this.byHash.get(hash) ?? [];
    for (const { spelling, read } of alike) if (isAt(spelling, bytes, start, end)) return read;
    const read = this.compile(bytes.toString("latin1", start, end));
    const spelling = Uint8Array.from(bytes.subarray(start, end));
    this.byHash.set(hash, [...alike, { spelling, read }]);
    return read;
  }

  private compile(spelling: string): ObjectReader {
    const quoted = (name: string): string => JSON.stringify(decodeURIComponent(name));
    const steps = spelling.split(",").slice(0, -1);
    const properties = steps.map((step) =>
      step.startsWith("=") ? `kind: ${quoted(step.slice(1))}` : `${quoted(step)}: reader.value()`,
    );
    if (this.spareKey && steps.some((step) => step.startsWith("=")))
      properties.push(`${quoted(this.spareKey)}: undefined`);
    return Function(`return (reader) => ({ ${properties.join()} })`)();
  }
}

function isAt(part: Uint8Array, bytes: Buffer, start: number, end: number): boolean {
  if (part.length !== end - start) return false;
  for (let index = 0; index < part.length; index++)
    if (part[index] !== bytes[start + index]) return false;
  return true;
}

class Reader {
  private position = 0;

  constructor(
    private readonly bytes: Buffer,
    private offset: number,
    private readonly shapes: ObjectReader[],
    private readonly strings: string[],
  ) {}

  root<Value>(): Value {
    const read = this.shapes[this.longWord() >> TAG_BITS];
    if (!read) throw new Error("the encoded value is not an object");
    return read(this);
  }

  value(): unknown {
    let word = this.bytes[this.offset] ?? 0;
    if (word < 0x80) this.offset++;
    else word = this.longWord();
    const number = word >> TAG_BITS;
    switch (word & TAG_MASK) {
      case Tag.Object:
        return this.shapes[number]?.(this);
      case Tag.Position:
        return (this.position += (number >> 1) ^ -(number & 1));
      case Tag.String:
        return this.strings[number];
      case Tag.Array:
        return this.array(number);
      case Tag.Count:
        return number;
      case Tag.Constant:
        return CONSTANTS[number];
      case Tag.Deferred:
        return this.deferred(number);
      default:
        return Number(this.strings[number]);
    }
  }

  private deferred(words: number): () => unknown {
    const { bytes, offset, shapes, strings } = this;
    let end = offset;
    for (let left = words; left > 0;) if ((bytes[end++] ?? 0) < 0x80) left--;
    this.offset = end;
    return () => new Reader(bytes, offset, shapes, strings).value();
  }

  private array(length: number): unknown[] {
    // Literals take no more room than they need, and short arrays are by far the most common.
    if (length === 1) return [this.value()];
    if (length === 2) return [this.value(), this.value()];
    if (length === 3) return [this.value(), this.value(), this.value()];
    const items = [];
    for (let index = 0; index < length; index++) items.push(this.value());
    return items;
  }

  private longWord(): number {
    let word = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.bytes[this.offset++] ?? 0;
      word |= (byte & 0x7f) << shift;
      if (byte < 0x80) return word;
    }
  }
}

/** Whether a string in the value may have this word. It decodes nothing. */
export function mayHoldWord(data: Uint8Array, word: string): boolean {
  const bytes = bufferOver(data);
  const strings = bytes.subarray(bytes.readUInt32LE(), bytes.readUInt32LE(4));
  const length = Buffer.byteLength(word);
  for (let at = strings.indexOf(word); at >= 0; at = strings.indexOf(word, at + 1)) {
    const neighbours = String.fromCharCode(strings[at - 1] ?? 0, strings[at + length] ?? 0);
    if (!/\w/.test(neighbours)) return true;
  }
  return false;
}

/** Whether the value may hold an object of this kind. It reads only the shapes. */
export function mayHoldKind(data: Uint8Array, kind: string): boolean {
  const bytes = bufferOver(data);
  return bytes.subarray(0, bytes.readUInt32LE()).includes(`=${encodeURIComponent(kind)},`);
}
