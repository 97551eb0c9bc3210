// Writes that change a variable's type and that following its assignments does not show.
import { mapDefined } from "../../../model/lists.js";
import type { AssignNode, LocalNode, Node } from "../../../model/nodes.js";
import type { Body } from "../../../analysis/index/body.js";
import { join } from "../../../analysis/types/join.js";
import type { Type } from "../../../analysis/types/type.js";
import { sharedTypeOf, typeOf } from "../../../analysis/typing/expressions.js";

interface Write {
  node: AssignNode;
  value: Node;
  /** 1 for `$list[] = …`, 2 for `$groups[$key][] = …`. */
  depth: number;
}

export function typeOfVariable(node: LocalNode, body: Body): Type {
  let type = sharedTypeOf(node, body);
  const { shared, parameter } = body.local(node.local);
  if (type.kind !== "array" && !(shared && body.hasLambdas)) return type;
  for (const write of writesTo(node.local, body)) {
    // A parameter's elements are what its docblock says.
    const counts =
      write.depth > 0
        ? type.kind === "array" && parameter === undefined
        : shared && runsApart(write.node, node, body);
    if (!counts) continue;
    let written = typeOf(write.value, body);
    // A value that is derived from the variable itself adds nothing.
    if (written.kind === "unknown" && written.cause === "limit") continue;
    for (let level = 0; level < write.depth; level++) written = { kind: "array", element: written };
    type = join(type, written, body.resolver);
  }
  return type;
}

/** A closure that shares a variable may run at any time. */
function runsApart(write: Node, use: Node, body: Body): boolean {
  const closureOf = (node: Node): Node | undefined =>
    body.findAbove(node, (above) => above.kind === "lambda");
  return closureOf(write) !== closureOf(use);
}

function writesTo(id: number, body: Body): Write[] {
  const { reads = [], writes = [] } = body.variables.get(id) ?? {};
  const mentions = [...writes, ...reads].sort((first, second) => first.start - second.start);
  return mapDefined(mentions, (mention) => {
    let [target, depth] = [mention, 0];
    let node = body.parentOf(target);
    for (
      ;
      node?.kind === "operator" && node.operator === "[]" && node.operands[0] === target;
      depth++
    )
      [target, node] = [node, body.parentOf(node)];
    if (node?.kind !== "assign" || node.target !== target || !node.value) return undefined;
    return ["=", "=&", "??="].includes(node.operator)
      ? { node, value: node.value, depth }
      : undefined;
  });
}
