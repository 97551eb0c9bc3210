import { primitiveRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Context } from "./context.js";
import { alternativesOf, isPrimitive, typeNamed, unionOf } from "./type-scope.js";

export function lowerType(context: Context, node: SyntaxNode): TypeRef {
  const parts = (): TypeRef[] => node.namedChildren.map((part) => lowerType(context, part));
  switch (node.type) {
    case "optional_type":
      return unionOf([...parts(), primitiveRef("null")]);
    case "union_type":
    case "disjunctive_normal_form_type":
      return unionOf(parts());
    case "intersection_type":
      return { kind: "intersection", members: parts() };
    default:
      return typeNamed(context.text(node), context.scope);
  }
}

/** The type of a declaration: its docblock's, where that can be a refinement of the native one. */
export function declaredType(
  context: Context,
  node: SyntaxNode | undefined,
  documented: TypeRef | undefined,
): TypeRef | undefined {
  if (!node) return documented;
  const native = lowerType(context, node);
  return documented && refines(documented, native) ? documented : native;
}

function refines(documented: TypeRef, native: TypeRef): boolean {
  if (documented.kind === "unknown" || isPrimitive(documented, "mixed", "void")) return false;
  if (isPrimitive(documented, "never") || isPrimitive(native, "mixed")) return true;
  // `static` is enforced, and says more than the name of a class.
  if (native.kind === "self") return documented.kind === "intersection";
  return alternativesOf(native).some((part) =>
    alternativesOf(documented).some((candidate) => fits(candidate, part)),
  );
}

function fits(documented: TypeRef, native: TypeRef): boolean {
  const isTemplate = documented.kind === "named" && !documented.absolute;
  if (native.kind === "array")
    return documented.kind === "array" || isTemplate || isGeneric(documented);
  if (native.kind !== "primitive")
    return documented.kind !== "primitive" && documented.kind !== "array";
  if (native.name === "string") return isGeneric(documented);
  return isPrimitive(native, "object", "callable") && documented.kind !== "primitive";
}

function isGeneric(type: TypeRef): boolean {
  return type.kind === "named" && type.arguments !== undefined;
}
