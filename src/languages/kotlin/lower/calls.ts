import type { Arguments, CallNode, Node } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { lowerLambda } from "./lambdas.js";

export function lowerCall(context: Context, node: SyntaxNode, callee: Node, span: Span): Node {
  const lambda = node.find("annotated_lambda")?.find("lambda_literal");
  const list = node.find("value_arguments");
  const inner = node.children[0] ?? node;
  // The grammar reads `f(a) { … }` as two calls.
  if (
    lambda &&
    !list &&
    inner.type === "call_expression" &&
    callee.kind === "call" &&
    !callee.trailing
  ) {
    const name = context.last(inner.children[0] ?? inner);
    return addLambda({ ...callee, end: span.end }, lowerLambda(context, lambda, name.text));
  }
  // A contract describes its function to the compiler, and never runs.
  if (
    lambda &&
    !list &&
    callee.kind === "name" &&
    callee.name === "contract" &&
    context.source.includes("kotlin.contracts.")
  ) {
    return { kind: "opaque", role: "unevaluated", name: "contract", operands: [], ...span };
  }
  const name = context.last(inner);
  const call = withExtensionLocal(context, {
    kind: "call",
    callee,
    ...lowerArguments(context, list, name.text),
    start: span.start,
    end: span.end,
    at: name.start,
    atEnd: name.end,
  });
  return lambda ? addLambda(call, lowerLambda(context, lambda, name.text)) : call;
}

function addLambda(call: CallNode, lambda: Node): CallNode {
  call.arguments.push(lambda);
  call.argumentNames?.push("");
  call.trailing = true;
  return call;
}

/** `a.block(b)` is `block(a, b)` when `block` is a variable of a type such as `A.(B) -> C`. */
function withExtensionLocal(context: Context, call: CallNode): CallNode {
  const { callee } = call;
  if (callee.kind !== "member" || call.argumentNames || call.spread) return call;
  const local = context.builder.find(callee.name);
  if (local === undefined || !context.extensionLocals.has(local)) return call;
  call.callee = { kind: "local", local, start: call.at, end: call.atEnd };
  call.arguments.unshift(callee.object);
  return call;
}

/** `label` is the callee's name, which is how code inside a lambda among them refers to it. */
export function lowerArguments(
  context: Context,
  list: SyntaxNode | undefined,
  label?: string,
): Arguments {
  const lowered: Arguments = { arguments: [] };
  const items = list?.findAll("value_argument") ?? [];
  items.forEach((item, position) => {
    const value = item.children.at(-1) ?? item;
    if (item.children.length > 1) {
      lowered.argumentNames ??= items.map(() => "");
      lowered.argumentNames[position] = context.first(item).text;
    }
    const operators = context.first(value).lead?.operators;
    if (operators?.[0]?.is("*")) {
      operators.shift();
      (lowered.spread ??= []).push(position);
    }
    lowered.arguments.push(lowerArgument(context, value, label));
  });
  return lowered;
}

function lowerArgument(context: Context, node: SyntaxNode, label: string | undefined): Node {
  return node.type === "lambda_literal"
    ? lowerLambda(context, node, label)
    : lowerExpression(context, node);
}

export function lowerInfixCall(
  context: Context,
  node: SyntaxNode,
  left: Node,
  { start, end }: Span,
): Node {
  const { text: name, start: at, end: atEnd } = context.first(node.children[1] ?? node);
  const callee: Node = {
    kind: "member",
    object: left,
    name,
    start,
    end: atEnd,
  };
  const argument = lowerArgument(context, node.children[2] ?? node, name);
  return { kind: "call", callee, arguments: [argument], start, end, at, atEnd };
}
