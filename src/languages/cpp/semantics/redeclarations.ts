import { signatureOf } from "../../../analysis/calls/signature.js";
import { groupBy } from "../../../model/lists.js";
import {
  type Entity,
  type FunctionEntity,
  type TypeEntity,
} from "../../../analysis/index/entity.js";
import { ownerOf } from "../../../analysis/index/scope.js";
import type { MemoTable } from "../../../analysis/memo.js";
import type { Resolver } from "../../../analysis/resolver.js";
import { mapParts } from "../../../analysis/types/substitute.js";
import { FREE, nonConst, UNTYPED, type Type } from "../../../analysis/types/type.js";
import type { Modifier } from "../../../model/declarations.js";
import { INACTIVE, ON_RVALUE, SPECIALISATION } from "../modifiers.js";
import { definedAs, familyOf, namesakesOf } from "./classes.js";
import { isSpecialisation } from "./namespaces.js";
import { Answer, compareTypes } from "./patterns.js";
import { isFromSource, isHeader, isIncluded, isPlainC } from "./visibility.js";

const known: MemoTable<Entity, readonly Entity[]> = new WeakMap();

export function redeclarationsOf(entity: Entity, resolver: Resolver): readonly Entity[] {
  if (entity.unit.origin === "platform" || entity.site) return [entity];
  return resolver.memo.get(known, entity, [entity], () => {
    if (entity.is("type")) return ofClass(entity, resolver);
    const namesakes = namesakesOf(entity, resolver).filter(
      (other) => other.declaration.kind === entity.declaration.kind,
    );
    const alike = entity.is("function") ? sameFunctions(entity, namesakes, resolver) : namesakes;
    const same = alike.filter((other) => !isAlternativeTo(entity, other));
    return ownerOf(entity, resolver)?.is("type") ? same : linked(entity, same, resolver);
  });
}

/** Another platform's declaration in the same file stands instead of this one, and lends it no marker. */
function isAlternativeTo(entity: Entity, other: Entity): boolean {
  return (
    other.has(INACTIVE) && !entity.has(INACTIVE) && other.unit === entity.unit && !hasBody(other)
  );
}

function ofClass(entity: TypeEntity, resolver: Resolver): Entity[] {
  if (isSpecialisation(entity)) return [entity];
  const defined = definedAs(entity, entity.unit, resolver);
  const forwards = familyOf(entity, resolver).declarations.filter(
    (other) => other.has("forward") && definedAs(other, other.unit, resolver) === defined,
  );
  return [...new Set([entity, defined, ...forwards])];
}

/** Overloads can look alike where their types are not at hand, so the surest likeness wins. */
function sameFunctions(entity: FunctionEntity, namesakes: Entity[], resolver: Resolver): Entity[] {
  const likeness = (one: Entity, other: Entity): number => compareFunctions(one, other, resolver);
  return namesakes.filter((other) => {
    const answer = likeness(entity, other);
    if (answer !== Answer.maybe) return answer === Answer.yes;
    if (entity.unit === other.unit && hasBody(entity) === hasBody(other)) return false;
    const hasRival = (of: Entity, beside: Entity): boolean =>
      namesakes.some(
        (rival) =>
          rival !== beside &&
          rival.parent === beside.parent &&
          rival !== of &&
          likeness(of, rival) !== Answer.no,
      );
    return !hasRival(entity, other) && !hasRival(other, entity);
  });
}

const DISTINGUISHING: Modifier[] = ["const", ON_RVALUE, SPECIALISATION];

/** Whether two declarations of one name and owner are of the same function. */
function compareFunctions(first: Entity, second: Entity, resolver: Resolver): number {
  if (first === second) return Answer.yes;
  if (!first.is("function") || !second.is("function")) return Answer.no;
  if (first.parent === second.parent && first.parent?.is("type")) return Answer.no;
  if (first.unit === second.unit && hasBody(first) && hasBody(second)) return Answer.no;
  if (isPlainC(first.unit) || isPlainC(second.unit)) return Answer.yes;
  const count = first.declaration.parameters.length;
  if (count !== second.declaration.parameters.length) return Answer.no;
  if (DISTINGUISHING.some((modifier) => first.has(modifier) !== second.has(modifier)))
    return Answer.no;
  const isQualified = first.declaration.qualifier ?? second.declaration.qualifier;
  if (!isQualified && first.typeParameters.length !== second.typeParameters.length)
    return Answer.no;
  const theirs = signatureOf(second, resolver).parameters;
  const answers = signatureOf(first, resolver).parameters.map(({ type }, index) =>
    compareTypes(
      comparable(nonConst(type)),
      comparable(nonConst(theirs[index]?.type ?? FREE)),
      resolver,
    ),
  );
  return Math.max(Answer.yes, ...answers);
}

/** Each declaration has template parameters of its own, so they are not told apart. */
function comparable(type: Type): Type {
  if (type === UNTYPED) return { kind: "constant", text: "..." };
  if (type.kind !== "variable") return mapParts(type, comparable);
  return { kind: "constant", text: "any parameter", const: type.const };
}

function hasBody({ declaration }: Entity): boolean {
  return "body" in declaration && declaration.body !== undefined;
}

/**
 * Of the declarations in a namespace that look the same, those that are one function or variable.
 * A project may build several programs, so they must be joined by includes, or by being the only
 * definition of what is only declared.
 */
function linked(entity: Entity, same: Entity[], resolver: Resolver): Entity[] {
  const meet = (one: Entity, other: Entity): boolean =>
    isIncluded(one.unit, other.unit, resolver) || isIncluded(other.unit, one.unit, resolver);
  const sources = same.filter(isFromSource);
  const near = sources.filter((other) => meet(entity, other));
  if (near.some((other) => other.has("fileLocal"))) return near;
  const shared = sources.filter((other) => !other.has("fileLocal"));
  const headers = near.filter(({ unit }) => isHeader(unit));
  const joined = shared.filter(
    (other) => near.includes(other) || headers.some((header) => meet(header, other)),
  );
  const definitions = shared.filter(hasBody);
  return joined.some(hasBody) || definitions.length !== 1 ? joined : [...joined, ...definitions];
}

/** One declaration of each function: the one with its default arguments. */
export function distinctFunctions(entities: readonly Entity[], resolver: Resolver): Entity[] {
  if (entities.length < 2) return [...entities];
  const isC = entities.some(({ unit }) => isPlainC(unit));
  const groups = groupBy(entities, (entity) => (isC ? "" : outlineOf(entity, resolver)));
  return [...groups.values()].flatMap((group) => distinctAmong(group, resolver));
}

const outlines: MemoTable<Entity, string> = new WeakMap();

/** The same for all declarations of a function, and for few of its overloads. */
function outlineOf(entity: Entity, resolver: Resolver): string {
  const core = (type: Type): string => {
    if (type.kind === "pointer" || type.kind === "reference") return core(type.target);
    if (type.kind === "class") return type.entity.name;
    return type.kind === "primitive" ? type.name : "";
  };
  return resolver.memo.get(outlines, entity, "", () => {
    const { parameters } = signatureOf(entity, resolver);
    return `${entity.qualifiedName}(${parameters.map(({ type }) => core(type)).join()})`;
  });
}

function distinctAmong(entities: Entity[], resolver: Resolver): Entity[] {
  const kept: Entity[] = [];
  for (const entity of entities) {
    const index = kept.findIndex(
      (other) =>
        isFromSource(other) &&
        isFromSource(entity) &&
        !(hasBody(other) && hasBody(entity)) &&
        compareFunctions(other, entity, resolver) === Answer.yes,
    );
    const other = kept[index];
    if (!other) kept.push(entity);
    else if (completeness(entity) > completeness(other)) kept[index] = entity;
  }
  return kept;
}

/** C's `int f();` says nothing of its parameters. */
function completeness(entity: Entity): number {
  const parameters = entity.is("function") ? entity.declaration.parameters : [];
  return parameters.length + parameters.filter((parameter) => parameter.optional).length;
}
