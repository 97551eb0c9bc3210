import type { FileProblem } from "../../../model/files.js";
import type { Span } from "../../../model/span.js";
import { MAX_NESTING } from "../../shared/copy-tree.js";
import type { Grammar } from "../../shared/grammar.js";
import { Refusal } from "../../shared/refusal.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { balanceBraces, Layout, pairBraces } from "./braces.js";
import { invent } from "./lexer.js";
import { pieceAt, type Block, type Piece } from "./pieces.js";
import type { Scope } from "./scopes.js";
import { simplifications } from "./simplifications.js";
import { append, at, type Token } from "./tokens.js";
import { BROKEN } from "./words.js";
import { textForParser, writeTokens, type WrittenText } from "./writer.js";

const MAX_FAILED_TRIALS = 5000;
const MAX_HALF_TYPED_LINES = 4;
const SURROUNDINGS: Record<Scope, [string, string]> = {
  namespace: ["", "\n"],
  class: ["struct S {\n", "\n};"],
  body: ["void f() { ;\n", "\n}"],
  list: ["int a[] = {\n", "\n};"],
};

export interface ParsedText extends WrittenText {
  root: SyntaxNode;
}

type IsSuspect = (piece: Piece) => boolean;

/**
 * Parses a file so that what the grammar cannot read costs only its own statement or declaration.
 * The parser's own recovery can swallow a whole class, so each suspect piece is parsed on its own,
 * and then simplified or left out.
 */
export class Recovery {
  private readonly layout: Layout;
  private tokens: readonly Token[] = [];
  private pairs = new Map<number, number>();
  private failures = 0;

  constructor(
    private readonly grammar: Grammar,
    private readonly source: string,
    private readonly problems: FileProblem[],
    private readonly skipped: Span[],
  ) {
    this.layout = new Layout(source);
  }

  parse(tokens: readonly Token[]): ParsedText {
    this.tokens = balanceBraces(tokens, this.layout, this.problems);
    // First the pieces near an error are tried, and then, since errors can show far off, all.
    for (const everywhere of [false, true]) {
      const written = writeTokens(this.tokens, this.source);
      const root = this.tryParse(written.forParser);
      if (root && !root.hasError) return { ...written, root };
      const isSuspect = root && !everywhere ? nearErrors(root, written.offsets) : () => true;
      this.pairs = pairBraces(this.tokens);
      const file: Block = { open: -1, close: this.tokens.length, scope: "namespace" };
      this.tokens = this.mendBlock(file, isSuspect, false, 0);
    }
    const written = writeTokens(this.tokens, this.source);
    const { root } = this.grammar.parse(written.forParser);
    for (const error of errorsIn(root, [])) {
      const index = written.offsets.findLastIndex((offset) => offset <= error.start);
      this.report(at(this.tokens, index), "code");
    }
    return { ...written, root };
  }

  private tryParse(text: string): SyntaxNode | undefined {
    try {
      return this.grammar.parse(text).root;
    } catch (error) {
      // Recovery can be what used up the budget. If it was not, the last parse is refused too.
      if (error instanceof Refusal && error.message.includes("budget")) return undefined;
      throw error;
    }
  }

  /** `quiet` is set in a branch for another platform, which may not be C++ at all. */
  private mendBlock(block: Block, isSuspect: IsSuspect, quiet: boolean, depth: number): Token[] {
    if (depth > MAX_NESTING) throw new Refusal(`nested deeper than ${MAX_NESTING} levels`);
    const output: Token[] = [];
    const branches: string[] = [];
    for (let index = block.open + 1; index < block.close;) {
      const piece = pieceAt(this.tokens, this.pairs, index, block);
      const { kind, text } = at(this.tokens, index);
      if (kind === "branch" && !text.startsWith("#if")) branches.pop();
      if (kind === "branch" && text !== "#endif") branches.push(text);
      index = piece.end;
      if (piece.isMark || !isSuspect(piece)) {
        append(output, this.tokens.slice(piece.first, piece.end));
        continue;
      }
      const elsewhere = quiet || branches.some((line) => line.endsWith("0"));
      const { outline, blocks } = this.outlineOf(piece);
      for (const token of this.mend(outline, block.scope, elsewhere)) {
        output.push(token);
        const inner = blocks.get(token);
        if (inner) append(output, this.mendBlock(inner, isSuspect, elsewhere, depth + 1));
      }
    }
    return output;
  }

  /** The piece with its blocks emptied, and the block that each `{` stands for. */
  private outlineOf(piece: Piece): { outline: Token[]; blocks: Map<Token, Block> } {
    const outline: Token[] = [];
    const blocks = new Map<Token, Block>();
    let index = piece.first;
    for (const block of piece.blocks) {
      const brace = at(this.tokens, block.open).copy();
      append(outline, this.tokens.slice(index, block.open));
      outline.push(brace);
      blocks.set(brace, block);
      index = block.close;
    }
    append(outline, this.tokens.slice(index, piece.end));
    return { outline, blocks };
  }

  private mend(outline: Token[], scope: Scope, quiet: boolean): readonly Token[] {
    if (this.parses(outline, scope)) return outline;
    for (const { tokens, lost } of simplifications(outline, scope)) {
      if (!this.parses(tokens, scope)) continue;
      append(this.skipped, lost);
      return tokens;
    }
    const intact = this.lineStarts(outline).find((index) =>
      this.parses(outline.slice(index), scope),
    );
    const broken = outline.slice(0, intact);
    const first = at(broken, 0);
    const last = at(broken, broken.length - 1);
    if (!quiet) this.report(first, scope === "body" ? "statement" : "declaration");
    this.skipped.push({ start: first.start, end: Math.max(first.end, last.end) });
    const standIn = scope === "body" ? invent(`${BROKEN};`, first, last) : [];
    return [...standIn, ...outline.slice(broken.length)];
  }

  /** Where a sound statement may start that a half-typed line above it has run into. */
  private lineStarts(outline: readonly Token[]): number[] {
    const indent = this.layout.indentOf(at(outline, 0));
    const starts = outline.flatMap((token, index) =>
      index > 0 && token.startsLine && token.text !== "{" ? [index] : [],
    );
    return starts
      .filter((index) => this.layout.indentOf(at(outline, index)) <= indent)
      .slice(0, MAX_HALF_TYPED_LINES);
  }

  private parses(tokens: readonly Token[], scope: Scope): boolean {
    const [before, after] = SURROUNDINGS[scope];
    const root = this.tryParse(before + textForParser(tokens) + after);
    if (root && !root.hasError) return true;
    if (++this.failures > MAX_FAILED_TRIALS) throw new Refusal("too much of it does not parse");
    return false;
  }

  private report(token: Token, what: string): void {
    const message = `could not parse this ${what}; the rest was checked`;
    this.problems.push({ offset: token.start, message });
  }
}

function errorsIn(node: SyntaxNode, errors: Span[]): Span[] {
  if (node.missing || node.type === "ERROR") errors.push(node);
  else for (const child of node.children) if (child.hasError) errorsIn(child, errors);
  return errors;
}

function nearErrors(root: SyntaxNode, offsets: readonly number[]): IsSuspect {
  const errors = errorsIn(root, []);
  return ({ first, end }) => {
    const from = offsets[first] ?? 0;
    const to = offsets[end] ?? Infinity;
    return errors.some((error) => error.start <= to && error.end >= from);
  };
}
