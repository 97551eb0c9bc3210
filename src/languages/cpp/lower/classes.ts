import type {
  Annotation,
  Declaration,
  FieldDeclaration,
  Modifier,
  TypeDeclaration,
} from "../../../model/declarations.js";
import { lastNameOf } from "../../../model/outline.js";
import { namedRef, primitiveRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { SCOPED } from "../modifiers.js";
import { branchesOf, inBranch, type Lowering } from "./context.js";
import { lowerDeclaration } from "./declarations.js";
import { readName } from "./names.js";
import { declared, type Place } from "./place.js";
import { hasKeyword, lowerSpecifier, unnamedTypeName } from "./types.js";

export function isTypeSpecifier(node: SyntaxNode): boolean {
  const { type } = node;
  return (
    type === "class_specifier" ||
    type === "struct_specifier" ||
    type === "union_specifier" ||
    type === "enum_specifier"
  );
}

interface Use {
  /** The name that a typedef gives to an unnamed class. */
  nameNode?: SyntaxNode | undefined;
  /** Declarators follow it. */
  hasVariables?: boolean;
}

/** A class, struct, union or enum, defined or only named. */
export function lowerTypeSpecifier(
  context: Lowering,
  node: SyntaxNode,
  place: Place,
  into: Declaration[],
  use: Use = {},
): void {
  const body = node.child("body");
  const written = node.child("name") ?? use.nameNode;
  const isEnum = node.type === "enum_specifier";
  if (!written && !isEnum && !use.hasVariables) {
    // The members of an anonymous union or struct are those of the scope around it.
    if (body) lowerClassBody(context, node, body, { ...place }, into);
    return;
  }
  const type = lowerHead(context, node, written, place);
  into.push(type);
  if (!body) return;
  if (isEnum) return lowerEnumerators(context, body, type, place, into);
  const owner = { name: type.name, bases: (type.supertypes ?? []).map(lastNameOf) };
  const modifiers: Modifier[] = node.type === "class_specifier" ? ["private"] : [];
  context.builder.isolated(() =>
    lowerClassBody(context, node, body, { owner, modifiers }, type.members),
  );
}

function lowerHead(
  context: Lowering,
  node: SyntaxNode,
  written: SyntaxNode | undefined,
  place: Place,
): TypeDeclaration {
  const name = written && readName(context, written);
  const isEnum = node.type === "enum_specifier";
  const modifiers: Modifier[] = [];
  if (!node.child("body")) modifiers.push("forward");
  if (hasKeyword(node, "final")) modifiers.push("final");
  if (isEnum && (node.find("class") ?? node.find("struct"))) modifiers.push(SCOPED);
  const heading = {
    name: name?.name ?? unnamedTypeName(context, node),
    node,
    nameNode: name?.node ?? node.children[0] ?? node,
    modifiers,
    attributes: attributesOfType(context, node),
  };
  const type: TypeDeclaration = {
    kind: "type",
    form: isEnum ? "enum" : "class",
    ...declared(context, place, heading),
    members: [],
  };
  const bases = node.find("base_class_clause");
  if (bases) type.supertypes = lowerBases(context, bases);
  if (place.typeParameters?.length) type.typeParameters = place.typeParameters;
  if (name?.qualifier) type.qualifier = name.qualifier;
  if (name?.arguments) type.specialises = name.arguments;
  return type;
}

/** They follow the keyword, or in GNU's form the closing brace. */
function attributesOfType(context: Lowering, node: SyntaxNode): Annotation[] {
  const body = node.child("body");
  const first = (node.child("name") ?? body ?? node).start;
  const leading = context.attributes(node.start + 1, body?.start ?? first, first);
  if (!body) return leading;
  return [...leading, ...context.attributes(body.end, context.nextToken(body.end), first)];
}

function lowerBases(context: Lowering, clause: SyntaxNode): TypeRef[] {
  const bases: TypeRef[] = [];
  for (const child of clause.children) {
    const last = bases.at(-1);
    if (child.type === "..." && last) last.pack = true;
    else if (child.named && child.type !== "access_specifier")
      bases.push({ ...lowerSpecifier(context, child) });
  }
  return bases;
}

/** Writing one member of a union writes them all. */
function lowerClassBody(
  context: Lowering,
  node: SyntaxNode,
  body: SyntaxNode,
  place: Place,
  into: Declaration[],
): void {
  const first = into.length;
  lowerMembers(context, body.children, place, into);
  if (node.type !== "union_specifier") return;
  for (const member of into.slice(first))
    if (member.kind === "field") member.modifiers = [...(member.modifiers ?? []), "written"];
}

/** Changes `place` at each access specifier. */
function lowerMembers(
  context: Lowering,
  nodes: readonly SyntaxNode[],
  place: Place,
  into: Declaration[],
): void {
  for (const node of nodes) {
    if (node.type === "access_specifier") {
      const access = context.text(node);
      place.modifiers = access === "private" || access === "protected" ? [access] : [];
    } else if (node.type === "preproc_if") {
      for (const branch of branchesOf(context, node))
        inBranch(context, branch, () => lowerMembers(context, branch.contents, place, into));
    } else if (node.named) {
      lowerDeclaration(context, node, place, into);
    }
  }
}

/** The constants of an unscoped enum are also declared in the scope around it. */
function lowerEnumerators(
  context: Lowering,
  body: SyntaxNode,
  type: TypeDeclaration,
  place: Place,
  into: Declaration[],
): void {
  const isNamed = !type.name.startsWith("(");
  const ref = isNamed ? namedRef(type.name) : primitiveRef("int");
  const modifiers: Modifier[] = ["static", "final", "constant"];
  for (const node of enumeratorsIn(body)) {
    const nameNode = node.child("name");
    if (!nameNode) continue;
    const heading = { name: context.text(nameNode), node, nameNode, modifiers };
    const constant: FieldDeclaration = {
      kind: "field",
      ...declared(context, { modifiers: place.modifiers }, heading),
      type: ref,
    };
    if (isNamed) type.members.push(constant);
    if (!type.modifiers?.includes(SCOPED)) into.push({ ...constant });
  }
}

function enumeratorsIn(node: SyntaxNode): SyntaxNode[] {
  return node.children.flatMap((child) => {
    if (child.type === "enumerator") return child;
    return child.type.startsWith("preproc_") ? enumeratorsIn(child) : [];
  });
}
