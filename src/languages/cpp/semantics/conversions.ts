import { resultOfDeclaration, signatureOf } from "../../../analysis/calls/signature.js";
import type { Entity } from "../../../analysis/index/entity.js";
import type { Resolver } from "../../../analysis/resolver.js";
import { Fit } from "../../../analysis/types/fit.js";
import { definitionOf, lineageOf } from "../../../analysis/types/hierarchy.js";
import { substitute } from "../../../analysis/types/substitute.js";
import {
  isFree,
  nonConst,
  sameType,
  someWithin,
  withoutReference,
  type Bindings,
  type ClassType,
  type Type,
  type VariableType,
} from "../../../analysis/types/type.js";
import { CONSTRUCTOR } from "../../../model/declarations.js";
import { isConstrained } from "./constraints.js";
import { CONVERSION, DELETED, EXPLICIT, SCOPED, UNDECIDED } from "../modifiers.js";
import { Answer, isOpaque, isSameClass, Matcher } from "./patterns.js";

/** Steps within a rank: a nearer base is better, and `void*` and `bool` come after any base. */
const Step = { addsConst: 0.001, base: 0.002, toVoid: 0.8, toBool: 0.9 };

const PROMOTES_TO_INT = /^(bool|(un)?signed char|char|(unsigned )?short|wchar_t|char(8|16)_t)$/;

export function fit(given: Type, wanted: Type, resolver: Resolver): number {
  const from = withoutReference(given);
  const to = withoutReference(wanted);
  const standard = standardFit(from, to, resolver);
  // No conversion helps to deduce a template's arguments.
  if (standard < Fit.no || someWithin(to, isOpenVariable)) return standard;
  return Math.min(byConstructor(from, to, resolver), byOperator(from, to, resolver));
}

function isOpenVariable(type: Type): type is VariableType {
  return type.kind === "variable" && type.open === true;
}

function standardFit(from: Type, to: Type, resolver: Resolver): number {
  if (isFree(to)) return Fit.exact;
  const fitted = unconstrainedFit(from, to, resolver);
  const doubtful = (part: Type): boolean => isOpenVariable(part) && isConstrained(part.owner);
  return fitted < Fit.maybe && someWithin(to, doubtful) ? Fit.maybe : fitted;
}

function unconstrainedFit(from: Type, to: Type, resolver: Resolver): number {
  if (to.kind === "variable" && to.open) return Fit.exact;
  if (isOpaque(from) || isOpaque(to)) return sameType(from, to) ? Fit.exact : Fit.maybe;
  switch (to.kind) {
    case "primitive":
      return toPrimitive(from, to.name);
    case "pointer":
      return toPointer(from, to.target, resolver);
    case "class":
      return from.kind === "class" ? toClass(from, to, resolver) : Fit.no;
    default:
      return asFit(matchTypes(to, from, resolver), Fit.exact);
  }
}

function matchTypes(pattern: Type, actual: Type, resolver: Resolver): number {
  return new Matcher(isOpenVariable, resolver).match(nonConst(pattern), nonConst(actual));
}

function asFit(answer: number, whenSure: number): number {
  if (answer === Answer.yes) return whenSure;
  return answer === Answer.maybe ? Fit.maybe : Fit.no;
}

function toPrimitive(from: Type, to: string): number {
  switch (from.kind) {
    case "primitive": {
      if (from.name === to) return Fit.exact;
      const promotes =
        to === "int" ? PROMOTES_TO_INT.test(from.name) : from.name === "float" && to === "double";
      return promotes ? Fit.widened : Fit.converted;
    }
    case "class":
      if (from.entity.declaration.form !== "enum" || from.entity.has(SCOPED)) return Fit.no;
      return to === "int" ? Fit.widened : Fit.converted;
    case "pointer":
    case "array":
    case "function":
      return to === "bool" ? Fit.converted + Step.toBool : Fit.no;
    default:
      return Fit.no;
  }
}

function toPointer(from: Type, to: Type, resolver: Resolver): number {
  if (from.kind === "null") return Fit.converted;
  const target = pointeeOf(from) ?? (from.kind === "function" ? from : undefined);
  if (!target) return Fit.no;
  if (isOpenVariable(to)) return Fit.exact;
  if (target.const && !to.const && !isOpaque(to)) return Fit.no;
  const step = to.const && !target.const ? Step.addsConst : 0;
  if (target.kind === "class" && to.kind === "class") {
    const related = toClass(target, to, resolver);
    return related < Fit.maybe ? related + step : related;
  }
  if (to.kind === "void" && target.kind !== "void") return Fit.converted + Step.toVoid + step;
  return asFit(matchTypes(to, target, resolver), Fit.exact + step);
}

/** What a pointer points to, or an array holds. */
export function pointeeOf(type: Type): Type | undefined {
  if (type.kind === "pointer") return type.target;
  if (type.kind !== "array") return undefined;
  return type.const ? { ...type.element, const: true } : type.element;
}

function toClass(from: ClassType, to: ClassType, resolver: Resolver): number {
  if (isSameClass(from.entity, to.entity, resolver)) {
    const same = asFit(matchTypes(to, from, resolver), Fit.exact);
    if (same < Fit.no) return same;
  }
  const { ancestors, unseen } = lineageOf(from, resolver);
  for (const [distance, { type }] of ancestors.entries()) {
    if (distance === 0 || !isSameClass(type.entity, to.entity, resolver)) continue;
    return asFit(matchTypes(to, type, resolver), Fit.converted + distance * Step.base);
  }
  return unseen.length > 0 ? Fit.maybe : Fit.no;
}

function convertsImplicitly(entity: Entity): boolean {
  return entity.is("function") && !entity.has(EXPLICIT) && !entity.has(DELETED);
}

function byConstructor(from: Type, to: Type, resolver: Resolver): number {
  if (to.kind !== "class" || to.entity.declaration.form === "enum") return Fit.no;
  const { entity, bindings } = definitionOf(to, resolver);
  const constructors = resolver.ownMembers(entity, CONSTRUCTOR);
  const isUnseen =
    entity.has("forward") ||
    entity.has(UNDECIDED) ||
    constructors.some((member) => member.is("import"));
  let best = isUnseen ? Fit.maybe : Fit.no;
  for (const constructor of constructors.filter(convertsImplicitly)) {
    const [first, second] = signatureOf(constructor, resolver).parameters;
    if (!first || (second && !second.optional && !second.variadic)) continue;
    const wanted = withoutReference(substitute(first.type, opened(constructor, bindings)));
    // A constructor that takes any type surely rejects some, in a way that is not worked out.
    const fitted = isOpenVariable(wanted) ? Fit.maybe : standardFit(from, wanted, resolver);
    best = Math.min(best, Math.max(fitted, Fit.boxed));
  }
  return best;
}

function opened(owner: Entity, outer: Bindings): Bindings {
  if (owner.typeParameters.length === 0) return outer;
  const bindings = new Map(outer);
  for (const parameter of owner.typeParameters)
    bindings.set(parameter, { kind: "variable", parameter, owner, open: true });
  return bindings;
}

function byOperator(from: Type, to: Type, resolver: Resolver): number {
  const fits = conversionsOf(from, resolver).map((result) => standardFit(result, to, resolver));
  return Math.max(Math.min(Fit.no, ...fits), Fit.boxed);
}

/** The types that a class's conversion functions give without being asked. */
export function conversionsOf(type: Type, resolver: Resolver): Type[] {
  if (type.kind !== "class") return [];
  return lineageOf(type, resolver).ancestors.flatMap(({ entity, bindings }) =>
    entity.members
      .filter((member) => member.has(CONVERSION) && convertsImplicitly(member))
      .map((member) =>
        withoutReference(substitute(resultOfDeclaration(member, resolver), bindings)),
      ),
  );
}
