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
export function constructAt(offset: number, { constructs, lines }: CheckedFile): Span {
  let end = constructs.get(offset) ?? 0;
  // Parentheses leave no node.
  for (let start = offset; /[(\s]/.test(lines.text.charAt(start)); start++)
    end = Math.max(end, constructs.get(start + 1) ?? 0);
  return end > 0 ? { start: offset, end } : lineAround(offset, lines);
}

export function constructsIn({ entities, bodies }: CheckedFile): Map<number, number> {
  const ends = new Map<number, number>();
  const add = (start: number, end: number): unknown =>
    ends.set(start, Math.max(end, ends.get(start) ?? 0));
  for (const { declaration } of entities) {
    const isScript = declaration.kind === "function" && declaration.form === "initializer";
    if (declaration.kind === "namespace" || isScript) continue;
    for (const { start } of [declaration, ...(declaration.annotations ?? [])])
      add(start, declaration.end);
  }
  for (const { nodes } of bodies) {
    for (const node of nodes) {
      // A list of statements with no braces of its own is not one statement.
      const isBare =
        node.kind === "block" && !node.yields && node.statements[0]?.start === node.start;
      if (!isBare) add(node.start, node.end);
    }
  }
  return ends;
}
