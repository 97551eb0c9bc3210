// The parser pays for every character and every token. Indentation, and the insides of comments and
// strings, are nearly half of the characters in real code, and lowering reads them from the source.

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;

export interface Abridged {
  text: string;
  /** For each offset in `text`, and for its end, the offset in the original. It is reused. */
  origins: Int32Array;
}

let codes = new Uint16Array(0);
let origins = new Int32Array(0);

/** `cuts` are the start and end of each stretch to leave out, in order. Spare white space goes too. */
export function abridge(original: string, cuts: readonly number[]): Abridged {
  if (origins.length <= original.length) {
    codes = new Uint16Array(original.length * 2);
    origins = new Int32Array(original.length * 2 + 1);
  }
  let length = 0;
  for (let cut = 0; cut <= cuts.length; cut += 2) {
    const start = cut === 0 ? 0 : (cuts[cut - 1] ?? 0);
    length = keep(original, start, cut < cuts.length ? (cuts[cut] ?? 0) : original.length, length);
  }
  origins[length] = original.length;
  return { text: Buffer.from(codes.buffer, 0, length * 2).toString("utf16le"), origins };
}

/** Adds a stretch to what is kept, and gives the new length of that. */
function keep(original: string, start: number, end: number, before: number): number {
  const [keptCodes, keptOrigins] = [codes, origins];
  let length = before;
  let previous = 0;
  for (let offset = start; offset < end; offset++) {
    const code = original.charCodeAt(offset);
    if (code <= SPACE) {
      const isBlank = code === SPACE || code === TAB;
      if (isBlank && (previous === SPACE || previous === LINE_FEED)) continue;
      if (previous === LINE_FEED && (code === LINE_FEED || code === RETURN)) continue;
    }
    keptCodes[length] = previous = code;
    keptOrigins[length++] = offset;
  }
  return length;
}
