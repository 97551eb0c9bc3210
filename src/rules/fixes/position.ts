// Where a dropped expression stands in the text, which the model does not say.
import type { Site } from "../../analysis/index/body.js";
import type { Node } from "../../model/nodes.js";
import { covers, type Span } from "../../model/span.js";
import type { CheckedFile } from "../support/checked-file.js";

export interface Position {
  /** The whole expression whose value is dropped. */
  node: Node;
  /** The same with any parentheses around it. */
  span: Span;
  /**
   * - `statement`: one of a list.
   * - `branch`: a statement that is a whole branch or loop body, with no braces.
   * - `lambda`: the body of a lambda.
   * - `clause`: a part of a `for` header or of a comma expression.
   */
  role: "statement" | "branch" | "lambda" | "clause";
  /** Just after its `;`, if it has one. */
  afterSemicolon?: number;
  /** It is an argument of a macro, which may use the same text in other ways too. */
  inMacro: boolean;
}

/** Nothing when the text is not the code's own, or cannot be prefixed. */
export function positionOf({ node: dropped, body }: Site, file: CheckedFile): Position | undefined {
  if (dropped.kind === "reference" || ("macro" in dropped && dropped.macro)) return undefined;
  let node: Node = dropped;
  let parent = body.parentOf(node);
  while (parent && isExpressionAround(parent, file)) {
    node = parent;
    parent = body.parentOf(node);
  }
  const span = withParentheses(node, parent, file);
  const before = file.lines.text.charAt(codeBefore(span.start, file));
  const next = codeAfter(span.end, file);
  const after = file.lines.text.charAt(next);
  const inList = parent?.kind === "block";
  const isClause =
    after === "," || (after === ")" && parent?.kind !== "if") || before === "(" || before === ",";
  const role =
    parent?.kind === "lambda" ? "lambda" : isClause ? "clause" : inList ? "statement" : "branch";
  const uses = file.program.bodiesOf(file.unit).macroUses ?? [];
  return {
    node,
    span,
    role,
    afterSemicolon: after === ";" ? next + 1 : undefined,
    inMacro: uses.some((use) => covers(use, node.start)),
  };
}

/** An operator, cast or conditional expression, as opposed to a statement with branches. */
function isExpressionAround(parent: Node, { lines, resolver }: CheckedFile): boolean {
  if (parent.kind === "if")
    return /^[(\s]*$/.test(lines.text.slice(parent.start, parent.condition.start));
  // A declaration cannot hold a `when` whose arms are statements; any other form can hold a `match`.
  if (parent.kind === "switch")
    return !parent.fallsThrough && !resolver.semantics.spelling?.discard(undefined, "").declares;
  return (
    parent.kind === "logical" ||
    parent.kind === "operator" ||
    parent.kind === "cast" ||
    parent.kind === "test"
  );
}

function withParentheses({ start, end }: Node, parent: Node | undefined, file: CheckedFile): Span {
  const { text } = file.lines;
  const span = { start, end };
  for (;;) {
    const [open, close] = [codeBefore(span.start, file), codeAfter(span.end, file)];
    const inCall =
      /[\w>]/.test(text.charAt(open - 1)) || (parent !== undefined && open < parent.start);
    if (text[open] !== "(" || text[close] !== ")" || inCall) return span;
    [span.start, span.end] = [open, close + 1];
  }
}

/** The offset of the last character of code before an offset. */
export function codeBefore(offset: number, { lines, suppressions }: CheckedFile): number {
  let at = offset - 1;
  for (;;) {
    while (at >= 0 && /\s/.test(lines.text.charAt(at))) at--;
    const comment = suppressions.commentAt(at);
    if (!comment) return at;
    at = comment.start - 1;
  }
}

function codeAfter(offset: number, { lines, suppressions }: CheckedFile): number {
  let at = offset;
  while (/\s/.test(lines.text.charAt(at))) at++;
  return suppressions.commentAt(at)?.nextCode ?? at;
}

export function insert(at: number, text: string): Span & { text: string } {
  return { start: at, end: at, text };
}
