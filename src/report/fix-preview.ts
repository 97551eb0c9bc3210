import type { Edit, Fix } from "../model/findings.js";
import { Lines } from "../model/lines.js";
import type { Span } from "../model/span.js";
import type { MarkedLine } from "./excerpt.js";

/** Neighbouring lines that a fix changes, before and after. New text is marked. */
export interface Hunk {
  line: number;
  before: string[];
  after: MarkedLine[];
  /** Whether one line only gains text, so that showing it once is enough. */
  onlyInserts: boolean;
}

export function previewFix(fix: Fix, lines: Lines): Hunk[] {
  const groups: Edit[][] = [];
  for (const edit of fix.edits.toSorted((a, b) => a.line - b.line || a.column - b.column)) {
    const group = groups.at(-1);
    if (group?.some((earlier) => earlier.endLine >= edit.line)) group.push(edit);
    else groups.push([edit]);
  }
  return groups.map((edits) => hunkOf(edits, lines));
}

function hunkOf(edits: Edit[], lines: Lines): Hunk {
  const line = Math.min(...edits.map((edit) => edit.line));
  const endLine = Math.max(...edits.map((edit) => edit.endLine));
  const start = lines.startOf(line);
  const end = lines.startOf(endLine) + lines.textOf(endLine).length;
  const inserted: Span[] = [];
  let text = "";
  let done = start;
  for (const edit of edits) {
    const span = lines.spanOf(edit);
    text += lines.text.slice(done, span.start);
    if (edit.text !== "")
      inserted.push({ start: text.length, end: text.length + edit.text.length });
    text += edit.text;
    done = span.end;
  }
  const before = lines.text.slice(start, end).split(/\r\n?|\n/);
  const after = splitMarked(text + lines.text.slice(done, end), inserted);
  const removes = edits.some((edit) => edit.line < edit.endLine || edit.column < edit.endColumn);
  return withoutUnchanged({ line, before, after, onlyInserts: !removes && after.length === 1 });
}

function splitMarked(text: string, marks: Span[]): MarkedLine[] {
  const lines = new Lines(text);
  return Array.from({ length: lines.count }, (_, index) => {
    const line = lines.textOf(index + 1);
    const start = lines.startOf(index + 1);
    const clip = (offset: number): number => Math.min(Math.max(offset - start, 0), line.length);
    const clipped = marks.map((mark) => ({ start: clip(mark.start), end: clip(mark.end) }));
    return { text: line, marks: clipped.filter((mark) => mark.start < mark.end) };
  });
}

/** Adding or removing whole lines leaves the line after them, or before them, as it was. */
function withoutUnchanged(hunk: Hunk): Hunk {
  const { before, after } = hunk;
  while (before.length > 0 && before.at(-1) === after.at(-1)?.text) {
    before.pop();
    after.pop();
  }
  while (before.length > 0 && before[0] === after[0]?.text) {
    before.shift();
    after.shift();
    hunk.line++;
  }
  return hunk;
}
