import type {
  Declaration,
  FunctionDeclaration,
  Modifier,
  TypeDeclaration,
} from "../../../model/declarations.js";
import { qualify } from "../../../model/names.js";
import type { Span } from "../../../model/span.js";
import { absoluteRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { annotationsOf, decorate, modifiersOf } from "./annotations.js";
import { block, named } from "./build.js";
import { isBroken, type Context } from "./context.js";
import type { Docblock } from "./docblock.js";
import { lowerConstants, lowerEnumCase, lowerProperties, promotedProperties } from "./fields.js";
import { lowerFunction } from "./functions.js";
import { magicMembers } from "./magic-members.js";
import { methodName } from "./members.js";
import { inferPropertyTypes } from "./property-types.js";
import { STATIC, typeNamed } from "./type-scope.js";

const FORMS = new Map<string, TypeDeclaration["form"]>([
  ["interface_declaration", "interface"],
  ["trait_declaration", "trait"],
  ["enum_declaration", "enum"],
]);

export function lowerClass(
  context: Context,
  node: SyntaxNode,
  extra: Modifier[] = [],
): TypeDeclaration {
  const nameNode = node.child("name");
  const name = nameNode ? context.text(nameNode) : "";
  const form = FORMS.get(node.type) ?? "class";
  const type: TypeDeclaration = {
    kind: "type",
    name,
    form,
    members: [],
    ...named(node, nameNode ?? node.find("class") ?? node),
  };
  const doc = context.docblockOf(node);
  const modifiers = [...modifiersOf(context, node), ...extra];
  if (form === "enum" || !nameNode) modifiers.push("final");
  decorate(type, modifiers, annotationsOf(context, node, doc));

  const { names } = context.scope;
  const absolute = qualify(names.namespace, name);
  // In a trait, `self` is whichever class uses it.
  const self = form === "trait" || !nameNode ? STATIC : absoluteRef(absolute);
  const { scope, typeParameters } = doc.generics({ names, local: context.scope.local, self });
  if (typeParameters.length > 0) type.typeParameters = typeParameters;
  const outerWrites = context.propertyWrites;
  context.propertyWrites = new Map();
  context.within(scope, context.frame, () => {
    const [parent] = listed(context, node.find("base_clause"), doc);
    if (parent && form === "class") scope.parent = parent;
    const supertypes = supertypesOf(context, node, doc);
    if (supertypes.length > 0) type.supertypes = supertypes;
    lowerMembers(context, type, node.child("body") ?? node);
    if (form === "class") inferPropertyTypes(context, type.members);
    type.members.push(...magicMembers(doc, scope, type.members));
  });
  context.propertyWrites = outerWrites;
  return type;
}

function supertypesOf(context: Context, node: SyntaxNode, doc: Docblock): TypeRef[] {
  const uses = node.child("body")?.findAll("use_declaration") ?? [];
  const supertypes = [
    ...uses.flatMap((use) => listed(context, use, context.docblockOf(use))),
    ...listed(context, node.find("base_clause"), doc),
    ...listed(context, node.find("class_interface_clause"), doc),
  ];
  if (node.type === "enum_declaration")
    supertypes.push(absoluteRef(node.find("primitive_type") ? "BackedEnum" : "UnitEnum"));
  return supertypes;
}

/** The types that a clause names, with the type arguments that the docblock gives them. */
function listed(context: Context, clause: SyntaxNode | undefined, doc: Docblock): TypeRef[] {
  if (!clause) return [];
  const documented = doc.types(context.scope, "extends", "implements", "use");
  const nameOf = (type: TypeRef): string => (type.kind === "named" ? type.name.toLowerCase() : "");
  return clause.namedChildren
    .filter((child) => child.type.endsWith("name"))
    .map((child) => typeNamed(context.text(child), context.scope))
    .map((type) => documented.find((candidate) => nameOf(candidate) === nameOf(type)) ?? type);
}

function lowerMembers(context: Context, type: TypeDeclaration, body: SyntaxNode): void {
  const broken: Span[] = [];
  for (const node of body.namedChildren) {
    const members = isBroken(node) ? undefined : lowerMember(context, type, node);
    const blanked = context.takeBlanked(node.start, node.end);
    if (members) type.members.push(...members);
    broken.push(...(members ? blanked : [node]));
  }
  broken.push(...context.takeBlanked(body.start, body.end));
  if (broken.length === 0) return;
  // What did not parse could write any property.
  const unparsed = broken.map((span) => context.unparsed(span, "declaration"));
  type.members.push(
    initializer(
      body,
      context.bodies.addBody(() => block(body, unparsed)),
    ),
  );
}

export function initializer(span: Span, body: number): FunctionDeclaration {
  const name = { start: span.start, end: span.start };
  return {
    kind: "function",
    form: "initializer",
    name: "",
    parameters: [],
    body,
    ...named(span, name),
  };
}

function lowerMember(
  context: Context,
  type: TypeDeclaration,
  node: SyntaxNode,
): Declaration[] | undefined {
  switch (node.type) {
    case "method_declaration": {
      const method = lowerFunction(context, node, methodModifiers(context, type, node));
      if (method.form !== "constructor") return [method];
      return [method, ...promotedProperties(context, node, method.parameters)];
    }
    case "property_declaration":
      return lowerProperties(context, node);
    case "const_declaration":
      return lowerConstants(context, node, true);
    case "enum_case":
      return [lowerEnumCase(context, node)];
    case "use_declaration":
      return (node.find("use_list")?.namedChildren ?? []).flatMap((rule) =>
        traitRule(context, rule),
      );
    default:
      return undefined;
  }
}

function methodModifiers(context: Context, type: TypeDeclaration, node: SyntaxNode): Modifier[] {
  const modifiers = modifiersOf(context, node);
  if (type.form === "interface") modifiers.push("abstract");
  const isClosed =
    modifiers.includes("final") ||
    modifiers.includes("private") ||
    type.modifiers?.includes("final");
  if (!isClosed) modifiers.push("overridable");
  return modifiers;
}

/**
 * `A::f insteadof B` and `A::f as g` each import one trait's method under a name. With no trait
 * named, the target is the method's name alone.
 */
function traitRule(context: Context, node: SyntaxNode): Declaration[] {
  const source = node.firstNamed ?? node;
  const method = source.lastNamed ?? source;
  const alias = node.type === "use_as_clause" ? node.lastNamed : method;
  if (alias?.type !== "name") return [];
  const trait = source.firstNamed && context.scope.names.ofClass(context.text(source.firstNamed));
  const target = qualify(trait ?? "", methodName(context.text(method)));
  return [{ kind: "import", name: methodName(context.text(alias)), target, ...named(node, alias) }];
}
