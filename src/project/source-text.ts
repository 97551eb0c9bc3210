import { isAscii, isUtf8 } from "node:buffer";
import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { Refusal } from "../languages/shared/refusal.js";
import { describeError } from "./user-error.js";

export const MAX_FILE_BYTES = 8 * 1024 * 1024;
/** As in git, a file is binary if a zero comes this early in it. */
const BINARY_PROBE = 8000;

/** For bytes that are decoded at once. */
const REUSED = Buffer.allocUnsafeSlow(256 * 1024);

/** UTF-16 always has a byte order mark. `windows-1252` also stands for Latin-1. */
export type Encoding = "utf-8" | "utf-8-bom" | "utf-16le" | "utf-16be" | "windows-1252";

export interface Source {
  /** With its own line endings, and without a byte order mark. */
  text: string;
  encoding: Encoding;
}

/** Throws `Refusal` for a file that is unreadable, binary or too large. */
export function readSource(path: string): Source {
  return decodeSource(readBytes(path, MAX_FILE_BYTES, REUSED));
}

export function readTextIfAny(path: string, maxBytes = MAX_FILE_BYTES): string | undefined {
  try {
    return decodeSource(readBytes(path, maxBytes, REUSED)).text;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The bytes are read into `room` if they fit. */
export function readBytes(path: string, maxBytes = MAX_FILE_BYTES, room?: Buffer): Buffer {
  let file: number | undefined;
  try {
    // Opening a named pipe would otherwise wait for a writer.
    file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(file);
    if (!stats.isFile()) throw new Refusal("not a regular file");
    if (stats.size > maxBytes) throw new Refusal(`larger than ${maxBytes / 1024 / 1024} MiB`);
    return readAll(
      file,
      stats.size,
      room && stats.size <= room.length ? room : Buffer.allocUnsafe(stats.size),
    );
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(`unreadable: ${describeError(error)}`);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

function readAll(file: number, size: number, bytes: Buffer): Buffer {
  let length = 0;
  for (let count = 1; count > 0 && length < size; length += count)
    count = readSync(file, bytes, length, size - length, length);
  return bytes.subarray(0, length);
}

/** Throws `Refusal` for bytes that are not text. */
export function decodeSource(bytes: Buffer): Source {
  const encoding = encodingOf(bytes);
  const text = decode(bytes, encoding);
  if (text.lastIndexOf("\0", BINARY_PROBE) >= 0)
    throw new Refusal("binary, or UTF-16 without a byte order mark");
  return { text, encoding };
}

function encodingOf(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8-bom";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

// Bytes 0x80 to 0x9F. Some releases of Node decode these as Latin-1, and none can encode them.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decode(bytes: Buffer, encoding: Encoding): string {
  const evenLength = bytes.length & ~1;
  switch (encoding) {
    case "utf-8":
      return bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
    case "utf-8-bom":
      return bytes.toString("utf8", 3);
    case "utf-16le":
      return bytes.toString("utf16le", 2, evenLength);
    case "utf-16be":
      return Buffer.from(bytes.subarray(2, evenLength)).swap16().toString("utf16le");
    case "windows-1252":
      return bytes
        .toString("latin1")
        .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  }
}

/**
 * The bytes that `decodeSource` reads as this source. Throws `Refusal` if the encoding lacks one of
 * its characters. A file with malformed bytes does not come back as it was: compare before writing.
 */
export function encodeSource({ text, encoding }: Source): Buffer {
  switch (encoding) {
    case "utf-8":
      return Buffer.from(text);
    case "utf-8-bom":
      return Buffer.from(`\ufeff${text}`);
    case "utf-16le":
      return Buffer.from(`\ufeff${text}`, "utf16le");
    case "utf-16be":
      return Buffer.from(`\ufeff${text}`, "utf16le").swap16();
    case "windows-1252":
      return Buffer.from(text.replace(/[\u0100-\uffff]/g, windowsByteOf), "latin1");
  }
}

function windowsByteOf(character: string): string {
  const index = WINDOWS_1252.indexOf(character);
  if (index < 0) throw new Refusal(`'${character}' cannot be written in Windows-1252`);
  return String.fromCharCode(0x80 + index);
}
