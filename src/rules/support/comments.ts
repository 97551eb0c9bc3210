import type { Lines } from "../../model/lines.js";
import type { Span } from "../../model/span.js";
import type { CheckedFile } from "./checked-file.js";

export interface Comment extends Span {
  text: string;
  /** No code stands before it on its first line, or after it on its last. */
  alone: boolean;
  /** Where the next code after it starts. */
  nextCode: number;
}

export function commentsIn(file: CheckedFile): Comment[] {
  const { lines } = file;
  const { text } = lines;
  const offsets = file.program.bodiesOf(file.unit).comments;
  const comments: Comment[] = [];
  for (let index = offsets.length - 2; index >= 0; index -= 2) {
    const [start = 0, end = 0] = offsets.slice(index, index + 2);
    const following = comments.at(-1);
    let nextCode = end;
    while (/\s/.test(text.charAt(nextCode))) nextCode++;
    if (following?.start === nextCode) nextCode = following.nextCode;
    const before = text.slice(lines.startOf(lines.lineAt(start)), start);
    const alone = before.trim() === "" && lines.lineAt(nextCode) !== lines.lineAt(end - 1);
    comments.push({ start, end, text: text.slice(start, end), alone, nextCode });
  }
  return comments.reverse();
}

export function lineAround(offset: number, lines: Lines): Span {
  const line = lines.lineAt(offset);
  return { start: lines.startOf(line), end: lines.startOf(line + 1) };
}

/** The statement or declaration that starts at an offset; failing that, the line. */
export function constructAt(offset: number, file: CheckedFile): Span {
  let start = offset;
  // Parentheses leave no node.
  while (/[(\s]/.test(file.lines.text.charAt(start))) start++;
  const startsHere = (span: Span): boolean => span.start >= offset && span.start <= start;
  const ends: number[] = [];
  for (const { declaration } of file.entities) {
    const isScript = declaration.kind === "function" && declaration.form === "initializer";
    if (declaration.kind === "namespace" || isScript) continue;
    if (startsHere(declaration) || declaration.annotations?.some(startsHere))
      ends.push(declaration.end);
  }
  for (const { root, nodes } of file.bodies) {
    if (root.end < offset) continue;
    for (const node of nodes) {
      // A list of statements with no braces of its own is not one statement.
      const isBare =
        node.kind === "block" && !node.yields && node.statements[0]?.start === node.start;
      if (startsHere(node) && !isBare) ends.push(node.end);
    }
  }
  return ends.length > 0
    ? { start: offset, end: Math.max(...ends) }
    : lineAround(offset, file.lines);
}
