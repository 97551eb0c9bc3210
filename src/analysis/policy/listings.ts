// Finds the entries of the configuration, or of the built-in knowledge, that are about a callee or a type.
import { qualify, simpleName } from "../../model/names.js";
import { signatureOf } from "../calls/signature.js";
import type { Entity } from "../index/entity.js";
import type { Resolver } from "../resolver.js";
import { lineageOfAny } from "../types/hierarchy.js";
import { overriddenBy } from "../types/overrides.js";
import { showType } from "../types/show.js";
import { withoutReference, type Type } from "../types/type.js";
import { qualifiedNameOf } from "./callee-names.js";
import type { Facts, Listed } from "./knowledge.js";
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
  const { entity } = callee;
  const own = (entity ? [qualifiedNameOf(entity, resolver)] : (callee.presumed ?? [])).map((name) =>
    facts.fold(name),
  );
  const through = namesThroughReceiver(callee, resolver).map((name) => facts.fold(name));
  // `Type.*` is about what the type declares, not about all that it inherits.
  const found = [
    ...through.flatMap((name) => index.find(name, true)),
    ...own.flatMap((name) => index.find(name)),
  ];
  const excepts = (pattern: Pattern): boolean =>
    [...own, ...through].some(
      (name) => matchesName(pattern, name) || matchesName(pattern, simpleName(name)),
    ) && takesParameters(pattern, callee, resolver);
  return found
    .filter(
      ({ pattern, except }) => takesParameters(pattern, callee, resolver) && !except.some(excepts),
    )
    .sort((first, second) => Number(!first.pattern.details) - Number(!second.pattern.details));
}

/** Like `listingsOf`, and then those of all that the callee overrides. */
export function inheritedListingsOf<List extends string>(
  callee: Callee,
  index: PatternIndex<Listed<List>>,
  facts: Facts,
  resolver: Resolver,
): Listed<List>[] {
  const inherited = callee.entity ? overriddenBy(callee.entity, resolver) : [];
  const asInherited = (entity: Entity): Callee => ({ ...callee, entity });
  return [callee, ...inherited.map(asInherited)].flatMap((each) =>
    listingsOf(each, index, facts, resolver),
  );
}

/** The callee's name in each class between the receiver's and the one that declares it. */
function namesThroughReceiver({ entity, receiver }: Callee, resolver: Resolver): string[] {
  const declaring = entity?.parent;
  if (!entity || !receiver || !declaring?.is("type")) return [];
  const { ancestors } = lineageOfAny(receiver, resolver);
  const end = ancestors.findIndex((ancestor) => ancestor.entity === declaring);
  return ancestors
    .slice(0, Math.max(0, end))
    .map((ancestor) => qualify(ancestor.entity.qualifiedName, entity.name));
}

function takesParameters(
  { details }: Pattern,
  { entity, count }: Callee,
  resolver: Resolver,
): boolean {
  if (!details) return true;
  if (!entity) return details.length === count;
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
  if (type.kind !== "class" && type.kind !== "unknown" && type.kind !== "intersection") return [];
  const { ancestors, unseen } = lineageOfAny(type, resolver);
  const names = [
    ...ancestors.map(({ entity }) => entity.qualifiedName),
    ...unseen.flatMap(({ name }) => name ?? []),
  ];
  const folded = names.map((name) => facts.fold(name));
  return folded
    .flatMap((name) => index.find(name))
    .filter(
      ({ except }) => !except.some((pattern) => folded.some((name) => matchesName(pattern, name))),
    );
}
