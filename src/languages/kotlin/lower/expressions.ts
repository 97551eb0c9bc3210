import type { Node } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import { absoluteRef, namedRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Token } from "../prepare/token.js";
import { lowerCall, lowerInfixCall } from "./calls.js";
import { lowerObjectLiteral } from "./classes.js";
import { brokenNode, computed, type Context } from "./context.js";
import { lowerAnonymousFunction, lowerLambda } from "./lambdas.js";
import { lowerControl } from "./statements.js";

const MAX_KEPT_STRING = 80;

/** A prefix operator binds tighter than these, so it belongs to their first operand. */
const LOOSER_THAN_PREFIX = new Set([
  "binary_expression",
  "infix_expression",
  "range_expression",
  "in_expression",
  "is_expression",
  "as_expression",
  "assignment",
]);

const TIGHTER_THAN_PREFIX = new Set([
  "call_expression",
  "navigation_expression",
  "index_expression",
  "unary_expression",
]);

/** Chains and sums lean left and can be long, so they are built in a loop, from the inside out. */
export function lowerExpression(context: Context, node: SyntaxNode): Node {
  const links: SyntaxNode[] = [];
  let head = node;
  while (
    head.children[0] &&
    (TIGHTER_THAN_PREFIX.has(head.type) || LOOSER_THAN_PREFIX.has(head.type))
  ) {
    links.push(head);
    head = head.children[0];
  }
  const first = context.first(head);
  const prefixes =
    (first.lead?.operators.length ? context.takeLead(head)?.operators : undefined) ?? [];
  let { start } = first;
  let value = lowerOperand(context, head);
  for (let inner = head; ;) {
    const link = links.pop();
    if (!link || LOOSER_THAN_PREFIX.has(link.type)) {
      for (let prefix = prefixes.pop(); prefix; prefix = prefixes.pop()) {
        start = prefix.start;
        value = applyUnary(prefix, value, { start, end: context.last(inner).end });
      }
    }
    if (!link) return value;
    value = lowerLink(context, link, value, { start, end: context.last(link).end });
    inner = link;
  }
}

/** Lowers the child at this position; the last is at -1. */
export function lowerChild(context: Context, node: SyntaxNode, position: number): Node {
  const child = node.children.at(position);
  return child ? lowerExpression(context, child) : brokenNode(context.span(node));
}

function lowerOperand(context: Context, node: SyntaxNode): Node {
  switch (node.type) {
    case "identifier":
      return lowerWord(context, context.first(node));
    case "number_literal":
      return lowerLiteral(context, context.first(node));
    case "parenthesized_expression":
      return lowerChild(context, node, 1);
    case "lambda_literal":
      return lowerLambda(context, node);
    case "anonymous_function":
      return lowerAnonymousFunction(context, node);
    case "object_literal":
      return lowerObjectLiteral(context, node);
    default:
      return lowerControl(context, node, context.span(node));
  }
}

/** `left` is the node's first child, already lowered. */
function lowerLink(context: Context, node: SyntaxNode, left: Node, span: Span): Node {
  switch (node.type) {
    case "call_expression":
      return lowerCall(context, node, left, span);
    case "infix_expression":
      return lowerInfixCall(context, node, left, span);
    case "navigation_expression":
      return lowerNavigation(context, node, left, span);
    case "index_expression":
      return lowerIndex(context, node, left, span);
    case "unary_expression":
      return applyUnary(context.last(node), left, span);
    default:
      return lowerBinary(context, node, left, span);
  }
}

function lowerWord(context: Context, token: Token): Node {
  const { text, start, end, label, typeArguments } = token;
  if (token.kind === "word") {
    const local = typeArguments ? undefined : context.builder.find(text);
    if (local !== undefined) return { kind: "local", local, start, end };
    if (text === "Unit") return { kind: "literal", type: text, start, end };
    const name = text === "field" ? (context.backingField ?? text) : text;
    return typeArguments
      ? { kind: "name", name, typeArguments, start, end }
      : { kind: "name", name, start, end };
  }
  switch (text) {
    case "this":
      return label ? { kind: "this", label, start, end } : { kind: "this", start, end };
    case "super": {
      const supertype = typeArguments?.[0];
      const named = supertype?.kind === "named" ? supertype.name : label;
      return { kind: "this", super: true, ...(named && { label: named }), start, end };
    }
    case "break":
    case "continue":
      return { kind: "jump", how: text, ...(label && { label }), start, end };
    case "null":
      return { kind: "literal", type: "null", start, end };
    default:
      return { kind: "literal", type: "boolean", value: text, start, end };
  }
}

function lowerLiteral(context: Context, token: Token): Node {
  const { text: type, start, end } = token;
  if (token.kind !== "literal") return computed([], token);
  if (type === "Char" || end - start > MAX_KEPT_STRING + 2)
    return { kind: "literal", type, start, end };
  const text = context.source.slice(start, end);
  const value = type === "string" ? text.replace(/^\$*"(?:"")?|"(?:"")?$/g, "") : text;
  return { kind: "literal", type, value, start, end };
}

function lowerNavigation(context: Context, node: SyntaxNode, left: Node, span: Span): Node {
  const [object, dot] = node.children;
  if (!object || !dot) return brokenNode(span);
  const mark = context.first(dot);
  const name = context.last(node);
  const { start, end } = span;
  const isBare = context.first(object) === mark;
  const member: Node = isBare
    ? { kind: "name", name: name.text, start: name.start, end }
    : { kind: "member", object: left, name: name.text, start, end };
  if (member.kind === "member" && mark.text !== ".") member.via = mark.is("?") ? "?." : "::";
  if (name.typeArguments) member.typeArguments = name.typeArguments;
  if (!mark.is("::")) return member;
  if (name.is("class") && member.kind === "member") return classLiteral(member.object, span);
  return { kind: "reference", target: member, start, end, at: name.start, atEnd: end };
}

function classLiteral(subject: Node, { start, end }: Span): Node {
  const name = dottedName(subject);
  // Only the index could tell a type from a property here, and a type is what the capital means.
  const isType = name !== undefined && /(?:^|\.)\p{Lu}[^.]*$/u.test(name);
  const argument: TypeRef = isType ? namedRef(name) : { kind: "wildcard" };
  const type = absoluteRef("kotlin.reflect.KClass", [argument]);
  return {
    kind: "opaque",
    role: "value",
    name: "class",
    operands: isType ? [] : [subject],
    type,
    start,
    end,
  };
}

function dottedName(node: Node): string | undefined {
  if (node.kind === "name") return node.name;
  const qualifier = node.kind === "member" ? dottedName(node.object) : undefined;
  return qualifier && node.kind === "member" ? `${qualifier}.${node.name}` : undefined;
}

function lowerIndex(context: Context, node: SyntaxNode, left: Node, { start, end }: Span): Node {
  const bracket = context.first(node.children[1] ?? node);
  const isTemplate = !bracket.is("[");
  const operands = node.namedChildren.slice(1).map((part) => lowerExpression(context, part));
  if (!isTemplate) operands.unshift(left);
  const operator = isTemplate ? "template" : "[]";
  return { kind: "operator", operator, operands, start, end, at: bracket.start, atEnd: end };
}

function applyUnary(token: Token, operand: Node, { start, end }: Span): Node {
  const { text: operator, start: at, end: atEnd } = token;
  if (operator === "++" || operator === "--") {
    return { kind: "assign", operator, target: operand, start, end, at, atEnd };
  }
  const place = { start, end, at, atEnd };
  if (operator === "!!" && at === start) {
    const inner: Node = { kind: "operator", operator: "!", operands: [operand], ...place };
    return { kind: "operator", operator: "!", operands: [inner], ...place };
  }
  return { kind: "operator", operator, operands: [operand], start, end, at, atEnd };
}

function lowerBinary(context: Context, node: SyntaxNode, left: Node, { start, end }: Span): Node {
  const { text, start: at, end: atEnd } = context.first(node.children[1] ?? node);
  if (node.type === "is_expression" || node.type === "as_expression") {
    const type = context.typeIn(node) ?? { kind: "unknown" };
    if (text === "as") return { kind: "cast", value: left, type, start, end, at, atEnd };
    if (text === "as?")
      return { kind: "cast", value: left, type, safe: true, start, end, at, atEnd };
    const test: Node = { kind: "test", value: left, type, start, end };
    return text === "is"
      ? test
      : { kind: "operator", operator: "!", operands: [test], start, end, at, atEnd };
  }
  const right = lowerChild(context, node, -1);
  if (node.type === "assignment") {
    return { kind: "assign", operator: text, target: left, value: right, start, end, at, atEnd };
  }
  if (text === "&&" || text === "||" || text === "?:") {
    return {
      kind: "logical",
      operator: text === "?:" ? "??" : text,
      left,
      right,
      start,
      end,
      at,
      atEnd,
    };
  }
  const operator = text === "===" || text === "!==" ? text.slice(0, 2) : text;
  return { kind: "operator", operator, operands: [left, right], start, end, at, atEnd };
}
