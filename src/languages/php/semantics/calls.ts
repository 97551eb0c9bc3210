import { CONSTRUCTOR } from "../../../model/declarations.js";
import type { MemberNode, NameNode, NewNode, Node } from "../../../model/nodes.js";
import {
  argumentsOf,
  asCandidate,
  constructorsOf,
  freeCandidate,
  isFunction,
  unseenMember,
  valueCandidate,
} from "../../../analysis/calls/candidates.js";
import {
  unresolved,
  type Candidate,
  type Invocation,
  type Unresolved,
} from "../../../analysis/calls/invocation.js";
import { resultOfDeclaration } from "../../../analysis/calls/signature.js";
import type { Body } from "../../../analysis/index/body.js";
import type { Entity } from "../../../analysis/index/entity.js";
import { enclosingType } from "../../../analysis/index/scope.js";
import { asInstanceOf, selfType, type Member } from "../../../analysis/types/hierarchy.js";
import { resolveType } from "../../../analysis/types/resolve-type.js";
import { substitute } from "../../../analysis/types/substitute.js";
import { isClass, primitive, UNTYPED, type Type } from "../../../analysis/types/type.js";
import { typeOf } from "../../../analysis/typing/expressions.js";
import { calleeHeldIn } from "./callables.js";
import { findMethod } from "./methods.js";
import { lookUpValue } from "./names.js";
import { alternativesOf, objectsOf, receiversOf, typeOfThis } from "./receivers.js";
import { withOmitted } from "./signatures.js";

/** All that the call may reach: there are several for a union, and never overloads. */
type Callees = Candidate[] | Unresolved;

export function invocationOf(node: Node, body: Body): Invocation | undefined {
  switch (node.kind) {
    case "call": {
      const found = calleesOf(node.callee, body);
      const callees = Array.isArray(found)
        ? found.map((one) => withOmitted(one, node, body.resolver))
        : found;
      return { arguments: argumentsOf(node), groups: [callees] };
    }
    case "reference":
      return { arguments: [], groups: [calleesOf(node.target, body)] };
    case "new": {
      const constructors = classesMadeBy(node, body).map((type) => constructorOf(type, body));
      return { arguments: argumentsOf(node), groups: [allOf(constructors)] };
    }
    default:
      return undefined;
  }
}

function calleesOf(callee: Node, body: Body): Callees {
  if (callee.kind === "name") return functionsNamed(callee, body);
  return callee.kind === "member" ? methodsNamed(callee, body) : valuesOf(callee, body);
}

function valuesOf(callee: Node, body: Body): Callees {
  const spelled = calleeHeldIn(callee, body);
  if (spelled) return calleesOf(spelled, body);
  const values = alternativesOf(typeOf(callee, body)).filter((type) => type.kind !== "null");
  return allOf(values.map((value) => invoked(value, callee, body)));
}

function allOf(parts: Callees[]): Callees {
  const candidates: Candidate[] = [];
  for (const part of parts) {
    if (!Array.isArray(part))
      return parts.length === 1 ? part : unresolved(part.cause, part.detail);
    candidates.push(...part);
  }
  return candidates.length > 0 ? candidates : unresolved("untyped");
}

function functionsNamed(node: NameNode, body: Body): Callees {
  const found = lookUpValue(node, body, isFunction);
  return found.length > 0
    ? found.map(freeCandidate)
    : unresolved("undeclared", node.name, [node.name]);
}

function invoked(value: Type, node: Node, body: Body): Callees {
  if (value.kind === "function") return [valueCandidate(value)];
  if (isClass(value, "Closure")) return unresolved("untyped");
  return allOf(
    objectsOf(value, body.resolver).map((object) => methodOf(object, "__invoke", node, body)),
  );
}

function methodsNamed({ object, name, computed }: MemberNode, body: Body): Callees {
  if (computed) return unresolved("untyped");
  if (name.toLowerCase() === "__invoke" && object.kind !== "type") return valuesOf(object, body);
  const { resolver } = body;
  const types = receiversOf(object, body);
  // `Base|Derived` is written to say which subclass has the methods that the base lacks.
  const standsForSubclass = (type: Type): boolean =>
    type.kind === "class" &&
    types.some(
      (other) => other !== type && asInstanceOf(other, type.entity, resolver) !== undefined,
    );
  const callees = types.flatMap((type) => {
    const found = methodOf(type, name, object, body);
    const isMissing = !Array.isArray(found) && found.cause === "undeclared";
    return isMissing && standsForSubclass(type) ? [] : [found];
  });
  return allOf(callees);
}

function methodOf(type: Type, name: string, object: Node, body: Body): Callees {
  const { resolver } = body;
  const { method, documented, unseen } = findMethod(type, name, resolver);
  // Through `parent::`, `static` is still the class of `$this`.
  const receiver = object.kind === "this" && object.super ? typeOfThis(body.owner, resolver) : type;
  const on = (member: Member): Candidate =>
    asCandidate(member, receiver, object.kind === "type" ? undefined : object);
  const real = unseen.length === 0 ? method : undefined;
  const magic = (): Member | undefined =>
    name === "__invoke" ? undefined : magicMethod(type, object, body);
  if (documented) {
    // The tag has the better result, but attributes stand on what runs.
    const runs =
      real ??
      [magic()].find((member) =>
        member?.entity.declaration.annotations?.some(({ absolute }) => absolute),
      );
    const result = substitute(
      resultOfDeclaration(documented.entity, resolver),
      documented.bindings,
      receiver,
    );
    return [runs ? { ...on(runs), result } : on(documented)];
  }
  if (unseen.length > 0) return unseenMember(type, unseen, name);
  const fallback = real && isReachable(real.entity, body) ? undefined : magic();
  if (fallback)
    return [{ ...on(fallback), arguments: [{ type: primitive("string") }, { type: UNTYPED }] }];
  return real ? [on(real)] : unresolved("undeclared", name);
}

/** Approximate: it only decides whether `__call` steps in. */
function isReachable(method: Entity, { owner, resolver }: Body): boolean {
  if (!method.has("private") && !method.has("protected")) return true;
  const from = enclosingType(owner, resolver);
  if (!from) return false;
  const { parent } = method;
  return (
    method.has("protected") ||
    parent === from ||
    (parent?.is("type") === true && parent.declaration.form === "trait")
  );
}

function magicMethod(type: Type, object: Node, { owner, resolver }: Body): Member | undefined {
  const find = (name: string): Member | undefined => findMethod(type, name, resolver).method;
  if (object.kind !== "type") return find("__call");
  // Inside an instance method, `self::missing()` is a call on `$this`.
  const isOwn =
    type.kind === "class" && type.entity === enclosingType(owner, resolver) && !owner.has("static");
  return (isOwn ? find("__call") : undefined) ?? find("__callStatic");
}

export function classesMadeBy(node: NewNode, body: Body): Type[] {
  const { resolver } = body;
  const anonymous = node.declaration && body.declarations.get(node.declaration);
  if (anonymous?.is("type")) return [selfType(anonymous, resolver)];
  if (!node.operand) return [resolveType(node.type, { node, body }, resolver)];
  const named = typeOf(node.operand, body);
  // Any plain string could name a class.
  if (alternativesOf(named).some((part) => part.kind === "primitive" && part.name === "string"))
    return [UNTYPED];
  return objectsOf(named, resolver);
}

/** A class with no constructor of its own has its parent's. */
function constructorOf(type: Type, { resolver }: Body): Callees {
  const { method, unseen } = findMethod(type, CONSTRUCTOR, resolver);
  if (unseen.length > 0) return unseenMember(type, unseen, CONSTRUCTOR);
  if (type.kind === "class" && (!method || method.owner.entity === type.entity))
    return constructorsOf(type, resolver);
  return method ? [{ ...asCandidate(method), result: type }] : unresolved("untyped");
}
