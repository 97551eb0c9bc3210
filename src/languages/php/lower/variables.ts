import type { Local, Node } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Context, Frame } from "./context.js";

const SUPERGLOBAL = /^(?:GLOBALS|_(?:SERVER|GET|POST|FILES|COOKIE|SESSION|REQUEST|ENV))$/;

export function variableName(context: Context, node: Span): string {
  return context.source.slice(node.start + 1, node.end);
}

export function lowerVariable(context: Context, node: SyntaxNode): Node {
  return variable(context, variableName(context, node), node);
}

export function variable(context: Context, name: string, { start, end }: Span): Node {
  if (name === "this") return { kind: "this", start, end };
  return { kind: "local", local: localNamed(context, name, start), start, end };
}

/** A variable exists from its first mention to the end of its function. */
export function localNamed(context: Context, name: string, at: number): number {
  for (let frame = context.frame; ; frame = frame.outer) {
    const local = frame.variables.get(name);
    if (local !== undefined) return local;
    if (frame.outer) continue;
    const shared = frame.shared || SUPERGLOBAL.test(name);
    return declareIn(context, frame, shared ? { name, at, shared: true } : { name, at });
  }
}

export function declareIn(context: Context, frame: Frame, local: Omit<Local, "body">): number {
  const index = context.bodies.declare(local);
  frame.variables.set(local.name, index);
  return index;
}

/** Notes that a reference to this variable, or into this array, was taken. */
export function share(context: Context, node: Node): Node {
  let root: Node | undefined = node;
  while (root?.kind === "operator" && root.operator === "[]") root = root.operands[0];
  const local = root?.kind === "local" ? context.bodies.locals[root.local] : undefined;
  if (local) local.shared = true;
  return node;
}
