// Which values suit which parameters (JLS 5.3), and what lambdas suit (JLS 15.12.2.1).
import type { Argument } from "../../../analysis/calls/invocation.js";
import { functionLiteralIn, typeOfArgument } from "../../../analysis/calls/match.js";
import type { Body } from "../../../analysis/index/body.js";
import type { Resolver } from "../../../analysis/resolver.js";
import { callableOf } from "../../../analysis/types/callable.js";
import { Fit, subtypeFit } from "../../../analysis/types/fit.js";
import { lineageOfAny } from "../../../analysis/types/hierarchy.js";
import { isClass, isFree, type FunctionType, type Type } from "../../../analysis/types/type.js";
import type { LambdaNode } from "../../../model/nodes.js";
import { walk } from "../../../model/walk.js";
import { canComplete } from "../lower/completion.js";
import { boxName, unboxedName, widens } from "../primitives.js";
import { referenceTakes } from "./references.js";

const ARRAY_INTERFACES = ["java.lang.Cloneable", "java.io.Serializable"];

export function boxed(type: Type, resolver: Resolver): Type {
  return type.kind === "primitive" ? resolver.typeNamed(boxName(type.name)) : type;
}

/** The primitive type that a value is or holds. */
export function primitiveIn(type: Type, resolver: Resolver): string | undefined {
  if (type.kind === "primitive") return type.name;
  // The boxes are final, but a type variable may still be bounded by one.
  const held = type.kind === "variable" ? lineageOfAny(type, resolver).ancestors[0]?.type : type;
  return held?.kind === "class" ? unboxedName(held.entity.qualifiedName) : undefined;
}

export function fit(from: Type, to: Type, resolver: Resolver): number | undefined {
  if (to.kind === "primitive") {
    if (from.kind === "unknown") return from.name === undefined ? Fit.maybe : Fit.no;
    const name = primitiveIn(from, resolver);
    if (name === undefined || (name !== to.name && !widens(name, to.name))) return Fit.no;
    if (from.kind !== "primitive") return Fit.boxed;
    return name === to.name ? Fit.exact : Fit.widened;
  }
  if (from.kind === "primitive") {
    return Math.max(Fit.boxed, subtypeFit(boxed(from, resolver), to, resolver));
  }
  const isArrayInterface = from.kind === "array" && ARRAY_INTERFACES.some((it) => isClass(to, it));
  return isArrayInterface ? Fit.subtype : undefined;
}

export function argumentFit(argument: Argument, wanted: Type, body: Body): number | undefined {
  const { resolver } = body;
  const literal = functionLiteralIn(argument);
  if (!literal) {
    // What nothing constrains may be an `Object` as well as whatever the parameter wants.
    const takesAnything = isClass(wanted, "java.lang.Object") || wanted.kind === "variable";
    return !takesAnything && isFree(typeOfArgument(argument, body)) ? Fit.maybe : undefined;
  }
  const callable = callableOf(wanted, resolver);
  if (!callable) {
    if (wanted.kind !== "class") return undefined;
    return lineageOfAny(wanted, resolver).unseen.length > 0 ? Fit.maybe : Fit.no;
  }
  // A lambda for one of Kotlin's function types returns a value even when that is `Unit`.
  const needsValue = wanted.kind === "function" || callable.result.kind !== "void";
  const suits =
    literal.kind === "lambda"
      ? canGive(literal, needsValue)
      : literal.kind === "reference" && referenceTakes(literal, callable.parameters.length, body);
  return suits ? undefined : Fit.no;
}

/** A lambda may be cast to its interface and to markers at once: `Runnable & Serializable`. */
export function callableOfIntersection(type: Type, resolver: Resolver): FunctionType | undefined {
  if (type.kind !== "intersection") return undefined;
  return type.members.flatMap((member) => callableOf(member, resolver) ?? [])[0];
}

/** Whether a lambda's shape lets it return a value, or lets it return none. */
function canGive({ body }: LambdaNode, value: boolean): boolean {
  if (body.kind !== "block") return value || ["call", "new", "assign"].includes(body.kind);
  let returnsValue: boolean | undefined;
  walk(body, (node) => {
    if (node.kind === "jump" && node.how === "return") returnsValue = node.value !== undefined;
    return node.kind !== "lambda";
  });
  return returnsValue === undefined ? !value || !canComplete(body) : returnsValue === value;
}
