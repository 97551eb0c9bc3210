import type { Declaration, Modifier, TypeDeclaration } from "../../../model/declarations.js";
import type { DeclarationNode } from "../../../model/nodes.js";
import { absoluteRef, namedRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Context } from "./context.js";
import { addDefaultConstructor, addEnumMembers, addRecordMembers } from "./implicit-members.js";
import { addLombokMembers } from "./lombok/members.js";
import { lowerMember, lowerParameters, type Owner } from "./members.js";
import { modifiersOf, prefixOf, withPrefix } from "./modifiers.js";
import { lowerType, lowerTypeParameters, lowerTypes } from "./types.js";

const FORMS = new Map<string, TypeDeclaration["form"]>([
  ["class_declaration", "class"],
  ["record_declaration", "class"],
  ["interface_declaration", "interface"],
  ["enum_declaration", "enum"],
  ["annotation_type_declaration", "annotation"],
]);

export function isTypeDeclaration(node: SyntaxNode): boolean {
  return FORMS.has(node.type);
}

export function isInterface(type: TypeDeclaration): boolean {
  return type.form === "interface" || type.form === "annotation";
}

export function lowerTypeDeclaration(
  context: Context,
  node: SyntaxNode,
  outer?: TypeDeclaration,
): TypeDeclaration {
  const type = lowerHeader(context, node, outer);
  const owner: Owner = { type };
  const superclass = node.child("superclass");
  if (superclass) owner.superclass = lowerType(context, superclass.lastNamed);
  const components = node.child("parameters");
  if (components) owner.components = lowerParameters(context, components);

  const interfaces = node.child("interfaces") ?? node.find("extends_interfaces");
  const parent = owner.superclass ?? impliedSupertype(owner);
  const supertypes = [...(parent ? [parent] : []), ...lowerTypes(context, interfaces?.lastNamed)];
  if (supertypes.length > 0) type.supertypes = supertypes;

  const body = node.child("body")?.children ?? [];
  lowerMembers(context, owner, body);
  if (owner.components) addRecordMembers(context, type, owner.components);
  if (type.form === "enum") addEnumMembers(type);
  if (context.usesLombok) addLombokMembers(context, owner);
  if (!isInterface(type)) addDefaultConstructor(context, owner);
  return type;
}

function lowerHeader(context: Context, node: SyntaxNode, outer?: TypeDeclaration): TypeDeclaration {
  const name = node.child("name");
  const type: TypeDeclaration = {
    kind: "type",
    form: FORMS.get(node.type) ?? "class",
    name: context.textOf(name),
    members: [],
    ...context.spanOf(node, name),
  };
  const inInterface = outer !== undefined && isInterface(outer);
  const implied: Modifier[] = [];
  if (inInterface || (outer && node.type !== "class_declaration")) implied.push("static");
  if (isInterface(type)) implied.push("abstract");
  if (node.type === "record_declaration") implied.push("final", "java:record");
  const typeParameters = node.child("type_parameters");
  if (typeParameters) type.typeParameters = lowerTypeParameters(context, typeParameters);
  const prefix = prefixOf(context, node);
  const modifiers = modifiersOf(prefix, inInterface ? "public" : "package", implied);
  return withPrefix(type, modifiers, prefix.annotations);
}

function impliedSupertype({ type, components }: Owner): TypeRef | undefined {
  if (components) return absoluteRef("java.lang.Record");
  if (type.form === "enum") return absoluteRef("java.lang.Enum", [namedRef(type.name)]);
  return type.form === "annotation" ? absoluteRef("java.lang.annotation.Annotation") : undefined;
}

export function lowerAnonymousClass(
  context: Context,
  body: SyntaxNode,
  supertype: TypeRef,
): DeclarationNode {
  const span = context.spanOf(body, body.children[0]);
  const type: TypeDeclaration = {
    kind: "type",
    form: "class",
    name: "",
    modifiers: ["final"],
    supertypes: [supertype],
    members: [],
    ...span,
  };
  lowerMembers(context, { type }, body.children);
  return { kind: "declaration", declaration: type, start: span.start, end: span.end };
}

export function lowerMembers(context: Context, owner: Owner, body: readonly SyntaxNode[]): void {
  const nodes = body.flatMap((node) =>
    node.type === "enum_body_declarations" ? node.children : node,
  );
  context.builder.inScope(() => {
    // Inside a local class, its fields hide the variables around it.
    for (const name of fieldNames(context, owner, nodes)) context.builder.hide(name);
    owner.type.members = nodes.flatMap((node): Declaration[] => lowerMember(context, owner, node));
  });
}

function fieldNames(context: Context, owner: Owner, members: SyntaxNode[]): string[] {
  const names = owner.components?.map((component) => component.name) ?? [];
  for (const member of members) {
    for (const declarator of member.childrenIn("declarator")) {
      names.push(context.textOf(declarator.child("name")));
    }
  }
  return names;
}
