import type { TypeParameter } from "../../../model/declarations.js";
import { primitiveRef, type NamedTypeRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Context } from "./context.js";

export function lowerType(context: Context, node: SyntaxNode | undefined): TypeRef {
  switch (node?.type) {
    case "type_identifier":
    case "identifier":
    case "scoped_type_identifier":
    case "generic_type":
      return lowerNamedType(context, node);
    case "void_type":
    case "integral_type":
    case "floating_point_type":
    case "boolean_type":
      return primitiveRef(context.textOf(node));
    case "array_type":
      return withDimensions(lowerType(context, node.child("element")), node.child("dimensions"));
    case "annotated_type":
      return lowerType(context, node.lastNamed);
    case "wildcard":
      return lowerWildcard(context, node);
    default:
      return { kind: "unknown" };
  }
}

/** A diamond has an empty list of arguments, and a raw type has none. */
function lowerNamedType(context: Context, node: SyntaxNode): NamedTypeRef {
  const first = node.firstNamed;
  if (!first) return { kind: "named", name: context.textOf(node) };
  const head = lowerNamedType(context, first);
  if (node.type === "generic_type") {
    head.arguments = lowerTypes(context, node.lastNamed);
    return head;
  }
  const name = context.textOf(node.lastNamed);
  if (head.arguments) return { kind: "named", name, owner: head };
  head.name += `.${name}`;
  return head;
}

function lowerWildcard(context: Context, node: SyntaxNode): TypeRef {
  if (node.children.at(-1)?.type === "?") return { kind: "wildcard" };
  const bound = lowerType(context, node.lastNamed);
  return node.find("super")
    ? { kind: "wildcard", bound, lower: true }
    : { kind: "wildcard", bound };
}

export function lowerTypes(context: Context, list: SyntaxNode | undefined): TypeRef[] {
  return list?.namedChildren.map((type) => lowerType(context, type)) ?? [];
}

export function arrayOf(element: TypeRef): TypeRef {
  return { kind: "array", element };
}

export function withDimensions(element: TypeRef, dimensions: SyntaxNode | undefined): TypeRef {
  return dimensions ? dimensions.findAll("[").reduce(arrayOf, element) : element;
}

export function lowerTypeParameters(context: Context, list: SyntaxNode): TypeParameter[] {
  return list.findAll("type_parameter").map((parameter) => {
    const name = context.textOf(parameter.find("type_identifier"));
    const bound = parameter.find("type_bound");
    return bound ? { name, bounds: lowerTypes(context, bound) } : { name };
  });
}
