import type {
  FieldDeclaration,
  FunctionDeclaration,
  Modifier,
  Parameter,
} from "../../../model/declarations.js";
import type { Node } from "../../../model/nodes.js";
import { primitiveRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { annotationsOf, decorate, modifiersNamed, modifiersOf } from "./annotations.js";
import { block, named } from "./build.js";
import { newFrame, type Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { declareParameters, lowerParameters, parameterNodes } from "./functions.js";
import { lowerBody } from "./statements.js";
import { UNKNOWN } from "./type-scope.js";
import { declaredType } from "./types.js";
import { variableName } from "./variables.js";

/** On a field, `readonly` means what `final` does in the model, and `final` means nothing to it. */
function fieldModifiers(written: Modifier[]): Modifier[] {
  return written
    .filter((modifier) => modifier !== "final")
    .map((modifier) => (modifier === "const" ? "final" : modifier));
}

function initialise(
  context: Context,
  field: FieldDeclaration,
  value: SyntaxNode | undefined,
): void {
  if (!value) return;
  field.body = context.within(context.scope, newFrame(), () =>
    context.bodies.addBody(() => lowerExpression(context, value)),
  );
}

export function lowerProperties(context: Context, node: SyntaxNode): FieldDeclaration[] {
  const doc = context.docblockOf(node);
  const documented = doc.typedNames("var", context.scope);
  return node.findAll("property_element").map((element) => {
    const nameNode = element.child("name") ?? element;
    const name = variableName(context, nameNode);
    const tag = documented.find((candidate) => candidate.name === name) ?? documented[0];
    // A default value says nothing of what is assigned later.
    const type = declaredType(context, node.child("type"), tag?.type) ?? UNKNOWN;
    const field: FieldDeclaration = { kind: "field", name, type, ...named(node, nameNode) };
    initialise(context, field, element.child("default_value"));
    addHooks(context, field, node);
    const modifiers = fieldModifiers(modifiersOf(context, node));
    if (field.members) modifiers.push("written");
    return decorate(field, modifiers, annotationsOf(context, node, doc));
  });
}

export function lowerConstants(
  context: Context,
  node: SyntaxNode,
  inClass: boolean,
): FieldDeclaration[] {
  const doc = context.docblockOf(node);
  const type = declaredType(context, node.child("type"), doc.types(context.scope, "var")[0]);
  return node.findAll("const_element").map((element) => {
    const nameNode = element.firstNamed ?? element;
    const field: FieldDeclaration = {
      kind: "field",
      name: context.text(nameNode),
      ...named(node, nameNode),
    };
    if (type) field.type = type;
    initialise(context, field, element.lastNamed);
    const modifiers = fieldModifiers(modifiersOf(context, node));
    modifiers.push("final");
    if (inClass) modifiers.push("static");
    return decorate(field, modifiers, annotationsOf(context, node, doc));
  });
}

export function lowerEnumCase(context: Context, node: SyntaxNode): FieldDeclaration {
  const nameNode = node.child("name") ?? node;
  const type = context.scope.self ?? UNKNOWN;
  const field: FieldDeclaration = {
    kind: "field",
    name: context.text(nameNode),
    type,
    ...named(node, nameNode),
  };
  return decorate(field, ["static", "final", "constant"], annotationsOf(context, node));
}

export function promotedProperties(
  context: Context,
  node: SyntaxNode,
  parameters: Parameter[],
): FieldDeclaration[] {
  return parameterNodes(node).flatMap((written, position) => {
    const parameter = parameters[position];
    if (!parameter || written.type !== "property_promotion_parameter") return [];
    const { name, at = written.start, type = UNKNOWN, annotations = [] } = parameter;
    const span = named(written, { start: at, end: at + name.length + 1 });
    const field: FieldDeclaration = { kind: "field", name, type, ...span };
    addHooks(context, field, written);
    // Preparing may have reduced the modifiers to one, so they are read from the source.
    const start = written.child("visibility")?.start ?? at;
    const words = context.text({ start, end: at }).split(/\s+/);
    return decorate(field, [...fieldModifiers(modifiersNamed(words)), "written"], annotations);
  });
}

function addHooks(context: Context, field: FieldDeclaration, node: SyntaxNode): void {
  const hooks = node.find("property_hook_list")?.namedChildren;
  if (!hooks) return;
  field.members = hooks.map((hook) =>
    context.within(context.scope, newFrame(), () => lowerHook(context, field, hook)),
  );
}

function lowerHook(
  context: Context,
  field: FieldDeclaration,
  node: SyntaxNode,
): FunctionDeclaration {
  const nameNode = node.find("name") ?? node;
  const isSetter = context.text(nameNode).toLowerCase() === "set";
  const doc = context.docblockOf(node);
  const type: TypeRef = field.type ?? UNKNOWN;
  const parameters = lowerParameters(context, node, doc);
  if (isSetter && parameters.length === 0)
    parameters.push({ name: "value", type, at: nameNode.start });
  const hook: FunctionDeclaration = {
    kind: "function",
    name: field.name,
    form: isSetter ? "setter" : "getter",
    parameters,
    result: isSetter ? primitiveRef("void") : type,
    ...named(node, nameNode),
  };
  const body = node.child("body");
  if (!body) return decorate(hook, ["abstract"], annotationsOf(context, node, doc));
  hook.body = context.bodies.addBody(() => {
    declareParameters(context, parameters, false);
    if (body.type === "compound_statement") return lowerBody(context, body);
    const value = lowerExpression(context, body);
    return isSetter ? block(body, [store(field.name, value)]) : value;
  });
  return decorate(hook, [], annotationsOf(context, node, doc));
}

/** `set => value` stores the value. */
function store(name: string, value: Node): Node {
  const here = { start: value.start, end: value.start };
  const target: Node = { kind: "member", object: { kind: "this", ...here }, name, ...here };
  return { kind: "assign", operator: "=", target, value, ...named(value, here) };
}
