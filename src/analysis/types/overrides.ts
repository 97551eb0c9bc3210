import { signatureOf } from "../calls/signature.js";
import { sameClass, type Entity, type TypeEntity } from "../index/entity.js";
import { ownerOf } from "../index/scope.js";
import type { Resolver } from "../resolver.js";
import { lineageOf, selfType, supertypesOf, type Member } from "./hierarchy.js";
import { substitute } from "./substitute.js";
import { NO_BINDINGS, isFree, sameHead, sameType, type Bindings, type Type } from "./type.js";

/** Whether two members of one name, seen from one class, take the same parameters. */
export function sameParameters(
  nearer: Omit<Member, "owner">,
  farther: Omit<Member, "owner">,
  resolver: Resolver,
): boolean {
  if (resolver.semantics.overloading === "none") return true;
  const own = parameterTypes(nearer.entity, nearer.bindings, resolver);
  const other = parameterTypes(farther.entity, farther.bindings, resolver);
  const same = resolver.semantics.overloading === "ranked" ? sameType : sameErasure;
  return (
    own.length === other.length && own.every((type, index) => same(type, other[index] ?? type))
  );
}

function parameterTypes(entity: Entity, bindings: Bindings, resolver: Resolver): Type[] {
  const { receiver, parameters } = signatureOf(entity, resolver);
  const types = parameters.map(({ type, variadic }): Type =>
    variadic ? { kind: "array", element: type } : type,
  );
  return [...(receiver ? [receiver] : []), ...types]
    .map((type) => substitute(type, bindings))
    .map((type) => resolver.semantics.erasureOf?.(type, resolver) ?? type);
}

function sameErasure(first: Type, second: Type): boolean {
  if (first.kind === "array" && second.kind === "array")
    return sameErasure(first.element, second.element);
  if (first.kind === "variable" && second.kind === "variable") return true;
  if (isFree(second)) return first.kind !== "primitive";
  return sameHead(first, second);
}

/** Leaves out each member that one of a nearer class overrides or hides. */
export function withoutOverridden(members: Member[], resolver: Resolver): Member[] {
  const arity = ({ entity }: Member): number =>
    entity.is("function") ? entity.declaration.parameters.length : -1;
  if (members.every(({ owner }) => owner === members[0]?.owner)) return members;
  // Without type arguments the answer is the same at every call, and overloads can be many.
  const [first] = members;
  const isPlain = members.every(({ bindings }) => bindings.size === 0);
  const known = first && isPlain ? resolver.lastOverloads.get(first.entity) : undefined;
  if (
    known?.all.length === members.length &&
    members.every(({ entity }, index) => entity === known.all[index])
  )
    return members.filter(({ entity }) => known.kept.has(entity));
  const kept: Member[] = [];
  for (const member of members) {
    const replaces = (nearer: Member): boolean =>
      nearer.owner !== member.owner &&
      arity(nearer) === arity(member) &&
      sameParameters(nearer, member, resolver);
    if (!kept.some(replaces)) kept.push(member);
  }
  const entities = (list: Member[]): Entity[] => list.map(({ entity }) => entity);
  if (first && isPlain)
    resolver.lastOverloads.set(first.entity, {
      all: entities(members),
      kept: new Set(entities(kept)),
    });
  return kept;
}

/** Everything that a method or property overrides, nearest first. */
export function overriddenBy(entity: Entity, resolver: Resolver): Entity[] {
  return resolver.memo.get(resolver.overridden, entity, [], () => {
    const owner = ownerOf(entity, resolver);
    if (!owner?.is("type") || !takesPartInOverriding(entity)) return [];
    const own = { entity, bindings: NO_BINDINGS };
    return lineageOf(selfType(owner, resolver), resolver)
      .ancestors.slice(1)
      .flatMap(({ entity: ancestor, bindings }) =>
        resolver
          .ownMembers(ancestor, entity.name)
          .filter(
            (other) =>
              other.declaration.kind === entity.declaration.kind && takesPartInOverriding(other),
          )
          .filter((other) => sameParameters(own, { entity: other, bindings }, resolver)),
      );
  });
}

function takesPartInOverriding(entity: Entity): boolean {
  if (entity.has("static") || entity.has("private")) return false;
  return entity.is("field") || (entity.is("function") && entity.declaration.form !== "constructor");
}

/** The project's classes that extend a class, at any distance, local and anonymous ones included. */
export function subtypesOf(entity: TypeEntity, resolver: Resolver): TypeEntity[] {
  const found = new Set([entity]);
  for (const type of found)
    for (const subtype of directSubtypes(type, resolver)) found.add(subtype);
  return [...found].slice(1);
}

function directSubtypes(entity: TypeEntity, resolver: Resolver): TypeEntity[] {
  const { program, symbols } = resolver;
  if (entity.name === "") return [];
  return resolver.memo.get(resolver.subtypes, entity, [], () =>
    symbols.project
      .extending(entity.name.toLowerCase())
      .flatMap((unit) => program.entitiesIn(unit).filter((candidate) => candidate.is("type")))
      .filter((candidate) =>
        supertypesOf(candidate, program.resolverOf(candidate.unit)).some(
          (supertype) => supertype.kind === "class" && sameClass(supertype.entity, entity),
        ),
      ),
  );
}

/** The project's methods that override this one. */
export function overridersOf(entity: Entity, resolver: Resolver): Entity[] {
  const owner = ownerOf(entity, resolver);
  if (!owner?.is("type")) return [];
  return subtypesOf(owner, resolver).flatMap((subtype) => {
    const own = resolver.program.resolverOf(subtype.unit);
    return own
      .ownMembers(subtype, entity.name)
      .filter((member) =>
        overriddenBy(member, own).some((other) => (other.standsFor ?? other) === entity),
      );
  });
}
