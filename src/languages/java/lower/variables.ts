import type { Annotation, Parameter } from "../../../model/declarations.js";
import type { DeclareNode, Local, Node } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import type { TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { brokenNode, type Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { findLombok, isLombokName } from "./lombok/annotations.js";
import { prefixOf } from "./modifiers.js";
import { lowerType, withDimensions } from "./types.js";

const UNNAMED = "_";

/** Nothing for `var`, or for Lombok's `val`. */
export function writtenType(context: Context, node: SyntaxNode | undefined): TypeRef | undefined {
  const type = lowerType(context, node);
  if (type.kind !== "named") return type;
  return type.name === "var" || isLombokName(context, type.name, "val") ? undefined : type;
}

interface Traits {
  annotations?: Annotation[];
  final?: boolean;
}

export function traitsOf(context: Context, declaration: SyntaxNode): Required<Traits> {
  const { keywords, annotations } = prefixOf(context, declaration);
  const final =
    keywords.includes("final") ||
    declaration.type === "resource" ||
    isLombokName(context, context.textOf(declaration.child("type")), "val");
  return { annotations, final };
}

export function declareParameter(
  context: Context,
  { name, at = 0 }: Parameter,
  position: number,
  type?: TypeRef,
): number {
  const local: Omit<Local, "body"> = { name, at, parameter: position };
  if (type) local.type = type;
  if (context.finalParameters.has(at)) local.final = true;
  return context.builder.declare(local);
}

export function declareLocal(
  context: Context,
  name: Span,
  type?: TypeRef,
  { annotations = [], final }: Traits = {},
): number {
  const local: Omit<Local, "body"> = { name: context.textOf(name), at: name.start };
  if (type) local.type = type;
  if (final) local.final = true;
  if (annotations.length > 0) local.annotations = annotations;
  // Code that Lombok adds closes it later.
  if (findLombok(context, annotations, "Cleanup")) local.shared = true;
  return context.builder.declare(local);
}

/** Declares the variable of a `for` or of a resource, whose type and name are in one node. */
export function declareVariable(context: Context, node: SyntaxNode): DeclareNode {
  const name = node.child("name") ?? node;
  const type = writtenType(context, node.child("type"));
  const local = declareLocal(
    context,
    name,
    type && withDimensions(type, node.child("dimensions")),
    traitsOf(context, node),
  );
  return { kind: "declare", local, start: node.child("type")?.start ?? name.start, end: name.end };
}

/** One node for each variable of a declaration. */
export function lowerLocalVariables(context: Context, node: SyntaxNode): Node[] {
  const traits = traitsOf(context, node);
  const { annotations } = traits;
  const common = writtenType(context, node.child("type"));
  return node.childrenIn("declarator").map((declarator, index) => {
    const span = { start: index === 0 ? node.start : declarator.start, end: declarator.end };
    const name = declarator.child("name") ?? declarator;
    const value = declarator.child("value");
    if (value && context.textOf(name) === UNNAMED && !isFunctional(value)) {
      return { kind: "discard", value: lowerExpression(context, value), ...span };
    }
    const type = common && withDimensions(common, declarator.child("dimensions"));
    const local = declareLocal(context, name, type, traits);
    const body: DeclareNode = { kind: "declare", local, ...span };
    if (value) body.value = lowerExpression(context, value);
    return annotations.length > 0 ? { kind: "annotated", annotations, body, ...span } : body;
  });
}

function isFunctional(node: SyntaxNode): boolean {
  return node.type === "lambda_expression" || node.type === "method_reference";
}

const STARTS_A_DECLARATION =
  /^(?:final\s+)?(?!return|throw|new|yield|assert)[\w.]+(?:<[^=;]*>)?(?:\[\])*\s+(\w+)\s*(?:=|$)/d;

/** A variable whose declaration did not parse still hides a field of its name. */
export function lowerDamage(context: Context, damage: Span): Node {
  const [start, end] = STARTS_A_DECLARATION.exec(context.textOf(damage))?.indices?.[1] ?? [];
  if (start !== undefined && end !== undefined) {
    const name = { start: damage.start + start, end: damage.start + end };
    declareLocal(context, name, { kind: "unknown" });
  }
  return brokenNode(damage);
}
