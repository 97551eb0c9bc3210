import stringWidth from "string-width";
import type { Range } from "../model/findings.js";
import type { Lines } from "../model/lines.js";
import type { Span } from "../model/span.js";
import type { Paint, Style } from "./style.js";
import { printable } from "./words.js";

/** A longer line, such as generated code, is cut to a window of this size around the mark. */
export const MAX_LINE_LENGTH = 160;
const LENGTH_BEFORE_MARK = 60;
const TAB = "    ";

/** A line of code, and the parts of it to draw attention to, in order. */
export interface MarkedLine {
  text: string;
  marks: Span[];
}

/** The first line of a range, with the range's part of it marked. */
export function markedLine(lines: Lines, range: Range): MarkedLine {
  const text = lines.textOf(range.line);
  const end = range.endLine === range.line ? range.endColumn - 1 : text.length;
  return { text, marks: [{ start: range.column - 1, end }] };
}

export function shorten({ text, marks }: MarkedLine): MarkedLine {
  if (text.length <= MAX_LINE_LENGTH) return { text, marks };
  const latest = text.length - MAX_LINE_LENGTH;
  const from = Math.max(0, Math.min(latest, (marks[0]?.start ?? 0) - LENGTH_BEFORE_MARK));
  const to = from + MAX_LINE_LENGTH;
  const head = from > 0 ? "..." : "";
  const moved = (offset: number): number => Math.min(offset, to) - from + head.length;
  return {
    text: head + text.slice(from, to) + (to < text.length ? "..." : ""),
    marks: marks
      .filter((mark) => mark.start <= to)
      .map((mark) => ({ start: moved(mark.start), end: moved(mark.end) })),
  };
}

function shown(code: string): string {
  return printable(code.replaceAll("\t", TAB));
}

function widthOf(code: string): number {
  const text = shown(code);
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}

/** Draws code beside a gutter of line numbers. Each method gives whole lines of output. */
export class Gutter {
  private readonly blank: string;

  constructor(
    highestLine: number,
    private readonly style: Style,
  ) {
    this.blank = " ".repeat(String(highestLine).length);
  }

  pointer(arrow: "-->" | ":::", place: string): string {
    return `${this.blank}${this.style.frame(arrow)} ${place}\n`;
  }

  empty(): string {
    return `${this.blank} ${this.style.frame("|")}\n`;
  }

  gap(): string {
    return `${this.style.frame("...")}\n`;
  }

  remark(kind: string, text: string): string {
    const { frame, strong } = this.style;
    return `${this.blank} ${frame("=")} ${strong(`${kind}:`)} ${printable(text)}\n`;
  }

  code(line: number, text: string): string {
    const code = shown(shorten({ text, marks: [] }).text);
    return `${`${this.number(line)} ${this.style.frame("|")} ${code}`.trimEnd()}\n`;
  }

  changed(line: number, sign: "+" | "-", code: MarkedLine): string {
    const paint = sign === "+" ? this.style.added : this.style.removed;
    return `${this.number(line)} ${paint(`${sign} ${shown(shorten(code).text)}`.trimEnd())}\n`;
  }

  underlined(line: number, code: MarkedLine, symbol: string, paint: Paint, label = ""): string {
    const text = shown(shorten(code).text).trimEnd();
    const underline = this.underline(code, symbol, paint, label);
    return `${this.number(line)} ${this.style.frame("|")} ${text}\n${underline}`;
  }

  underline(code: MarkedLine, symbol: string, paint: Paint, label: string): string {
    const { text, marks } = shorten(code);
    let underline = "";
    let done = 0;
    for (const { start, end } of marks) {
      underline += " ".repeat(widthOf(text.slice(done, start)));
      underline += paint(symbol.repeat(Math.max(1, widthOf(text.slice(start, end)))));
      done = end;
    }
    if (label !== "") underline += ` ${paint(printable(label))}`;
    return `${this.blank} ${this.style.frame("|")} ${underline}\n`;
  }

  private number(line: number): string {
    return this.style.frame(String(line).padStart(this.blank.length));
  }
}
