// Plain data as bytes, about an eighth the size of its JSON and quicker to write and to read.
//
//   4 bytes   the length of the tables
//   tables    JSON: the shapes and the strings that the words refer to
//   words     one variable-length integer for each value: a tag in the low bits, a number above
//
// A shape is an object's keys, with the value of its `kind`. Each gets a reader that builds the
// object as one literal, which is what makes decoding fast.

const TAG_BITS = 3;
const TAG_MASK = 7;
const OBJECT = 0;
const ARRAY = 1;
const STRING = 2;
const COUNT = 3;
/** An offset in the source, as its distance from the one before. */
const POSITION = 4;
const CONSTANT = 5;
/** Any other number, kept among the strings. */
const NUMBER = 6;

const CONSTANTS: unknown[] = [true, false, null, undefined];
const POSITION_KEYS = new Set(["start", "end", "at", "atEnd"]);
const MAX_SMALL = 2 ** 26;

/** One node of a tree of shapes, in which each step adds a key. */
class Shape {
  private readonly byKey = new Map<string, Shape>();
  private readonly byKind = new Map<string, Shape>();
  /** Objects that start alike mostly go on alike, so this saves a look-up. */
  private lastStep: Shape | undefined;
  /** Its number in the tables of the value that was last written with it. */
  index = 0;
  usedBy = 0;

  constructor(
    /** Comma-separated keys, or `=` and the kind. Keys and kinds are escaped. */
    readonly spelling: string,
    readonly key: string,
    readonly endsInPosition: boolean,
  ) {}

  withKey(key: string): Shape {
    if (this.lastStep?.key !== key)
      this.lastStep = this.byKey.get(key) ?? this.extend(this.byKey, key, "");
    return this.lastStep;
  }

  withKind(kind: string): Shape {
    return this.byKind.get(kind) ?? this.extend(this.byKind, kind, "=");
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
  private readonly shapes: string[] = [];
  private readonly strings = new Map<string, number>();
  private length = 0;
  private position = 0;

  value(value: unknown): void {
    if (typeof value === "string") this.word(STRING, this.indexOf(value));
    else if (typeof value === "number") {
      if (isSmall(value)) this.word(COUNT, value);
      else this.word(NUMBER, this.indexOf(String(value)));
    } else if (Array.isArray(value)) {
      this.word(ARRAY, value.length);
      for (let index = 0; index < value.length; index++) this.value(value[index]);
    } else if (isRecord(value)) this.object(value);
    else this.word(CONSTANT, CONSTANTS.indexOf(value));
  }

  private object(object: Record<string, unknown>): void {
    const slot = this.length;
    this.word(OBJECT, 0);
    let shape = EMPTY_SHAPE;
    for (const key in object) {
      const value = object[key];
      if (value === undefined) continue;
      if (key === "kind" && typeof value === "string") {
        shape = shape.withKind(value);
        continue;
      }
      shape = shape.withKey(key);
      if (shape.endsInPosition && typeof value === "number" && isSmall(value)) {
        const distance = value - this.position;
        this.word(POSITION, (distance << 1) ^ (distance >> 31));
        this.position = value;
      } else this.value(value);
    }
    if (shape.usedBy !== this.id) {
      shape.usedBy = this.id;
      shape.index = this.shapes.push(shape.spelling) - 1;
    }
    scratch[slot] = (shape.index << TAG_BITS) | OBJECT;
  }

  private indexOf(text: string): number {
    let index = this.strings.get(text);
    if (index === undefined) this.strings.set(text, (index = this.strings.size));
    return index;
  }

  private word(tag: number, number: number): void {
    if (this.length === scratch.length) {
      const larger = new Int32Array(this.length * 2);
      larger.set(scratch);
      scratch = larger;
    }
    scratch[this.length++] = (number << TAG_BITS) | tag;
  }

  finish(): Uint8Array<ArrayBuffer> {
    const tables = JSON.stringify([this.shapes, [...this.strings.keys()]]);
    const room = 4 + tables.length * 3 + this.length * 5;
    if (output.length < room) output = Buffer.allocUnsafeSlow(room * 2);
    const bytes = output;
    let offset = bytes.write(tables, 4);
    offset += bytes.writeUInt32LE(offset);
    for (let index = 0; index < this.length; index++) {
      let word = scratch[index] ?? 0;
      for (; word > 0x7f; word >>>= 7) bytes[offset++] = word | 0x80;
      bytes[offset++] = word;
    }
    return new Uint8Array(bytes.subarray(0, offset));
  }
}

function isSmall(value: number): boolean {
  return (value & (MAX_SMALL - 1)) === value;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Properties that are `undefined` are left out, as in JSON. */
export function encode(value: object): Uint8Array<ArrayBuffer> {
  const writer = new Writer();
  writer.value(value);
  return writer.finish();
}

/** Whether the value may hold an object of this kind. It reads only the tables. */
export function mayHoldKind(bytes: Uint8Array, kind: string): boolean {
  const buffer = bufferOver(bytes);
  return buffer.subarray(0, 4 + buffer.readUInt32LE()).includes(`=${encodeURIComponent(kind)},`);
}

function bufferOver(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

type ObjectReader = <Value>(reader: Reader) => Value;

const objectReaders = new Map<string, ObjectReader>();

function objectReaderOf(spelling: string): ObjectReader {
  let read = objectReaders.get(spelling);
  if (!read) {
    const quoted = (name: string): string => JSON.stringify(decodeURIComponent(name));
    const properties = spelling
      .split(",")
      .slice(0, -1)
      .map((step) =>
        step.startsWith("=") ? `kind: ${quoted(step.slice(1))}` : `${quoted(step)}: reader.value()`,
      );
    const compiled: ObjectReader = Function(`return (reader) => ({ ${properties.join()} })`)();
    objectReaders.set(spelling, (read = compiled));
  }
  return read;
}

class Reader {
  private readonly shapes: ObjectReader[];
  private readonly strings: string[];
  private offset: number;
  private position = 0;

  constructor(private readonly bytes: Buffer) {
    this.offset = 4 + bytes.readUInt32LE();
    const tables: [string[], string[]] = JSON.parse(bytes.toString("utf8", 4, this.offset));
    this.shapes = tables[0].map(objectReaderOf);
    this.strings = tables[1];
  }

  root<Value>(): Value {
    const read = this.shapes[this.word() >> TAG_BITS];
    if (!read) throw new Error("the encoded value is not an object");
    return read(this);
  }

  value(): unknown {
    const word = this.word();
    const number = word >> TAG_BITS;
    switch (word & TAG_MASK) {
      case OBJECT:
        return this.shapes[number]?.(this);
      case POSITION:
        return (this.position += (number >> 1) ^ -(number & 1));
      case STRING:
        return this.strings[number];
      case ARRAY:
        return this.array(number);
      case COUNT:
        return number;
      case CONSTANT:
        return CONSTANTS[number];
      default:
        return Number(this.strings[number]);
    }
  }

  private array(length: number): unknown[] {
    // Literals take no more room than they need, and short arrays are by far the most common.
    if (length === 1) return [this.value()];
    if (length === 2) return [this.value(), this.value()];
    const items = [];
    for (let index = 0; index < length; index++) items.push(this.value());
    return items;
  }

  private word(): number {
    let word = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.bytes[this.offset++] ?? 0;
      word |= (byte & 0x7f) << shift;
      if (byte < 0x80) return word;
    }
  }
}

/** The object that `encode` was given. As with `JSON.parse`, the caller vouches for its type. */
export function decode<Value extends object>(bytes: Uint8Array): Value {
  return new Reader(bufferOver(bytes)).root();
}
