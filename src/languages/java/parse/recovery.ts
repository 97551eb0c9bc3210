// The parser's own recovery can swallow a class to get past one line. So the text is cut into
// statements and declarations, each is parsed alone inside its surroundings, and the smallest
// pieces that fail are blanked.
import type { Span } from "../../../model/span.js";
import type { Grammar } from "../../shared/grammar.js";
import { Refusal } from "../../shared/refusal.js";
import { Layout } from "./layout.js";
import { blank, maskOf, overwrite, type Replacement } from "./mask.js";

const MAX_BLOCK_DEPTH = 100;
/** The budget, in characters parsed. */
const PARSES_OF_EACH_CHARACTER = 12;
const CHARACTERS_FOR_ANY_FILE = 500_000;

/** What a piece may need before it, in the middle of a `switch` or of an enum. */
const LEAD_INS = ["", "default:", ";"];

interface Surroundings {
  before: string;
  after: string;
  depth: number;
}

export interface Recovered {
  /** Each damaged span has become an empty statement. Missing braces are added at the end. */
  text: string;
  damage: Span[];
}

export function recover(grammar: Grammar, text: string): Recovered {
  const layout = new Layout(maskOf(text));
  const whole = { start: 0, end: layout.code.length };
  const top = { before: "", after: "", depth: 0 };
  const damage = new DamageFinder(grammar, layout).inBlock(whole, top);
  const closed = text + layout.code.slice(text.length);
  return { text: overwrite(closed, emptyStatements(closed, damage, 0)), damage };
}

function emptyStatements(code: string, damage: Span[], origin: number): Replacement[] {
  return damage.map(({ start, end }) => ({
    start: start - origin,
    text: `;${blank(code.slice(start + 1, end))}`,
  }));
}

class DamageFinder {
  private budget: number;

  constructor(
    private readonly grammar: Grammar,
    private readonly layout: Layout,
  ) {
    this.budget = CHARACTERS_FOR_ANY_FILE + layout.code.length * PARSES_OF_EACH_CHARACTER;
  }

  inBlock(block: Span, around: Surroundings): Span[] {
    const damage: Span[] = [];
    let start = this.layout.skipSpace(block.start);
    while (start < block.end) {
      const piece = this.layout.pieceAt(start, block.end);
      const inside = this.inPiece(piece, piece.blocks, around);
      const end = inside ? piece.end : this.layout.intendedEnd(piece, block.end);
      for (const span of inside ?? [{ start, end }]) damage.push(span);
      start = this.layout.skipSpace(end);
    }
    return damage;
  }

  /** The damage within a piece's blocks, or nothing when the piece itself is at fault. */
  private inPiece(piece: Span, blocks: Span[], around: Surroundings): Span[] | undefined {
    const { code } = this.layout;
    const text = code.slice(piece.start, piece.end);
    if (this.leadInFor(text, around) !== undefined) return [];
    if (blocks.length === 0 || around.depth >= MAX_BLOCK_DEPTH) return undefined;
    const frame = [piece, ...blocks].map((previous, index) =>
      code.slice(index === 0 ? piece.start : previous.end, blocks[index]?.start ?? piece.end),
    );
    const leadIn = this.leadInFor(frame.join(""), around);
    if (leadIn === undefined) return undefined;
    const damage = blocks.flatMap((block, index) =>
      this.inBlock(block, {
        before: around.before + leadIn + frame.slice(0, index + 1).join(""),
        after: frame.slice(index + 1).join("") + around.after,
        depth: around.depth + 1,
      }),
    );
    const mended = overwrite(text, emptyStatements(code, damage, piece.start));
    return this.parses(leadIn + mended, around) ? damage : undefined;
  }

  private leadInFor(text: string, around: Surroundings): string | undefined {
    const mayNeedOne = /\b(?:switch|enum)\b[^{}]*\{$/.test(around.before);
    return (mayNeedOne ? LEAD_INS : [""]).find((leadIn) => this.parses(leadIn + text, around));
  }

  private parses(text: string, { before, after }: Surroundings): boolean {
    this.budget -= before.length + text.length + after.length;
    if (this.budget < 0) throw new Refusal("over the budget for recovering from syntax errors");
    try {
      return !this.grammar.parse(before + text + after).root.hasError;
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  }
}
