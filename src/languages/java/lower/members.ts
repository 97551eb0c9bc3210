import type {
  Declaration,
  FieldDeclaration,
  FunctionDeclaration,
  Modifier,
  Parameter,
  TypeDeclaration,
} from "../../../model/declarations.js";
import type { NewNode, Node } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import { namedRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import {
  isInterface,
  isTypeDeclaration,
  lowerAnonymousClass,
  lowerTypeDeclaration,
} from "./classes.js";
import { lowerConstructor } from "./constructors.js";
import { brokenNode, type Context } from "./context.js";
import { lowerExpression, lowerExpressions } from "./expressions.js";
import { modifiersOf, prefixOf, withPrefix } from "./modifiers.js";
import { lowerStatement } from "./statements.js";
import { lowerType, lowerTypeParameters, withDimensions } from "./types.js";
import { declareParameter } from "./variables.js";

/** The type whose members are being lowered. */
export interface Owner {
  type: TypeDeclaration;
  superclass?: TypeRef;
  /** A record's. */
  components?: Parameter[];
}

export function lowerMember(context: Context, owner: Owner, node: SyntaxNode): Declaration[] {
  if (isTypeDeclaration(node)) return [lowerTypeDeclaration(context, node, owner.type)];
  switch (node.type) {
    case "method_declaration":
    case "annotation_type_element_declaration":
      return [lowerMethod(context, owner.type, node)];
    case "constructor_declaration":
    case "compact_constructor_declaration":
      return [lowerConstructor(context, owner, node)];
    case "field_declaration":
    case "constant_declaration":
    case "local_variable_declaration":
      return lowerFields(context, owner.type, node);
    case "enum_constant":
      return [lowerEnumConstant(context, owner.type, node)];
    case "block":
      return [initializer(context, node, () => lowerStatement(context, node))];
    case "static_initializer": {
      const lower = (): Node => lowerStatement(context, node.lastNamed ?? node);
      return [withPrefix(initializer(context, node, lower), ["static"])];
    }
    default: {
      // A member that did not parse could do anything, such as write a field.
      if (node.named) return [initializer(context, node, () => context.unparsed(node))];
      const damage = context.damageAt(node.start);
      return damage ? [initializer(context, damage, () => brokenNode(damage))] : [];
    }
  }
}

function initializer(context: Context, span: Span, lower: () => Node): FunctionDeclaration {
  return {
    kind: "function",
    form: "initializer",
    name: "",
    parameters: [],
    body: context.builder.addBody(lower),
    ...context.spanOf(span, { start: span.start, end: span.start + 1 }),
  };
}

function lowerMethod(context: Context, owner: TypeDeclaration, node: SyntaxNode): Declaration {
  const name = node.child("name");
  const method: FunctionDeclaration = {
    kind: "function",
    name: context.textOf(name),
    parameters: lowerParameters(context, node.child("parameters")),
    result: withDimensions(lowerType(context, node.child("type")), node.child("dimensions")),
    ...context.spanOf(node, name),
  };
  const typeParameters = node.child("type_parameters");
  if (typeParameters) method.typeParameters = lowerTypeParameters(context, typeParameters);
  const body = node.child("body");
  if (body) method.body = addBody(context, method.parameters, () => lowerStatement(context, body));

  const prefix = prefixOf(context, node);
  // Written signatures leave out the bodies of default and static methods too.
  const isConcrete =
    body ?? prefix.keywords.find((word) => word === "default" || word === "static");
  const implied: Modifier[] = isInterface(owner) && !isConcrete ? ["abstract"] : [];
  const isSealed = prefix.keywords.some((keyword) => NOT_OVERRIDABLE.has(keyword));
  if (!isSealed && !owner.modifiers?.includes("final")) implied.push("overridable");
  if (prefix.annotations.some(({ name }) => name === "Override")) implied.push("override");
  const modifiers = modifiersOf(prefix, isInterface(owner) ? "public" : "package", implied);
  return withPrefix(method, modifiers, prefix.annotations);
}

const NOT_OVERRIDABLE = new Set(["static", "private", "final"]);

/** Adds a function's body. `lower` is given the locals of its parameters. */
export function addBody(
  context: Context,
  parameters: Parameter[],
  lower: (locals: number[]) => Node,
): number {
  const declare = (parameter: Parameter, index: number): number =>
    declareParameter(context, parameter, index);
  return context.builder.addBody(() => lower(parameters.map(declare)));
}

export function lowerParameters(context: Context, list: SyntaxNode | undefined): Parameter[] {
  const parameters: Parameter[] = [];
  for (const node of list?.children ?? []) {
    const variadic = node.type === "spread_parameter";
    if (node.type !== "formal_parameter" && !variadic) continue;
    const declarator = (variadic && node.lastNamed) || node;
    const written = node.namedChildren.find((child) => child.type !== "modifiers");
    const name = declarator.child("name") ?? declarator;
    const type = withDimensions(lowerType(context, written), declarator.child("dimensions"));
    const parameter: Parameter = { name: context.textOf(name), type, at: name.start };
    if (variadic) parameter.variadic = true;
    const { keywords, annotations } = prefixOf(context, node);
    if (keywords.includes("final")) context.finalParameters.add(name.start);
    parameters.push(withPrefix(parameter, [], annotations));
  }
  return parameters;
}

function lowerFields(context: Context, owner: TypeDeclaration, node: SyntaxNode): Declaration[] {
  const prefix = prefixOf(context, node);
  const common = lowerType(context, node.child("type"));
  return node.childrenIn("declarator").map((declarator) => {
    const name = declarator.child("name");
    const field: FieldDeclaration = {
      kind: "field",
      name: context.textOf(name),
      type: withDimensions(common, declarator.child("dimensions")),
      ...context.spanOf(node, name),
    };
    const value = declarator.child("value");
    if (value) field.body = context.builder.addBody(() => lowerExpression(context, value));
    const modifiers = isInterface(owner)
      ? modifiersOf(prefix, "public", ["static", "final"])
      : modifiersOf(prefix, "package");
    return withPrefix(field, modifiers, prefix.annotations);
  });
}

function lowerEnumConstant(
  context: Context,
  owner: TypeDeclaration,
  node: SyntaxNode,
): Declaration {
  const span = context.spanOf(node, node.child("name"));
  const type = namedRef(owner.name);
  const body = context.builder.addBody(() => {
    const values = lowerExpressions(context, node.child("arguments"));
    const creation: NewNode = { kind: "new", type, arguments: values, ...span };
    const members = node.child("body");
    if (members) creation.declaration = lowerAnonymousClass(context, members, type);
    return creation;
  });
  const name = context.textOf(node.child("name"));
  const field: FieldDeclaration = { kind: "field", name, type, body, ...span };
  return withPrefix(field, ["static", "final", "constant"], prefixOf(context, node).annotations);
}
