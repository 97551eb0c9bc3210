import type { TypeParameter } from "../../model/declarations.js";
import { qualify, segmentsOf } from "../../model/names.js";
import type { NamedTypeRef, TypeRef } from "../../model/type-refs.js";
import type { AliasEntity, Entity, TypeEntity } from "../index/entity.js";
import { entityOf, levelsOf, type Scope } from "../index/scope.js";
import { nearest } from "../index/symbols.js";
import type { Resolver } from "../resolver.js";
import {
  bindArguments,
  definitionOf,
  membersOf,
  plainType,
  selfType,
  type Member,
} from "./hierarchy.js";
import { substitute } from "./substitute.js";
import {
  FREE,
  LIMIT,
  NEVER,
  NULL,
  UNTYPED,
  VOID,
  primitive,
  unknown,
  type ClassType,
  type Type,
} from "./type.js";

export interface Namespace {
  kind: "namespace";
  name: string;
}

/** What a name in a type stands for, before any type arguments are applied to it. */
export type Found =
  Type | Namespace | { kind: "declared"; entity: TypeEntity | AliasEntity; member?: Member };

/** The type variable that `auto` is. */
export const INFERRED: TypeParameter = { name: "auto" };

export function isInferred(type: Type): boolean {
  return type.kind === "variable" && type.parameter === INFERRED;
}

const SPECIAL = new Map([
  ["void", VOID],
  ["never", NEVER],
  ["null", NULL],
]);

/** `resolver` must be that of the language that the reference is written in. */
export function resolveType(ref: TypeRef, scope: Scope, resolver: Resolver): Type {
  const { semantics } = resolver;
  const shape = semantics.resolveType?.(ref, scope, resolver) ?? resolveShape(ref, scope, resolver);
  const type = semantics.normalise?.(shape, false, resolver) ?? shape;
  if (!ref.nullable && !ref.const) return type;
  return { ...type, nullable: ref.nullable || type.nullable, const: ref.const || type.const };
}

function resolveShape(ref: TypeRef, scope: Scope, resolver: Resolver): Type {
  if (ref.kind === "named") return asType(resolveNamed(ref, scope, resolver));
  if (ref.kind === "primitive") return SPECIAL.get(ref.name) ?? primitive(ref.name);
  return resolveCompound(ref, scope, resolver);
}

function resolveCompound(ref: TypeRef, scope: Scope, resolver: Resolver): Type {
  const resolve = (part: TypeRef): Type => resolveType(part, scope, resolver);
  switch (ref.kind) {
    case "array":
      return {
        kind: "array",
        element: resolve(ref.element),
        key: ref.key && resolve(ref.key),
        entries: ref.entries?.map(({ key, type }) => ({ key, type: resolve(type) })),
      };
    case "pointer":
      return { kind: "pointer", target: resolve(ref.target) };
    case "reference":
      return { kind: "reference", target: resolve(ref.target), rvalue: ref.rvalue };
    case "function": {
      const receiver = ref.receiver && resolve(ref.receiver);
      return {
        kind: "function",
        receiver,
        parameters: ref.parameters.map(resolve),
        result: resolve(ref.result),
      };
    }
    case "union":
    case "intersection":
      return { kind: ref.kind, members: ref.members.map(resolve) };
    case "wildcard":
      // Code that compiles uses a wildcard as its bound, so little is lost by not capturing it.
      if (!ref.bound) return FREE;
      return ref.lower ? { ...resolve(ref.bound), lower: true } : resolve(ref.bound);
    case "self":
      return { kind: "self" };
    case "constant":
      return { kind: "constant", text: ref.text };
    case "inferred":
      return { kind: "variable", parameter: INFERRED, owner: entityOf(scope) };
    default:
      return UNTYPED;
  }
}

/** Like `resolveType`, for a name that may be a namespace. */
export function resolveQualifier(ref: TypeRef, scope: Scope, resolver: Resolver): Type | Namespace {
  return ref.kind === "named"
    ? resolveNamed(ref, scope, resolver)
    : resolveType(ref, scope, resolver);
}

function resolveNamed(ref: NamedTypeRef, scope: Scope, resolver: Resolver): Type | Namespace {
  const found = findNamed(ref, scope, resolver);
  return applyArguments(
    found,
    ref.arguments?.map((part) => resolveType(part, scope, resolver)),
    resolver,
  );
}

/** Follows a dotted name, segment by segment. */
export function findNamed(ref: NamedTypeRef, scope: Scope, resolver: Resolver): Found {
  let found: Found | undefined;
  if (ref.owner) found = resolveQualifier(ref.owner, scope, resolver);
  else if (ref.absolute) found = { kind: "namespace", name: "" };
  for (const segment of segmentsOf(ref.name)) {
    found = found
      ? findInside(applyArguments(found, undefined, resolver), segment, scope, resolver)
      : resolver.semantics.findType(segment, scope, resolver);
  }
  return found ?? UNTYPED;
}

/** The type or namespace `name` inside another. A namespace needs no declaration. */
export function findInside(
  owner: Type | Namespace,
  name: string,
  scope: Scope,
  resolver: Resolver,
): Found {
  const custom = resolver.semantics.findInside?.(owner, name, scope, resolver);
  if (custom) return custom;
  if (owner.kind === "namespace") {
    return (
      findInNamespace(owner.name, name, scope, resolver) ?? {
        kind: "namespace",
        name: qualify(owner.name, name),
      }
    );
  }
  if (owner.kind === "variable" || (owner.kind === "unknown" && owner.later)) {
    return {
      ...unknown("dependent"),
      later: (bindings) => {
        const inside = findInside(substitute(owner, bindings), name, scope, resolver);
        return asType(applyArguments(inside, undefined, resolver));
      },
    };
  }
  if (owner.kind === "unknown")
    return owner.name ? unknown(owner.cause, qualify(owner.name, name)) : owner;
  const inOwner = owner.kind === "class" ? qualify(owner.entity.qualifiedName, name) : name;
  return findMemberType(owner, name, resolver) ?? unknown("unseen-type", inOwner);
}

export function findInNamespace(
  namespace: string,
  name: string,
  scope: Scope,
  resolver: Resolver,
): Found | undefined {
  const entity = nearest(resolver.lookUp(namespace, name).filter(namesType), entityOf(scope).unit);
  return entity && { kind: "declared", entity };
}

/** A nested type or alias, declared or inherited. */
export function findMemberType(owner: Type, name: string, resolver: Resolver): Found | undefined {
  // A class's own come without its supertypes, which may name them: `A extends Base<A.Part>`.
  const own = owner.kind === "class" ? ownMemberType(owner, name, resolver) : undefined;
  const member = own ?? membersOf(owner, name, resolver, namesType).found[0];
  return member && namesType(member.entity)
    ? { kind: "declared", entity: member.entity, member }
    : undefined;
}

function ownMemberType(owner: ClassType, name: string, resolver: Resolver): Member | undefined {
  const { entity: definition, bindings } = definitionOf(owner, resolver);
  const entity = resolver.ownMembers(definition, name).find(namesType);
  return entity && { entity, owner, bindings };
}

/** A type parameter, local type or member type of what encloses the scope, up to its namespace. */
export function findEnclosingType(
  name: string,
  scope: Scope,
  resolver: Resolver,
): Found | undefined {
  for (const level of levelsOf(scope, resolver)) {
    if (level.kind === "lambda") continue;
    const found = findAtLevel(name, level.entity, level.kind, resolver);
    if (found) return found;
  }
  return undefined;
}

/** One step of `findEnclosingType`, for a language that adds steps of its own between them. */
export function findAtLevel(
  name: string,
  entity: Entity,
  role: "local" | "enclosing",
  resolver: Resolver,
): Found | undefined {
  if (role === "local")
    return entity.name === name && namesType(entity) ? { kind: "declared", entity } : undefined;
  const parameter = entity.typeParameterNamed(name);
  if (parameter) return { kind: "variable", parameter, owner: entity };
  if (!entity.is("type") || entity.standsFor) return undefined;
  return findMemberType(selfType(entity, resolver), name, resolver);
}

export function namesType(entity: Entity): entity is TypeEntity | AliasEntity {
  return entity.is("type") || entity.is("alias");
}

export function applyArguments(
  found: Found,
  given: Type[] | undefined,
  resolver: Resolver,
): Type | Namespace {
  if (found.kind !== "declared") return found;
  const { entity, member } = found;
  const generic = member !== undefined && member.bindings.size > 0;
  if (entity.is("type")) {
    if (!given && !generic) return plainType(entity, resolver);
    return {
      kind: "class",
      entity,
      arguments: given ?? [],
      outer: generic ? member.owner : undefined,
    };
  }
  const own = bindArguments(entity, given ?? [], resolver, member?.bindings);
  const type = substitute(aliasedType(entity, resolver), own);
  return entity.declaration.annotations ? { ...type, alias: entity } : type;
}

function aliasedType(alias: AliasEntity, resolver: Resolver): Type {
  return resolver.memo.get(resolver.declaredTypes, alias, LIMIT, () =>
    resolver.typeWrittenIn(alias.declaration.target, alias),
  );
}

/** A dotted name that led to no type is an unseen one. */
export function asType(found: Type | Namespace): Type {
  return found.kind === "namespace" ? unknown("unseen-type", found.name) : found;
}
