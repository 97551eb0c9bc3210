import type { LoopNode, Node } from "../../../model/nodes.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { breaksOutOf } from "./completion.js";
import { blockOf, type Context } from "./context.js";
import { lowerChild, lowerExpression } from "./expressions.js";
import { bindMatched, whereMatched } from "./patterns.js";
import { lowerChildStatement } from "./statements.js";
import { declareVariable, lowerLocalVariables } from "./variables.js";

export function lowerWhile(context: Context, node: SyntaxNode): Node {
  const loop = lowerLoop(context, node);
  bindAfterLoop(context, loop);
  return loop;
}

export function lowerFor(context: Context, node: SyntaxNode): Node {
  const [initialisers, loop] = context.builder.inScope((): [Node[], LoopNode] => [
    node
      .childrenIn("init")
      .flatMap((part) =>
        part.type === "local_variable_declaration"
          ? lowerLocalVariables(context, part)
          : lowerExpression(context, part),
      ),
    lowerLoop(context, node),
  ]);
  bindAfterLoop(context, loop);
  return initialisers.length > 0 ? blockOf([...initialisers, loop], loop) : loop;
}

function lowerLoop(context: Context, node: SyntaxNode): LoopNode {
  const { start, end } = context.spanOf(node);
  const bodyFirst = node.type === "do_statement";
  const test = node.child("condition");
  const condition = test && lowerExpression(context, test);
  return whereMatched(context, bodyFirst ? undefined : condition, true, () => {
    const steps = node.childrenIn("update").map((step) => lowerExpression(context, step));
    const body = lowerChildStatement(context, node, "body");
    const loop: LoopNode = { kind: "loop", body, start, end };
    if (condition) loop.condition = condition;
    if (bodyFirst) loop.bodyFirst = true;
    const [first] = steps;
    const last = steps.at(-1);
    if (first && last) {
      loop.step = first === last ? first : blockOf(steps, { start: first.start, end: last.end });
    }
    return loop;
  });
}

function bindAfterLoop(context: Context, loop: LoopNode): void {
  if (context.hasPatternVariables && breaksOutOf(loop.body).length === 0) {
    bindMatched(context, loop.condition, false);
  }
}

export function lowerForEach(context: Context, node: SyntaxNode): Node {
  const { start, end } = context.spanOf(node);
  const items = lowerChild(context, node, "value");
  return context.builder.inScope(() => {
    const item = declareVariable(context, node);
    const body = lowerChildStatement(context, node, "body");
    return { kind: "forEach", item, items, body, start, end };
  });
}
