import type { LiftedAttribute } from "./prepared.js";
import type { Segment } from "./source-map.js";
import { NOTHING, type Token } from "./tokens.js";

export interface WrittenText {
  text: string;
  /** `text`, with each token's stand-in in its place. */
  forParser: string;
  segments: Segment[];
  attributes: LiftedAttribute[];
  /** Where each token starts in `text`. */
  offsets: number[];
}

/** Joins tokens into text. Those that were neighbours in the source are copied in one slice. */
export function writeTokens(tokens: readonly Token[], source: string): WrittenText {
  const segments: Segment[] = [];
  const attributes: LiftedAttribute[] = [];
  const offsets: number[] = [];
  const standIns: [offset: number, text: string][] = [];
  let text = "";
  let previous = NOTHING;
  /** The start in the source of the slice that is still to be added, which ends with `previous`. */
  let slice = 0;
  for (const token of tokens) {
    if (!adjoins(previous, token, source)) {
      if (previous.verbatim) text += source.slice(slice, previous.end);
      text += separator(previous, token);
      slice = token.start;
      addSegment(segments, token, text.length);
    }
    const offset = text.length + token.start - slice;
    offsets.push(offset);
    if (!token.verbatim) text += token.text;
    if (token.standIn) standIns.push([offset, token.standIn]);
    if (token.attributes)
      for (const annotation of token.attributes) attributes.push({ before: offset, annotation });
    previous = token;
  }
  if (previous.verbatim) text += source.slice(slice, previous.end);
  text += "\n";
  return { text, forParser: overlay(text, standIns), segments, attributes, offsets };
}

/** The tokens as the parser would see them, with no map. */
export function textForParser(tokens: readonly Token[]): string {
  let previous = NOTHING;
  let text = "";
  for (const token of tokens) {
    text += separator(previous, token) + (token.standIn ?? token.text);
    previous = token;
  }
  return text;
}

function adjoins(previous: Token, token: Token, source: string): boolean {
  if (!previous.verbatim || !token.verbatim || previous.use !== token.use) return false;
  const gap = token.start - previous.end;
  return gap === 0 || (gap === 1 && source[previous.end] === " ");
}

function separator(previous: Token, token: Token): string {
  if (token.startsLine || token.kind === "branch" || previous.kind === "branch") return "\n";
  // The grammar reads `operator()` and `operator[]` only when the brackets touch.
  if (token.text === ")" || token.text === "]") return "";
  const isSuffix = previous.kind === "string" && token.kind === "name" && !token.spaced;
  return isSuffix ? "" : " ";
}

function addSegment(segments: Segment[], token: Token, at: number): void {
  const { start, macro, use } = token;
  const end = token.verbatim ? undefined : token.end;
  const last = segments.at(-1);
  if (end !== undefined && last?.end === end && last.start === start && last.macro === macro)
    return;
  segments.push({ at, start, end, macro, use });
}

function overlay(text: string, standIns: readonly [number, string][]): string {
  let result = "";
  for (const [offset, standIn] of standIns) result += text.slice(result.length, offset) + standIn;
  return result + text.slice(result.length);
}
