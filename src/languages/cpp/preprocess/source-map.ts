import type { Span } from "../../../model/span.js";

/** A stretch of the prepared text, which ends where the next one starts. */
export interface Segment {
  /** Where it starts in the prepared text. */
  at: number;
  /** Where it starts in the source. */
  start: number;
  /** Set when the text is not a copy: all of it then stands for the source up to here. */
  end: number | undefined;
  /** The outermost macro whose definition holds the text. */
  macro: string | undefined;
  /** The outermost use of a macro that the text came through, as its body or as an argument. */
  use: Span | undefined;
}

const WHOLE: Segment = { at: 0, start: 0, end: undefined, macro: undefined, use: undefined };

/**
 * Leads from offsets in the prepared text back to the source. Tokens from a macro's arguments
 * keep their own positions, and tokens from its definition stand for the whole use.
 */
export class SourceMap {
  private last = 0;

  constructor(private readonly segments: readonly Segment[]) {}

  /** Where the token that starts here starts in the source. */
  start(offset: number): number {
    const segment = this.segmentAt(offset);
    return segment.end === undefined ? segment.start + offset - segment.at : segment.start;
  }

  /** Where the token that ends here ends in the source. */
  end(offset: number): number {
    const segment = this.segmentAt(offset - 1);
    return segment.end ?? segment.start + offset - segment.at;
  }

  /** The source of a range. Unlike `start` and `end`, it is right when a macro reorders text. */
  span(start: number, end: number): Span {
    const span = { start: this.start(start), end: this.end(end) };
    if (span.start < span.end) return span;
    const use = start < end ? this.segmentAt(start).use : undefined;
    return { start: use?.start ?? span.start, end: use?.end ?? span.start };
  }

  /** The outermost macro whose definition holds the token that starts here. */
  macroAt(offset: number): string | undefined {
    return this.segmentAt(offset).macro;
  }

  private segmentAt(offset: number): Segment {
    const { segments } = this;
    // Lowering asks in nearly the order of the text, so the last answer is often right again.
    const last = segments[this.last] ?? WHOLE;
    if (last.at <= offset && offset < (segments[this.last + 1]?.at ?? Infinity)) return last;
    let low = 0;
    let high = segments.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((segments[middle]?.at ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    this.last = low;
    return segments[low] ?? WHOLE;
  }
}
