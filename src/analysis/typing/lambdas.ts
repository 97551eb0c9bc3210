import { NOWHERE } from "../../model/declarations.js";
import type { LambdaNode, Node, ReferenceNode } from "../../model/nodes.js";
import { walk } from "../../model/walk.js";
import { resolveCall, resultOfCall } from "../calls/resolve.js";
import type { Body } from "../index/body.js";
import { Entity } from "../index/entity.js";
import { callableOf } from "../types/callable.js";
import { joinAll } from "../types/join.js";
import { resolveType } from "../types/resolve-type.js";
import {
  UNTYPED,
  VOID,
  unknown,
  type FunctionType,
  type Type,
  type UnknownType,
} from "../types/type.js";
import { expectedType, lambdaLeftBy } from "./expected.js";
import { typeOf } from "./expressions.js";
import { declaredTypeOfLocal } from "./locals.js";

/** What a lambda or reference is expected to take and give. It is free when nothing expects a function. */
export function expectedCallable(node: Node, body: Body): FunctionType | UnknownType {
  const expected = expectedType(node, body);
  if (expected.kind === "unknown") return unknown(expected.cause);
  return callableOf(expected, body.resolver) ?? unknown("free");
}

/** The parameter types that a lambda spells out. */
export function writtenParameterTypes(literal: Node, body: Body): (Type | undefined)[] {
  if (literal.kind !== "lambda") return [];
  return literal.parameters.map((id) =>
    body.local(id).type ? declaredTypeOfLocal(id, body) : undefined,
  );
}

/** What calling a lambda or a reference gives. */
export function resultOfLiteral(literal: Node, body: Body): Type {
  if (literal.kind !== "lambda") return resultOfCall(resolveCall(literal, body), body);
  if (literal.result) return resolveType(literal.result, { node: literal, body }, body.resolver);
  return literal.generator ? UNTYPED : resultOfCode(literal.body, literal, body);
}

/** Each value that a function's or a lambda's code returns; `undefined` for a bare `return`. */
export function returnedBy(
  code: Node,
  lambda: LambdaNode | undefined,
  body: Body,
): (Node | undefined)[] {
  const values: (Node | undefined)[] = code.kind !== "block" || code.yields ? [code] : [];
  walk(code, (node) => {
    if (node.kind === "jump" && node.how === "return" && lambdaLeftBy(node, body) === lambda)
      values.push(node.value);
  });
  return values;
}

/** Joins all that a function's or a lambda's code returns. */
export function resultOfCode(code: Node, lambda: LambdaNode | undefined, body: Body): Type {
  const results = returnedBy(code, lambda, body).map((value) =>
    value ? typeOf(value, body) : VOID,
  );
  // A recursive call adds nothing to what the other paths return.
  const known = results.filter((type) => type.kind !== "unknown" || type.cause !== "limit");
  if (results.length === 0) return VOID;
  return joinAll(known.length > 0 ? known : results, body.resolver);
}

export function typeOfLiteralFunction(node: LambdaNode | ReferenceNode, body: Body): Type {
  const result = resultOfLiteral(node, body);
  if (node.kind === "lambda") {
    const parameters = node.implicit
      ? []
      : node.parameters.map((id) => declaredTypeOfLocal(id, body));
    const receiver = node.receiver && resolveType(node.receiver, { node, body }, body.resolver);
    return {
      kind: "function",
      receiver,
      parameters,
      result,
      entity: node.annotations && closureEntity(node, body),
    };
  }
  const resolution = resolveCall(node, body);
  if (resolution.kind !== "resolved" || resolution.targets.length > 1) return unknown("ambiguous");
  const [{ signature, candidate }] = resolution.targets;
  return {
    kind: "function",
    parameters: signature.parameters.map(({ type }) => type),
    result,
    entity: candidate.entity,
  };
}

/** A marked closure is a declaration of its own, so that its marker can be found and shown. */
function closureEntity(node: LambdaNode, body: Body): Entity {
  const position = {
    ...NOWHERE,
    start: node.start,
    end: node.end,
    at: node.start,
    atEnd: node.start,
  };
  const { annotations, result } = node;
  const entity = new Entity(
    { kind: "function", name: "{closure}", parameters: [], annotations, result, ...position },
    body.owner.file,
    body.owner.unit,
  );
  entity.site = { node, body };
  return entity;
}
