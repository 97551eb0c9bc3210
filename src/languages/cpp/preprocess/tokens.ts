import type { Annotation } from "../../../model/declarations.js";
import type { Span } from "../../../model/span.js";

/** `invalid` is text that no compiler accepts; `branch` is a line such as `#if 1` in the output. */
export type TokenKind = "name" | "number" | "string" | "character" | "sign" | "invalid" | "branch";

/** One token can stand in several places of an expansion, so change a copy, not the token. */
export class Token {
  /** White space precedes it. */
  spaced = false;
  startsLine = false;
  /** Its text is the source's between `start` and `end`. */
  verbatim = false;
  /** It names a macro that was being expanded when it was met, so it never expands. */
  painted = false;
  /** The outermost macro whose definition holds it. */
  macro: string | undefined = undefined;
  /** The outermost use of a macro that it came through. */
  use: Span | undefined = undefined;
  /** The attributes that stood before it. */
  attributes: Annotation[] | undefined = undefined;
  /** What the parser sees in its place. It has the same length. */
  standIn: string | undefined = undefined;

  constructor(
    public kind: TokenKind,
    public text: string,
    public start: number,
    public end: number,
  ) {}

  copy(): Token {
    const copy = this.respelled(this.kind, this.text);
    copy.verbatim = this.verbatim;
    copy.painted = this.painted;
    copy.attributes = this.attributes;
    copy.standIn = this.standIn;
    return copy;
  }

  /** Another token in this one's place. */
  respelled(kind: TokenKind, text: string): Token {
    const token = new Token(kind, text, this.start, this.end);
    token.spaced = this.spaced;
    token.startsLine = this.startsLine;
    token.macro = this.macro;
    token.use = this.use;
    return token;
  }
}

/** Stands before the first token and after the last, so that looking around needs no checks. */
export const NOTHING = new Token("sign", "", 0, 0);

export function at(tokens: readonly Token[], index: number): Token {
  return (index >= 0 && tokens[index]) || NOTHING;
}

/** The index of the bracket that closes the one at `open`, or -1. */
export function closerOf(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    depth += nesting(at(tokens, index));
    if (depth <= 0) return index;
  }
  return -1;
}

/** The index of the bracket that opens the one at `close`, or -1. */
export function openerOf(tokens: readonly Token[], close: number): number {
  let depth = 0;
  for (let index = close; index >= 0; index--) {
    depth += nesting(at(tokens, index));
    if (depth >= 0) return index;
  }
  return -1;
}

/** 1 for an opening bracket of any kind, -1 for a closing one. */
export function nesting({ kind, text }: Token): number {
  if (kind !== "sign") return 0;
  if (text === "(" || text === "{" || text === "[") return 1;
  return text === ")" || text === "}" || text === "]" ? -1 : 0;
}

/** Splits at the commas that are outside all brackets. */
export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  let part: Token[] = [];
  const parts = [part];
  let depth = 0;
  for (const token of tokens) {
    depth += nesting(token);
    if (depth === 0 && token.text === ",") parts.push((part = []));
    else part.push(token);
  }
  return tokens.length === 0 ? [] : parts;
}

export function spell(tokens: readonly Token[]): string {
  return tokens.map((token, index) => (index > 0 && token.spaced ? " " : "") + token.text).join("");
}

/** The contents of a string literal. */
export function unquote(literal: string): string {
  const raw = /^\w*R"([^(]*)\(([^]*)\)\1"$/.exec(literal);
  if (raw) return raw[2] ?? "";
  return literal
    .slice(literal.indexOf('"') + 1, literal.lastIndexOf('"'))
    .replace(/\\(.)/g, (_, escaped: string) => ("nt".includes(escaped) ? " " : escaped));
}

/** Unlike `push(...more)`, this takes any number. */
export function append<Item>(list: Item[], more: readonly Item[]): void {
  for (const item of more) list.push(item);
}

export function textAt(tokens: readonly Token[], index: number): string {
  return at(tokens, index).text;
}
