import type { Node } from "../../../model/nodes.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { literal, opaque, operator } from "./build.js";
import type { Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { share, variable } from "./variables.js";

const MAX_KEPT_STRING = 80;
const TEXT_PARTS = new Set(["string_content", "escape_sequence"]);

/** The value of a quoted string that interpolates nothing. */
export function stringValue(context: Context, node: SyntaxNode): string | undefined {
  if (node.type !== "string" && node.type !== "encapsed_string") return undefined;
  if (node.children.some(isInterpolated)) return undefined;
  const text = context.text(node);
  // Preparing may have put quotes in place of a heredoc's.
  if (text.startsWith("<")) return undefined;
  const value = text.slice(/^b/i.test(text) ? 2 : 1, -1);
  if (!value.includes("\\")) return value;
  return value.replace(node.type === "string" ? /\\([\\'])/g : /\\([\\"$])/g, "$1");
}

function isInterpolated(part: SyntaxNode): boolean {
  return part.named && !TEXT_PARTS.has(part.type);
}

export function lowerString(context: Context, node: SyntaxNode): Node {
  const value = stringValue(context, node);
  if (value !== undefined)
    return literal(node, "string", value.length <= MAX_KEPT_STRING ? value : undefined);
  const parts = interpolations(context, node.type === "heredoc" ? node.child("value") : node);
  return parts.length === 0 ? literal(node, "string") : operator(node, "template", parts);
}

export function lowerShellCommand(context: Context, node: SyntaxNode): Node {
  return opaque(node, "effect", "shell", interpolations(context, node));
}

function interpolations(context: Context, node: SyntaxNode | undefined): Node[] {
  return (node?.children ?? []).filter(isInterpolated).map((part) => {
    // Inside a string, `${name}` is `$name`, and `${name[0]}` is `$name[0]`.
    const inner = part.type === "dynamic_variable_name" ? part.firstNamed : undefined;
    if (inner?.type === "name") return variable(context, context.text(inner), inner);
    return lowerExpression(context, part);
  });
}

export function lowerArray(context: Context, node: SyntaxNode): Node {
  const items: Node[] = [];
  const keys: Node[] = [];
  for (const element of node.children) {
    const { 0: first, 2: second } = element.children;
    if (!first) continue;
    if (second) keys.push(lowerExpression(context, first));
    items.push(lowerExpression(context, second ?? first));
  }
  const { start, end } = node;
  return keys.length > 0
    ? { kind: "list", items, keys, start, end }
    : { kind: "list", items, start, end };
}

/** `&$x` in an array or a `foreach`. */
export function lowerByReference(context: Context, node: SyntaxNode): Node {
  const target = share(context, lowerExpression(context, node.firstNamed));
  return target.kind === "local" ? target : opaque(node, "writes", "&", [target]);
}
