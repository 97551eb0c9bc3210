import type { Node } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { brokenNode, computed, type Context } from "./context.js";
import { lowerChild } from "./expressions.js";

/** Declares a `name: Type`. */
export function declareVariable(context: Context, node: SyntaxNode, parameter?: number): number {
  return context.declare(
    context.first(node),
    context.typeIn(node),
    parameter,
    context.takeAnnotations(node),
  );
}

export function lowerLocalVariable(context: Context, node: SyntaxNode): Node {
  const span = context.span(node);
  const annotations = context.takeLead(node)?.annotations;
  const delegate = node.find("property_delegate");
  const value = delegate ? lowerChild(context, delegate, -1) : lowerInitialiser(context, node);
  const variable = node.find("variable_declaration");
  const { locals } = context.builder;
  const firstDeclared = locals.length;
  const lowered = variable
    ? declaration(context, variable, value, span)
    : lowerTargets(context, node.find("multi_variable_declaration") ?? node, value, span);
  if (node.find("var")) for (const each of locals.slice(firstDeclared)) delete each.final;
  if (delegate && lowered.kind === "declare") lowered.delegated = true;
  if (!annotations?.length) return lowered;
  const local = lowered.kind === "declare" ? locals[lowered.local] : undefined;
  if (local) local.annotations = annotations;
  return { kind: "annotated", annotations, body: lowered, ...span };
}

export function lowerInitialiser(context: Context, node: SyntaxNode): Node | undefined {
  const position = node.children.findIndex((child) => child.type === "=");
  return position < 0 ? undefined : lowerChild(context, node, position + 1);
}

export function declaration(
  context: Context,
  variable: SyntaxNode,
  value: Node | undefined,
  span: Span,
): Node {
  const { start, end } = span;
  if (value && context.first(variable).text === "_") return { kind: "discard", value, start, end };
  const local = declareVariable(context, variable);
  return value
    ? { kind: "declare", local, value, start, end }
    : { kind: "declare", local, start, end };
}

/** Lowers `(a, b)`. With no value, a loop supplies it. */
export function lowerTargets(
  context: Context,
  node: SyntaxNode,
  value?: Node,
  span = context.span(node),
): Node {
  const variables = node.findAll("variable_declaration");
  if (variables.some((variable) => context.first(variable).label !== undefined)) {
    return lowerTargetsByName(context, variables, value, span);
  }
  const targets = variables.map((item) =>
    declaration(context, item, undefined, context.span(item)),
  );
  return { kind: "destructure", targets, ...(value && { value }), ...span };
}

/** `(val a, val b = c) = value` reads the properties `a` and `c`. */
function lowerTargetsByName(
  context: Context,
  variables: SyntaxNode[],
  value: Node | undefined,
  span: Span,
): Node {
  const local = context.builder.declare({ name: "_", at: span.start });
  const whole: Node = { kind: "declare", local, ...(value && { value }), ...span };
  const parts = variables.map((variable) => {
    const place = context.span(variable);
    const object: Node = { kind: "local", local, ...place };
    const name = context.first(variable).label;
    const part: Node = name ? { kind: "member", object, name, ...place } : brokenNode(place);
    return declaration(context, variable, part, place);
  });
  return computed([whole, ...parts], span);
}
