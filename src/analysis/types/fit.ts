import { sameClass } from "../index/entity.js";
import type { Resolver } from "../resolver.js";
import { boundsOf, lineageOfAny } from "./hierarchy.js";
import { mapParts } from "./substitute.js";
import {
  FREE,
  isFree,
  sameHead,
  sameType,
  type ClassType,
  type FunctionType,
  type Type,
  type UnknownType,
} from "./type.js";

/** How well a value suits a parameter. Smaller is better, and a language may use values in between. */
export const Fit = {
  exact: 0,
  subtype: 1,
  widened: 2,
  converted: 3,
  /** Boxing, or a conversion that a class defines: tried only when nothing fits without one. */
  boxed: 4,
  /** Too little is known to say. */
  maybe: 5,
  no: 6,
};

/** Conversions and type arguments that are compared inside one another. */
const MAX_FIT_DEPTH = 12;
let depth = 0;

export function fitOf(from: Type, to: Type, resolver: Resolver): number {
  if (depth >= MAX_FIT_DEPTH) return Fit.maybe;
  depth++;
  try {
    return resolver.semantics.fit?.(from, to, resolver) ?? subtypeFit(from, to, resolver);
  } finally {
    depth--;
  }
}

export function isSubtype(from: Type, to: Type, resolver: Resolver): boolean {
  return fitOf(from, to, resolver) <= Fit.subtype;
}

/** The fit with no conversion. Nullability and `const` are the language's business. */
export function subtypeFit(from: Type, to: Type, resolver: Resolver): number {
  const fit = (part: Type, target: Type): number => fitOf(part, target, resolver);
  if (to.kind === "variable" && to.open) {
    return Math.max(
      Fit.subtype,
      ...boundsOf(to, resolver).map((bound) => fit(from, erased(bound))),
    );
  }
  if (isFree(from) || isFree(to) || from.kind === "never") return Fit.subtype;
  if (to.kind === "class" && to.entity === resolver.rootType?.entity)
    return sameHead(from, to) ? Fit.exact : Fit.subtype;
  if (from.kind === "union") return Math.max(...from.members.map((member) => fit(member, to)));
  if (to.kind === "union") return Math.min(...to.members.map((member) => fit(from, member)));
  if (to.kind === "intersection") return Math.max(...to.members.map((member) => fit(from, member)));
  if (from.kind === "intersection")
    return Math.min(...from.members.map((member) => fit(member, to)));
  if (from.kind === "null") return to.kind === "primitive" ? Fit.no : Fit.subtype;
  if (to.kind === "unknown") return fitToUnknown(from, to, resolver);
  if (from.kind === "unknown") return from.name && isClosed(to) ? Fit.no : Fit.maybe;
  if (to.kind === "class") return fitToClass(from, to, resolver);
  if (from.kind === "variable" && !sameHead(from, to)) {
    const bounds = boundsOf(from, resolver).map((bound) => Math.max(Fit.subtype, fit(bound, to)));
    return Math.min(resolver.rootType ? Fit.no : Fit.maybe, ...bounds);
  }
  if (from.kind === "array" && to.kind === "array")
    return argumentFit(from.element, to.element, resolver);
  if (from.kind === "function" && to.kind === "function") return functionFit(from, to, resolver);
  return sameType(from, to) ? Fit.exact : Fit.no;
}

/** No unseen class can be a subtype of it. */
function isClosed(type: Type): boolean {
  return type.kind === "class" ? type.entity.has("final") : type.kind === "array";
}

function erased(type: Type): Type {
  return type.kind === "variable" ? FREE : mapParts(type, erased);
}

function fitToUnknown(from: Type, to: UnknownType, resolver: Resolver): number {
  if (sameHead(from, to)) return Fit.exact;
  if (to.name === undefined || from.kind === "unknown") return Fit.maybe;
  const { unseen } = lineageOfAny(from, resolver);
  if (unseen.some((supertype) => supertype.name === to.name)) return Fit.subtype;
  return unseen.length > 0 ? Fit.maybe : Fit.no;
}

function fitToClass(from: Type, to: ClassType, resolver: Resolver): number {
  let instance = from.kind === "class" && from.entity === to.entity ? from : undefined;
  if (!instance) {
    const { ancestors, unseen } = lineageOfAny(from, resolver);
    instance = ancestors.find(({ type }) => sameClass(type.entity, to.entity))?.type;
    if (!instance) return unseen.length > 0 && !to.entity.has("final") ? Fit.maybe : Fit.no;
  }
  let fit = sameHead(from, to) ? Fit.exact : Fit.subtype;
  for (const [index, wanted] of to.arguments.entries()) {
    const given = instance.arguments[index];
    if (!given) break;
    const reversed =
      (wanted.lower || to.entity.typeParameters[index]?.contravariant) && !isOpen(wanted);
    fit = Math.max(
      fit,
      reversed
        ? argumentFit(erased(wanted), given, resolver)
        : argumentFit(given, wanted, resolver),
    );
  }
  return fit;
}

function isOpen(type: Type): boolean {
  return type.kind === "variable" && type.open === true;
}

/** The code compiles, so variance need not be checked; but no conversion applies inside a type. */
function argumentFit(given: Type, wanted: Type, resolver: Resolver): number {
  if (given.kind === "primitive" && wanted.kind !== "primitive" && wanted.kind !== "unknown") {
    return isOpen(wanted) && !resolver.rootType ? Fit.exact : Fit.no;
  }
  if (depth >= MAX_FIT_DEPTH) return Fit.maybe;
  depth++;
  try {
    return subtypeFit(given, wanted, resolver);
  } finally {
    depth--;
  }
}

export function inputsOf(type: FunctionType): Type[] {
  return type.receiver ? [type.receiver, ...type.parameters] : type.parameters;
}

function functionFit(from: FunctionType, to: FunctionType, resolver: Resolver): number {
  if (inputsOf(from).length !== inputsOf(to).length) return Fit.no;
  if (sameType(from, to)) return Fit.exact;
  return to.result.kind === "void"
    ? Fit.subtype
    : Math.max(Fit.subtype, argumentFit(from.result, to.result, resolver));
}
