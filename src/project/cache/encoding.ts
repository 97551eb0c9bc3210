// Plain data as bytes, about an eighth the size of its JSON and quicker to write and to read.
//
//   8 bytes   where the strings start, and where the words do
//   shapes    for each: 4 bytes of hash, 4 of length, and its spelling
//   strings   a JSON array
//   words     one variable-length integer for each value: a tag in the low bits, a number above
//
// A shape is an object's keys, with the value of its `kind`. It is spelled as those keys, or `=`
// and the kind, each escaped and followed by a comma.

export const PREFIX_BYTES = 8;
export const SHAPE_PREFIX_BYTES = 8;

export const TAG_BITS = 3;
export const TAG_MASK = 7;

/** Being `const`, its members are written into the bundles as numbers. */
export const enum Tag {
  Object,
  Array,
  String,
  Count,
  /** An offset in the source, as its distance from the one before. */
  Position,
  Constant,
  /** Any other number, kept among the strings. */
  Number,
  /** The number of words in the value that follows, which is read only on demand. */
  Deferred,
}

/** Marks a part of what is encoded. It comes back as a function, which decodes it afresh. */
export class Deferred {
  constructor(readonly value: object) {}
}

export const CONSTANTS: unknown[] = [true, false, null, undefined];

export function bufferOver(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
