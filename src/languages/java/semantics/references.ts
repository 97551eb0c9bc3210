// Method references (JLS 15.13). The interface that one implements supplies its arguments.
import { valueCandidate } from "../../../analysis/calls/candidates.js";
import type { Argument, Candidate, Invocation } from "../../../analysis/calls/invocation.js";
import { signatureOf } from "../../../analysis/calls/signature.js";
import type { Body, Site } from "../../../analysis/index/body.js";
import { asInstanceOf } from "../../../analysis/types/hierarchy.js";
import { Fit, fitOf } from "../../../analysis/types/fit.js";
import { primitive, UNTYPED, type Type } from "../../../analysis/types/type.js";
import { expectedCallable } from "../../../analysis/typing/lambdas.js";
import { CONSTRUCTOR } from "../../../model/declarations.js";
import type { ReferenceNode } from "../../../model/nodes.js";
import { constructorGroups } from "./constructors.js";
import { isClosed, methodsOf, qualifierAt, type Groups } from "./methods.js";

/** What a reference names. With `takesReceiver`, an instance method's object is the first argument. */
interface Referenced {
  groups: Groups;
  takesReceiver: boolean;
}

function referencedBy(node: ReferenceNode, body: Body, first?: Type): Referenced {
  const site: Site = { node, body };
  const { target } = node;
  if (target.kind !== "member") return { groups: [], takesReceiver: false };
  const { type, value } = qualifierAt(target.object, site);
  if (target.name === CONSTRUCTOR) {
    if (type.kind !== "array")
      return { groups: constructorGroups(type, site), takesReceiver: false };
    const allocate = valueCandidate({
      kind: "function",
      parameters: [primitive("int")],
      result: type,
    });
    return { groups: [[allocate]], takesReceiver: false };
  }
  // `Map.Entry::getKey` takes its type arguments from what it is applied to.
  const isRaw = !value && type.kind === "class" && type.arguments.length === 0;
  const applied = isRaw && first && asInstanceOf(first, type.entity, body.resolver);
  const groups = methodsOf({ type: applied || type, value }, target.name, site);
  return { groups, takesReceiver: !value };
}

function isUnbound({ takesReceiver }: Referenced, { entity }: Candidate): boolean {
  return takesReceiver && !entity?.has("static");
}

export function invocationOfReference(node: ReferenceNode, body: Body): Invocation {
  const callable = expectedCallable(node, body);
  const inputs = callable.kind === "function" ? callable.parameters : undefined;
  const referenced = referencedBy(node, body, inputs?.[0]);
  const given = inputs?.map((type): Argument => ({ type }));
  const withArguments = (candidate: Candidate): Candidate | [] => {
    if (!given) return { ...candidate, arguments: unknownArguments(candidate, body) };
    if (!isUnbound(referenced, candidate)) return candidate;
    const [first] = inputs ?? [];
    const { receiver } = candidate;
    const suits = first && receiver && fitOf(first, receiver, body.resolver) < Fit.no;
    return suits ? { ...candidate, arguments: given.slice(1) } : [];
  };
  const groups = referenced.groups.map((group) =>
    Array.isArray(group) ? group.flatMap(withArguments) : group,
  );
  return { arguments: given ?? [], groups, closed: isClosed(groups) };
}

/** With no interface to go by, every overload stays possible. */
function unknownArguments({ entity, signature }: Candidate, body: Body): Argument[] {
  const { parameters = [] } = signature ?? (entity && signatureOf(entity, body.resolver)) ?? {};
  return parameters.map(() => ({ type: UNTYPED }));
}

/** Whether anything that the reference names can be called with so many arguments. */
export function referenceTakes(node: ReferenceNode, count: number, body: Body): boolean {
  const referenced = referencedBy(node, body);
  const takes = (candidate: Candidate): boolean => {
    const { entity } = candidate;
    if (!entity) return count === 1;
    const { parameters } = signatureOf(entity, body.resolver);
    const needed = parameters.length + Number(isUnbound(referenced, candidate));
    return parameters.at(-1)?.variadic ? count >= needed - 1 : count === needed;
  };
  const { groups } = referenced;
  return groups.length === 0 || groups.some((group) => !Array.isArray(group) || group.some(takes));
}
