import type { Node } from "../../../model/nodes.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Lowering } from "./context.js";
import { lowerAll, lowerExpression, lowerPart } from "./expressions.js";

const SPELLED_OUT: Record<string, string> = {
  and: "&&",
  or: "||",
  not: "!",
  not_eq: "!=",
  compl: "~",
  bitand: "&",
  bitor: "|",
  xor: "^",
  and_eq: "&=",
  or_eq: "|=",
  xor_eq: "^=",
};

/** An expression that is made with an operator, or nothing for any other. */
export function lowerOperation(context: Lowering, node: SyntaxNode): Node | undefined {
  switch (node.type) {
    case "binary_expression":
      return lowerBinary(context, node);
    case "unary_expression":
    case "pointer_expression": {
      const token = node.child("operator") ?? node;
      const operands = [lowerPart(context, node, node.child("argument"))];
      return {
        kind: "operator",
        operator: symbolOf(token),
        operands,
        ...context.named(node, token),
      };
    }
    case "subscript_expression": {
      const indices = node.child("indices") ?? node;
      const operands = [lowerPart(context, node, node.child("argument"))];
      if (indices !== node) operands.push(...lowerAll(context, indices));
      return { kind: "operator", operator: "[]", operands, ...context.named(node, indices) };
    }
    case "update_expression": {
      const token = node.child("operator") ?? node;
      const target = lowerPart(context, node, node.child("argument"));
      return { kind: "assign", operator: token.type, target, ...context.named(node, token) };
    }
    case "assignment_expression":
      return lowerAssignment(context, node);
    case "conditional_expression":
      return lowerConditional(context, node);
    case "comma_expression":
      return lowerComma(context, node);
    case "fold_expression":
      return lowerFold(context, node);
    default:
      return undefined;
  }
}

function symbolOf(token: SyntaxNode): string {
  return SPELLED_OUT[token.type] ?? token.type;
}

function lowerBinary(context: Lowering, node: SyntaxNode): Node {
  const [first, token = node, second] = node.children;
  const operator = symbolOf(token);
  const left = lowerPart(context, node, first);
  const right = lowerPart(context, node, second);
  if (operator === "<<" && usesOperands(left))
    return context.opaque("effect", node, [left, right], USES_OPERANDS);
  const span = context.named(node, token);
  if (operator === "&&" || operator === "||")
    return { kind: "logical", operator, left, right, ...span };
  return { kind: "operator", operator, operands: [left, right], ...span };
}

/** What a well-known macro that only uses its operands expands to a call of. */
export const USES_OPERANDS = "__mustuse_use";

export function usesOperands(node: Node): boolean {
  return node.kind === "opaque" && node.name === USES_OPERANDS;
}

function lowerAssignment(context: Lowering, node: SyntaxNode): Node {
  const token = node.child("operator") ?? node;
  const target = lowerPart(context, node, node.child("left"));
  const value = lowerPart(context, node, node.child("right"));
  if (target.kind === "name" && target.name === "std.ignore")
    return { kind: "discard", value, ...context.span(node) };
  const operator = symbolOf(token);
  return { kind: "assign", operator, target, value, ...context.named(node, token) };
}

function lowerConditional(context: Lowering, node: SyntaxNode): Node {
  const condition = lowerPart(context, node, node.child("condition"));
  const consequence = node.child("consequence");
  const then = consequence && lowerExpression(context, consequence);
  const otherwise = lowerPart(context, node, node.child("alternative"));
  if (then) return { kind: "if", condition, then, else: otherwise, ...context.span(node) };
  const span = context.named(node, node.find("?") ?? node);
  return { kind: "logical", operator: "??", left: condition, right: otherwise, ...span };
}

function lowerComma(context: Lowering, node: SyntaxNode): Node {
  const statements: Node[] = [];
  let rest: SyntaxNode | undefined = node;
  for (; rest?.type === "comma_expression"; rest = rest.child("right"))
    statements.push(lowerPart(context, rest, rest.child("left")));
  statements.push(lowerPart(context, node, rest));
  return { kind: "block", statements, yields: true, ...context.span(node) };
}

/** `(f(items), ...)` drops values as a comma does. Any other fold uses them. */
function lowerFold(context: Lowering, node: SyntaxNode): Node {
  const operands = lowerAll(context, node);
  return node.find(",")
    ? { kind: "block", statements: operands, yields: true, ...context.span(node) }
    : context.opaque("effect", node, operands, "fold");
}
