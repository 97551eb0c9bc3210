import { resolveCall, resultOfCall } from "../../../analysis/calls/resolve.js";
import type { Body, Site } from "../../../analysis/index/body.js";
import { Entity } from "../../../analysis/index/entity.js";
import { entityOf, levelsOf, type Scope } from "../../../analysis/index/scope.js";
import type { Resolver } from "../../../analysis/resolver.js";
import {
  applyArguments,
  asType,
  findInside as findInsideShared,
  resolveType as resolveTypeShared,
  type Found,
  type Namespace,
} from "../../../analysis/types/resolve-type.js";
import { substitute } from "../../../analysis/types/substitute.js";
import { unknown, type ClassType, type Type } from "../../../analysis/types/type.js";
import { typeOf } from "../../../analysis/typing/expressions.js";
import { qualify } from "../../../model/names.js";
import type { Node } from "../../../model/nodes.js";
import type { TypeRef } from "../../../model/type-refs.js";
import { isUndecided } from "./classes.js";
import { instantiated, later, typeUnderArguments } from "./instantiation.js";
import { asFound, lookUp } from "./lookup.js";
import { findQualified } from "./namespaces.js";
import { isDependent } from "./patterns.js";

export function findType(name: string, scope: Scope, resolver: Resolver): Found {
  const { named } = lookUp({ name, typesOnly: true, scope, resolver });
  return asFound(named, entityOf(scope)) ?? { kind: "namespace", name };
}

export function findInside(
  owner: Type | Namespace,
  name: string,
  scope: Scope,
  resolver: Resolver,
): Found | undefined {
  if (owner.kind === "namespace") {
    const named = findQualified(owner.name, { name, typesOnly: true, scope, resolver });
    const found = asFound(named, entityOf(scope));
    return found ?? { kind: "namespace", name: qualify(owner.name, name) };
  }
  if (owner.kind !== "class" || !isUndecided(owner, resolver)) return undefined;
  if (!isDependent(owner)) return unknown("dependent");
  return later((bindings) => {
    const inside = findInsideShared(substitute(owner, bindings), name, scope, resolver);
    return asType(applyArguments(inside, undefined, resolver));
  });
}

export function resolveType(ref: TypeRef, scope: Scope, resolver: Resolver): Type | undefined {
  if (ref.kind === "typeOf") {
    return scope instanceof Entity
      ? typeOfInDeclaration(ref.expression, scope, resolver)
      : declaredTypeOf(ref.expression, scope.body);
  }
  if (ref.kind !== "named" || !ref.arguments || ref.owner || ref.absolute) return undefined;
  // Inside a template, its own name stands for one instance, and may still be given arguments.
  if (!mayNameEnclosingClass(ref.name, scope, resolver)) return undefined;
  const found = findType(ref.name, scope, resolver);
  if (found.kind !== "class") return undefined;
  return withArguments(found, typesIn(ref.arguments, scope, resolver));
}

function mayNameEnclosingClass(name: string, scope: Scope, resolver: Resolver): boolean {
  if (name.includes(".")) return false;
  return levelsOf(scope, resolver).some(
    (level) => level.kind === "enclosing" && level.entity.is("type"),
  );
}

export function withArguments(instance: ClassType, given: Type[]): ClassType {
  return { ...instance, arguments: given };
}

export function typesIn(refs: TypeRef[], scope: Scope, resolver: Resolver): Type[] {
  const types = refs.map((ref) => resolveTypeShared(ref, scope, resolver));
  return scope instanceof Entity ? types : types.map((type) => instantiated(type, scope.body));
}

export function typeAt(ref: TypeRef, site: Site): Type {
  return instantiated(resolveTypeShared(ref, site, site.body.resolver), site.body);
}

function typeOfInDeclaration(expression: Node, owner: Entity, resolver: Resolver): Type {
  return typeUnderArguments(
    () => resolver.program.bodyAround(expression, owner),
    (body) => declaredTypeOf(expression, body),
  );
}

/** As `decltype` has it: a call or an overloaded operator may give a reference. */
function declaredTypeOf(expression: Node, body: Body): Type {
  const type = typeOf(expression, body);
  if (expression.kind !== "call" && expression.kind !== "operator") return type;
  const resolution = resolveCall(expression, body);
  if (resolution.kind === "resolved") return resultOfCall(resolution, body);
  const isPlace = expression.kind === "operator" && /^(\*|\[\])$/.test(expression.operator);
  return isPlace && type.kind === "class" ? { kind: "reference", target: type } : type;
}
