import type { Annotation } from "../../../model/declarations.js";
import type { Grammar } from "../../shared/grammar.js";
import { Refusal } from "../../shared/refusal.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { readFileAnnotations } from "./annotations.js";
import { pairBrackets } from "./brackets.js";
import { lex } from "./lexer.js";
import type { Output, Region, Statement } from "./output.js";
import { Printer } from "./printer.js";
import { Token, TokenReader } from "./token.js";

/** How many times over the text may be parsed while looking for what is wrong with it. */
const MAX_SEARCH_PASSES = 24;

const SURROUNDINGS: Record<Region, [before: string, after: string]> = {
  file: ["", ""],
  code: ["", ""],
  class: ["class x { ", " }"],
  when: ["when { ", " }"],
};

export interface ParsedFile {
  root: SyntaxNode;
  /** The token behind an offset of the tree. */
  tokenAt(offset: number): Token;
  annotations: Annotation[];
  comments: number[];
  /** The statements that were left out because they do not parse, in order. */
  broken: Statement[];
}

/**
 * The grammar misreads much valid Kotlin, so it is given a plainer text with the same structure:
 * see `grammars/kotlin.md`. Names, types and positions come from the tokens behind that text.
 */
export function parseKotlin(grammar: Grammar, source: string): ParsedFile {
  const { tokens, comments } = lex(source);
  pairBrackets(source, tokens);
  const reader = new TokenReader(source, tokens);
  const annotations = readFileAnnotations(reader);
  const printer = new Printer(reader);
  printer.printStatements("file", tokens.length);
  const { output, statements } = printer;

  let root = parseIfClean(grammar, output.pieces.join(" "));
  if (!root) {
    new FaultSearch(grammar, output).eraseFaults(statements);
    root = grammar.parse(output.pieces.join(" ")).root;
  }
  return { root, tokenAt: mapBack(output), annotations, comments, broken: brokenAmong(statements) };
}

function parseIfClean(grammar: Grammar, text: string): SyntaxNode | undefined {
  try {
    const { root } = grammar.parse(text);
    return root.hasError ? undefined : root;
  } catch (error) {
    // Error recovery can use up the budget, and leaving the faulty statement out may still help.
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Error recovery can swallow a whole class, so statements are tried one by one instead. */
class FaultSearch {
  private budget: number;

  constructor(
    private readonly grammar: Grammar,
    private readonly output: Output,
  ) {
    this.budget = output.pieces.length * MAX_SEARCH_PASSES;
  }

  eraseFaults(statements: Statement[]): void {
    for (const statement of statements) {
      if (statement.broken || this.parses(statement)) continue;
      if (this.budget > 0) this.eraseFaults(statement.inner);
      if (!this.parses(statement)) this.output.erase(statement);
    }
  }

  private parses({ region, from, to }: Statement): boolean {
    const [before, after] = SURROUNDINGS[region];
    this.budget -= to - from;
    const text = before + this.output.pieces.slice(from, to).join(" ") + after;
    return parseIfClean(this.grammar, text) !== undefined;
  }
}

function brokenAmong(statements: Statement[]): Statement[] {
  return statements.flatMap((statement) =>
    statement.broken ? statement : brokenAmong(statement.inner),
  );
}

function mapBack({ pieces, tokens }: Output): (offset: number) => Token {
  const indices = new Int32Array(pieces.reduce((length, piece) => length + piece.length + 1, 0));
  let offset = 0;
  pieces.forEach((piece, index) => {
    for (const end = offset + piece.length; offset <= end; offset++) indices[offset] = index;
  });
  const nothing = new Token("end", "", 0, 0, true);
  return (at) => tokens[indices[at] ?? -1] ?? nothing;
}
