import { CONSTRUCTOR } from "../../../model/declarations.js";
import type { MemberNode, NameNode, NewNode, Node } from "../../../model/nodes.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { lowerAnonymousClass } from "./classes.js";
import type { Context } from "./context.js";
import { lowerExpression, lowerExpressions, lowerReceiver } from "./expressions.js";
import { lowerParameters } from "./members.js";
import { lowerBlock } from "./statements.js";
import { arrayOf, lowerType, lowerTypes } from "./types.js";
import { declareParameter } from "./variables.js";

export function lowerCall(context: Context, node: SyntaxNode): Node {
  const { start, end } = node;
  const nameNode = node.child("name") ?? node;
  const { start: at, end: atEnd } = nameNode;
  const name = context.textOf(nameNode);
  const object = node.child("object");
  const callee: MemberNode | NameNode = object
    ? { kind: "member", object: lowerReceiver(context, node, object), name, start, end: atEnd }
    : { kind: "name", name, start, end: atEnd };
  const typeArguments = node.child("type_arguments");
  if (typeArguments) callee.typeArguments = lowerTypes(context, typeArguments);
  const values = lowerExpressions(context, node.child("arguments"));
  return { kind: "call", callee, arguments: values, start, end, at, atEnd };
}

export function lowerCreation(context: Context, node: SyntaxNode): Node {
  const written = node.child("type") ?? node;
  const name = written.type === "generic_type" ? written.firstNamed : written;
  const outer = node.children[0];
  const operand = outer?.named ? lowerExpression(context, outer) : undefined;
  const creation: NewNode = {
    kind: "new",
    type: lowerType(context, written),
    arguments: lowerExpressions(context, node.child("arguments")),
    ...context.spanOf(node, name),
  };
  if (operand) creation.operand = operand;
  const body = node.find("class_body");
  if (body) creation.declaration = lowerAnonymousClass(context, body, creation.type);
  return creation;
}

export function lowerLambda(context: Context, node: SyntaxNode): Node {
  const { start, end } = node;
  return context.builder.inScope(() => {
    const parameters = declareLambdaParameters(context, node.child("parameters") ?? node);
    const code = node.child("body");
    const lower = code?.type === "block" ? lowerBlock : lowerExpression;
    const body = code ? lower(context, code) : context.unparsed(node);
    return { kind: "lambda", parameters, body, start, end };
  });
}

function declareLambdaParameters(context: Context, list: SyntaxNode): number[] {
  const { builder } = context;
  if (list.type !== "formal_parameters") {
    const names = list.type === "identifier" ? [list] : list.namedChildren;
    return names.map((name, parameter) =>
      builder.declare({ name: context.textOf(name), at: name.start, parameter }),
    );
  }
  return lowerParameters(context, list).map((parameter, index) => {
    const { type, variadic } = parameter;
    const isInferred = !type || (type.kind === "named" && type.name === "var");
    if (isInferred) return declareParameter(context, parameter, index);
    return declareParameter(context, parameter, index, variadic ? arrayOf(type) : type);
  });
}

export function lowerReference(context: Context, node: SyntaxNode): Node {
  const { start, end } = node;
  const owner = node.children[0] ?? node;
  const last = node.children.at(-1) ?? node;
  const isConstructor = last.type === "new";
  const object = lowerReferenceOwner(context, owner);
  const name = isConstructor ? CONSTRUCTOR : context.textOf(last);
  const target: MemberNode = { kind: "member", object, name, via: "::", start, end };
  const typeArguments = node.find("type_arguments");
  if (typeArguments) target.typeArguments = lowerTypes(context, typeArguments);
  return { kind: "reference", target, ...context.spanOf(node, isConstructor ? owner : last) };
}

/** The grammar cannot tell a type's name from a variable's here, so both are lowered as names. */
function lowerReferenceOwner(context: Context, owner: SyntaxNode): Node {
  const { start, end } = owner;
  const text = owner.type === "scoped_type_identifier" ? context.nameOf(owner) : "";
  if (text.endsWith(".super")) {
    return { kind: "this", super: true, label: text.slice(0, -".super".length), start, end };
  }
  const isSurelyType = owner.type.endsWith("_type") || text.includes("<");
  if (isSurelyType) return { kind: "type", type: lowerType(context, owner), start, end };
  return lowerExpression(context, owner);
}
