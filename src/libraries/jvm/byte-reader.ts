/** The bytes are not what the class-file format (JVMS chapter 4) allows. */
export class DamagedClass extends Error {}

/** Reads big-endian numbers, and never past the end. */
export class ByteReader {
  private position = 0;

  constructor(private readonly bytes: Buffer) {}

  u1(): number {
    return this.bytes.readUInt8(this.advance(1));
  }

  u2(): number {
    return this.bytes.readUInt16BE(this.advance(2));
  }

  u4(): number {
    return this.bytes.readUInt32BE(this.advance(4));
  }

  take(length: number): Buffer {
    const start = this.advance(length);
    return this.bytes.subarray(start, start + length);
  }

  /** A count, and then that many items. */
  list<Item>(read: () => Item, count = this.u2()): Item[] {
    const items: Item[] = [];
    while (items.length < count) items.push(read());
    return items;
  }

  private advance(length: number): number {
    const start = this.position;
    this.position += length;
    if (this.position > this.bytes.length) throw new DamagedClass("it ends too soon");
    return start;
  }
}
