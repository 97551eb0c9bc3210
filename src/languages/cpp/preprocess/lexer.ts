import { MAX_TOKENS, Refusal, TOO_MANY_TOKENS } from "../../shared/refusal.js";
import { Token, type TokenKind } from "./tokens.js";

/** Embedded data can fill megabytes, and no rule reads it, so the rest of such a run is left out. */
const MAX_NUMBERS_IN_A_ROW = 256;

const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;
const APOSTROPHE = 39;
const STAR = 42;
const DOT = 46;
const SLASH = 47;
const BACKSLASH = 92;

const NUMBER = /\.?\d(?:[eEpP][+-]|'\w|[\w.])*/y;
const LONG_SIGN = /<=>|->\*?|\.\.\.|\.\*|::|##|\+\+|--|&&|\|\||<<=?|>>=?|[-+*/%&|^!=<>]=/y;
const STARTS_LONG_SIGN = "<>-.:#+&|*/%^!=";
const CONFLICT_MARKER = /(?:<{7}|={7}|>{7}|\|{7})(?: [^\r\n]*)?(?![^\r\n])/y;
const LITERAL_PREFIX = /^(?:u8|[uUL])?R?$/;
const RAW_OPENING = /"([^\s()\\]{0,16})\(/y;
const NOTABLE = /["'/#]/g;
const BLANKS = " \t\f\v\ufeff";
const LINE_END = /[\r\n]/g;
const SPLICE = /\\[ \t]*(?:\r\n?|\n)/y;
const SPLICES = new RegExp(SPLICE.source, "g");

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isSpace(code: number): boolean {
  return code <= SPACE || code === 0xa0 || code === 0xfeff;
}

function isNamePart(code: number): boolean {
  if (code >= 97) return code <= 122 || (code > 127 && !isSpace(code));
  return (code >= 65 && code <= 90) || code === 95 || code === 36 || isDigit(code);
}

/** Where a match of a sticky or global pattern from `offset` ends, or 0. */
function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/** Steps through preprocessing tokens without allocating. */
export class Lexer {
  kind: TokenKind = "sign";
  start = 0;
  spaced = false;
  startsLine = false;
  /** Receives the start and end of each comment that is passed. */
  comments: number[] | undefined = undefined;
  private atLineStart = true;

  constructor(
    private readonly text: string,
    public end = 0,
    private readonly limit = text.length,
  ) {}

  /** Moves to the next token, and says whether there is one. */
  next(): boolean {
    this.start = this.skipSpace(this.end);
    this.spaced = this.start > this.end;
    this.startsLine = this.atLineStart;
    this.atLineStart = false;
    if (this.start >= this.limit) return false;
    this.end = this.readToken(this.start);
    return true;
  }

  /** Moves to the next `#` that starts a line. It looks only at what could hide one. */
  nextDirective(): boolean {
    const { text } = this;
    let comment = { start: -1, end: -1 };
    for (let offset = this.end; (offset = matchEnd(NOTABLE, text, offset)) > 0;) {
      const start = offset - 1;
      const code = text.charCodeAt(start);
      if (code === SLASH) {
        const end = this.commentEnd(start);
        if (end === 0) continue;
        this.comments?.push(start, end);
        const blank = this.blanksBefore(start);
        comment = { start: blank === comment.end ? comment.start : blank, end: (offset = end) };
      } else if (code === HASH) {
        const blank = this.blanksBefore(start);
        if (!this.isLineStart(blank === comment.end ? comment.start : blank)) continue;
        this.start = start;
        this.end = offset;
        this.atLineStart = false;
        return true;
      } else {
        let word = start;
        while (word > this.end && isNamePart(text.charCodeAt(word - 1))) word--;
        // The quote may belong to a prefix or a number before it.
        offset = this.readToken(word);
        if (offset <= start) offset = this.readQuoted(start);
        this.end = offset;
      }
    }
    return false;
  }

  /** Moves to the last token of the line, and gives its end. */
  finishLine(): number {
    for (;;) {
      const { end } = this;
      const count = this.comments?.length ?? 0;
      if (this.next() && !this.startsLine) continue;
      if (this.comments) this.comments.length = count;
      return (this.end = end);
    }
  }

  token(): Token {
    const token = new Token(this.kind, this.text.slice(this.start, this.end), this.start, this.end);
    token.spaced = this.spaced;
    token.startsLine = this.startsLine;
    token.verbatim = true;
    if (this.kind === "string" && token.text.includes("\\")) {
      token.text = token.text.replace(SPLICES, "");
      token.verbatim = token.text.length === this.end - this.start;
    }
    return token;
  }

  private blanksBefore(offset: number): number {
    let start = offset;
    while (start > 0 && BLANKS.includes(this.text.charAt(start - 1))) start--;
    return start;
  }

  private isLineStart(offset: number): boolean {
    const code = this.text.charCodeAt(offset - 1);
    return offset === 0 || code === LINE_FEED || code === RETURN;
  }

  private skipSpace(from: number): number {
    const { text, limit } = this;
    let offset = from;
    while (offset < limit) {
      const code = text.charCodeAt(offset);
      if (isSpace(code)) {
        if (code === LINE_FEED || code === RETURN) this.atLineStart = true;
        offset++;
        continue;
      }
      if (code !== SLASH && code !== BACKSLASH) break;
      const end = code === SLASH ? this.commentEnd(offset) : matchEnd(SPLICE, text, offset);
      if (end === 0) break;
      if (code === SLASH) this.comments?.push(offset, end);
      offset = end;
    }
    return offset;
  }

  private commentEnd(start: number): number {
    const { text } = this;
    const second = text.charCodeAt(start + 1);
    if (second === STAR) {
      const close = text.indexOf("*/", start + 2);
      return close < 0 ? text.length : close + 2;
    }
    if (second !== SLASH) return 0;
    for (let offset = start; ;) {
      const end = (matchEnd(LINE_END, text, offset) || text.length + 1) - 1;
      offset = text.charCodeAt(end - 1) === BACKSLASH ? matchEnd(SPLICE, text, end - 1) : 0;
      if (offset === 0) return end;
    }
  }

  private readToken(start: number): number {
    const { text } = this;
    const code = text.charCodeAt(start);
    if (isDigit(code) || (code === DOT && isDigit(text.charCodeAt(start + 1)))) {
      this.kind = "number";
      return matchEnd(NUMBER, text, start);
    }
    if (isNamePart(code)) return this.readName(start);
    if (code === QUOTE || code === APOSTROPHE) return this.readQuoted(start);
    this.kind = "sign";
    if (!STARTS_LONG_SIGN.includes(text.charAt(start))) return start + 1;
    const marker = this.startsLine ? matchEnd(CONFLICT_MARKER, text, start) : 0;
    if (marker) this.kind = "invalid";
    return marker || matchEnd(LONG_SIGN, text, start) || start + 1;
  }

  private readName(start: number): number {
    const { text } = this;
    let end = start + 1;
    while (isNamePart(text.charCodeAt(end))) end++;
    this.kind = "name";
    const next = text.charCodeAt(end);
    if (next !== QUOTE && next !== APOSTROPHE) return end;
    if (!LITERAL_PREFIX.test(text.slice(start, end))) return end;
    return text[end - 1] === "R" ? this.readRaw(end) : this.readQuoted(end);
  }

  private readRaw(quote: number): number {
    const open = matchEnd(RAW_OPENING, this.text, quote);
    if (open === 0) return this.readQuoted(quote);
    const closing = `)${this.text.slice(quote + 1, open - 1)}"`;
    const close = this.text.indexOf(closing, open);
    this.kind = close < 0 ? "invalid" : "string";
    return close < 0 ? this.text.length : close + closing.length;
  }

  /** A literal that is not closed ends with its line. */
  private readQuoted(quote: number): number {
    const { text } = this;
    const closing = text.charCodeAt(quote);
    let offset = quote + 1;
    while (offset < text.length) {
      const code = text.charCodeAt(offset);
      if (code === LINE_FEED || code === RETURN) break;
      if (code === closing) {
        this.kind = closing === QUOTE ? "string" : "character";
        return offset + 1;
      }
      offset = code === BACKSLASH ? matchEnd(SPLICE, text, offset) || offset + 2 : offset + 1;
    }
    this.kind = "invalid";
    return Math.min(offset, text.length);
  }
}

export function tokenize(text: string, start = 0, end = text.length): Token[] {
  const lexer = new Lexer(text, start, end);
  const tokens: Token[] = [];
  let numbers = 0;
  while (lexer.next()) {
    if (lexer.kind === "number" && text[lexer.end] === ",") {
      if (++numbers > MAX_NUMBERS_IN_A_ROW) {
        lexer.end++;
        continue;
      }
    } else if (text[lexer.start] !== ",") numbers = 0;
    if (tokens.push(lexer.token()) > MAX_TOKENS) throw new Refusal(TOO_MANY_TOKENS);
  }
  return tokens;
}

/** Tokens that the source lacks, in the place of those from `first` to `last`. */
export function invent(text: string, first: Token, last = first): Token[] {
  return tokenize(text).map((made, index) => {
    const token = first.respelled(made.kind, made.text);
    token.end = Math.max(first.end, last.end);
    token.startsLine &&= index === 0;
    return token;
  });
}
