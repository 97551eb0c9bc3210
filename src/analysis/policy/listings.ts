// Finds the entries of the configuration, or of the built-in knowledge, that are about a callee or a type.
import { qualify, simpleName } from "../../model/names.js";
import type { FunctionList, TypeList } from "../../model/vocabulary.js";
import { signatureOf } from "../calls/signature.js";
import type { Entity } from "../index/entity.js";
import type { Resolver } from "../resolver.js";
import { lineageOfAny } from "../types/hierarchy.js";
import { overriddenBy } from "../types/overrides.js";
import { showType } from "../types/show.js";
import { withoutReference, type Type } from "../types/type.js";
import { qualifiedNameOf } from "./callee-names.js";
import type { Facts, Knowledge, Listed } from "./knowledge.js";
import { matchesName, type Pattern, type PatternIndex } from "./patterns.js";

/** A callee, or only the names that it could have when its declaration is not at hand. */
export interface Callee {
  entity?: Entity;
  presumed?: string[];
  receiver?: Type;
  /** How many arguments it is given, which picks among the overloads of an unseen callee. */
  count?: number;
}

/** The entries that name the callee itself, or name it as a member of the class it is called on. */
export function listingsOf<List extends string>(
  callee: Callee,
  index: PatternIndex<Listed<List>>,
  facts: Facts,
  resolver: Resolver,
): Listed<List>[] {
  if (index.isEmpty) return [];
  const { entity, presumed = [] } = callee;
  const own = entity ? [listedNameOf(entity, facts, resolver)] : facts.foldAll(presumed);
  const found: Listed<List>[] = [];
  if (entity && index.hasExactEnding(facts.fold(entity.name)))
    for (const name of facts.foldAll(namesThroughReceiver(callee, resolver)))
      found.push(...index.find(name, true));
  for (const name of own)
    for (const listed of index.find(name))
      if (own.length === 1 || fitsAll(listed, own, index)) found.push(listed);
  return found.length === 0 ? found : applicable(found, own, callee, facts, resolver);
}

function listedNameOf(entity: Entity, facts: Facts, resolver: Resolver): string {
  return resolver.memo.get(resolver.listedNames, entity, entity.name, () =>
    facts.fold(qualifiedNameOf(entity, resolver)),
  );
}

/**
 * `Type.*` is about what the type declares, not about all that it inherits. And it would fit any
 * unknown callee, so it must fit every name that the callee could have.
 */
function fitsAll<List extends string>(
  { pattern, entry }: Listed<List>,
  names: string[],
  index: PatternIndex<Listed<List>>,
): boolean {
  return (
    !pattern.wildcard ||
    names.every((name) => index.find(name).some((other) => other.entry === entry))
  );
}

/** Those whose parameters fit and whose exceptions do not, the ones that name parameters first. */
function applicable<List extends string>(
  found: Listed<List>[],
  own: string[],
  callee: Callee,
  facts: Facts,
  resolver: Resolver,
): Listed<List>[] {
  if (found.every(({ pattern, except }) => !pattern.details && except.length === 0)) return found;
  const qualified = [...own, ...facts.foldAll(namesThroughReceiver(callee, resolver))];
  const names = [...qualified, ...qualified.map(simpleName)];
  const excepts = (pattern: Pattern): boolean =>
    names.some((name) => matchesName(pattern, name)) && takesParameters(pattern, callee, resolver);
  return found
    .filter(
      ({ pattern, except }) => takesParameters(pattern, callee, resolver) && !except.some(excepts),
    )
    .sort((first, second) => Number(!first.pattern.details) - Number(!second.pattern.details));
}

export function isListedFunction(
  callee: Callee,
  list: FunctionList,
  { configured, builtIn }: Knowledge,
  resolver: Resolver,
): boolean {
  return [configured, builtIn].some((facts) =>
    inheritedListingsOf(callee, facts.functions, facts, resolver).some(
      (each) => each.list === list,
    ),
  );
}

export function isListedType(
  type: Type,
  lists: TypeList[],
  { configured, builtIn }: Knowledge,
  resolver: Resolver,
): boolean {
  return [configured, builtIn].some((facts) =>
    listingsOfType(type, facts.types, facts, resolver).some(({ list }) => lists.includes(list)),
  );
}

/** Like `listingsOf`, and then those of all that the callee overrides. */
export function inheritedListingsOf<List extends string>(
  callee: Callee,
  index: PatternIndex<Listed<List>>,
  facts: Facts,
  resolver: Resolver,
): Listed<List>[] {
  if (index.isEmpty) return [];
  const found = listingsOf(callee, index, facts, resolver);
  const { presumed, receiver, count } = callee;
  for (const entity of callee.entity ? overriddenBy(callee.entity, resolver) : [])
    found.push(...listingsOf({ entity, presumed, receiver, count }, index, facts, resolver));
  return found;
}

/**
 * The callee's name in each class between the receiver's and the one that declares it, and in the
 * unseen supertypes that it may take its answer from. Where overrides start afresh, a library's
 * method still keeps the promise of any of its interfaces, even from inside a trait.
 */
function namesThroughReceiver({ entity, receiver }: Callee, resolver: Resolver): string[] {
  const declaring = entity?.parent;
  if (!entity || !receiver || !declaring?.is("type")) return [];
  const { ancestors, unseen } = lineageOfAny(receiver, resolver);
  const { inheritsMarkers } = resolver.semantics;
  const end = ancestors.findIndex((ancestor) => ancestor.entity === declaring);
  const isLoose = entity.unit.origin === "library" && !inheritsMarkers;
  const owners = ancestors
    .filter((_, index) => (isLoose ? index !== end : index < end))
    .map((ancestor) => ancestor.entity.qualifiedName);
  if (isLoose || inheritsMarkers) owners.push(...unseen.flatMap(({ name }) => name ?? []));
  return owners.map((owner) => qualify(owner, entity.name));
}

function takesParameters(
  { details }: Pattern,
  { entity, count }: Callee,
  resolver: Resolver,
): boolean {
  if (!details) return true;
  // `f(*, *)` counts the arguments, which matters where parameters are optional.
  const countsOnly = count !== undefined && details.every((name) => name === "*");
  if (!entity || countsOnly) return details.length === count;
  const { parameters } = signatureOf(entity, resolver.program.resolverOf(entity.unit));
  const written = parameters.map(
    ({ type, variadic }) => bareName(showType(withoutReference(type))) + (variadic ? "[]" : ""),
  );
  return (
    details.length === written.length &&
    details.every((name, index) => name === "*" || bareName(name) === written[index])
  );
}

/** `const std::vector<int>&` is `vector`, and `String...` is `String[]`. */
function bareName(type: string): string {
  const plain = type.replace("...", "[]").replace(/<.*>|\bconst\b|[&?\s]/g, "");
  return simpleName(plain.replace(/::|\\/g, "."));
}

/** The entries about a type or, after those, about its supertypes. */
export function listingsOfType<List extends string>(
  type: Type,
  index: PatternIndex<Listed<List>>,
  facts: Facts,
  resolver: Resolver,
): Listed<List>[] {
  if (index.isEmpty) return [];
  if (type.kind !== "class" && type.kind !== "unknown" && type.kind !== "intersection") return [];
  const { ancestors, unseen } = lineageOfAny(type, resolver);
  const names = ancestors.map(({ entity }) => entity.qualifiedName);
  for (const { name } of unseen) if (name !== undefined) names.push(name);
  const folded = facts.foldAll(names);
  return folded
    .flatMap((name) => index.find(name))
    .filter(
      ({ except }) => !except.some((pattern) => folded.some((name) => matchesName(pattern, name))),
    );
}
