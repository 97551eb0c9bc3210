import type { AssignNode, Node, TestNode } from "../../../model/nodes.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { lowerCall, lowerCreation, lowerLambda, lowerReference } from "./calls.js";
import type { Context } from "./context.js";
import { lowerArrayCreation, lowerClassLiteral, lowerLiteral } from "./literals.js";
import { declarePatternVariable, lowerPattern, whereMatched } from "./patterns.js";
import { lowerSwitchExpression } from "./switches.js";
import { lowerType } from "./types.js";

export function lowerExpression(context: Context, node: SyntaxNode): Node {
  const { start, end } = node;
  switch (node.type) {
    case "identifier":
    case "type_identifier":
      return lowerName(context, node);
    case "this":
      return { kind: "this", start, end };
    case "super":
      return { kind: "this", super: true, start, end };
    case "method_invocation":
      return lowerCall(context, node);
    case "field_access":
    case "scoped_type_identifier":
      return lowerFieldAccess(context, node);
    case "parenthesized_expression":
      return lowerExpression(context, node.firstNamed ?? node.children[0] ?? node);
    case "binary_expression":
      return lowerBinary(context, node);
    case "unary_expression":
    case "array_access":
      return lowerOperator(context, node);
    case "assignment_expression":
    case "update_expression":
      return lowerAssignment(context, node);
    case "object_creation_expression":
      return lowerCreation(context, node);
    case "cast_expression":
      return lowerCast(context, node);
    case "ternary_expression":
      return lowerConditional(context, node);
    case "instanceof_expression":
      return lowerInstanceOf(context, node);
    case "lambda_expression":
      return lowerLambda(context, node);
    case "method_reference":
      return lowerReference(context, node);
    case "switch_expression":
      return lowerSwitchExpression(context, node);
    case "class_literal":
      return lowerClassLiteral(context, node);
    case "array_creation_expression":
      return lowerArrayCreation(context, node);
    case "array_initializer":
      return { kind: "list", items: lowerExpressions(context, node), start, end };
    default:
      return lowerLiteral(context, node) ?? context.unparsed(node);
  }
}

/** The expression that has this role in `parent`. */
export function lowerChild(context: Context, parent: SyntaxNode, field: string): Node {
  const child = parent.child(field);
  return child ? lowerExpression(context, child) : context.unparsed(parent);
}

export function lowerExpressions(context: Context, list: SyntaxNode | undefined): Node[] {
  const lowered: Node[] = [];
  for (const child of list?.children ?? []) {
    if (child.named) lowered.push(lowerExpression(context, child));
  }
  return lowered;
}

function lowerName(context: Context, node: SyntaxNode): Node {
  const { start, end } = node;
  const name = context.textOf(node);
  const local = context.builder.find(name);
  return local === undefined
    ? { kind: "name", name, start, end }
    : { kind: "local", local, start, end };
}

function lowerFieldAccess(context: Context, node: SyntaxNode): Node {
  const { start, end } = node;
  const field = node.lastNamed;
  if (field?.type === "this") {
    return { kind: "this", label: context.nameOf(node.firstNamed), start, end };
  }
  const object = lowerReceiver(context, node, node.firstNamed ?? node);
  return { kind: "member", object, name: context.textOf(field), start, end };
}

/** What stands before the last dot of an access: `object`, or `Outer.super`. */
export function lowerReceiver(context: Context, access: SyntaxNode, object: SyntaxNode): Node {
  const next = access.children[2];
  if (next?.type !== "super") return lowerExpression(context, object);
  const label = context.nameOf(object);
  return { kind: "this", super: true, label, start: object.start, end: next.end };
}

function lowerBinary(context: Context, node: SyntaxNode): Node {
  const sign = node.child("operator") ?? node;
  const { start, end } = node;
  const { type: operator, start: at, end: atEnd } = sign;
  const left = lowerChild(context, node, "left");
  if (operator !== "&&" && operator !== "||") {
    const operands = [left, lowerChild(context, node, "right")];
    return { kind: "operator", operator, operands, start, end, at, atEnd };
  }
  const right = whereMatched(context, left, operator === "&&", () =>
    lowerChild(context, node, "right"),
  );
  return { kind: "logical", operator, left, right, start, end, at, atEnd };
}

function lowerOperator(context: Context, node: SyntaxNode): Node {
  const sign = node.children.find((child) => !child.named) ?? node;
  const operator = sign.type === "[" ? "[]" : sign.type;
  const operands = lowerExpressions(context, node);
  return { kind: "operator", operator, operands, ...context.spanOf(node, sign) };
}

function lowerAssignment(context: Context, node: SyntaxNode): Node {
  const sign = node.children.find((child) => !child.named) ?? node;
  const [target = context.unparsed(node), value] = lowerExpressions(context, node);
  const span = context.spanOf(node, sign);
  const assignment: AssignNode = { kind: "assign", operator: sign.type, target, ...span };
  if (value) assignment.value = value;
  return value ? assignment : bindTightly(assignment);
}

/** The grammar reads `-i++` as `(-i)++`, and `(char) i++` as `((char) i)++`. */
function bindTightly(update: AssignNode): Node {
  const { target, end } = update;
  const on = (variable: Node): Node =>
    bindTightly({ ...update, target: variable, start: variable.start });
  if (target.kind === "cast") return { ...target, value: on(target.value), end };
  if (target.kind !== "operator" || target.operands.length !== 1) return update;
  return { ...target, operands: target.operands.map(on), end };
}

function lowerCast(context: Context, node: SyntaxNode): Node {
  const written = node.childrenIn("type");
  const members = written.map((type) => lowerType(context, type));
  const [first = node] = written;
  const value = lowerChild(context, node, "value");
  const type = members.length === 1 && members[0];
  // The grammar can read `(size) - 1` as a cast, but only a primitive cast may precede a sign.
  const isSigned = node.child("value")?.type === "unary_expression" && value.kind === "operator";
  if (isSigned && "+-".includes(value.operator) && type && type.kind === "named") {
    const operands = [lowerExpression(context, first), ...value.operands];
    return { ...value, operands, start: node.start };
  }
  const span = context.spanOf(node, first);
  return { kind: "cast", value, type: type || { kind: "intersection", members }, ...span };
}

function lowerConditional(context: Context, node: SyntaxNode): Node {
  const condition = lowerChild(context, node, "condition");
  const branch = (field: string, value: boolean): Node =>
    whereMatched(context, condition, value, () => lowerChild(context, node, field));
  const then = branch("consequence", true);
  const { start, end } = node;
  return { kind: "if", condition, then, else: branch("alternative", false), start, end };
}

function lowerInstanceOf(context: Context, node: SyntaxNode): Node {
  const { start, end } = node;
  const value = lowerChild(context, node, "left");
  const pattern = node.child("pattern");
  if (pattern) return { ...lowerPattern(context, pattern), value, start, end };
  const type = lowerType(context, node.child("right"));
  const test: TestNode = { kind: "test", value, type, start, end };
  const name = node.child("name");
  if (name) test.bindings = [declarePatternVariable(context, name, type)];
  return test;
}
