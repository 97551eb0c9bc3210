import type { Span } from "../../../model/span.js";

const CONTINUES_STATEMENT = /\s*(?:(?:else|catch|finally)\b|[;,.)?:])/y;
const LABEL = /(?:case\b[^;{}>]{0,500}?[^:]|default\s*):(?!:)/y;
const HEADER_WITH_SEMICOLONS = /\b(?:for|try)\s*$/;
const CONTINUES_LINE = /[{}).]|(?:else|catch|finally)\b/y;

/** The statements and blocks of code that does not parse, from punctuation and indentation. */
export class Layout {
  /** From each opening brace to the one that closes it. */
  private readonly closers = new Map<number, number>();
  /** Opening braces that their blocks have lost the ends of. */
  private readonly unclosed = new Set<number>();
  /** The mask, and a brace for each block that is still open where the file ends. */
  readonly code: string;

  constructor(mask: string) {
    this.code = mask;
    const stillOpen = this.matchBraces();
    stillOpen.reverse().forEach((opener, index) => this.closers.set(opener, mask.length + index));
    this.code += "}".repeat(stillOpen.length);
  }

  /** While the braces do not add up, indentation says which ones have no partner. */
  private matchBraces(): number[] {
    let surplus = this.code.split("{").length - this.code.split("}").length;
    const open: { at: number; indent: number }[] = [];
    let statement = 0;
    for (const { 0: mark, index: at } of this.code.matchAll(/[{};]/g)) {
      if (mark === "{") {
        open.push({ at, indent: surplus === 0 ? 0 : this.indentAt(this.skipSpace(statement)) });
      } else if (mark === "}") {
        const indent = surplus === 0 ? 0 : this.indentAt(at);
        for (; surplus > 0 && (open.at(-1)?.indent ?? 0) > indent; surplus--) {
          this.unclosed.add(open.pop()?.at ?? at);
        }
        const isStray = surplus < 0 && (open.at(-1)?.indent ?? -1) < indent;
        const opener = isStray ? undefined : open.pop();
        if (opener) this.closers.set(opener.at, at);
        else surplus++;
      }
      statement = at + 1;
    }
    return open.map(({ at }) => at);
  }

  skipSpace(from: number): number {
    const code = /\S|$/g;
    code.lastIndex = from;
    return code.exec(this.code)?.index ?? this.code.length;
  }

  /** The end of the statement or declaration at `start`, and the insides of its blocks. */
  pieceAt(start: number, limit: number): Span & { blocks: Span[] } {
    const blocks: Span[] = [];
    if (this.matchesAt(LABEL, start)) return { start, end: LABEL.lastIndex, blocks };
    let headerDepth = 0;
    let at = start;
    while (at < limit) {
      const character = this.code[at];
      const closer = this.closers.get(at);
      if (closer !== undefined) blocks.push({ start: at + 1, end: closer });
      if (character === "(" && (headerDepth > 0 || this.opensHeader(at))) headerDepth++;
      if (character === ")" && headerDepth > 0) headerDepth--;
      at = (closer ?? at) + 1;
      const mayEnd = headerDepth === 0 && (character === ";" || closer !== undefined);
      if (mayEnd && !this.continues(start, at, character)) break;
    }
    return { start, end: at, blocks };
  }

  private opensHeader(parenthesis: number): boolean {
    return HEADER_WITH_SEMICOLONS.test(this.code.slice(Math.max(0, parenthesis - 12), parenthesis));
  }

  private continues(start: number, at: number, after: string | undefined): boolean {
    if (after === ";") return this.matchesAt(/\s*else\b/y, at);
    if (this.matchesAt(/do\b/y, start)) return this.matchesAt(/\s*while\b/y, at);
    return this.matchesAt(CONTINUES_STATEMENT, at);
  }

  /** Where a piece that does not parse was meant to end: before a line that is no deeper. */
  intendedEnd(piece: Span, limit: number): number {
    const runsOn = [...this.unclosed].some((at) => piece.start <= at && at < piece.end);
    const end = runsOn ? limit : piece.end;
    const indent = this.indentAt(piece.start);
    let newline = this.code.indexOf("\n", piece.start);
    while (newline >= 0 && newline < end) {
      const next = this.skipSpace(newline);
      if (this.indentAt(next) <= indent && !this.matchesAt(CONTINUES_LINE, next)) return newline;
      newline = this.code.indexOf("\n", next);
    }
    return end;
  }

  private indentAt(offset: number): number {
    const lineStart = offset === 0 ? 0 : this.code.lastIndexOf("\n", offset - 1) + 1;
    return this.skipSpace(lineStart) - lineStart;
  }

  private matchesAt(pattern: RegExp, offset: number): boolean {
    pattern.lastIndex = offset;
    return pattern.test(this.code);
  }
}
