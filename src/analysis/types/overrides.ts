import { signatureOf, type Signature } from "../calls/signature.js";
import { sameClass, type Entity, type TypeEntity } from "../index/entity.js";
import { ownerOf } from "../index/scope.js";
import type { Resolver } from "../resolver.js";
import { lineageOf, selfType, supertypesOf, type Member } from "./hierarchy.js";
import { substitute } from "./substitute.js";
import {
  NO_BINDINGS,
  UNTYPED,
  isFree,
  sameHead,
  sameType,
  type Bindings,
  type Type,
} from "./type.js";

/** Whether two members of one name, seen from one class, take the same parameters. */
export function sameParameters(
  nearer: Omit<Member, "owner">,
  farther: Omit<Member, "owner">,
  resolver: Resolver,
): boolean {
  if (resolver.semantics.overloading === "none") return true;
  const own = signatureOf(nearer.entity, resolver);
  const other = signatureOf(farther.entity, resolver);
  const count = countOfInputs(own);
  if (count !== countOfInputs(other)) return false;
  const same = resolver.semantics.overloading === "ranked" ? sameType : sameErasure;
  for (let index = 0; index < count; index++) {
    const type = inputAt(own, index, nearer.bindings, resolver);
    if (!same(type, inputAt(other, index, farther.bindings, resolver))) return false;
  }
  return true;
}

/** An extension's receiver counts as its first input. */
function countOfInputs({ receiver, parameters }: Signature): number {
  return parameters.length + (receiver ? 1 : 0);
}

function inputAt(
  signature: Signature,
  index: number,
  bindings: Bindings,
  resolver: Resolver,
): Type {
  const { receiver, parameters } = signature;
  const parameter = receiver && index === 0 ? undefined : parameters[receiver ? index - 1 : index];
  const written = parameter?.type ?? receiver ?? UNTYPED;
  const type = substitute(
    parameter?.variadic ? { kind: "array", element: written } : written,
    bindings,
  );
  return resolver.semantics.erasureOf?.(type, resolver) ?? type;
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
  return members.length < 2 || members.every(({ owner }) => owner === members[0]?.owner)
    ? members
    : nearestOfEach(members, resolver);
}

function arity({ entity }: Member): number {
  return entity.is("function") ? entity.declaration.parameters.length : -1;
}

function nearestOfEach(members: Member[], resolver: Resolver): Member[] {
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
  return resolver.memo.getWith(resolver.overridden, entity, [], findOverridden, resolver);
}

function findOverridden(entity: Entity, resolver: Resolver): Entity[] {
  const owner = ownerOf(entity, resolver);
  if (!owner?.is("type") || !takesPartInOverriding(entity)) return [];
  const own = { entity, bindings: NO_BINDINGS };
  const { ancestors } = lineageOf(selfType(owner, resolver), resolver);
  const overridden: Entity[] = [];
  for (const { entity: ancestor, bindings } of ancestors.slice(1)) {
    for (const other of resolver.ownMembers(ancestor, entity.name)) {
      if (other.kind !== entity.kind || !takesPartInOverriding(other)) continue;
      if (sameParameters(own, { entity: other, bindings }, resolver)) overridden.push(other);
    }
  }
  return overridden;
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
