import { Entity, type TypeEntity } from "../../../analysis/index/entity.js";
import { levelsOf, type Scope } from "../../../analysis/index/scope.js";
import { nearest } from "../../../analysis/index/symbols.js";
import { lineageOf, membersOf, selfType, type Member } from "../../../analysis/types/hierarchy.js";
import { namesType, type Found } from "../../../analysis/types/resolve-type.js";
import type { Type, UnknownType } from "../../../analysis/types/type.js";
import { FRIEND } from "../modifiers.js";
import {
  enumeratorsThrough,
  findOutwards,
  followImport,
  isSpecialisation,
  type InNamespace,
  type Query,
} from "./namespaces.js";
import { forPlatform, isFromSource } from "./visibility.js";

/** What a name stands for. Several entities or members are overloads or redeclarations. */
export type Named =
  | InNamespace
  | { kind: "members"; members: Member[]; receiver: Type }
  /** A template's parameter, or the name of a class inside it or inside one that extends it. */
  | { kind: "type"; type: Type }
  /** A function's parameter, named in its own declaration: `-> decltype(f(x))`. */
  | { kind: "parameter"; owner: Entity; index: number };

export interface Lookup {
  named: Named | undefined;
  /** Base classes on the way that could have declared the name, and are not at hand. */
  unseen: UnknownType[];
}

/** An unqualified name. Locals are bound while lowering, and never come here. */
export function lookUp(query: Query): Lookup {
  const unseen: UnknownType[] = [];
  const directives: Entity[] = [];
  for (const level of levelsOf(query.scope, query.resolver)) {
    if (level.kind === "lambda") continue;
    const { entity } = level;
    if (level.kind === "enclosing" && entity.is("namespace"))
      return { named: findOutwards(entity.qualifiedName, directives, query), unseen };
    if (level.kind === "local" && entity.name === "*") directives.push(entity);
    const named =
      level.kind === "local" ? findLocal(entity, query) : findEnclosed(entity, query, unseen);
    if (named) return { named, unseen };
  }
  return { named: undefined, unseen };
}

function findLocal(entity: Entity, query: Query): Named | undefined {
  if (entity.name === "*") {
    const entities = enumeratorsThrough(entity, query);
    return entities.length > 0 ? { kind: "entities", entities } : undefined;
  }
  if (entity.name !== query.name) return undefined;
  if (entity.is("import")) return followImport(entity, query);
  return query.typesOnly && !namesType(entity)
    ? undefined
    : { kind: "entities", entities: [entity] };
}

function findEnclosed(entity: Entity, query: Query, unseen: UnknownType[]): Named | undefined {
  const { name, typesOnly, resolver } = query;
  const parameter = entity.typeParameterNamed(name);
  if (parameter) return { kind: "type", type: { kind: "variable", parameter, owner: entity } };
  if (entity.is("function") && !typesOnly && isInDeclaration(query.scope)) {
    const index = entity.declaration.parameters.findIndex((candidate) => candidate.name === name);
    return index < 0 ? undefined : { kind: "parameter", owner: entity, index };
  }
  // A stand-in is the scope of the list of bases, which cannot see the members.
  if (!entity.is("type") || entity.standsFor) return undefined;
  const receiver = selfType(entity, resolver);
  const members = membersOf(receiver, name, resolver, typesOnly ? namesType : isMember);
  if (members.found.length > 0) return { kind: "members", members: members.found, receiver };
  const own = lineageOf(receiver, resolver).ancestors.find((base) => base.entity.name === name);
  if (own) return { kind: "type", type: own.type };
  unseen.push(...members.unseen);
  return undefined;
}

function isInDeclaration(scope: Scope): boolean {
  return scope instanceof Entity || scope.body.index < 0;
}

export function isMember(entity: Entity): boolean {
  return !entity.is("import");
}

/** Friends and specialisations stand in a class, and no name leads to them there. */
export function ownMembers(owner: TypeEntity, name: string): readonly Entity[] {
  const members = owner.membersNamed(name);
  if (members.length === 0) return members;
  return forPlatform(members.filter((member) => !member.has(FRIEND) && !isSpecialisation(member)));
}

/** The type or namespace that a name stands for, if it is one. */
export function asFound(named: Named | undefined, from: Entity): Found | undefined {
  switch (named?.kind) {
    case "namespace":
      return named;
    case "type":
      return named.type;
    case "members": {
      const types = named.members.filter(({ entity }) => namesType(entity));
      const member = types.find(({ entity }) => !entity.has("forward")) ?? types[0];
      return member && namesType(member.entity)
        ? { kind: "declared", entity: member.entity, member }
        : undefined;
    }
    case "entities": {
      const entity = bestDeclaration(named.entities.filter(namesType), from);
      return entity && { kind: "declared", entity };
    }
    default:
      return undefined;
  }
}

function preferring<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  const preferred = items.filter(test);
  return preferred.length > 0 ? preferred : items;
}

/** What source code declares before the built-in signatures, and a definition before the rest. */
function bestDeclaration<Declared extends Entity>(
  types: Declared[],
  from: Entity,
): Declared | undefined {
  if (types.length < 2) return types[0];
  const written = preferring(types, isFromSource);
  return nearest(
    preferring(written, (type) => !type.has("forward")),
    from.unit,
  );
}
