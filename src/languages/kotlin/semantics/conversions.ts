import type { Argument } from "../../../analysis/calls/invocation.js";
import type { Body } from "../../../analysis/index/body.js";
import type { Entity } from "../../../analysis/index/entity.js";
import type { Resolver } from "../../../analysis/resolver.js";
import { callableOf } from "../../../analysis/types/callable.js";
import { Fit, subtypeFit } from "../../../analysis/types/fit.js";
import { asInstanceOfNamed, lineageOf, lineageOfAny } from "../../../analysis/types/hierarchy.js";
import { mapParts } from "../../../analysis/types/substitute.js";
import type { Type } from "../../../analysis/types/type.js";
import { typeOf } from "../../../analysis/typing/expressions.js";
import { simpleName } from "../../../model/names.js";
import type { Node } from "../../../model/nodes.js";
import { READ_ONLY_CLASS_OF } from "../../shared/jvm-types.js";
import { builtIn } from "./mapped-types.js";

const ARITHMETIC = new Set(["+", "-", "*", "/", "%"]);

/** The other types that a literal of each type may take. */
const LITERAL_TARGETS: Record<string, string[] | undefined> = {
  Int: ["kotlin.Long", "kotlin.Short", "kotlin.Byte"],
  UInt: ["kotlin.ULong", "kotlin.UShort", "kotlin.UByte"],
};

/** Nullability decides nothing here: the code compiles, and not every smart cast is followed. */
export function fit(from: Type, to: Type, resolver: Resolver): number | undefined {
  if (to.kind === "unknown" && to.name !== undefined)
    return fitToUnseen(from, to, to.name, resolver);
  if (to.kind === "function" && from.kind === "class") {
    if (asInstanceOfNamed(from, "kotlin.Function", resolver)) return Fit.subtype;
    return lineageOf(from, resolver).unseen.length > 0 ? Fit.maybe : Fit.no;
  }
  if (from.kind === "function" && to.kind === "class" && callableOf(to, resolver))
    return Fit.converted;
  if (to.kind !== "class" || !to.entity.has("kotlin:expect")) return undefined;
  const actual = lineageOf(to, resolver).ancestors.filter(({ entity }) =>
    isAliasedBy(to.entity, entity, resolver),
  );
  return Math.min(
    ...[to, ...actual.map(({ type }) => type)].map((each) => subtypeFit(from, each, resolver)),
  );
}

/** An unseen type may be an alias, and multiplatform libraries name theirs after the JDK's classes. */
function fitToUnseen(from: Type, to: Type, name: string, resolver: Resolver): number {
  const plain = subtypeFit(from, to, resolver);
  if (plain < Fit.no) return plain;
  const { ancestors } = lineageOfAny(from, resolver);
  return ancestors.some(({ entity }) => entity.name === simpleName(name)) ? Fit.maybe : Fit.no;
}

function isAliasedBy(expected: Entity, target: Entity, resolver: Resolver): boolean {
  return resolver.lookUp(expected.namespace.qualifiedName, expected.name).some((twin) => {
    const type = twin.is("alias")
      ? resolver.typeWrittenIn(twin.declaration.target, twin)
      : undefined;
    return type?.kind === "class" && type.entity === target;
  });
}

export function argumentFit(
  { node, type, spread }: Argument,
  wanted: Type,
  body: Body,
): number | undefined {
  // Kotlin's arrays are classes, so this is a variadic parameter that is given a whole array.
  if (wanted.kind === "array") return Fit.subtype;
  if (spread) return Fit.no;
  if (wanted.kind !== "class") return undefined;
  if (!type && (!node || node.kind === "lambda" || node.kind === "reference")) return undefined;
  const literal = node && integerConstantType(node);
  if (literal !== undefined && LITERAL_TARGETS[literal]?.includes(wanted.entity.qualifiedName))
    return Fit.widened;
  // Java's collections look mutable here, and still take read-only ones.
  const { resolver } = body;
  const relaxed = readOnly(wanted, resolver);
  const given = type ?? (node && relaxed !== wanted ? typeOf(node, body) : undefined);
  if (!given || relaxed === wanted || subtypeFit(given, wanted, resolver) < Fit.no)
    return undefined;
  return Math.max(Fit.converted, subtypeFit(given, relaxed, resolver));
}

export function readOnly(type: Type, resolver: Resolver): Type {
  if (type.kind !== "class") return type;
  const mapped = mapParts(type, (part) => readOnly(part, resolver));
  const name = READ_ONLY_CLASS_OF.get(type.entity.qualifiedName);
  return name !== undefined && mapped.kind === "class"
    ? builtIn(name, mapped.arguments, resolver)
    : mapped;
}

/** `60 * 1000` is as much a literal as `60000` is. */
function integerConstantType(node: Node): string | undefined {
  let first = node;
  while (first.kind === "operator" && ARITHMETIC.has(first.operator) && first.operands[0]) {
    if (first.operands[1] && first.operands[1].kind !== "literal") return undefined;
    first = first.operands[0];
  }
  return first.kind === "literal" ? first.type : undefined;
}
