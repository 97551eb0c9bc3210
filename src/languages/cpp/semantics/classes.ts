// Which definition a class type has: through forward declarations, and among specialisations.
import { Entity, type TypeEntity } from "../../../analysis/index/entity.js";
import { ownerOf } from "../../../analysis/index/scope.js";
import { nearest } from "../../../analysis/index/symbols.js";
import type { MemoTable } from "../../../analysis/memo.js";
import type { Resolver } from "../../../analysis/resolver.js";
import { bindArguments, bindingsOf, type Definition } from "../../../analysis/types/hierarchy.js";
import { NO_BINDINGS, unknown, type ClassType, type Type } from "../../../analysis/types/type.js";
import type { Unit } from "../../../model/files.js";
import { simpleName } from "../../../model/names.js";
import { UNDECIDED } from "../modifiers.js";
import { isSpecialisation } from "./namespaces.js";
import { Answer, Matcher } from "./patterns.js";
import { contentsOf, forPlatform, isFromSource, isHeader, isIncluded } from "./visibility.js";

interface Family {
  /** The class's forward declarations and definitions, in any file. */
  declarations: TypeEntity[];
  specialisations: TypeEntity[];
}

const families: MemoTable<Entity, Family> = new WeakMap();

export function familyOf(entity: TypeEntity, resolver: Resolver): Family {
  const alone: Family = { declarations: [entity], specialisations: [] };
  return resolver.memo.get(families, entity, alone, () => {
    if (entity.site) return alone;
    const all = namesakesOf(entity, resolver).filter((other) => other.is("type"));
    const related = all.filter(
      (other) =>
        other.unit === entity.unit ||
        !(other.has("fileLocal") || entity.has("fileLocal")) ||
        isIncluded(other.unit, entity.unit, resolver) ||
        isIncluded(entity.unit, other.unit, resolver),
    );
    return {
      declarations: related.filter((other) => !isSpecialisation(other)),
      specialisations: related.filter(isSpecialisation),
    };
  });
}

/** Everything that the owner of a declaration has under its name, inside the owner or outside it. */
export function namesakesOf(entity: Entity, resolver: Resolver): Entity[] {
  const written = ownerOf(entity, resolver);
  if (!written || entity.site) return [entity];
  const owner = written.is("type") ? definedAs(written, entity.unit, resolver) : written;
  const inside = owner.is("namespace")
    ? resolver.lookUp(owner.qualifiedName, entity.name)
    : owner.membersNamed(entity.name);
  const belongs = (other: Entity): boolean => {
    const theirs = ownerOf(other, resolver);
    if (!theirs || theirs.is("namespace") !== owner.is("namespace")) return false;
    if (!theirs.is("type")) return theirs.qualifiedName === owner.qualifiedName;
    return definedAs(theirs, other.unit, resolver) === owner;
  };
  const outside = resolver.symbols.project
    .defining(simpleName(owner.qualifiedName).toLowerCase())
    .flatMap((unit) => contentsOf(unit, resolver).qualified.get(entity.name) ?? [])
    .filter(belongs);
  return [...new Set([entity, ...inside, ...outside])];
}

/** The definition that a file means by a declaration, or the declaration if that is not certain. */
export function definedAs(entity: TypeEntity, from: Unit, resolver: Resolver): TypeEntity {
  if (!entity.has("forward") || isSpecialisation(entity)) return entity;
  const all = familyOf(entity, resolver).declarations.filter((other) => !other.has("forward"));
  const written = all.filter(isFromSource);
  const included = written.filter(({ unit }) => isIncluded(unit, from, resolver));
  if (included.length > 0) return nearest(forPlatform(included), from) ?? entity;
  const [reachable, rival] = forPlatform(
    written.filter(({ unit }) => isHeader(unit) || isIncluded(entity.unit, unit, resolver)),
  );
  return rival ? entity : (reachable ?? all.find((other) => !isFromSource(other)) ?? entity);
}

/** A class as the file that uses it sees it: several files may each define it in their own way. */
export function completed(type: Type, from: Unit, resolver: Resolver): Type {
  if (type.kind !== "class" || !type.entity.has("forward")) return type;
  const entity = definedAs(type.entity, from, resolver);
  const isPlain = entity.typeParameters.length === 0;
  return entity !== type.entity && isPlain ? { ...type, entity } : type;
}

export function definitionOf(type: ClassType, resolver: Resolver): Definition | undefined {
  const { entity } = type;
  const chosen = chooseSpecialisation(type, resolver);
  if (chosen === "undecided") return { entity: undecided(entity), bindings: NO_BINDINGS };
  if (chosen || !entity.has("forward")) return chosen;
  const defined = definedAs(entity, entity.unit, resolver);
  const given = argumentsWithDefaults(type, resolver);
  return {
    entity: defined,
    bindings: bindArguments(defined, given, resolver, outerOf(type, resolver)),
  };
}

/** Its arguments say too little to choose among its template's specialisations. */
export function isUndecided(type: ClassType, resolver: Resolver): boolean {
  return chooseSpecialisation(type, resolver) === "undecided";
}

function outerOf(type: ClassType, resolver: Resolver): Definition["bindings"] {
  if (!type.outer) return NO_BINDINGS;
  return definitionOf(type.outer, resolver)?.bindings ?? bindingsOf(type.outer, resolver);
}

function chooseSpecialisation(
  type: ClassType,
  resolver: Resolver,
): Definition | "undecided" | undefined {
  const { entity } = type;
  if (entity.typeParameters.length === 0 || isSpecialisation(entity)) return undefined;
  const { specialisations } = familyOf(entity, resolver);
  if (specialisations.length === 0 || isOwnInstance(type)) return undefined;
  const given = argumentsWithDefaults(type, resolver);
  const matches: Definition[] = [];
  for (const candidate of specialisations) {
    const matcher = matcherFor(candidate, resolver);
    const answer = matcher.matchAll(patternsOf(candidate, resolver), given, hasDefaults(entity));
    if (answer === Answer.maybe) return "undecided";
    if (answer === Answer.no) continue;
    const bindings = new Map([...outerOf(type, resolver), ...matcher.bindings]);
    matches.push({ entity: candidate, bindings });
  }
  if (matches.length < 2) return matches[0];
  const defined = matches.filter((match) => !match.entity.has("forward"));
  const covers = (general: Definition, special: Definition): boolean =>
    matcherFor(general.entity, resolver).matchAll(
      patternsOf(general.entity, resolver),
      patternsOf(special.entity, resolver),
    ) === Answer.yes;
  return defined.find((one) => defined.every((other) => covers(other, one))) ?? "undecided";
}

function hasDefaults(entity: TypeEntity): boolean {
  return !entity.typeParameters.some((parameter) => parameter.pack);
}

function matcherFor(specialisation: TypeEntity, resolver: Resolver): Matcher {
  const own = specialisation.typeParameters;
  return new Matcher((variable) => own.includes(variable.parameter), resolver);
}

/** The type of `this` in the template's own definition. */
function isOwnInstance({ entity, arguments: given }: ClassType): boolean {
  return entity.typeParameters.every((parameter, index) => {
    const argument = given[index];
    return argument?.kind === "variable" && argument.parameter === parameter;
  });
}

/** Defaults are written on one declaration only, which need not be the definition. */
function argumentsWithDefaults(type: ClassType, resolver: Resolver): Type[] {
  const { entity, arguments: given } = type;
  if (given.length >= entity.typeParameters.length) return [...given];
  const stating =
    familyOf(entity, resolver).declarations.find((other) =>
      other.typeParameters.some((parameter) => parameter.default),
    ) ?? entity;
  const bindings = bindArguments(stating, given, resolver);
  return stating.typeParameters.flatMap((parameter) => {
    const bound = bindings.get(parameter);
    return bound?.kind === "pack" ? bound.members : (bound ?? []);
  });
}

const patterns: MemoTable<Entity, Type[]> = new WeakMap();

function patternsOf(specialisation: TypeEntity, resolver: Resolver): Type[] {
  return resolver.memo.get(patterns, specialisation, [], () => {
    const head = withoutBody(specialisation);
    head.standsFor = specialisation;
    const refs = specialisation.declaration.specialises ?? [];
    return refs.map((ref) => resolver.typeWrittenIn(ref, head));
  });
}

const standIns = new WeakMap<Entity, TypeEntity>();

/** A definition of which nothing is known but what marks the template itself. */
function undecided(entity: TypeEntity): TypeEntity {
  let standIn = standIns.get(entity);
  if (!standIn) standIns.set(entity, (standIn = withoutBody(entity)));
  return standIn;
}

function withoutBody({ declaration, parent, unit }: TypeEntity): TypeEntity {
  const empty = { ...declaration, members: [], supertypes: undefined };
  return new Entity({ ...empty, modifiers: [UNDECIDED] }, parent, unit);
}

/** Its members come from somewhere unknown. */
export function supertypesOf(entity: TypeEntity): Type[] | undefined {
  return entity.has(UNDECIDED) ? [unknown("dependent")] : undefined;
}
