import type { MemberNode, Node } from "../../../model/nodes.js";
import { primitiveRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { callInCast } from "./ambiguities.js";
import { lowerBraced, lowerCall, lowerCast, lowerNew } from "./calls.js";
import type { Lowering } from "./context.js";
import { lowerLambda } from "./lambdas.js";
import { lowerLiteral } from "./literals.js";
import { readName, typeRefOf } from "./names.js";
import { lowerOperation } from "./operators.js";
import { lowerStatement } from "./statements.js";
import { GIVEN_UP, lowerType } from "./types.js";

export function lowerExpression(context: Lowering, node: SyntaxNode): Node {
  switch (node.type) {
    case "identifier":
    case "type_identifier":
      return lowerIdentifier(context, node);
    case "qualified_identifier":
    case "template_function":
    case "template_type":
    case "operator_name":
      return lowerName(context, node);
    case "field_expression":
      return lowerMember(context, node);
    case "call_expression":
      return lowerCall(context, node);
    case "this":
      return { kind: "this", ...context.span(node) };
    case "number_literal":
    case "string_literal":
    case "raw_string_literal":
    case "concatenated_string":
    case "char_literal":
    case "true":
    case "false":
    case "null":
      return lowerLiteral(context, node);
    case "parenthesized_expression":
    case "extension_expression":
      return lowerPart(context, node, node.firstNamed);
    case "parameter_pack_expansion":
      return lowerPart(context, node, node.child("pattern"));
    case "initializer_list":
      return { kind: "list", items: lowerAll(context, node), ...context.span(node) };
    case "initializer_pair":
      return lowerPart(context, node, node.child("value"));
    case "compound_literal_expression":
      return lowerBraced(context, node);
    case "new_expression":
      return lowerNew(context, node);
    case "cast_expression":
      return callInCast(context, node) ?? lowerCastExpression(context, node);
    case "lambda_expression":
      return lowerLambda(context, node);
    default:
      return lowerOperation(context, node) ?? lowerRare(context, node);
  }
}

/** A part that the grammar promises. Without it, the whole is broken. */
export function lowerPart(context: Lowering, whole: SyntaxNode, part?: SyntaxNode): Node {
  return part ? lowerExpression(context, part) : context.opaque("broken", whole);
}

export function lowerAll(context: Lowering, node: SyntaxNode): Node[] {
  const nodes: Node[] = [];
  for (const child of node.children) if (child.named) nodes.push(lowerExpression(context, child));
  return nodes;
}

function lowerCastExpression(context: Lowering, node: SyntaxNode): Node {
  const type = node.child("type");
  const value = lowerPart(context, node, node.child("value"));
  return lowerCast(context, node, type ?? node, lowerType(context, type), value);
}

function lowerIdentifier(context: Lowering, node: SyntaxNode): Node {
  const name = context.text(node);
  const { start, end } = context.span(node);
  const local = context.findLocal(name);
  if (local !== undefined) return { kind: "local", local, start, end };
  // The preprocessor leaves this in the place of a statement that did not parse.
  if (name === "__mustuse_broken") return context.opaque("broken", node);
  if (name === GIVEN_UP) return context.opaque("value", node);
  if (name === "throw") return { kind: "jump", how: "throw", start, end };
  return { kind: "name", name, start, end };
}

function lowerName(context: Lowering, node: SyntaxNode): Node {
  const name = readName(context, node);
  const ref = typeRefOf(name);
  const span = context.span(node);
  const typeArguments = name.arguments && { typeArguments: name.arguments };
  if (ref.owner && name.qualifier) {
    const object: Node = { kind: "type", type: name.qualifier, ...span };
    return { kind: "member", object, name: name.name, via: "::", ...typeArguments, ...span };
  }
  const local = ref.absolute ? undefined : context.findLocal(ref.name);
  if (local !== undefined) return { kind: "local", local, ...span };
  const absolute = ref.absolute && { absolute: ref.absolute };
  return { kind: "name", name: ref.name, ...absolute, ...typeArguments, ...span };
}

function lowerMember(context: Lowering, node: SyntaxNode): Node {
  const field = node.child("field");
  const operator = node.child("operator");
  let object = lowerPart(context, node, node.child("argument"));
  if (!field || !operator) return context.opaque("broken", node);
  if (operator.type === ".*") {
    const pointer = lowerIdentifier(context, field);
    return context.opaque("value", node, [object, pointer], operator.type);
  }
  const name = readName(context, field);
  if (name.qualifier) {
    // `object->Base::f` is a member of the object seen as that base.
    const kind = operator.type === "->" ? "pointer" : "reference";
    const type: TypeRef = { kind, target: name.qualifier };
    object = { kind: "cast", value: object, type, ...context.named(node, field) };
  }
  const { start, end } = context.span(node);
  const member: MemberNode = { kind: "member", object, name: name.name, start, end };
  if (operator.type === "->") member.via = "->";
  if (name.arguments) member.typeArguments = name.arguments;
  return member;
}

function lowerRare(context: Lowering, node: SyntaxNode): Node {
  switch (node.type) {
    case "sizeof_expression":
    case "alignof_expression":
    case "offsetof_expression": {
      const operands = node.childrenIn("value").map((value) => lowerExpression(context, value));
      const type = primitiveRef("unsigned long");
      return { ...context.opaque("unevaluated", node, operands, "sizeof"), type };
    }
    case "requires_expression":
    case "requires_clause":
      return { ...context.opaque("unevaluated", node, [], "requires"), type: primitiveRef("bool") };
    case "delete_expression":
      return context.opaque("effect", node, lowerAll(context, node), "delete");
    case "co_await_expression":
      return context.opaque("effect", node, lowerAll(context, node), "co_await");
    case "compound_statement":
      return lowerStatementExpression(context, node);
    case "user_defined_literal":
      return lowerSuffixedLiteral(context, node);
    case "generic_expression": {
      const operands = node.namedChildren.filter((child) => child.type !== "type_descriptor");
      const lowered = operands.map((operand) => lowerExpression(context, operand));
      return context.opaque("value", node, lowered, "_Generic");
    }
    case "gnu_asm_expression":
      return context.opaque("writes", node, assemblyOperands(context, node), "asm");
    default:
      return context.opaque("broken", node);
  }
}

/** GNU's `({ …; value; })`. Its last value is never reported, as in clang. */
function lowerStatementExpression(context: Lowering, node: SyntaxNode): Node {
  const block = lowerStatement(context, node);
  if (block.kind === "block") block.yields = true;
  return context.opaque("value", node, [block]);
}

function lowerSuffixedLiteral(context: Lowering, node: SyntaxNode): Node {
  const [value, suffix] = node.namedChildren;
  if (!value || !suffix) return context.opaque("broken", node);
  const literal = lowerLiteral(context, value);
  const span = context.span(node);
  const length: Node = { kind: "literal", type: "unsigned long", ...span };
  return {
    kind: "call",
    callee: { kind: "name", name: `operator""${context.text(suffix)}`, ...span },
    arguments: literal.type.endsWith("string") ? [literal, length] : [literal],
    ...context.named(node, suffix),
  };
}

function assemblyOperands(context: Lowering, node: SyntaxNode): Node[] {
  return [...node.childrenIn("output_operands"), ...node.childrenIn("input_operands")]
    .flatMap((list) => list.childrenIn("operand"))
    .map((operand) => lowerPart(context, operand, operand.child("value")));
}
