// What the first parse of a file can do without. See `abridge.ts`.

import { COMMENT_OR_LITERAL } from "./mask.js";

const IMPORTED_NAME = /(?<=\nimport (?:static )?)\w[\w.]*(?=;)/g;

/** The start and end of the inside of each comment and string. */
export function insidesOf(text: string): number[] {
  const cuts: number[] = [];
  COMMENT_OR_LITERAL.lastIndex = 0;
  for (let match; (match = COMMENT_OR_LITERAL.exec(text));) {
    const { 0: found, 1: unclosed, index: start } = match;
    if (unclosed !== undefined) continue;
    const end = start + found.length;
    // A line comment keeps its last character, which says where it ends.
    if (found.startsWith("/")) addCut(cuts, start + 2, found[1] === "*" ? end - 2 : end - 1);
    else if (found.startsWith('"') && !found.startsWith('"""')) addCut(cuts, start + 1, end - 1);
  }
  return cuts;
}

function addCut(cuts: number[], start: number, end: number): void {
  if (start < end) cuts.push(start, end);
}

/** Makes one token of each imported name, at the same length. */
export function withImportsJoined(text: string): string {
  const end = text.indexOf("\n", text.lastIndexOf("\nimport ") + 1);
  if (end < 0) return text;
  const head = text.slice(0, end).replace(IMPORTED_NAME, (name) => name.replaceAll(".", "_"));
  return head + text.slice(end);
}
