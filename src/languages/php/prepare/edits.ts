import type { Span } from "../../../model/span.js";
import { scan, search } from "./scan.js";

/** Overwrites a span, and fills what is left of it with spaces, so that no offset moves. */
export interface Edit extends Span {
  text?: string;
}

/** Of two edits that overlap, the one that starts first is made. */
export function applyEdits(text: string, edits: Edit[]): string {
  let result = "";
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start < position) continue;
    result += text.slice(position, edit.start) + (edit.text ?? "").padEnd(edit.end - edit.start);
    position = edit.end;
  }
  return result + text.slice(position);
}

/** Prepared code with its strings reduced to digits, in which a pattern can only match code. */
export function maskStrings(code: string): string {
  const strings = scan(code).filter((region) => region.kind === "string");
  return applyEdits(
    code,
    strings.map(({ start, end }) => ({ start, end, text: "0".repeat(end - start) })),
  );
}

export function spanOf(match: RegExpExecArray): Span {
  return { start: match.index, end: match.index + match[0].length };
}

export function nextToken(code: string, from: number): number {
  return search(/\S/g, code, from)?.index ?? code.length;
}

/** The offset just after the bracket that closes the one at `open`. */
export function groupEnd(mask: string, open: number): number | undefined {
  const brackets = /[()[\]{}]/g;
  let depth = 0;
  for (let match = search(brackets, mask, open); match; match = brackets.exec(mask)) {
    depth += "([{".includes(match[0]) ? 1 : -1;
    if (depth === 0) return match.index + 1;
  }
  return undefined;
}

/** The offset of the last character before `from` that is not a space, or -1. */
export function previousToken(code: string, from: number): number {
  let offset = from - 1;
  while (code.charCodeAt(offset) <= 32) offset--;
  return offset;
}

/** Blanks brackets and all that is inside them. */
export function outsideGroups(mask: string): string {
  let depth = 0;
  return mask.replace(/\S/g, (character) => {
    if ("([{".includes(character)) depth++;
    const isOutside = depth === 0;
    if (")]}".includes(character)) depth--;
    return isOutside ? character : " ";
  });
}
