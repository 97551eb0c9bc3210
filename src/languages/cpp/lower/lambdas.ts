import type { LambdaNode, Local, Node } from "../../../model/nodes.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Lowering } from "./context.js";
import { lowerParameters } from "./declarators.js";
import { lowerExpression, lowerPart } from "./expressions.js";
import { declareParameters } from "./functions.js";
import { lowerStatement } from "./statements.js";
import { lowerType, unlessInferred } from "./types.js";

export function lowerLambda(context: Lowering, node: SyntaxNode): Node {
  const block = node.child("body");
  if (!block) return context.opaque("broken", node);
  return context.builder.inScope(() => {
    const list = node.child("captures");
    const captures = (list?.namedChildren ?? [])
      .filter((capture) => capture.type !== "lambda_default_capture")
      .map((capture) => lowerCapture(context, capture));
    const declarator = node.child("declarator");
    const written = lowerParameters(context, declarator?.child("parameters"));
    const parameters = declareParameters(context, written, block, true);
    const trailing = declarator?.find("trailing_return_type");
    const result = trailing && unlessInferred(lowerType(context, trailing.firstNamed));
    const body = lowerStatement(context, block);
    const lambda: LambdaNode = { kind: "lambda", parameters, body, ...context.span(node) };
    if (result) lambda.result = result;
    if (captures.length > 0) lambda.captures = captures;
    const from = list?.end ?? node.start;
    const inner = declarator?.child("parameters");
    const annotations = [
      ...context.attributes(from, inner?.start ?? block.start, Infinity),
      ...(inner ? context.attributes(inner.end, block.start, Infinity) : []),
    ];
    if (annotations.length > 0) lambda.annotations = annotations;
    return lambda;
  });
}

function lowerCapture(context: Lowering, node: SyntaxNode): Node {
  const name = node.type === "lambda_capture_initializer" ? node.child("left") : undefined;
  if (!name) return lowerExpression(context, node);
  const value = lowerPart(context, node, node.child("right"));
  // It lives in the closure, and keeps its value from one call to the next.
  const local: Omit<Local, "body"> = {
    name: context.text(name),
    at: context.span(name).start,
    shared: true,
  };
  if (node.find("&")) local.type = { kind: "reference", target: { kind: "inferred" } };
  return { kind: "declare", local: context.builder.declare(local), value, ...context.span(node) };
}
