import type { LambdaNode, Node } from "../../../model/nodes.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { brokenNode, type Closure, type Context } from "./context.js";
import { lowerFunctionBody } from "./functions.js";
import { lowerBlock } from "./statements.js";
import { declareVariable, lowerTargets } from "./variables.js";

/** What a bare `return` in a nested lambda calls a function that has no name and no label. */
const UNNAMED_FUNCTION = "fun";

export function lowerLambda(context: Context, node: SyntaxNode, calleeName?: string): Node {
  const lead = context.takeLead(node);
  const { start, end } = context.span(node);
  const label = lead?.label ?? calleeName;
  return inClosure(context, { label, isFunction: false }, () => {
    const prologue: Node[] = [];
    const implicit = !node.find("->");
    const parameters = implicit
      ? [context.builder.declare({ name: "it", at: start, parameter: 0, final: true })]
      : declareParameters(context, node.find("lambda_parameters"), prologue);
    const body = lowerBlock(context, node, true);
    body.statements.unshift(...prologue);
    const lambda: LambdaNode = { kind: "lambda", parameters, body, start, end };
    if (implicit) lambda.implicit = true;
    if (label) lambda.label = label;
    if (lead?.annotations.length) lambda.annotations = lead.annotations;
    return lambda;
  });
}

function declareParameters(
  context: Context,
  list: SyntaxNode | undefined,
  prologue: Node[],
): number[] {
  return (list?.namedChildren ?? []).map((item, parameter) => {
    if (item.type === "variable_declaration") return declareVariable(context, item, parameter);
    const { start, end } = context.span(item);
    const local = context.builder.declare({ name: "_", at: start, parameter });
    prologue.push(lowerTargets(context, item, { kind: "local", local, start, end }));
    return local;
  });
}

export function lowerAnonymousFunction(context: Context, node: SyntaxNode): Node {
  const label = context.takeLead(node)?.label ?? UNNAMED_FUNCTION;
  const span = context.span(node);
  return inClosure(context, { label, isFunction: true }, () => {
    const list = node.find("function_value_parameters")?.findAll("parameter") ?? [];
    const parameters = list.map((item, position) => declareVariable(context, item, position));
    const code = node.find("function_body");
    const body = code ? lowerFunctionBody(context, code) : brokenNode(span);
    const lambda: LambdaNode = { kind: "lambda", parameters, body, label, ...span };
    const receiver = context.first(node).type;
    const result = context.typeIn(node);
    if (receiver) lambda.receiver = receiver;
    if (result) lambda.result = result;
    else if (code?.find("block")) lambda.result = { kind: "primitive", name: "void" };
    return lambda;
  });
}

function inClosure(context: Context, closure: Closure, lower: () => Node): Node {
  context.closures.push(closure);
  const node = context.builder.inScope(lower);
  context.closures.pop();
  return node;
}
