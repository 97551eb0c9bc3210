import type { Argument } from "../../../analysis/calls/invocation.js";
import type { Body } from "../../../analysis/index/body.js";
import type { Entity } from "../../../analysis/index/entity.js";
import type { Resolver } from "../../../analysis/resolver.js";
import { Fit, subtypeFit } from "../../../analysis/types/fit.js";
import { callableOf } from "../../../analysis/types/callable.js";
import { asInstanceOfNamed, lineageOf } from "../../../analysis/types/hierarchy.js";
import { mapParts } from "../../../analysis/types/substitute.js";
import { NULL, UNTYPED, VOID, nonNull, type Type } from "../../../analysis/types/type.js";
import { declaredMeaningOf, typeOf as typeOfNode } from "../../../analysis/typing/expressions.js";
import type { LiteralNode, Node, OperatorNode, ThisNode } from "../../../model/nodes.js";
import { READ_ONLY_CLASS_OF } from "../../shared/jvm-types.js";
import { builtIn } from "./mapped-types.js";
import { instanceNamedBy } from "./members.js";
import { delegatedType } from "./operators.js";
import { receiversAt } from "./receivers.js";

const TESTS = new Set(["==", "!=", "<", "<=", ">", ">=", "in", "!in"]);
const ARITHMETIC = new Set(["+", "-", "*", "/", "%"]);
const ASSERTIONS = new Set(["require", "check", "assertTrue"]);

/** The other types that a literal of each type may take. */
const LITERAL_TARGETS: Record<string, string[] | undefined> = {
  Int: ["kotlin.Long", "kotlin.Short", "kotlin.Byte"],
  UInt: ["kotlin.ULong", "kotlin.UShort", "kotlin.UByte"],
};

export function typeOf(node: Node, body: Body): Type | undefined {
  const { resolver } = body;
  switch (node.kind) {
    case "literal":
      return typeOfLiteral(node, resolver);
    case "test":
      return resolver.typeNamed("kotlin.Boolean");
    case "logical":
      return node.operator === "??" ? undefined : resolver.typeNamed("kotlin.Boolean");
    case "operator":
      return typeOfOperator(node, body);
    case "assign":
      return node.value ? VOID : undefined;
    case "declare":
      return VOID;
    case "this":
      return node.super ? undefined : typeOfThis(node, body);
    case "name":
    case "member": {
      const meaning = declaredMeaningOf(node, body);
      return meaning.kind === "type"
        ? (instanceNamedBy(meaning.type, resolver) ?? UNTYPED)
        : undefined;
    }
    default:
      return undefined;
  }
}

function typeOfLiteral({ type }: LiteralNode, resolver: Resolver): Type {
  if (type === "null") return NULL;
  if (type === "Unit") return VOID;
  return resolver.typeNamed(`kotlin.${type.charAt(0).toUpperCase()}${type.slice(1)}`);
}

function typeOfOperator(
  { operator, operands: [first] }: OperatorNode,
  body: Body,
): Type | undefined {
  if (operator === "template") return body.resolver.typeNamed("kotlin.String");
  if (operator === "!!") return first && nonNull(typeOfNode(first, body));
  return TESTS.has(operator) || first?.kind === "test"
    ? body.resolver.typeNamed("kotlin.Boolean")
    : undefined;
}

function typeOfThis(node: ThisNode, body: Body): Type {
  const found = receiversAt({ node, body }).find(({ role, label }) =>
    node.label === undefined ? role === "this" || role === "possible" : label === node.label,
  );
  return found?.type ?? UNTYPED;
}

export function typeOfLocal(id: number, body: Body): Type | undefined {
  const definition = body.definitionOf(id);
  if (definition?.kind !== "declare" || !definition.delegated || body.local(id).type)
    return undefined;
  return definition.value && delegatedType(definition.value, body);
}

export function resultOf(entity: Entity, resolver: Resolver): Type | undefined {
  if (!entity.is("field") || !entity.has("kotlin:delegated") || entity.declaration.type)
    return undefined;
  const body = resolver.program.bodyOf(entity);
  return body && delegatedType(body.root, body);
}

/** Nullability decides nothing here: the code compiles, and not every smart cast is followed. */
export function fit(from: Type, to: Type, resolver: Resolver): number | undefined {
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
  if (spread || wanted.kind !== "class") return undefined;
  if (!type && (!node || node.kind === "lambda" || node.kind === "reference")) return undefined;
  const literal = node && integerConstantType(node);
  if (literal !== undefined && LITERAL_TARGETS[literal]?.includes(wanted.entity.qualifiedName))
    return Fit.widened;
  // Java's collections look mutable here, and still take read-only ones.
  const { resolver } = body;
  const relaxed = readOnly(wanted, resolver);
  const given = type ?? (node && relaxed !== wanted ? typeOfNode(node, body) : undefined);
  if (!given || relaxed === wanted || subtypeFit(given, wanted, resolver) < Fit.no)
    return undefined;
  return Math.max(Fit.converted, subtypeFit(given, relaxed, resolver));
}

function readOnly(type: Type, resolver: Resolver): Type {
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

export function assertedBy(node: Node): Node | undefined {
  const isAssertion =
    node.kind === "call" && node.callee.kind === "name" && ASSERTIONS.has(node.callee.name);
  return isAssertion ? node.arguments[0] : undefined;
}
