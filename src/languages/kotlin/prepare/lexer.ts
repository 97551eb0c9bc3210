import { MAX_NESTING } from "../../shared/copy-tree.js";
import { MAX_TOKENS, Refusal, TOO_MANY_TOKENS } from "../../shared/refusal.js";
import { TEMPLATE_CLOSE, TEMPLATE_OPEN, Token, type TokenKind } from "./token.js";

const KEYWORDS = new Set(
  `as break class continue do else false for fun if in interface is null object package return
   super this throw true try typealias val var when while`.split(/\s+/),
);
const TAKES_LABEL = new Set(["return", "break", "continue", "this", "super"]);

const NAME = /[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{M}_$]*|`[^`\r\n]+`/uy;
const NAME_IN_STRING = /[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{M}_]*|`[^`"\r\n]+`/uy;
const NUMBER =
  /(?:0[xX][\da-fA-F_]+|0[bB][01_]+)[uU]?L?|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d[\d_]*)?(?:[fF]|[uU]?L?)/y;
const CHARACTER = /'(?:\\u[\da-fA-F]{4}|\\.|[^'\\\r\n])'/y;
const STRING_START = /\$*"(?:"")?/y;
const SYMBOL =
  /!i[ns](?![\p{L}\d_])|[=!]==?|\.\.<?|[-+*/%<>]=|->|::|\?:(?!:)|&&|\|\||\+\+|--|!!|[-+*/%<>=!?.:&@]/uy;
const REST_OF_LINE = /[^\r\n]*/y;
/** The lines that git writes around a conflict, and the other side of it. The first side stays. */
const CONFLICT = /(?:={7}|\|{7})[^]*?[\r\n]>{7}[^\r\n]*|(?:<{7}|={7}|>{7})[^\r\n]*/y;

export interface Lexed {
  tokens: Token[];
  comments: number[];
}

export function lex(source: string): Lexed {
  const lexer = new Lexer(source);
  lexer.readAll();
  return lexer;
}

class Lexer {
  readonly tokens: Token[] = [];
  readonly comments: number[] = [];
  private offset = 0;
  private startsLine = true;
  private stringDepth = 0;

  constructor(private readonly source: string) {}

  readAll(): void {
    if (this.source.startsWith("#!")) this.offset = this.endOf(REST_OF_LINE, 0);
    while (this.skipBlanks()) this.readToken();
  }

  /** Whether any text is left. */
  private skipBlanks(): boolean {
    const { source } = this;
    while (this.offset < source.length) {
      const code = source.charCodeAt(this.offset);
      if (code <= 32 || code === 0xa0 || code === 0xfeff) {
        if (code === 10 || code === 13) this.startsLine = true;
        this.offset++;
      } else if (code !== 47 || !this.skipComment()) return true;
    }
    return false;
  }

  private skipComment(): boolean {
    const start = this.offset;
    const second = this.source[start + 1];
    if (second === "/") this.offset = this.endOf(REST_OF_LINE, start);
    else if (second === "*") this.offset = this.endOfBlockComment(start);
    if (this.offset === start) return false;
    this.comments.push(start, this.offset);
    return true;
  }

  /** Block comments nest. One that is never closed ends where it starts. */
  private endOfBlockComment(start: number): number {
    const marks = /\/\*|\*\//g;
    marks.lastIndex = start + 2;
    for (let depth = 1; depth > 0;) {
      const mark = marks.exec(this.source);
      if (!mark) return this.breakAt(start, this.source.length);
      depth += mark[0] === "/*" ? 1 : -1;
    }
    return marks.lastIndex;
  }

  private breakAt(start: number, end: number): number {
    this.offset = start;
    this.add("broken", "", end);
    return end;
  }

  private readToken(): void {
    const first = this.source.charAt(this.offset);
    if ("(){}[],;".includes(first)) this.add("symbol", first, this.offset + 1);
    else if (!this.readName() && !this.readLiteral(first)) this.readSymbol();
  }

  private readName(): boolean {
    const end = this.endOf(NAME, this.offset);
    if (end < 0) return false;
    const text = this.source.slice(this.offset, end);
    const next = this.source[end];
    if (!KEYWORDS.has(text)) {
      if (next === "@") this.add("label", unquoted(text), end + 1);
      else this.add("word", unquoted(text), end);
    } else if (text === "as" && next === "?") {
      this.add("keyword", "as?", end + 1);
    } else {
      const labelEnd = next === "@" && TAKES_LABEL.has(text) ? this.endOf(NAME, end + 1) : -1;
      const token = this.add("keyword", text, Math.max(end, labelEnd));
      if (labelEnd > 0) token.label = unquoted(this.source.slice(end + 1, labelEnd));
    }
    return true;
  }

  private readLiteral(first: string): boolean {
    if (first === '"' || first === "$") return this.readString();
    const end = this.endOf(first === "'" ? CHARACTER : NUMBER, this.offset);
    if (end < 0) return false;
    const type = first === "'" ? "Char" : typeOfNumber(this.source.slice(this.offset, end));
    this.add("literal", type, end);
    return true;
  }

  private readSymbol(): void {
    const conflictEnd = this.startsLine ? this.endOf(CONFLICT, this.offset) : -1;
    const end = this.endOf(SYMBOL, this.offset);
    if (conflictEnd > 0 || end < 0) this.add("broken", "", Math.max(conflictEnd, this.offset + 1));
    else this.add("symbol", this.source.slice(this.offset, end), end);
  }

  private readString(): boolean {
    const { source, tokens, startsLine, offset: start } = this;
    const contentStart = this.endOf(STRING_START, start);
    if (contentStart < 0) return false;
    if (++this.stringDepth > MAX_NESTING)
      throw new Refusal(`nested deeper than ${MAX_NESTING} levels`);
    const prefix = source.indexOf('"', start) - start;
    const raw = contentStart - start - prefix === 3;
    const first = tokens.length;
    this.add("symbol", TEMPLATE_OPEN, contentStart);
    const closed = this.readContent(raw, Math.max(1, prefix));
    this.stringDepth--;
    if (closed && tokens.length > first + 1) {
      tokens.push(new Token("symbol", TEMPLATE_CLOSE, this.offset - 1, this.offset, false));
    } else {
      tokens.length = first;
      tokens.push(
        new Token(closed ? "literal" : "broken", "string", start, this.offset, startsLine),
      );
    }
    return true;
  }

  /** Whether the string is closed. An interpolation starts with this many dollar signs. */
  private readContent(raw: boolean, dollars: number): boolean {
    const { source } = this;
    let run = 0;
    while (this.offset < source.length) {
      const character = source[this.offset];
      if (run >= dollars && character !== "$" && this.readInterpolation()) {
        run = 0;
        continue;
      }
      if (!raw && (character === "\n" || character === "\r")) return false;
      if (character === '"' && (!raw || source.startsWith('"""', this.offset))) {
        do this.offset++;
        while (raw && source[this.offset] === '"');
        return true;
      }
      run = character === "$" ? run + 1 : 0;
      this.offset += character === "\\" && !raw ? 2 : 1;
    }
    this.offset = source.length;
    return false;
  }

  private readInterpolation(): boolean {
    const end = this.endOf(NAME_IN_STRING, this.offset);
    if (end > 0) {
      const text = this.source.slice(this.offset, end);
      this.add(text === "this" ? "keyword" : "word", unquoted(text), end);
    } else if (this.source[this.offset] === "{") {
      this.offset++;
      for (let depth = 0; this.skipBlanks(); this.readToken()) {
        const next = this.source[this.offset];
        if (next === "{") depth++;
        if (next === "}" && depth-- === 0) break;
      }
      this.offset++;
    } else return false;
    this.add("symbol", ",", this.offset);
    return true;
  }

  private add(kind: TokenKind, text: string, end: number): Token {
    const token = new Token(kind, text, this.offset, end, this.startsLine);
    if (this.tokens.push(token) > MAX_TOKENS) throw new Refusal(TOO_MANY_TOKENS);
    this.offset = end;
    this.startsLine = false;
    return token;
  }

  private endOf(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.source) ? pattern.lastIndex : -1;
  }
}

function unquoted(name: string): string {
  return name[0] === "`" ? name.slice(1, -1) : name;
}

const MAX_INT = 2 ** 31 - 1;

function typeOfNumber(text: string): string {
  if (/[uU]L?$/.test(text)) return text.endsWith("L") ? "ULong" : "UInt";
  if (!/^0[xX]/.test(text) && /[.eEfF]/.test(text)) return /[fF]$/.test(text) ? "Float" : "Double";
  return Number(text.replaceAll("_", "")) <= MAX_INT ? "Int" : "Long";
}
