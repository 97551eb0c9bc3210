import { asCandidate, freeCandidate, isFunction } from "../../../analysis/calls/candidates.js";
import type { Candidate, Invocation } from "../../../analysis/calls/invocation.js";
import { resolveCall, resultOfCall } from "../../../analysis/calls/resolve.js";
import type { Body, Site } from "../../../analysis/index/body.js";
import { membersOf } from "../../../analysis/types/hierarchy.js";
import { primitive, unknown, type Type } from "../../../analysis/types/type.js";
import { typeOf } from "../../../analysis/typing/expressions.js";
import type { Node, OperatorNode } from "../../../model/nodes.js";
import { argumentDependent } from "./argument-lookup.js";
import { completed } from "./classes.js";
import { conversionsOf, pointeeOf } from "./conversions.js";
import { findOutwards } from "./namespaces.js";
import { viable } from "./overloads.js";
import { isOpaque } from "./patterns.js";
import { distinctFunctions } from "./redeclarations.js";
import { isPlainC } from "./visibility.js";

export const BOOL = primitive("bool");

/** The overloads of an operator, or nothing when it can only be the built-in one. */
export function operatorInvocation(
  operator: string,
  operands: Node[],
  site: Site,
): Invocation | undefined {
  const { body } = site;
  const { resolver, owner } = body;
  const [first] = operands;
  if (!first || isPlainC(owner.unit)) return undefined;
  const name = `operator${operator}`;
  const receiver = completed(typeOf(first, body), owner.unit, resolver);
  const onlyMembers = operator === "=" || operator === "[]";
  const isOverloadable =
    receiver.kind === "class" ||
    (!onlyMembers &&
      !isOpaque(receiver) &&
      operands.some((node) => typeOf(node, body).kind === "class"));
  if (!isOverloadable) return undefined;
  const given = operands.map((node) => ({ node }));
  const call: Invocation = { arguments: given, groups: [] };
  const methods = membersOf(receiver, name, resolver, isFunction).found.map(
    (method): Candidate => ({ ...asCandidate(method, receiver, first), arguments: given.slice(1) }),
  );
  const functions = onlyMembers ? [] : freeOperators(name, call, site);
  if (methods.length + functions.length === 0) return undefined;
  const groups = [methods, functions].map((group) => viable(group, call, body));
  // A class always has its own assignments, which may be the ones that are meant.
  return {
    ...call,
    groups,
    closed: functions.length === 0 && operator !== "=" && operator !== "&",
  };
}

function freeOperators(name: string, call: Invocation, site: Site): Candidate[] {
  const { resolver, owner } = site.body;
  const query = { name, typesOnly: false, scope: site, resolver };
  const around = findOutwards(owner.namespace.qualifiedName, [], query);
  const visible = around?.kind === "entities" ? around.entities : [];
  const all = new Set([...visible, ...argumentDependent(name, call.arguments, site)]);
  return distinctFunctions([...all], resolver).map(freeCandidate);
}

const TESTS = new Set(["!", "==", "!=", "<", ">", "<=", ">="]);

export function typeOfOperator(node: OperatorNode, body: Body): Type {
  const { operator, operands } = node;
  // Choosing among a project's many comparisons costs much, and they all give the same.
  if (TESTS.has(operator)) return BOOL;
  const resolution = resolveCall(node, body);
  if (resolution.kind === "resolved") return resultOfCall(resolution, body);
  const [left = unknown("unsupported"), right] = operands.map((operand) => typeOf(operand, body));
  if (operator === "&" && !right) return { kind: "pointer", target: left };
  if (operator === "[]" || (operator === "*" && !right)) return dereferenced(left, body);
  return right ? typeOfBinary(operator, left, right) : arithmetic(left, left);
}

function dereferenced(type: Type, body: Body): Type {
  if (type.kind === "function") return type;
  const [pointer] = [type, ...conversionsOf(type, body.resolver)].flatMap(
    (one) => pointeeOf(one) ?? [],
  );
  return pointer ?? unknownFrom(type);
}

function typeOfBinary(operator: string, left: Type, right: Type): Type {
  const [before, after] = [pointeeOf(left), pointeeOf(right)];
  if (before && after) return primitive("long");
  const target = before ?? after;
  if (target) {
    const isOffset = operator === "+" ? (before ? right : left).kind !== "class" : !isOpaque(right);
    return isOffset ? { kind: "pointer", target } : unknownFrom(right);
  }
  return arithmetic(left, operator === "<<" || operator === ">>" ? left : right);
}

/** From `int`, which all smaller types are promoted to, upwards. */
const ARITHMETIC = [
  "int",
  "unsigned int",
  "long",
  "unsigned long",
  "long long",
  "unsigned long long",
  "float",
  "double",
  "long double",
];

export function arithmetic(left: Type, right: Type): Type {
  const ranks: number[] = [];
  for (const type of [left, right]) {
    const isEnum = type.kind === "class" && type.entity.declaration.form === "enum";
    if (type.kind !== "primitive" && !isEnum) return unknownFrom(type);
    ranks.push(type.kind === "primitive" ? ARITHMETIC.indexOf(type.name) : 0);
  }
  return primitive(ARITHMETIC[Math.max(...ranks)] ?? "int");
}

/** Unknown for the reason that `type` is, and without its name. */
export function unknownFrom(type: Type): Type {
  if (type.kind === "unknown") return unknown(type.cause);
  return unknown(type.kind === "variable" ? "dependent" : "unsupported");
}
