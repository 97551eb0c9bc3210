import type { Arguments, CallNode, NewNode, Node } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import { absoluteRef, primitiveRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Lowering } from "./context.js";
import { lastSegment } from "./declarators.js";
import { lowerAll, lowerExpression, lowerPart } from "./expressions.js";
import { USES_OPERANDS, usesOperands } from "./operators.js";
import { lowerSpecifier, lowerType, UNKNOWN_REF } from "./types.js";

const CASTS = new Set(["static_cast", "const_cast", "reinterpret_cast", "dynamic_cast"]);

export function lowerArguments(context: Lowering, list: SyntaxNode | undefined): Arguments {
  const result: Arguments = { arguments: [] };
  for (const child of list?.children ?? []) {
    if (!child.named) continue;
    if (child.type === "parameter_pack_expansion")
      (result.spread ??= []).push(result.arguments.length);
    result.arguments.push(lowerExpression(context, child));
  }
  return result;
}

export function lowerCall(context: Lowering, node: SyntaxNode): Node {
  const target = node.child("function");
  if (!target) return context.opaque("broken", node);
  const callee =
    target.type === "primitive_type" ? typeNode(context, target) : lowerExpression(context, target);
  const given = lowerArguments(context, node.child("arguments"));
  const compared = comparedOperands(context, target);
  if (compared) return context.opaque("value", node, [callee, ...compared, ...given.arguments]);
  return callOf(context, node, target, callee, given);
}

function typeNode(context: Lowering, node: SyntaxNode): Node {
  return { kind: "type", type: lowerSpecifier(context, node), ...context.span(node) };
}

/** `target` is the syntax of `callee`. Casts and some keywords parse as calls. */
export function callOf(
  context: Lowering,
  whole: Span,
  target: SyntaxNode,
  callee: Node,
  given: Arguments,
): Node {
  const name = calledName(target);
  const [first] = given.arguments;
  if (callee.kind === "type") {
    const value = first ?? { kind: "list", items: [], ...context.span(whole) };
    return lowerCast(context, whole, name, callee.type, value);
  }
  // `EXPECT_CALL(mock, f).Times(1)` goes on in a library that is not at hand.
  if (callee.kind === "member" && usesOperands(callee.object))
    return context.opaque("effect", whole, [callee.object, ...given.arguments], USES_OPERANDS);
  if (callee.kind === "jump" && first) return { ...callee, value: first, ...context.span(whole) };
  if (callee.kind === "name" && first && CASTS.has(callee.name)) {
    const written = target.child("arguments")?.firstNamed ?? name;
    const cast = lowerCast(
      context,
      whole,
      written,
      callee.typeArguments?.[0] ?? UNKNOWN_REF,
      first,
    );
    if (cast.kind === "cast" && callee.name === "dynamic_cast") cast.safe = true;
    return cast;
  }
  const keyword =
    callee.kind === "name" && keywordCall(context, whole, callee.name, given.arguments);
  if (keyword) return keyword;
  const call: CallNode = { kind: "call", callee, ...given, ...context.named(whole, name) };
  const macro = context.prepared.map.macroAt(name.start);
  if (macro) call.macro = macro;
  return call;
}

function keywordCall(
  context: Lowering,
  whole: Span,
  name: string,
  operands: Node[],
): Node | undefined {
  const unevaluated = (type: TypeRef): Node => ({
    ...context.opaque("unevaluated", whole, operands, name),
    type,
  });
  switch (name) {
    case USES_OPERANDS:
      return context.opaque("effect", whole, operands, name);
    case "assert":
      return context.opaque("assertion", whole, operands, name);
    case "noexcept":
      return unevaluated(primitiveRef("bool"));
    case "typeid":
      return unevaluated(absoluteRef("std.type_info"));
    case "decltype":
    case "static_assert":
      return unevaluated(UNKNOWN_REF);
    default:
      return undefined;
  }
}

/** The grammar reads `a < b && c > (d)` as a call of the template `a`. */
function comparedOperands(context: Lowering, target: SyntaxNode): Node[] | undefined {
  const last = lastSegment(target.child("field") ?? target);
  const list = last.type.startsWith("template_") ? last.child("arguments") : undefined;
  const only = list?.children.length === 3 ? list.firstNamed : undefined;
  const operator = only?.type === "binary_expression" ? only.child("operator")?.type : undefined;
  if (!only || (operator !== "&&" && operator !== "||")) return undefined;
  const isSpaced = list && context.prepared.text[list.start - 1] === " ";
  return isSpaced ? [lowerExpression(context, only)] : undefined;
}

/** The part of a callee or a type that a finding underlines. */
function calledName(target: SyntaxNode): SyntaxNode {
  switch (target.type) {
    case "field_expression":
      return calledName(target.child("field") ?? target.children[1] ?? target);
    case "qualified_identifier":
    case "dependent_name":
    case "dependent_type":
    case "parenthesized_expression":
      return target.lastNamed ? calledName(target.lastNamed) : target;
    case "template_function":
    case "template_method":
    case "template_type":
      return target.child("name") ?? target;
    case "type_descriptor":
      return calledName(target.child("type") ?? target.children[0] ?? target);
    case "lambda_expression":
      return target.child("captures") ?? target;
    default:
      return target;
  }
}

export function lowerCast(
  context: Lowering,
  whole: Span,
  written: SyntaxNode,
  type: TypeRef,
  value: Node,
): Node {
  if (type.kind === "primitive" && type.name === "void")
    return { kind: "discard", value, ...context.span(whole) };
  return { kind: "cast", value, type, ...context.named(whole, calledName(written)) };
}

/** `Type{…}`, and C's `(Type){…}`. */
export function lowerBraced(context: Lowering, node: SyntaxNode): Node {
  const written = node.child("type");
  const value = node.child("value");
  if (!written || written.missing) return lowerPart(context, node, value);
  const type = lowerType(context, written);
  if (type.kind !== "named" && type.kind !== "typeOf")
    return {
      kind: "list",
      items: value ? lowerAll(context, value) : [],
      type,
      ...context.span(node),
    };
  return construction(context, node, written, type, value);
}

export function lowerNew(context: Lowering, node: SyntaxNode): Node {
  const written = node.child("type");
  if (!written) return context.opaque("broken", node);
  const type = lowerType(context, written);
  const placement = lowerArguments(context, node.child("placement")).arguments;
  const lengths: Node[] = [];
  for (let level = node.child("declarator"); level; level = level.find("new_declarator"))
    lengths.push(lowerPart(context, level, level.child("length")));
  const operands = [...placement, ...lengths];
  const built = construction(context, node, written, type, node.child("arguments"));
  const [address] = placement;
  const onHeap = !address || (address.kind === "name" && address.name.endsWith("nothrow"));
  built.form = onHeap ? "heap" : "placement";
  if (operands.length > 1) built.operand = context.opaque("value", node, operands);
  else if (operands[0]) built.operand = operands[0];
  return built;
}

function construction(
  context: Lowering,
  node: SyntaxNode,
  written: SyntaxNode,
  type: TypeRef,
  list: SyntaxNode | undefined,
): NewNode {
  const name = calledName(written);
  const given = lowerArguments(context, list);
  const built: NewNode = { kind: "new", type, ...given, ...context.named(node, name) };
  if (list?.type === "initializer_list") built.braces = true;
  const macro = context.prepared.map.macroAt(name.start);
  if (macro) built.macro = macro;
  return built;
}
