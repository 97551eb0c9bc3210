import type { Annotation, Declaration } from "../../../model/declarations.js";
import type { DeclareNode, Local, Node } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import type { TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import {
  argumentsInParameters,
  declarationInExpression,
  expressionInDeclaration,
} from "./ambiguities.js";
import { isTypeSpecifier, lowerTypeSpecifier } from "./classes.js";
import type { Lowering } from "./context.js";
import { lowerDeclaration } from "./declarations.js";
import { attributesOf, readDeclarator, type Declarator } from "./declarators.js";
import { lowerExpression } from "./expressions.js";
import { lowerFunction } from "./functions.js";
import { initialisedFrom, lowerInitialiser } from "./initialisers.js";
import { baseTypeOf, hasKeyword, unlessInferred } from "./types.js";

/** A class, alias or `using` in a block. */
export function lowerLocalDeclaration(context: Lowering, node: SyntaxNode, into: Node[]): void {
  const declarations: Declaration[] = [];
  lowerDeclaration(context, node, { modifiers: [] }, declarations);
  addDeclarations(context, declarations, into);
}

function addDeclarations(context: Lowering, declarations: Declaration[], into: Node[]): void {
  for (const declaration of declarations) {
    const { start, end } = declaration;
    context.builder.hide(declaration.name);
    into.push({ kind: "declaration", declaration, start, end });
  }
}

export function lowerVariables(context: Lowering, node: SyntaxNode, into: Node[]): void {
  const expression = expressionInDeclaration(context, node);
  if (expression) return void into.push(expression);
  const specifier = node.child("type");
  if (specifier && isTypeSpecifier(specifier) && specifier.child("body")) {
    const types: Declaration[] = [];
    lowerTypeSpecifier(context, specifier, { modifiers: [] }, types, { hasVariables: true });
    addDeclarations(context, types, into);
  }
  const base = baseTypeOf(context, node);
  for (const child of node.childrenIn("declarator")) {
    if (child.type === "gnu_asm_expression") continue;
    const declarator = readDeclarator(context, base, child);
    // In a condition, the value is a sibling of the declarator.
    declarator.value ??= node.child("value");
    if (declarator.sizes.length > 0) addSizes(context, declarator.sizes, child, into);
    if (declarator.function) lowerFunctionOrVariable(context, node, child, declarator, into);
    else into.push(lowerVariable(context, node, child, declarator));
  }
}

export function lowerHiddenVariable(context: Lowering, node: SyntaxNode): Node | undefined {
  const parts = declarationInExpression(context, node);
  if (!parts) return undefined;
  const value = lowerInitialiser(context, parts.type, parts.value, parts.name);
  return { ...declare(context, node, parts.name, parts.type, []), value };
}

function addSizes(context: Lowering, sizes: SyntaxNode[], whole: Span, into: Node[]): void {
  const computed = sizes.filter((size) => size.type !== "number_literal");
  const operands = computed.map((size) => lowerExpression(context, size));
  if (operands.length > 0) into.push(context.opaque("value", whole, operands));
}

/** `Lock lock(mutex);` parses as a function's declaration, which a block very seldom holds. */
function lowerFunctionOrVariable(
  context: Lowering,
  node: SyntaxNode,
  child: SyntaxNode,
  declarator: Declarator,
  into: Node[],
): void {
  const list = declarator.function?.child("parameters");
  const items = list && !hasKeyword(node, "extern") && argumentsInParameters(context, list);
  const { name, type } = declarator;
  if (!items || !name || type.kind !== "function") {
    const declaration = lowerFunction(context, node, child, declarator, { modifiers: [] });
    return addDeclarations(context, declaration ? [declaration] : [], into);
  }
  const value = initialisedFrom(context, type.result, items, child, name);
  const attributes = attributesOf(context, node, child, declarator);
  into.push({ ...declare(context, node, name, type.result, attributes), value });
}

/** Declares a variable or a structured binding, with the value that its declarator gives it. */
export function lowerVariable(
  context: Lowering,
  node: SyntaxNode,
  child: SyntaxNode,
  declarator: Declarator,
): Node {
  const { name, type, value } = declarator;
  if (!name) return context.opaque("broken", node);
  const attributes = attributesOf(context, node, child, declarator, node.children[0]?.start);
  // The value comes first: it can hardly mean the variable itself, and may mean one that it hides.
  const lowered = value && lowerInitialiser(context, type, value, name);
  if (name.type !== "structured_binding_declarator")
    return {
      ...declare(context, node, name, type, attributes),
      ...(lowered && { value: lowered }),
    };
  const targets = name.namedChildren.map((part) => ({
    ...declare(context, node, part, type, attributes),
    ...context.span(part),
  }));
  return {
    kind: "destructure",
    targets,
    ...(lowered && { value: lowered }),
    ...context.span(node),
  };
}

function declare(
  context: Lowering,
  node: SyntaxNode,
  name: SyntaxNode,
  written: TypeRef,
  attributes: Annotation[],
): DeclareNode {
  const local: Omit<Local, "body"> = { name: context.text(name), at: context.span(name).start };
  const type: TypeRef = hasKeyword(node, "constexpr") ? { ...written, const: true } : written;
  if (unlessInferred(type)) local.type = type;
  if (type.kind === "reference" || outlivesCall(node)) local.shared = true;
  if (attributes.length > 0) local.annotations = attributes;
  const span = context.span(node);
  span.start = Math.min(span.start, attributes[0]?.start ?? Infinity);
  return { kind: "declare", local: context.builder.declare(local), ...span };
}

/** Others may read a `volatile` too. */
function outlivesCall(node: SyntaxNode): boolean {
  return ["static", "extern", "thread_local", "volatile"].some((word) => hasKeyword(node, word));
}
