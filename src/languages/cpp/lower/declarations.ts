import type { Declaration, FieldDeclaration, Modifier } from "../../../model/declarations.js";
import type { TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { MUTABLE } from "../modifiers.js";
import { isTypeSpecifier, lowerTypeSpecifier } from "./classes.js";
import { branchesOf, inBranch, type Lowering } from "./context.js";
import { attributesOf, readDeclarator, type Declarator } from "./declarators.js";
import { lowerFriend, lowerFunction } from "./functions.js";
import { lowerInitialiser } from "./initialisers.js";
import { readName } from "./names.js";
import { lowerNamespace, lowerNamespaceAlias, lowerUsing } from "./namespaces.js";
import { declared, type Place } from "./place.js";
import { lowerTemplate } from "./templates.js";
import { baseTypeOf, hasKeyword, lowerType, unlessInferred } from "./types.js";

/** Adds what `node` declares in a namespace or class to `into`. */
export function lowerDeclaration(
  context: Lowering,
  node: SyntaxNode,
  place: Place,
  into: Declaration[],
): void {
  switch (node.type) {
    case "function_definition":
    case "declaration":
    case "field_declaration":
      return lowerDeclarators(context, node, place, into);
    case "template_declaration":
      return lowerTemplate(context, node, place, into);
    case "friend_declaration":
      return lowerFriend(context, node, place, into);
    case "type_definition":
      return lowerTypedef(context, node, place, into);
    case "alias_declaration":
      return lowerAlias(context, node, place, into);
    case "using_declaration":
      return lowerUsing(context, node, place, into);
    case "namespace_definition":
      return lowerNamespace(context, node, place, into);
    case "namespace_alias_definition":
      return lowerNamespaceAlias(context, node, place, into);
    case "linkage_specification":
    case "declaration_list":
    case "ERROR":
      for (const child of node.children) lowerDeclaration(context, child, place, into);
      return;
    case "preproc_if":
      for (const branch of branchesOf(context, node)) {
        inBranch(context, branch, () => {
          for (const child of branch.contents) lowerDeclaration(context, child, place, into);
        });
      }
      return;
    default:
      if (isTypeSpecifier(node)) lowerTypeSpecifier(context, node, place, into);
  }
}

function lowerDeclarators(
  context: Lowering,
  node: SyntaxNode,
  place: Place,
  into: Declaration[],
): void {
  const specifier = node.child("type");
  const declarators = node.childrenIn("declarator");
  if (specifier && isTypeSpecifier(specifier)) {
    if (declarators.length === 0 || specifier.child("body"))
      lowerTypeSpecifier(context, specifier, place, into, { hasVariables: declarators.length > 0 });
  }
  const base = baseTypeOf(context, node);
  for (const child of declarators) {
    if (child.type === "gnu_asm_expression") continue;
    const declarator = readDeclarator(context, base, child);
    declarator.value ??= defaultValueAfter(node, child);
    const declaration = declarator.function
      ? lowerFunction(context, node, child, declarator, place)
      : lowerField(context, node, child, declarator, place);
    if (declaration) into.push(declaration);
  }
}

/** In a class, a member's value is a sibling of its declarator. */
function defaultValueAfter(node: SyntaxNode, declarator: SyntaxNode): SyntaxNode | undefined {
  if (!node.child("default_value")) return undefined;
  const next = node.children.find((child) => child.start >= declarator.end && child.field !== "");
  return next?.field === "default_value" ? next : undefined;
}

function lowerField(
  context: Lowering,
  node: SyntaxNode,
  child: SyntaxNode,
  declarator: Declarator,
  place: Place,
): FieldDeclaration | undefined {
  if (!declarator.name || node.type === "function_definition") return undefined;
  const name = readName(context, declarator.name);
  if (name.arguments) return undefined;
  const type: TypeRef = hasKeyword(node, "constexpr")
    ? { ...declarator.type, const: true }
    : declarator.type;
  const modifiers: Modifier[] = [];
  if (hasKeyword(node, "static")) modifiers.push(place.owner ? "static" : "fileLocal");
  if (hasKeyword(node, "mutable")) modifiers.push(MUTABLE);
  if (type.const) modifiers.push("final");
  const attributes = attributesOf(context, node, child, declarator);
  const heading = { name: name.name, node, nameNode: name.node, modifiers, attributes };
  const field: FieldDeclaration = { kind: "field", ...declared(context, place, heading) };
  if (unlessInferred(type)) field.type = type;
  if (name.qualifier) field.qualifier = name.qualifier;
  if (place.typeParameters?.length) field.typeParameters = place.typeParameters;
  const { value } = declarator;
  if (value) {
    field.body = context.builder.addBody(() =>
      value.hasError
        ? context.opaque("broken", value)
        : lowerInitialiser(context, type, value, name.node),
    );
  }
  return field;
}

function lowerTypedef(
  context: Lowering,
  node: SyntaxNode,
  place: Place,
  into: Declaration[],
): void {
  const specifier = node.child("type");
  const declarators = node.childrenIn("declarator");
  let base = baseTypeOf(context, node);
  if (specifier && isTypeSpecifier(specifier)) {
    // In `typedef struct { … } Point;` the typedef's name becomes the class's.
    const plain = declarators.find((child) => child.children.length === 0);
    const nameNode = specifier.child("name") ? undefined : plain;
    lowerTypeSpecifier(context, specifier, place, into, { nameNode, hasVariables: true });
    if (nameNode) base = { kind: "named", name: context.text(nameNode) };
  }
  for (const child of declarators) {
    const declarator = readDeclarator(context, base, child);
    const { name: nameNode, type: target } = declarator;
    if (!nameNode) continue;
    const name = context.text(nameNode);
    if (target.kind === "named" && target.name === name && !target.owner && !target.absolute) {
      if (specifier && isTypeSpecifier(specifier)) continue;
    }
    const attributes = attributesOf(context, node, child, declarator);
    const heading = { name, node, nameNode, attributes };
    into.push({ kind: "alias", ...declared(context, place, heading), target });
  }
}

function lowerAlias(context: Lowering, node: SyntaxNode, place: Place, into: Declaration[]): void {
  const nameNode = node.child("name");
  if (!nameNode) return;
  const attributes = context.attributes(node.start, context.nextToken(nameNode.end), Infinity);
  const heading = { name: context.text(nameNode), node, nameNode, attributes };
  into.push({
    kind: "alias",
    ...declared(context, place, heading),
    ...(place.typeParameters && { typeParameters: place.typeParameters }),
    target: lowerType(context, node.hasError ? undefined : node.child("type")),
  });
}
