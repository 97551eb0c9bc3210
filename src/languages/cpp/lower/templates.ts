import type { Declaration, TypeParameter } from "../../../model/declarations.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { CONSTRAINED } from "../modifiers.js";
import type { Lowering } from "./context.js";
import { lowerDeclaration } from "./declarations.js";
import { readDeclarator } from "./declarators.js";
import type { Place } from "./place.js";
import { baseTypeOf, lowerType, lowerTypeArgument } from "./types.js";

export function lowerTemplate(
  context: Lowering,
  node: SyntaxNode,
  place: Place,
  into: Declaration[],
): void {
  const declaration = node.lastNamed;
  if (!declaration) return;
  const own = lowerTypeParameters(context, node.child("parameters"));
  const inner: Place = {
    ...place,
    modifiers: node.find("requires_clause") ? [...place.modifiers, CONSTRAINED] : place.modifiers,
    typeParameters: [...own, ...(place.typeParameters ?? [])],
    start: place.start ?? node.start,
  };
  lowerDeclaration(context, declaration, inner, into);
}

function lowerTypeParameters(context: Lowering, list: SyntaxNode | undefined): TypeParameter[] {
  return (list?.namedChildren ?? []).map((node) => lowerTypeParameter(context, node));
}

function lowerTypeParameter(context: Lowering, node: SyntaxNode): TypeParameter {
  if (node.type === "template_template_parameter_declaration")
    return lowerTypeParameter(context, node.lastNamed ?? node.children[0] ?? node);
  if (!node.type.includes("type_parameter")) return lowerConstantParameter(context, node);
  const fallback = node.child("default_type");
  const name = node.children.find((child) => child.named && child !== fallback);
  const parameter: TypeParameter = { name: name ? context.text(name) : "" };
  if (fallback) parameter.default = lowerType(context, fallback);
  if (node.find("...")) parameter.pack = true;
  return parameter;
}

/** `Sortable T` looks the same as `Size N`. A concept's parameter is bound like any other. */
function lowerConstantParameter(context: Lowering, node: SyntaxNode): TypeParameter {
  const { name, pack, type } = readDeclarator(
    context,
    baseTypeOf(context, node),
    node.child("declarator"),
  );
  const parameter: TypeParameter = { name: name ? context.text(name) : "" };
  const fallback = node.child("default_value");
  if (fallback) parameter.default = lowerTypeArgument(context, fallback);
  if (pack) parameter.pack = true;
  if (type.kind !== "named" || type.name.endsWith("_t")) parameter.constant = true;
  return parameter;
}
