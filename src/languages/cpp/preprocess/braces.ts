import { Lines } from "../../../model/lines.js";
import type { FileProblem } from "../../../model/files.js";
import { MAX_NESTING } from "../../shared/copy-tree.js";
import { Refusal } from "../../shared/refusal.js";
import { invent } from "./lexer.js";
import { at, nesting, type Token } from "./tokens.js";

/** The layout of the source, which says what its author meant when the brackets do not. */
export class Layout {
  private lines: Lines | undefined;

  constructor(private readonly source: string) {}

  indentOf(token: Token): number {
    const lines = (this.lines ??= new Lines(this.source));
    const start = lines.startOf(lines.lineAt(token.start));
    const indent = /^[ \t]*/.exec(this.source.slice(start, token.start))?.[0] ?? "";
    return indent.replaceAll("\t", "    ").length;
  }
}

/** Closes each `{` that is left open and drops each spare `}`, where the indentation shows them. */
export function balanceBraces(
  tokens: readonly Token[],
  layout: Layout,
  problems: FileProblem[],
): readonly Token[] {
  let surplus = 0;
  for (const { text } of tokens) surplus += text === "{" ? 1 : text === "}" ? -1 : 0;
  if (surplus === 0) return tokens;
  const output: Token[] = [];
  const open: { brace: Token; indent: number }[] = [];
  const close = (place: Token): void => {
    problems.push({ offset: open.pop()?.brace.start, message: "this brace is never closed" });
    output.push(...invent("}", place));
    surplus--;
  };
  let head = at(tokens, 0);
  for (const token of tokens) {
    const previous = at(output, output.length - 1);
    if (/^[;{}]$/.test(previous.text) || previous.kind === "branch") head = token;
    if (token.text === "{") open.push({ brace: token, indent: layout.indentOf(head) });
    if (token.text === "}") {
      const indent = token.startsLine ? layout.indentOf(token) : NaN;
      while (surplus > 0 && indent < (open.at(-1)?.indent ?? 0)) close(previous);
      if (open.length === 0 || (surplus < 0 && indent > (open.at(-1)?.indent ?? 0))) {
        problems.push({ offset: token.start, message: "this brace closes nothing" });
        surplus++;
        continue;
      }
      open.pop();
    }
    output.push(token);
  }
  while (open.length > 0) close(at(output, output.length - 1));
  return output;
}

/** Refuses brackets nested too deeply, before the passes that look for each one's partner. */
export function checkNesting(tokens: readonly Token[]): void {
  let depth = 0;
  for (const token of tokens) {
    depth = Math.max(depth + nesting(token), 0);
    if (depth > MAX_NESTING) throw new Refusal(`nested deeper than ${MAX_NESTING} levels`);
  }
}

/** For each `{`, the index of its `}`. */
export function pairBraces(tokens: readonly Token[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  tokens.forEach(({ text }, index) => {
    if (text === "{") open.push(index);
    else if (text === "}") pairs.set(open.pop() ?? -1, index);
  });
  return pairs;
}
