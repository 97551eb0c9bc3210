// Writes that change a variable's type and that following its assignments does not show.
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

const writesByBody = new WeakMap<Body, Map<number, Write[]>>();

export function typeOfVariable(node: LocalNode, body: Body): Type {
  let type = sharedTypeOf(node, body);
  const { shared, parameter } = body.local(node.local);
  if (type.kind !== "array" && !(shared && body.hasLambdas)) return type;
  for (const write of writesIn(body).get(node.local) ?? []) {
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

function writesIn(body: Body): Map<number, Write[]> {
  let writes = writesByBody.get(body);
  if (writes) return writes;
  writesByBody.set(body, (writes = new Map()));
  for (const node of body.nodes) {
    if (node.kind !== "assign" || !node.value || !["=", "=&", "??="].includes(node.operator))
      continue;
    let depth = 0;
    let root: Node | undefined = node.target;
    for (; root?.kind === "operator"; root = root.operands[0]) depth++;
    if (root?.kind !== "local") continue;
    const known = writes.get(root.local);
    if (known) known.push({ node, value: node.value, depth });
    else writes.set(root.local, [{ node, value: node.value, depth }]);
  }
  return writes;
}
