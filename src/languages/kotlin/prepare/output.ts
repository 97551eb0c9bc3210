import type { Span } from "../../../model/span.js";
import { emptyLead } from "./leads.js";
import type { Lead, Token } from "./token.js";

/** What a list of statements stands in. */
export type Region = "file" | "class" | "code" | "when";

/** A statement or declaration: its place in the source, and its pieces from `from` up to `to`. */
export interface Statement extends Span {
  region: Region;
  from: number;
  to: number;
  inner: Statement[];
  /** The variable that it declares. */
  variable?: Token;
  broken?: true;
}

/** The text for the grammar, as pieces that each remember the token they stand for. */
export class Output {
  readonly pieces: string[] = [];
  readonly tokens: Token[] = [];
  /** Waits for the next token that is printed. */
  lead: Lead | undefined;

  print(piece: string, token: Token): void {
    if (this.lead) token.lead = this.lead;
    this.lead = undefined;
    this.insert(piece, token);
  }

  /** Adds a piece that the source does not have, at the position of a token near it. */
  insert(piece: string, near: Token): void {
    this.pieces.push(piece);
    this.tokens.push(near);
  }

  leadFrom(token: Token): Lead {
    return (this.lead ??= emptyLead(token.start));
  }

  erase(statement: Statement): void {
    statement.broken = true;
    this.pieces.fill("", statement.from, statement.to);
  }
}
