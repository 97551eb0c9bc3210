import { CONSTRUCTOR, DESTRUCTOR } from "../../model/declarations.js";
import { qualifierOf, qualify, simpleName } from "../../model/names.js";
import type { Entity } from "../index/entity.js";
import { ownerOf } from "../index/scope.js";
import type { Resolver } from "../resolver.js";
import type { Semantics } from "../semantics.js";

/** Dotted, through the real owner of an out-of-line definition. A constructor has its class's name. */
export function qualifiedNameOf(entity: Entity, resolver: Resolver): string {
  const owner = ownerOf(entity, resolver.program.resolverOf(entity.unit));
  if (!owner || entity.is("namespace")) return entity.qualifiedName;
  const outer = qualifiedNameOf(owner, resolver);
  const special = resolver.semantics.specialNames;
  if (entity.name === CONSTRUCTOR) return qualify(outer, special?.construct ?? simpleName(outer));
  if (entity.name === DESTRUCTOR)
    return qualify(outer, special?.destroy ?? `~${simpleName(outer)}`);
  return entity.name === "" ? outer : qualify(outer, entity.name);
}

export interface SpelledName {
  /** With its namespace, as the language spells it. */
  full: string;
  /** With its class, but not its namespace. */
  short: string;
}

export function spelledNameOf(entity: Entity, resolver: Resolver): SpelledName {
  const isMember = ownerOf(entity, resolver.program.resolverOf(entity.unit))?.is("type") ?? false;
  const spelled = spell(qualifiedNameOf(entity, resolver), isMember, resolver.semantics);
  return entity.name === CONSTRUCTOR && !resolver.semantics.specialNames
    ? { ...spelled, short: simpleName(qualifiedNameOf(entity, resolver)) }
    : spelled;
}

export function spell(
  qualifiedName: string,
  isMember: boolean,
  { separators }: Semantics,
): SpelledName {
  const name = simpleName(qualifiedName);
  const owner = qualifierOf(qualifiedName);
  if (!isMember || owner === "")
    return { full: qualifiedName.replaceAll(".", separators.namespace), short: name };
  return {
    full: owner.replaceAll(".", separators.namespace) + separators.member + name,
    short: simpleName(owner) + separators.member + name,
  };
}
