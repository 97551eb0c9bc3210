import type { DestructureNode, Node } from "../../../model/nodes.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { named, opaque, sequence } from "./build.js";
import type { Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { stringValue } from "./literals.js";
import { share } from "./variables.js";

export function lowerAssignment(context: Context, node: SyntaxNode): Node {
  const { 0: left = node, 1: token = node } = node.children;
  const { start, end } = node;
  const value = lowerExpression(context, node.child("right"));
  const byReference = node.type === "reference_assignment_expression";
  const operator = byReference ? "=&" : token.type;
  if (operator === "=" && context.text(left) === "$_")
    return { kind: "discard", value, start, end };
  if (left.type === "list_literal") {
    const keys: Node[] = [];
    const pattern = lowerPattern(context, left, keys);
    if (context.text(left).includes("&")) share(context, value);
    const destructure: Node = { ...pattern, value, start, end };
    return keys.length === 0
      ? destructure
      : sequence(node, [opaque(left, "value", "keys", keys), destructure]);
  }
  const target = lowerExpression(context, left);
  noteWrite(context, target, operator === "=" || operator === "??=" ? value : undefined);
  if (!byReference) return { kind: "assign", operator, target, value, ...named(node, token) };
  noteWrite(context, value, undefined);
  return {
    kind: "assign",
    operator,
    target: share(context, target),
    value: share(context, value),
    ...named(node, token),
  };
}

export function lowerUpdate(context: Context, node: SyntaxNode): Node {
  const token = node.child("operator") ?? node;
  const target = lowerExpression(context, node.child("argument"));
  return { kind: "assign", operator: token.type, target, ...named(node, token) };
}

/** What a `foreach` or a pattern assigns to. Keys that are computed are added to `keys`. */
export function lowerTarget(context: Context, node: SyntaxNode, keys: Node[]): Node {
  if (node.type === "list_literal") return lowerPattern(context, node, keys);
  const target =
    node.type === "by_ref"
      ? share(context, lowerExpression(context, node.firstNamed))
      : lowerExpression(context, node);
  noteWrite(context, target, undefined);
  return target;
}

function lowerPattern(context: Context, node: SyntaxNode, keys: Node[]): DestructureNode {
  const targets: Node[] = [];
  const keyNames: string[] = [];
  let commas = 0;
  let written: string | undefined;
  for (const [position, child] of node.children.entries()) {
    if (child.type === ",") commas++;
    if (!child.named) continue;
    if (node.children[position + 1]?.type === "=>") {
      written =
        child.type === "integer" ? context.text(child) : (stringValue(context, child) ?? "");
      if (written === "") keys.push(lowerExpression(context, child));
    } else {
      targets.push(lowerTarget(context, child, keys));
      keyNames.push(written ?? String(commas));
    }
  }
  return { kind: "destructure", targets, keyNames, start: node.start, end: node.end };
}

/** Any object's property counts, since the object may be of this class. */
function noteWrite(context: Context, target: Node, value: Node | undefined): void {
  if (target.kind !== "member") return;
  const writes = context.propertyWrites.get(target.name);
  if (writes) writes.push(value);
  else context.propertyWrites.set(target.name, [value]);
}
