import { isRecord } from "../is-record.js";
import { checksumOf } from "./cache-file.js";
import {
  CONSTANTS,
  Deferred,
  PREFIX_BYTES,
  SHAPE_PREFIX_BYTES,
  Tag,
  TAG_BITS,
} from "./encoding.js";

const POSITION_KEYS = new Set(["start", "end", "at", "atEnd"]);
const MAX_SMALL = 2 ** 26;
const MAX_BYTES_PER_WORD = 5;

/** One node of a tree of shapes, in which each step adds a key. */
class Shape {
  private readonly byKey = new Map<string, Shape>();
  private readonly byKind = new Map<string, Shape>();
  /** Objects that start alike mostly go on alike, so this saves a look-up. */
  lastStep: Shape = this;
  private encoded?: Buffer;
  /** Its number in the tables of the value that was last written with it. */
  index = 0;
  usedBy = 0;

  constructor(
    private readonly spelling: string,
    readonly key: string,
    readonly endsInPosition: boolean,
  ) {}

  withKey(key: string): Shape {
    return (this.lastStep = this.byKey.get(key) ?? this.extend(this.byKey, key, ""));
  }

  withKind(kind: string): Shape {
    return this.byKind.get(kind) ?? this.extend(this.byKind, kind, "=");
  }

  get bytes(): Buffer {
    if (!this.encoded) {
      this.encoded = Buffer.from(" ".repeat(SHAPE_PREFIX_BYTES) + this.spelling);
      this.encoded.writeInt32LE(checksumOf(this.encoded) >> 1);
      this.encoded.writeUInt32LE(this.spelling.length, 4);
    }
    return this.encoded;
  }

  private extend(steps: Map<string, Shape>, name: string, mark: string): Shape {
    const spelling = `${this.spelling}${mark}${encodeURIComponent(name)},`;
    const shape = new Shape(spelling, name, mark === "" && POSITION_KEYS.has(name));
    steps.set(name, shape);
    return shape;
  }
}

const EMPTY_SHAPE = new Shape("", "", false);
let writers = 0;
// Reused, since allocating outside the heap brings on full garbage collections.
let scratch = new Int32Array(1 << 16);
let output = Buffer.alloc(0);

class Writer {
  private readonly id = ++writers;
  private readonly shapes: Buffer[] = [];
  private readonly strings = new Map<string, number>();
  private words = scratch;
  private length = 0;
  private position = 0;

  value(value: unknown): void {
    if (this.length === this.words.length) this.grow();
    const slot = this.length++;
    let word: number;
    if (typeof value === "string") word = (this.indexOf(value) << TAG_BITS) | Tag.String;
    else if (typeof value === "number") word = this.number(value);
    else if (Array.isArray(value)) {
      for (const item of value) this.value(item);
      word = (value.length << TAG_BITS) | Tag.Array;
    } else if (value instanceof Deferred) word = (this.deferred(value) << TAG_BITS) | Tag.Deferred;
    else if (isRecord(value)) word = (this.object(value) << TAG_BITS) | Tag.Object;
    else word = (CONSTANTS.indexOf(value) << TAG_BITS) | Tag.Constant;
    this.words[slot] = word;
  }

  /** Writes it so that it can be read alone, and gives its length. */
  private deferred({ value }: Deferred): number {
    const { length, position } = this;
    this.position = 0;
    this.value(value);
    this.position = position;
    return this.length - length;
  }

  private number(value: number): number {
    return isSmall(value)
      ? (value << TAG_BITS) | Tag.Count
      : (this.indexOf(String(value)) << TAG_BITS) | Tag.Number;
  }

  /** Writes its values, and gives the number of its shape. */
  private object(object: Record<string, unknown>): number {
    let shape = EMPTY_SHAPE;
    for (const key in object) {
      const value = object[key];
      if (value === undefined) continue;
      if (key === "kind" && typeof value === "string") {
        shape = shape.withKind(value);
        continue;
      }
      const { lastStep } = shape;
      shape = lastStep !== shape && lastStep.key === key ? lastStep : shape.withKey(key);
      if (shape.endsInPosition && typeof value === "number" && isSmall(value)) {
        const distance = value - this.position;
        if (this.length === this.words.length) this.grow();
        this.words[this.length++] =
          (((distance << 1) ^ (distance >> 31)) << TAG_BITS) | Tag.Position;
        this.position = value;
      } else this.value(value);
    }
    if (shape.usedBy !== this.id) {
      shape.usedBy = this.id;
      shape.index = this.shapes.push(shape.bytes) - 1;
    }
    return shape.index;
  }

  private indexOf(text: string): number {
    let index = this.strings.get(text);
    if (index === undefined) this.strings.set(text, (index = this.strings.size));
    return index;
  }

  private grow(): void {
    scratch = new Int32Array(this.length * 2);
    scratch.set(this.words);
    this.words = scratch;
  }

  finish(): Uint8Array {
    const strings = JSON.stringify([...this.strings.keys()]);
    const stringsAt = this.shapes.reduce((sum, shape) => sum + shape.length, PREFIX_BYTES);
    const room = stringsAt + strings.length * 3 + this.length * MAX_BYTES_PER_WORD;
    if (output.length < room) output = Buffer.allocUnsafeSlow(room * 2);
    let offset = PREFIX_BYTES;
    for (const shape of this.shapes) {
      output.set(shape, offset);
      offset += shape.length;
    }
    const wordsAt = stringsAt + output.write(strings, stringsAt);
    output.writeUInt32LE(stringsAt);
    output.writeUInt32LE(wordsAt, 4);
    return output.subarray(0, packWords(this.words, this.length, output, wordsAt));
  }
}

/** Gives where they end. */
function packWords(words: Int32Array, count: number, bytes: Buffer, start: number): number {
  let offset = start;
  for (let index = 0; index < count; index++) {
    let word = words[index] ?? 0;
    for (; word > 0x7f; word >>>= 7) bytes[offset++] = word | 0x80;
    bytes[offset++] = word;
  }
  return offset;
}

function isSmall(value: number): boolean {
  return (value & (MAX_SMALL - 1)) === value;
}

/** Properties that are `undefined` are left out, as in JSON. See `encoding.ts` for the format. */
export function encode(value: object): Uint8Array<ArrayBuffer> {
  const writer = new Writer();
  writer.value(value);
  return new Uint8Array(writer.finish());
}
