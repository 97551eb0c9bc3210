// Overloads that differ in whether they take null, as `String.f()` and `String?.f()` do.
import { argumentsOf } from "../../../analysis/calls/candidates.js";
import type { Candidate } from "../../../analysis/calls/invocation.js";
import { arrange } from "../../../analysis/calls/match.js";
import type { Body } from "../../../analysis/index/body.js";
import type { Type } from "../../../analysis/types/type.js";
import { meaningOf } from "../../../analysis/typing/expressions.js";
import { keyOf } from "../../../analysis/typing/narrowing.js";
import type { CallNode, Node } from "../../../model/nodes.js";
import type { Group } from "./lookup.js";

/** Functions whose contracts say that their receiver or argument is not null. */
const NULL_CHECKS = /NotNull$|^isNullOr/;
/** Nodes in a body that is searched for such checks. In a larger one, a smart cast is assumed. */
const MAX_SEARCHED_BODY = 2000;

/**
 * Puts last the candidates that would refuse a null which the call may give them. They are kept,
 * since the code compiles and not every smart cast is followed.
 */
export function* takingNullFirst(
  groups: Iterable<Group>,
  call: CallNode,
  body: Body,
): Generator<Group> {
  let nullable: Node[] | undefined;
  const refusing: Candidate[][] = [];
  for (const group of groups) {
    if (!Array.isArray(group)) {
      yield* refusing.splice(0);
      yield group;
    } else if (group.length > 0) {
      const inputs = (nullable ??= inputsOf(call).filter((input) => mayBeNull(input, body)));
      if (inputs.length === 0) {
        yield group;
        continue;
      }
      const refused = group.filter((candidate) => refuses(candidate, inputs, call, body));
      refusing.push(refused);
      yield group.filter((candidate) => !refused.includes(candidate));
    }
  }
  yield* refusing;
}

function inputsOf({ callee, arguments: given }: CallNode): Node[] {
  return callee.kind === "member" && !callee.via ? [callee.object, ...given] : given;
}

function mayBeNull(node: Node, body: Body): boolean {
  if (node.kind === "literal") return node.type === "null";
  // What else gives a value may owe its nullability to inference that is only approximate.
  const isElement = node.kind === "operator" && node.operator === "[]";
  if (node.kind !== "local" && node.kind !== "name" && node.kind !== "member" && !isElement)
    return false;
  const meaning = meaningOf(node, body);
  if (meaning.kind !== "value" || !meaning.type.nullable) return false;
  if (body.nodes.length > MAX_SEARCHED_BODY) return false;
  const key = keyOf(node);
  const isEarlier = (other: Node): boolean => other.end <= node.start && keyOf(other) === key;
  return key === undefined || !body.nodes.some((other) => isEarlier(other) && mayCast(other, body));
}

/** Whether this mention could be the reason for a smart cast. */
function mayCast(mention: Node, body: Body): boolean {
  const parent = body.parentOf(mention);
  switch (parent?.kind) {
    case "member":
      return parent.via === "?." || NULL_CHECKS.test(parent.name);
    case "call":
      return parent.callee.kind === "name" && NULL_CHECKS.test(parent.callee.name);
    case "operator":
      return ["!!", "==", "!="].includes(parent.operator);
    default:
      return parent !== undefined && parent.kind !== "block";
  }
}

function refuses(candidate: Candidate, nullable: Node[], call: CallNode, body: Body): boolean {
  const target = arrange(candidate, { arguments: argumentsOf(call), groups: [] }, body);
  if (!target) return false;
  const { signature, positions } = target;
  const isKotlin = candidate.entity?.unit.language === body.resolver.semantics.name;
  return nullable.some((input) => {
    if (input === candidate.receiverNode)
      return !signature.receiver || excludesNull(signature.receiver);
    const parameter = signature.parameters[positions[call.arguments.indexOf(input)] ?? -1];
    return isKotlin && parameter !== undefined && excludesNull(parameter.type);
  });
}

function excludesNull(type: Type): boolean {
  return !type.nullable && (type.kind === "class" || type.kind === "function");
}
