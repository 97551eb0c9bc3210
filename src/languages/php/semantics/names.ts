import { qualifierOf, simpleName } from "../../../model/names.js";
import type { MemberNode, NameNode } from "../../../model/nodes.js";
import type { TypeRef } from "../../../model/type-refs.js";
import { resultOfDeclaration } from "../../../analysis/calls/signature.js";
import type { Body } from "../../../analysis/index/body.js";
import { Entity } from "../../../analysis/index/entity.js";
import { levelsOf, type Scope } from "../../../analysis/index/scope.js";
import type { Resolver } from "../../../analysis/resolver.js";
import type { Meaning } from "../../../analysis/semantics.js";
import { membersOf } from "../../../analysis/types/hierarchy.js";
import { joinAll } from "../../../analysis/types/join.js";
import {
  applyArguments,
  asType,
  findInNamespace,
  resolveType,
  type Found,
} from "../../../analysis/types/resolve-type.js";
import { substitute } from "../../../analysis/types/substitute.js";
import { unknown, UNTYPED, type Type } from "../../../analysis/types/type.js";
import { findMethod } from "./methods.js";
import { receiversOf, typeOfThis } from "./receivers.js";

type Value = Extract<Meaning, { kind: "value" }>;

/** Lowering makes every class's name absolute, so only a `@template` is left to find. */
export function findType(name: string, scope: Scope, resolver: Resolver): Found {
  for (const level of levelsOf(scope, resolver)) {
    if (level.kind !== "enclosing") continue;
    const parameter = level.entity.typeParameterNamed(name);
    if (parameter) return { kind: "variable", parameter, owner: level.entity };
  }
  return UNTYPED;
}

export function resolveOwnType(ref: TypeRef, scope: Scope, resolver: Resolver): Type | undefined {
  // In a signature, `static` waits for a receiver. In code, it is the class around that code.
  if (ref.kind === "self") return scope instanceof Entity ? undefined : typeOfThis(scope, resolver);
  if (ref.kind !== "named" || !ref.absolute) return undefined;
  // Classes do not nest: `A\B` is in the namespace `A`, even where a class `A` exists.
  const found = findInNamespace(qualifierOf(ref.name), simpleName(ref.name), scope, resolver);
  if (!found) return unknown("unseen-type", ref.name);
  const given = ref.arguments?.map((part) => resolveType(part, scope, resolver));
  return asType(applyArguments(found, given, resolver));
}

/** The functions or constants that a name may mean: its namespace's, or else the global ones. */
export function lookUpValue(
  node: NameNode,
  { owner, resolver }: Body,
  wanted: (entity: Entity) => boolean,
): Entity[] {
  const namespaces = node.absolute ? [qualifierOf(node.name)] : [owner.namespace.qualifiedName, ""];
  for (const namespace of namespaces) {
    const found = resolver.lookUp(namespace, simpleName(node.name)).filter(wanted);
    if (found.length > 0) return found.length === 1 ? found : inEffect(found, owner);
  }
  return [];
}

/** Only one of these can be loaded at a time. Those that cannot be ruled out all remain. */
function inEffect(declared: Entity[], from: Entity): Entity[] {
  const preferences: ((entity: Entity) => boolean)[] = [
    (entity) => entity.unit === from.unit && !entity.has("php:conditional"),
    // Any other is a polyfill or a stub.
    (entity) => entity.unit.origin === "platform",
    (entity) => entity.unit === from.unit,
    (entity) => entity.unit.origin === "project",
  ];
  return (
    preferences.map((test) => declared.filter(test)).find((kept) => kept.length > 0) ?? declared
  );
}

export function meaningOf(node: NameNode | MemberNode, body: Body): Meaning {
  const { resolver } = body;
  if (node.kind === "name") {
    const name = simpleName(node.name);
    const [entity] = lookUpValue(node, body, (found) => found.is("field") && found.name === name);
    return {
      kind: "value",
      type: entity ? resultOfDeclaration(entity, resolver) : unknown("undeclared"),
      entity,
    };
  }
  if (node.computed) return { kind: "value", type: UNTYPED };
  const values = receiversOf(node.object, body).map((type) => propertyOf(type, node, resolver));
  const [first] = values;
  if (first && values.length === 1) return first;
  const entity = values.every((value) => value.entity === first?.entity)
    ? first?.entity
    : undefined;
  return {
    kind: "value",
    type: joinAll(
      values.map(({ type }) => type),
      resolver,
    ),
    entity,
  };
}

function propertyOf(receiver: Type, { name, via }: MemberNode, resolver: Resolver): Value {
  const wanted = (entity: Entity): boolean =>
    entity.is("field") && entity.name === name && entity.has("static") === (via === "::");
  const { found, unseen } = membersOf(receiver, name, resolver, wanted);
  const getter =
    found.length + unseen.length === 0 && via !== "::"
      ? findMethod(receiver, "__get", resolver).method
      : undefined;
  const types = (getter ? [getter] : found).map(({ entity, bindings }) =>
    substitute(resultOfDeclaration(entity, resolver), bindings, receiver),
  );
  // A property that is declared again, only for a new default, keeps its documented type.
  const type = types.find((candidate) => candidate.kind !== "unknown") ?? types[0];
  return {
    kind: "value",
    type: type ?? unknown(unseen[0]?.cause ?? "undeclared"),
    entity: found[0]?.entity,
  };
}
