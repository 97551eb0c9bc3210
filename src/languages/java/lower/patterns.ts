// A pattern's variables are in scope where the pattern is known to have matched (JLS 6.3.1).
import type { Node, TestNode } from "../../../model/nodes.js";
import type { TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Context } from "./context.js";
import { lowerType } from "./types.js";
import { declareLocal, writtenType } from "./variables.js";

const LONGEST_PATTERN = 200;

/** A type pattern or a record pattern, as a test with no value. */
export function lowerPattern(context: Context, pattern: SyntaxNode): TestNode {
  const { start, end } = pattern;
  const type = lowerType(context, pattern.firstNamed);
  return { kind: "test", type, bindings: [lowerBinding(context, pattern)], start, end };
}

function lowerBinding(context: Context, pattern: SyntaxNode): Node {
  const { start, end } = pattern;
  const last = pattern.lastNamed ?? pattern;
  if (pattern.type === "record_pattern") {
    const targets = last.namedChildren.map((part) => lowerBinding(context, part));
    const type = lowerType(context, pattern.firstNamed);
    return { kind: "destructure", targets, type, start, end };
  }
  const type = last === pattern.firstNamed ? undefined : writtenType(context, pattern.firstNamed);
  return declarePatternVariable(context, last, type);
}

/** The variable is in no scope until `bindMatched` brings it in. */
export function declarePatternVariable(context: Context, name: SyntaxNode, type?: TypeRef): Node {
  context.hasPatternVariables = true;
  // The tree may lack the modifier, since the grammar rejects it in most patterns.
  const before = context.text.slice(Math.max(0, name.start - LONGEST_PATTERN), name.start);
  const final = /\bfinal\s+[\w.]+(?:<[^;(){}|]*>)?[[\]\s]*$/.test(before);
  const local = context.builder.inScope(() => declareLocal(context, name, type, { final }));
  return { kind: "declare", local, start: name.start, end: name.end };
}

/** Brings into the current scope the variables that are matched when `condition` has this value. */
export function bindMatched(context: Context, condition: Node | undefined, value: boolean): void {
  if (!context.hasPatternVariables || !condition) return;
  if (condition.kind === "test" && value) {
    for (const binding of condition.bindings ?? []) bindAll(context, binding);
  } else if (condition.kind === "operator" && condition.operator === "!") {
    bindMatched(context, condition.operands[0], !value);
  } else if (condition.kind === "logical" && (condition.operator === "&&") === value) {
    bindMatched(context, condition.left, value);
    bindMatched(context, condition.right, value);
  }
}

function bindAll(context: Context, binding: Node): void {
  if (binding.kind === "destructure") {
    for (const target of binding.targets) bindAll(context, target);
  } else if (binding.kind === "declare") {
    context.builder.bind(context.builder.locals[binding.local]?.name ?? "", binding.local);
  }
}

/** Lowers code that runs only when `condition` has this value. */
export function whereMatched<Result>(
  context: Context,
  condition: Node | undefined,
  value: boolean,
  lower: () => Result,
): Result {
  return context.builder.inScope(() => {
    bindMatched(context, condition, value);
    return lower();
  });
}
