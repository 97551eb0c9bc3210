import type { Range } from "./findings.js";
import type { Span } from "./span.js";

/** Converts between offsets and lines, for any line ending. Lines and columns start at 1. */
export class Lines {
  private readonly starts: number[] = [0];

  constructor(readonly text: string) {
    for (const ending of text.matchAll(/\r\n?|\n/g))
      this.starts.push(ending.index + ending[0].length);
  }

  get count(): number {
    return this.starts.length;
  }

  lineAt(offset: number): number {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle + 1) <= offset) low = middle;
      else high = middle - 1;
    }
    return low + 1;
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** The line without its ending. */
  textOf(line: number): string {
    return this.text.slice(this.startOf(line), this.startOf(line + 1)).replace(/\r?\n$|\r$/, "");
  }

  rangeOf({ start, end }: Span): Range {
    const line = this.lineAt(start);
    const endLine = this.lineAt(end);
    const column = start - this.startOf(line) + 1;
    return { line, column, endLine, endColumn: end - this.startOf(endLine) + 1 };
  }

  spanOf(range: Range): Span {
    return {
      start: this.startOf(range.line) + range.column - 1,
      end: this.startOf(range.endLine) + range.endColumn - 1,
    };
  }
}
