// The grammar does not know which names are types, so it reads some expressions as declarations,
// and the other way round. This file turns them back.
import type { Node } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import type { TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { callOf } from "./calls.js";
import type { Lowering } from "./context.js";
import { lastSegment } from "./declarators.js";
import { lowerExpression } from "./expressions.js";
import { operatorName, readName, type Name } from "./names.js";
import { lowerSpecifier } from "./types.js";

/** The arguments in `Type name(a, b[1], f(c))`, or nothing if they can only be parameters. */
export function argumentsInParameters(context: Lowering, list: SyntaxNode): Node[] | undefined {
  const items = allOf(context, list);
  return items?.length === 0 ? undefined : items;
}

function allOf(context: Lowering, list: SyntaxNode): Node[] | undefined {
  const items: Node[] = [];
  for (const parameter of list.namedChildren) {
    const item = asExpression(context, parameter);
    if (!item) return undefined;
    items.push(item);
  }
  return items;
}

/** `f(*p);`, `f(x) = 1;` and `ready && run();` can parse as declarations of `p`, `x` and `run`. */
export function expressionInDeclaration(context: Lowering, node: SyntaxNode): Node | undefined {
  const [specifier, declarator, end] = node.children;
  if (specifier?.field !== "type" || !declarator || end?.type !== ";") return undefined;
  const hasValue = declarator.type === "init_declarator";
  const inner = hasValue ? declarator.child("declarator") : declarator;
  if (!inner || !isExpression(context, specifier, inner, hasValue)) return undefined;
  const target = joined(context, specifier, inner);
  const value = hasValue ? declarator.child("value") : undefined;
  if (!target || !value) return target;
  const operator = declarator.find("=");
  if (!operator) return undefined;
  const span = context.named({ start: node.start, end: value.end }, operator);
  return { kind: "assign", operator: "=", target, value: lowerExpression(context, value), ...span };
}

function isExpression(
  context: Lowering,
  specifier: SyntaxNode,
  declarator: SyntaxNode,
  hasValue: boolean,
): boolean {
  if (!NAMES.has(specifier.type)) return false;
  if (context.findLocal(context.text(specifier)) !== undefined) return true;
  if (declarator.type === "reference_declarator") return !hasValue && !!declarator.find("&&");
  // `Type (*name)(…)`, the one common use of parentheses in a declaration, does not come here.
  return declarator.type === "parenthesized_declarator";
}

const NAMES = new Set(["type_identifier", "qualified_identifier", "template_type"]);

function asExpression(context: Lowering, parameter: SyntaxNode): Node | undefined {
  const [specifier, declarator, extra] = parameter.children;
  if (specifier?.field !== "type" || extra) return undefined;
  if (!declarator)
    return NAMES.has(specifier.type) ? lowerExpression(context, specifier) : undefined;
  return joined(context, specifier, declarator);
}

/** The expression that a type's name and a declarator spell together. */
function joined(context: Lowering, specifier: SyntaxNode, node: SyntaxNode): Node | undefined {
  const whole = { start: specifier.start, end: node.end };
  const head = (): Node =>
    NAMES.has(specifier.type)
      ? lowerExpression(context, specifier)
      : { kind: "type", type: lowerSpecifier(context, specifier), ...context.span(specifier) };
  switch (node.type) {
    case "variadic_declarator":
      return node.firstNamed ? undefined : head();
    case "parenthesized_declarator": {
      const argument = node.lastNamed && alone(context, node.lastNamed);
      return argument && callOf(context, whole, specifier, head(), { arguments: [argument] });
    }
    case "pointer_declarator":
    case "reference_declarator": {
      const [token, operand] = node.children;
      const right = operand && NAMES.has(specifier.type) ? alone(context, operand) : undefined;
      return token && right && binary(context, whole, token, head(), right);
    }
    default: {
      const inner = node.child("declarator");
      if (!/(array|function)_declarator$/.test(node.type)) return undefined;
      const object = inner ? joined(context, specifier, inner) : head();
      return object && withSuffix(context, whole, specifier, object, node);
    }
  }
}

/** The expression that a declarator spells by itself: `x`, `*p`, `f(a)`. */
function alone(context: Lowering, node: SyntaxNode): Node | undefined {
  switch (node.type) {
    case "identifier":
    case "qualified_identifier":
    case "template_function":
      return lowerExpression(context, node);
    case "parenthesized_declarator":
      return node.lastNamed && alone(context, node.lastNamed);
    case "pointer_declarator":
    case "reference_declarator": {
      const [token, rest] = node.children;
      const operand = rest && alone(context, rest);
      if (!token || !operand) return undefined;
      const span = context.named(node, token);
      return { kind: "operator", operator: token.type, operands: [operand], ...span };
    }
    default: {
      const inner = node.child("declarator");
      const object = inner && alone(context, inner);
      return object && withSuffix(context, node, inner, object, node);
    }
  }
}

function withSuffix(
  context: Lowering,
  whole: Span,
  name: SyntaxNode,
  object: Node,
  suffix: SyntaxNode,
): Node | undefined {
  const size = suffix.child("size");
  if (size) {
    const operands = [object, lowerExpression(context, size)];
    return { kind: "operator", operator: "[]", operands, ...context.named(whole, size) };
  }
  const list = suffix.child("parameters");
  const items = list && allOf(context, list);
  return items && callOf(context, whole, name, object, { arguments: items });
}

function binary(context: Lowering, whole: Span, token: SyntaxNode, left: Node, right: Node): Node {
  const span = context.named(whole, token);
  return token.type === "&&"
    ? { kind: "logical", operator: "&&", left, right, ...span }
    : { kind: "operator", operator: token.type, operands: [left, right], ...span };
}

/** `(std::min)(a, b)`. If the name is a type after all, calling it is the same cast. */
export function callInCast(context: Lowering, node: SyntaxNode): Node | undefined {
  const [name, more] = node.child("type")?.children ?? [];
  const value = node.child("value");
  if (!name || more || !NAMES.has(name.type) || value?.type !== "parenthesized_expression")
    return undefined;
  const callee = lowerExpression(context, name);
  const inner = lowerExpression(context, value);
  const isList = value.firstNamed?.type === "comma_expression" && inner.kind === "block";
  return callOf(context, node, name, callee, { arguments: isList ? inner.statements : [inner] });
}

/** The parts of `Type& name(value);`, which can parse as an operator between a name and a call. */
export function declarationInExpression(
  context: Lowering,
  node: SyntaxNode,
): { type: TypeRef; name: SyntaxNode; value: SyntaxNode } | undefined {
  if (node.type !== "binary_expression") return undefined;
  const [left, operator, right] = node.children;
  const name = right?.child("function");
  const value = right?.child("arguments");
  if (!left || !value || name?.type !== "identifier") return undefined;
  if (operator?.type !== "&" && operator?.type !== "*") return undefined;
  const target = lowerSpecifier(context, left);
  if (target.kind !== "named" || context.findLocal(target.name) !== undefined) return undefined;
  return { type: { kind: operator.type === "&" ? "reference" : "pointer", target }, name, value };
}

/** `constexpr Wide::operator bool()` can parse as a function `bool` that returns `Wide::operator`. */
export function conversionInFunction(
  context: Lowering,
  declaration: SyntaxNode,
  target: SyntaxNode,
): { name: Name; result: TypeRef } | undefined {
  const specifier = declaration.child("type");
  if (specifier?.type !== "qualified_identifier") return undefined;
  if (context.text(lastSegment(specifier)) !== "operator") return undefined;
  const name = { ...readName(context, specifier), name: operatorName(context.text(target)) };
  return { name, result: lowerSpecifier(context, target) };
}

/** `Name(name);` declares a variable if `Name` is a type, which only the index can tell. */
export function mayDeclare(statement: SyntaxNode): boolean {
  if (statement.type !== "call_expression") return false;
  const list = statement.child("arguments")?.children;
  const callee = statement.child("function")?.type;
  return list?.length === 3 && list[1]?.type === "identifier" && callee !== "field_expression";
}
