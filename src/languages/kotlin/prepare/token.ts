import type { Annotation, Parameter } from "../../../model/declarations.js";
import type { Span } from "../../../model/span.js";
import type { TypeRef } from "../../../model/type-refs.js";

/** `word` includes the soft keywords. `broken` is text that no Kotlin program can hold there. */
export type TokenKind = "word" | "keyword" | "symbol" | "literal" | "label" | "broken" | "end";

/** What stands before a declaration or an expression, and is kept from the grammar. */
export interface Lead {
  start: number;
  modifiers: string[];
  annotations: Annotation[];
  /** Prefix operators and the `*` of a spread, outermost first. */
  operators: Token[];
  label?: string;
  context?: Parameter[];
}

export class Token implements Span {
  /** For an opening bracket, the index of the token that closes it. */
  closer = -1;
  lead: Lead | undefined = undefined;
  /** The type that this token stands for, or the receiver that precedes a declared name. */
  type: TypeRef | undefined = undefined;
  typeArguments: TypeRef[] | undefined = undefined;
  /** The label in `return@label`, `this@label` and the like. */
  label: string | undefined = undefined;

  /** A name's `text` has no backticks. A literal's is the name of its type. */
  constructor(
    public kind: TokenKind,
    readonly text: string,
    readonly start: number,
    public end: number,
    readonly startsLine: boolean,
  ) {}

  /** Whether it is this keyword or symbol. */
  is(text: string): boolean {
    return this.text === text && (this.kind === "symbol" || this.kind === "keyword");
  }

  isWord(text: string): boolean {
    return this.text === text && this.kind === "word";
  }
}

/** A string with interpolations is a list of expressions between these two symbols. */
export const TEMPLATE_OPEN = '"(';
export const TEMPLATE_CLOSE = ')"';

export class TokenReader {
  index = 0;
  private readonly last: Token;

  constructor(
    readonly source: string,
    private readonly tokens: Token[],
  ) {
    this.last = new Token("end", "", source.length, source.length, true);
  }

  at(index: number): Token {
    return this.tokens[index] ?? this.last;
  }

  get current(): Token {
    return this.at(this.index);
  }

  get previous(): Token {
    return this.at(this.index - 1);
  }

  peek(distance = 1): Token {
    return this.at(this.index + distance);
  }

  take(): Token {
    return this.at(this.index++);
  }

  /** Steps over this keyword or symbol, if it is next. */
  accept(text: string): boolean {
    const found = this.current.is(text);
    if (found) this.index++;
    return found;
  }

  /** Steps over one token, or over all that a bracket holds. */
  skip(): void {
    this.index = Math.max(this.index, this.current.closer) + 1;
  }

  /** Goes back to where it was if `read` finds nothing. */
  attempt<Result>(read: () => Result | undefined): Result | undefined {
    const start = this.index;
    const result = read();
    if (result === undefined) this.index = start;
    return result;
  }
}

/** How far the line that holds this offset is indented. */
export function indentAt(source: string, offset: number): number {
  let start = offset;
  while (start > 0 && source[start - 1] !== "\n" && source[start - 1] !== "\r") start--;
  let end = start;
  while (source[end] === " " || source[end] === "\t") end++;
  return end - start;
}
