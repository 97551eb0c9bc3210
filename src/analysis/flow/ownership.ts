// Whether nobody but the function itself can see the object in one of its variables.
import type { Node } from "../../model/nodes.js";
import { resolveCall } from "../calls/resolve.js";
import type { Body } from "../index/body.js";
import { isListedCall } from "../policy/listed-calls.js";
import type { Resolver } from "../resolver.js";
import { sameHead, type Type } from "../types/type.js";
import { typeOf } from "../typing/expressions.js";
import { usageOf } from "../usage.js";
import { storeOf, type Variable } from "./variables.js";

export function isCopied(type: Type, { semantics }: Resolver): boolean {
  return semantics.isCopied?.(type) ?? type.kind === "primitive";
}

/** Whether every object that the variable is given is made on the spot. */
export function holdsOnlyNewObjects(
  { id, writes }: Variable,
  body: Body,
  ofAnyClass: boolean,
): boolean {
  if (body.local(id).parameter !== undefined || writes.length === 0) return false;
  return writes.every((write) => {
    const assignment = storeOf(write, body);
    if (assignment?.kind !== "declare" && assignment?.kind !== "assign") return false;
    const handedOn = assignment.kind === "assign" && usageOf(assignment, body).kind !== "dropped";
    if (!assignment.value) return body.parentOf(assignment)?.kind === "block";
    return !handedOn && isNew(assignment.value, body, ofAnyClass);
  });
}

function isNew(value: Node, body: Body, ofAnyClass: boolean): boolean {
  if (value.kind === "literal") return value.type === "null";
  if (value.kind !== "new" && value.kind !== "call") return false;
  const resolution = resolveCall(value, body);
  const callee =
    resolution.kind === "resolved" ? resolution.targets[0].candidate.entity : undefined;
  if (!callee?.isConstructor) return isListedCall(value, "fresh", body);
  if (value.kind === "new" && value.declaration) return false;
  // The project's subclass of a collection may do more than collect, and a wrapper shares what it wraps.
  return ofAnyClass || (callee.unit.origin !== "project" && isListedCall(value, "fresh", body));
}

/** Whether a read lets something else keep hold of the object, or of a view of it. */
export function handsOut(read: Node, body: Body): boolean {
  const parent = body.parentOf(read);
  const type = typeOf(read, body);
  const copied = isCopied(type, body.resolver);
  switch (parent?.kind) {
    case "member": {
      const call = body.parentOf(parent);
      return mayBeView(call?.kind === "call" && call.callee === parent ? call : parent, type, body);
    }
    case "operator":
      return (
        parent.operator !== "template" &&
        parent.operator !== "[]" &&
        !copied &&
        mayBeView(parent, type, body)
      );
    case "forEach":
    case "test":
      return false;
    case "call":
    case "new":
      // A copied value reaches a callee by reference at most, and only what comes back can keep that.
      return (
        !copied ||
        (body.resolver.semantics.narrowing !== "assignments" &&
          (parent.kind === "new" || mayBeView(parent, type, body)))
      );
    case "declare":
    case "assign":
      return !copied || (type.kind === "class" && !sameHead(type, typeOf(parent, body)));
    default:
      return !copied;
  }
}

function mayBeView(node: Node, object: Type, body: Body): boolean {
  if (usageOf(node, body).kind === "dropped") return false;
  const result = typeOf(node, body);
  if (result.kind === "void" || result.kind === "primitive") return false;
  if (isCopied(object, body.resolver)) return !sameHead(result, object);
  // A view has the type of an interface; a text or a number is of a final class.
  return result.kind !== "class" || !result.entity.has("final") || sameHead(result, object);
}
