// Shorthands for the nodes that lowering makes most.
import type { Node, OpaqueNode } from "../../../model/nodes.js";
import type { NamedSpan, Span } from "../../../model/span.js";

export function named({ start, end }: Span, name: Span): NamedSpan {
  return { start, end, at: name.start, atEnd: name.end };
}

export function block({ start, end }: Span, statements: Node[]): Node {
  return { kind: "block", statements, start, end };
}

/** Evaluates each in turn, and has the value of the last. */
export function sequence({ start, end }: Span, statements: Node[]): Node {
  return { kind: "block", statements, yields: true, start, end };
}

export function literal({ start, end }: Span, type: string, value?: string): Node {
  return value === undefined
    ? { kind: "literal", type, start, end }
    : { kind: "literal", type, value, start, end };
}

export function opaque(
  { start, end }: Span,
  role: OpaqueNode["role"],
  name: string,
  operands: Node[],
): OpaqueNode {
  return { kind: "opaque", role, name, operands, start, end };
}

export function operator(span: Span, symbol: string, operands: Node[], token = span): Node {
  const { start, end } = span;
  return {
    kind: "operator",
    operator: symbol,
    operands,
    start,
    end,
    at: token.start,
    atEnd: token.end,
  };
}
