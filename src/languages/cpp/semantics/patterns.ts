import type { Entity } from "../../../analysis/index/entity.js";
import { ownerOf } from "../../../analysis/index/scope.js";
import type { Resolver } from "../../../analysis/resolver.js";
import {
  isFree,
  nonConst,
  partsOf,
  sameHead,
  someWithin,
  type Type,
} from "../../../analysis/types/type.js";
import type { TypeParameter } from "../../../model/declarations.js";
import { qualify } from "../../../model/names.js";

/** From best to worst, so that the answer for several parts is the greatest of theirs. */
export const Answer = { yes: 0, maybe: 1, no: 2 };

/** Matches types against patterns, in which some variables stand for anything. */
export class Matcher {
  readonly bindings = new Map<TypeParameter, Type>();

  constructor(
    private readonly isOpen: (variable: Type & { kind: "variable" }) => boolean,
    private readonly resolver: Resolver,
  ) {}

  match(pattern: Type, actual: Type): number {
    if (isFree(pattern) || isFree(actual)) return Answer.maybe;
    if (pattern.kind === "variable" && this.isOpen(pattern)) {
      if (pattern.const && !actual.const) return isOpaque(actual) ? Answer.maybe : Answer.no;
      return this.bind(pattern.parameter, pattern.const ? nonConst(actual) : actual);
    }
    if (isOpaque(pattern) || isOpaque(actual)) return compareOpaque(pattern, actual);
    if (!pattern.const !== !actual.const || !this.sameHead(pattern, actual)) return Answer.no;
    if (pattern.kind === "function" && actual.kind === "function") {
      const result = this.match(pattern.result, actual.result);
      return Math.max(result, this.matchAll(pattern.parameters, actual.parameters));
    }
    if (pattern.kind === "class" && actual.kind === "class")
      return this.matchAll(pattern.arguments, actual.arguments, true);
    return this.matchAll(partsOf(pattern), partsOf(actual));
  }

  /** With `defaults`, either list may end early. */
  matchAll(patterns: readonly Type[], actuals: readonly Type[], defaults = false): number {
    let answer = Answer.yes;
    for (const [index, pattern] of patterns.entries()) {
      const pack = this.packIn(pattern);
      if (pack)
        return Math.max(answer, this.bind(pack, { kind: "pack", members: actuals.slice(index) }));
      const actual = actuals[index];
      if (!actual) return defaults ? answer : Answer.no;
      if (someWithin(actual, isPack) && actual.kind !== "class" && actual.kind !== "function")
        return Math.max(answer, Answer.maybe);
      answer = Math.max(answer, this.match(pattern, actual));
    }
    return actuals.length > patterns.length && !defaults ? Answer.no : answer;
  }

  private packIn(pattern: Type): TypeParameter | undefined {
    const inner = pattern.kind === "reference" ? pattern.target : pattern;
    const isOpenPack = inner.kind === "variable" && inner.parameter.pack && this.isOpen(inner);
    return isOpenPack ? inner.parameter : undefined;
  }

  private bind(parameter: TypeParameter, actual: Type): number {
    const earlier = this.bindings.get(parameter);
    if (earlier) return compareTypes(earlier, actual, this.resolver);
    this.bindings.set(parameter, actual);
    return Answer.yes;
  }

  private sameHead(first: Type, second: Type): boolean {
    return first.kind === "class" && second.kind === "class"
      ? isSameClass(first.entity, second.entity, this.resolver)
      : sameHead(first, second);
  }
}

function isPack(type: Type): boolean {
  return type.kind === "variable" && type.parameter.pack === true;
}

export function compareTypes(first: Type, second: Type, resolver: Resolver): number {
  return new Matcher(() => false, resolver).match(first, second);
}

/** It could be any type. */
export function isOpaque(type: Type): boolean {
  return type.kind === "unknown" || type.kind === "variable";
}

function compareOpaque(pattern: Type, actual: Type): number {
  if (sameHead(pattern, actual)) return Answer.yes;
  // A type that is named and not seen is taken for a class where a template asks about its shape.
  const isUnseen = actual.kind === "unknown" && actual.cause === "unseen-type";
  const isShape = pattern.kind === "array" || pattern.kind === "reference";
  return isUnseen && isShape ? Answer.no : Answer.maybe;
}

export function isDependent(type: Type): boolean {
  return someWithin(
    type,
    (part) => part.kind === "variable" || (part.kind === "unknown" && part.later !== undefined),
  );
}

/** One class may be declared several times, and defined outside its owner. */
export function isSameClass(first: Entity, second: Entity, resolver: Resolver): boolean {
  if (first === second) return true;
  return first.name === second.name && fullName(first, resolver) === fullName(second, resolver);
}

function fullName(entity: Entity, resolver: Resolver): string {
  if (entity.is("namespace")) return entity.qualifiedName;
  const owner = ownerOf(entity, resolver);
  return qualify(owner && owner !== entity ? fullName(owner, resolver) : "", entity.name);
}
