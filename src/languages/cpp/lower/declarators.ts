import type { Annotation, Parameter } from "../../../model/declarations.js";
import type { TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Lowering } from "./context.js";
import { baseTypeOf, isConstQualified, lowerType, UNKNOWN_REF } from "./types.js";

/** What a declarator says: `*items[4] = {…}`, `(*callback)(int)`, `A::run(int) const`. */
export interface Declarator {
  type: TypeRef;
  /** Absent in an abstract declarator. */
  name: SyntaxNode | undefined;
  /** Set when it declares a function: the syntax that holds the parameters and qualifiers. */
  function: SyntaxNode | undefined;
  parameters: Parameter[];
  value: SyntaxNode | undefined;
  /** The lengths of arrays, which may be computed. */
  sizes: SyntaxNode[];
  pack: boolean;
}

/** Declarators read inside out, so each level wraps the type that the levels around it made. */
export function readDeclarator(
  context: Lowering,
  base: TypeRef,
  outermost: SyntaxNode | undefined,
): Declarator {
  const declarator: Declarator = {
    type: base,
    name: undefined,
    function: undefined,
    parameters: [],
    value: undefined,
    sizes: [],
    pack: false,
  };
  let node = outermost;
  while (node) node = applyLevel(context, declarator, node);
  if (declarator.type.kind !== "function") declarator.function = undefined;
  return declarator;
}

/** Applies one level, and gives the next one in. */
function applyLevel(context: Lowering, into: Declarator, node: SyntaxNode): SyntaxNode | undefined {
  switch (node.type) {
    case "init_declarator":
      into.value = node.child("value");
      return node.child("declarator");
    case "pointer_declarator":
    case "pointer_type_declarator":
    case "abstract_pointer_declarator":
      into.type = { kind: "pointer", target: into.type };
      if (isConstQualified(node)) into.type.const = true;
      return node.child("declarator");
    case "reference_declarator":
    case "abstract_reference_declarator":
      into.type = node.find("&&")
        ? { kind: "reference", target: into.type, rvalue: true }
        : { kind: "reference", target: into.type };
      return node.lastNamed;
    case "array_declarator":
    case "abstract_array_declarator":
      into.type = { kind: "array", element: into.type };
      into.sizes.push(...node.childrenIn("size").filter((size) => size.named));
      return node.child("declarator");
    case "function_declarator":
    case "abstract_function_declarator":
      applyParameters(context, into, node);
      return node.child("declarator");
    case "parenthesized_declarator":
    case "abstract_parenthesized_declarator":
      return node.lastNamed;
    case "attributed_declarator":
      return node.firstNamed;
    case "variadic_declarator":
      into.pack = true;
      return node.firstNamed;
    default:
      return applyName(context, into, node);
  }
}

/** The grammar puts the rest of a member pointer or a conversion function inside its name. */
function applyName(context: Lowering, into: Declarator, node: SyntaxNode): SyntaxNode | undefined {
  const last = lastSegment(node);
  if (last.type === "pointer_type_declarator") {
    into.type = UNKNOWN_REF;
    return last.child("declarator");
  }
  if (!node.missing) into.name = node;
  if (last.type !== "operator_cast") return undefined;
  into.type = baseTypeOf(context, last);
  return last.child("declarator");
}

export function lastSegment(name: SyntaxNode): SyntaxNode {
  let last = name;
  while (last.type === "qualified_identifier" && last.lastNamed) last = last.lastNamed;
  return last;
}

function applyParameters(context: Lowering, into: Declarator, node: SyntaxNode): void {
  const trailing = node.find("trailing_return_type");
  const parameters = lowerParameters(context, node.child("parameters"));
  into.function = node;
  into.parameters = parameters;
  into.type = {
    kind: "function",
    parameters: parameters.map(({ type = UNKNOWN_REF, variadic }) =>
      variadic ? { ...type, pack: true } : type,
    ),
    result: trailing ? lowerType(context, trailing.firstNamed) : into.type,
  };
}

export function lowerParameters(context: Lowering, list: SyntaxNode | undefined): Parameter[] {
  const parameters: Parameter[] = [];
  for (const child of list?.children ?? []) {
    if (child.type === "..." || child.type === "ERROR")
      parameters.push({ name: "", variadic: true });
    else if (child.named) parameters.push(lowerParameter(context, child));
  }
  const only = parameters.length === 1 ? parameters[0]?.type : undefined;
  return only?.kind === "primitive" && only.name === "void" ? [] : parameters;
}

function lowerParameter(context: Lowering, node: SyntaxNode): Parameter {
  const declarator = readDeclarator(context, baseTypeOf(context, node), node.child("declarator"));
  const { name, type } = declarator;
  const parameter: Parameter = { name: name ? context.text(name) : "", type: decayed(type) };
  if (name) parameter.at = context.span(name).start;
  if (node.type === "optional_parameter_declaration") parameter.optional = true;
  if (declarator.pack) parameter.variadic = true;
  const annotations = context.attributes(node.start, context.nextToken(node.end));
  if (annotations.length > 0) parameter.annotations = annotations;
  return parameter;
}

function decayed(type: TypeRef): TypeRef {
  if (type.kind === "array") return { kind: "pointer", target: type.element };
  return type.kind === "function" ? { kind: "pointer", target: type } : type;
}

/**
 * The attributes of one declarator: those among the declaration's specifiers, which all its
 * declarators share, and its own, apart from those of its parameters and its value.
 */
export function attributesOf(
  context: Lowering,
  declaration: SyntaxNode,
  node: SyntaxNode,
  declarator: Declarator,
  start = declaration.start,
): Annotation[] {
  if (context.prepared.attributes.length === 0) return [];
  const first = declaration.child("declarator") ?? node;
  const specifier = declaration.child("type");
  const within = (from: number, to: number): Annotation[] => context.attributes(from, to, start);
  const shared = specifier?.child("body")
    ? within(start, specifier.start)
    : within(start, first.start);
  const from = node === first ? node.start + 1 : node.start;
  const to = declarator.value ? declarator.value.start - 1 : context.nextToken(node.end);
  const list = declarator.function?.child("parameters");
  return list
    ? [...shared, ...within(from, list.start), ...within(list.end, to)]
    : [...shared, ...within(from, to)];
}
