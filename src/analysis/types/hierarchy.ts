import type { TypeParameter } from "../../model/declarations.js";
import { Entity, sameClass, type TypeEntity } from "../index/entity.js";
import type { Resolver } from "../resolver.js";
import { substitute } from "./substitute.js";
import {
  FREE,
  NO_BINDINGS,
  UNTYPED,
  isFree,
  unknown,
  type Bindings,
  type ClassType,
  type Type,
  type UnknownType,
  type VariableType,
} from "./type.js";

/** Classes in one lineage. Only runaway templates come near it. */
const MAX_ANCESTORS = 200;

/** A class as its members see it: the definition that applies, and what its type parameters are. */
export interface Definition {
  entity: TypeEntity;
  bindings: Bindings;
}

export interface Ancestor extends Definition {
  type: ClassType;
}

export interface Lineage {
  /** The class itself, then its supertypes, each before its own; the root type last. */
  ancestors: Ancestor[];
  unseen: UnknownType[];
}

export interface Member {
  entity: Entity;
  owner: ClassType;
  bindings: Bindings;
}

export interface Members {
  /** Nearest first. Overridden methods are still among them. */
  found: Member[];
  /** What else might declare the name. */
  unseen: UnknownType[];
}

/** A class with no type arguments. There is one for each class, so what is known of it is shared. */
export function plainType(entity: TypeEntity, resolver: Resolver): ClassType {
  let type = resolver.plainTypes.get(entity);
  if (!type) resolver.plainTypes.set(entity, (type = { kind: "class", entity, arguments: [] }));
  return type;
}

/** The type of `this` inside a class. */
export function selfType(entity: TypeEntity, resolver: Resolver): ClassType {
  if (entity.typeParameters.length === 0) return plainType(entity, resolver);
  let type = resolver.selfTypes.get(entity);
  if (!type) {
    const variables = entity.typeParameters.map((parameter): Type => ({
      kind: "variable",
      parameter,
      owner: entity,
    }));
    resolver.selfTypes.set(entity, (type = { kind: "class", entity, arguments: variables }));
  }
  return type;
}

export function boundsOf({ parameter, owner }: VariableType, resolver: Resolver): Type[] {
  const { bounds } = parameter;
  if (!bounds) return [];
  return resolver.memo.get(resolver.bounds, parameter, [], () =>
    bounds.map((bound) => resolver.typeWrittenIn(bound, owner)),
  );
}

/** Binds type parameters to arguments. One that is missing or a wildcard gets its default or bound. */
export function bindArguments(
  owner: Entity,
  given: readonly Type[],
  resolver: Resolver,
  outer = NO_BINDINGS,
): Bindings {
  const parameters = owner.typeParameters;
  if (parameters.length === 0) return outer;
  const bindings = new Map<TypeParameter, Type>(outer);
  parameters.forEach((parameter, index) => {
    bindings.set(
      parameter,
      parameter.pack ? { kind: "pack", members: given.slice(index) } : (given[index] ?? FREE),
    );
  });
  parameters.forEach((parameter, index) => {
    const argument = given[index];
    if (parameter.pack || (argument && !isFree(argument))) return;
    const stated =
      !argument && parameter.default && resolver.typeWrittenIn(parameter.default, owner);
    const bounds = stated ? [stated] : boundsOf({ kind: "variable", parameter, owner }, resolver);
    const type: Type | undefined =
      bounds.length > 1 ? { kind: "intersection", members: bounds } : bounds[0];
    if (type) bindings.set(parameter, substitute(type, bindings));
  });
  return bindings;
}

export function bindingsOf(type: ClassType, resolver: Resolver): Bindings {
  const outer = type.outer && definitionOf(type.outer, resolver).bindings;
  return bindArguments(type.entity, type.arguments, resolver, outer);
}

export function definitionOf(type: ClassType, resolver: Resolver): Definition {
  return (
    resolver.semantics.definitionOf?.(type, resolver) ?? {
      entity: type.entity,
      bindings: bindingsOf(type, resolver),
    }
  );
}

/** As declared, in terms of the class's own type parameters. */
export function supertypesOf(entity: TypeEntity, resolver: Resolver): Type[] {
  return resolver.memo.getWith(resolver.supertypes, entity, [], readSupertypes, resolver);
}

function readSupertypes(entity: TypeEntity, resolver: Resolver): Type[] {
  const head = entity.declaration.supertypes && headOf(entity);
  const written = (entity.declaration.supertypes ?? []).map((ref) =>
    resolver.typeWrittenIn(ref, head ?? entity),
  );
  return resolver.semantics.supertypesOf?.(entity, written, resolver) ?? written;
}

/**
 * The scope of a class's `extends` clause: its type parameters, but not its members, since the
 * inherited ones cannot be known yet.
 */
function headOf(entity: TypeEntity): Entity {
  const head = new Entity(
    { ...entity.declaration, supertypes: undefined, members: [] },
    entity.parent,
    entity.unit,
  );
  head.site = entity.site;
  head.standsFor = entity;
  return head;
}

const CYCLIC: Lineage = { ancestors: [], unseen: [unknown("limit")] };

export function lineageOf(type: ClassType, resolver: Resolver): Lineage {
  const isPlain = type.arguments.length === 0 && !type.outer;
  const key = isPlain ? plainType(type.entity, resolver) : type;
  const table = isPlain ? resolver.lineages : resolver.genericLineages;
  return resolver.memo.getWith(table, key, CYCLIC, traceLineage, resolver);
}

function traceLineage(type: ClassType, resolver: Resolver): Lineage {
  const lineage: Lineage = { ancestors: [], unseen: [] };
  const met = new Set<Entity>();
  const visit = (current: Type): void => {
    if (current.kind !== "class") {
      lineage.unseen.push(current.kind === "unknown" ? current : unknown("dependent"));
      return;
    }
    const { entity, bindings } = definitionOf(current, resolver);
    if (met.has(entity) || met.size >= MAX_ANCESTORS) return;
    met.add(entity);
    if (entity.has("forward"))
      lineage.unseen.push(unknown("unseen-type", current.entity.qualifiedName));
    for (const supertype of supertypesOf(entity, resolver).toReversed())
      visit(substitute(supertype, bindings));
    lineage.ancestors.push({ entity, bindings, type: current });
  };
  const root = resolver.rootType;
  if (root && root.entity !== type.entity) visit(root);
  visit(type);
  lineage.ancestors.reverse();
  return lineage;
}

/** The lineages of everything that a value of this type is at once. */
export function lineageOfAny(type: Type, resolver: Resolver, depth = 0): Lineage {
  if (type.kind === "class") return lineageOf(type, resolver);
  if (type.kind === "unknown" || depth > MAX_ANCESTORS) {
    return { ancestors: [], unseen: [type.kind === "unknown" ? type : UNTYPED] };
  }
  const parts = classPartsOf(type, resolver).map((part) => lineageOfAny(part, resolver, depth + 1));
  return {
    ancestors: parts.flatMap((part) => part.ancestors),
    unseen: parts.flatMap((part) => part.unseen),
  };
}

function classPartsOf(type: Type, resolver: Resolver): Type[] {
  const root = resolver.rootType;
  switch (type.kind) {
    case "reference":
      return [type.target];
    case "intersection":
      return type.members;
    case "variable": {
      const bounds = boundsOf(type, resolver).filter(
        (bound) => bound.kind !== "variable" || bound.parameter !== type.parameter,
      );
      return bounds.length > 0 ? bounds : [root ?? unknown("dependent")];
    }
    default: {
      const boxed = resolver.semantics.classOf?.(type, resolver) ?? root;
      return boxed ? [boxed] : [];
    }
  }
}

/** `type` as an instance of the class `entity`: `ArrayList<String>` as `Iterable<String>`. */
export function asInstanceOf(
  type: Type,
  entity: Entity,
  resolver: Resolver,
): ClassType | undefined {
  if (type.kind === "class" && type.entity === entity) return type;
  return lineageOfAny(type, resolver).ancestors.find((ancestor) =>
    sameClass(ancestor.type.entity, entity),
  )?.type;
}

export function asInstanceOfNamed(
  type: Type,
  qualifiedName: string,
  resolver: Resolver,
): ClassType | undefined {
  return lineageOfAny(type, resolver).ancestors.find(
    ({ entity }) => entity.qualifiedName === qualifiedName,
  )?.type;
}

/** The members of this name, declared or inherited, that pass the test. A union has none: ask each part. */
export function membersOf(
  type: Type,
  name: string,
  resolver: Resolver,
  wanted: (entity: Entity) => boolean,
): Members {
  const { ancestors, unseen } = lineageOfAny(type, resolver);
  const found: Member[] = [];
  for (const { entity, bindings, type: owner } of ancestors) {
    const own = resolver.ownMembers(entity, name);
    if (own.length === 0) continue;
    const before = found.length;
    for (const member of own) if (wanted(member)) found.push({ entity: member, owner, bindings });
    // `using Base::name` lets the inherited ones through.
    const hides =
      resolver.semantics.hidesByName &&
      found.length > before &&
      !own.some((member) => member.is("import"));
    if (hides) return { found, unseen: [] };
  }
  return { found, unseen };
}
