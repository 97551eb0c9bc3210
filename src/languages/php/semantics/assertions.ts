// Calls that say something about their arguments' types.
import type { ImpliedTest } from "../../../analysis/semantics.js";
import type { Node } from "../../../model/nodes.js";
import type { TypeRef } from "../../../model/type-refs.js";

/** The condition of `assert(…)`. */
export function assertedBy(call: Node): Node | undefined {
  const isAssert =
    call.kind === "call" &&
    call.callee.kind === "name" &&
    call.callee.name.toLowerCase() === "assert";
  return isAssert ? call.arguments[0] : undefined;
}

/** `is_a($x, T::class)`, its kin, and PHPUnit's `assertInstanceOf(T::class, $x)`. */
export function testImpliedBy(call: Node): ImpliedTest | undefined {
  if (call.kind !== "call" || call.arguments.length < 2 || call.argumentNames) return undefined;
  const {
    callee,
    arguments: [first, second, third],
  } = call;
  if (callee.kind === "member" && callee.name === "assertInstanceOf") {
    const type = classNamedBy(first);
    return type && second && { value: second, type, passedWhen: "done" };
  }
  // A third argument lets the first be a class's name.
  const isTest = callee.kind === "name" && !third && /^is_(?:a|subclass_of)$/i.test(callee.name);
  const type = isTest ? classNamedBy(second) : undefined;
  return type && first && { value: first, type, passedWhen: "holds" };
}

function classNamedBy(node: Node | undefined): TypeRef | undefined {
  const named = node?.kind === "opaque" && node.name === "class" ? node.operands[0] : undefined;
  return named?.kind === "type" ? named.type : undefined;
}
