// The pieces that a language builds its `Invocation`s from.
import { CONSTRUCTOR, NOWHERE } from "../../model/declarations.js";
import { qualify } from "../../model/names.js";
import type { Arguments, Node } from "../../model/nodes.js";
import { Entity, type TypeEntity } from "../index/entity.js";
import { entityOf, type Scope } from "../index/scope.js";
import type { Resolver } from "../resolver.js";
import type { Meaning } from "../semantics.js";
import { definitionOf, membersOf, type Member } from "../types/hierarchy.js";
import { withoutOverridden } from "../types/overrides.js";
import { substitute } from "../types/substitute.js";
import {
  NO_BINDINGS,
  unknown,
  type ClassType,
  type FunctionType,
  type Type,
  type UnknownType,
} from "../types/type.js";
import { unresolved, type Argument, type Candidate, type Unresolved } from "./invocation.js";
import { resultOfDeclaration, signatureOfValue } from "./signature.js";

export function argumentsOf(call: Arguments): Argument[] {
  const last = call.arguments.length - 1;
  return call.arguments.map((node, index) => ({
    node,
    name: call.argumentNames?.[index] || undefined,
    spread: call.spread?.includes(index),
    trailing: call.trailing && index === last,
  }));
}

/** Approximate: it only has to keep out overloads that the caller could not have meant. */
export function isVisible(entity: Entity, scope: Scope): boolean {
  const from = entityOf(scope);
  if (entity.has("private")) return entity.unit === from.unit;
  return !entity.has("package") || entity.namespace.qualifiedName === from.namespace.qualifiedName;
}

export function isFunction(entity: Entity): boolean {
  return entity.is("function");
}

export function isField(entity: Entity): boolean {
  return entity.is("field");
}

export function asCandidate(
  { entity, bindings }: Member,
  receiver?: Type,
  receiverNode?: Node,
): Candidate {
  return { entity, bindings, receiver, receiverNode };
}

export function freeCandidate(entity: Entity): Candidate {
  return { entity, bindings: NO_BINDINGS };
}

export function valueCandidate(type: FunctionType): Candidate {
  return {
    entity: type.entity,
    signature: signatureOfValue(type),
    result: type.result,
    bindings: NO_BINDINGS,
  };
}

/** The methods `name` of a type as one group, then an `Unresolved` if something unseen could declare more. */
export function methodGroups(
  receiver: Type,
  name: string,
  resolver: Resolver,
  wanted: (entity: Entity) => boolean = isFunction,
  receiverNode?: Node,
): (Candidate[] | Unresolved)[] {
  const { found, unseen } = membersOf(receiver, name, resolver, wanted);
  const groups: (Candidate[] | Unresolved)[] = [];
  if (found.length > 0) {
    groups.push(
      withoutOverridden(found, resolver).map((member) =>
        asCandidate(member, receiver, receiverNode),
      ),
    );
  }
  if (unseen.length > 0) groups.push(unseenMember(receiver, unseen, name));
  return groups;
}

export function unseenMember(receiver: Type, unseen: UnknownType[], name: string): Unresolved {
  const owners = unseen.flatMap((type) =>
    type.cause === "unseen-type" && type.name ? type.name : [],
  );
  const own = unseen[0]?.cause ?? "untyped";
  const cause =
    receiver.kind === "class" && own === "unseen-type" && !receiver.entity.has("forward")
      ? "unseen-supertype"
      : own;
  return unresolved(
    cause,
    unseen[0]?.name,
    owners.map((owner) => qualify(owner, name)),
  );
}

/** A class's constructors, or an implicit one that takes anything. Missing type arguments are inferred. */
export function constructorsOf(type: ClassType, resolver: Resolver): Candidate[] {
  const { entity, bindings } = definitionOf(type, resolver);
  const declared = resolver.ownMembers(entity, CONSTRUCTOR).filter(isFunction);
  const constructors = declared.length > 0 ? declared : [implicitConstructor(entity)];
  if (type.arguments.length > 0 || entity.typeParameters.length === 0) {
    return constructors.map((constructor) => ({ entity: constructor, bindings, result: type }));
  }
  const outer = type.outer ? definitionOf(type.outer, resolver).bindings : NO_BINDINGS;
  return constructors.map((constructor) => ({
    entity: constructor,
    bindings: outer,
    inferred: entity.typeParameters,
  }));
}

const implicitConstructors = new WeakMap<TypeEntity, Entity>();

export function implicitConstructor(owner: TypeEntity): Entity {
  let constructor = implicitConstructors.get(owner);
  if (!constructor) {
    const { at, atEnd } = owner.declaration;
    constructor = new Entity(
      {
        kind: "function",
        name: CONSTRUCTOR,
        form: "constructor",
        modifiers: ["generated"],
        parameters: [{ name: "", variadic: true, type: { kind: "wildcard" } }],
        ...{ ...NOWHERE, at, atEnd },
      },
      owner,
      owner.unit,
    );
    implicitConstructors.set(owner, constructor);
  }
  return constructor;
}

/** The field `name` of a type; an unknown value if something unseen could declare it; else nothing. */
export function fieldOf(
  receiver: Type,
  name: string,
  resolver: Resolver,
  wanted: (entity: Entity) => boolean = isField,
): Meaning | undefined {
  const { found, unseen } = membersOf(receiver, name, resolver, wanted);
  const [member] = found;
  if (!member) return unseen[0] && { kind: "value", type: unknown(unseen[0].cause) };
  const type = substitute(resultOfDeclaration(member.entity, resolver), member.bindings, receiver);
  return { kind: "value", type, entity: member.entity };
}
