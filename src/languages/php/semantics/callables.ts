// Callables that are spelled as data, and kept in a variable before they are called.
import type { Body } from "../../../analysis/index/body.js";
import type { MemberNode, NameNode, Node } from "../../../model/nodes.js";
import { absoluteRef } from "../../../model/type-refs.js";
import { dotted } from "../lower/names.js";
import { onlyValueOf } from "./variables.js";

/** The callee that `'f'`, `'A::f'`, `[$object, 'f']` or a closure made from one of them stands for. */
export function calleeHeldIn(node: Node, body: Body): NameNode | MemberNode | undefined {
  const held = node.kind === "local" ? onlyValueOf(node, body) : node;
  const value = held && (argumentOfFromCallable(held) ?? held);
  const { start, end } = node;
  if (value?.kind === "list" && value.items.length === 2 && !value.keys) {
    const [owner, method] = value.items;
    const name = textOf(method);
    if (!owner || !name) return undefined;
    const className = textOf(owner);
    const object = className ? classNamed(className, owner) : owner;
    return { kind: "member", object, name, start, end };
  }
  const [first, name] = textOf(value)?.split("::") ?? [];
  if (!first) return undefined;
  return name
    ? { kind: "member", object: classNamed(first, node), name, via: "::", start, end }
    : { kind: "name", name: dotted(first), absolute: true, start, end };
}

function textOf(node: Node | undefined): string | undefined {
  return node?.kind === "literal" && node.type === "string" ? node.value : undefined;
}

function classNamed(name: string, { start, end }: Node): Node {
  return { kind: "type", type: absoluteRef(dotted(name)), start, end };
}

function argumentOfFromCallable(node: Node): Node | undefined {
  if (node.kind !== "call" || node.callee.kind !== "member") return undefined;
  const { object, name } = node.callee;
  const isClosure =
    object.kind === "type" && object.type.kind === "named" && object.type.name === "Closure";
  return isClosure && name === "fromCallable" ? node.arguments[0] : undefined;
}
