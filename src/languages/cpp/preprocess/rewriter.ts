import type { Annotation } from "../../../model/declarations.js";
import { at, type Token } from "./tokens.js";

/** Builds a new list of tokens. The attributes of those that are left out pass to the next one. */
export class Rewriter {
  readonly tokens: Token[] = [];
  private pending: Annotation[] = [];
  private startsLine = false;

  /** The token so many places before the next one. */
  back(count: number): Token {
    return at(this.tokens, this.tokens.length - count);
  }

  keep(token: Token): void {
    if (this.pending.length === 0 && !this.startsLine) {
      this.tokens.push(token);
      return;
    }
    const copy = token.copy();
    if (this.pending.length > 0) copy.attributes = [...this.pending, ...(token.attributes ?? [])];
    copy.startsLine ||= this.startsLine;
    this.tokens.push(copy);
    this.pending = [];
    this.startsLine = false;
  }

  keepAll(tokens: readonly Token[]): void {
    for (const token of tokens) this.keep(token);
  }

  /** Leaves out a stretch that starts with this token, and notes the attributes that it meant. */
  drop(first: Token, meaning: readonly Annotation[] = []): void {
    for (const annotation of [...(first.attributes ?? []), ...meaning])
      this.pending.push(annotation);
    this.startsLine ||= first.startsLine;
  }
}
