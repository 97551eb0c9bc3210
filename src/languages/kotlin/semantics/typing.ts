import type { Body } from "../../../analysis/index/body.js";
import type { Entity } from "../../../analysis/index/entity.js";
import type { Resolver } from "../../../analysis/resolver.js";
import type { ImpliedTest } from "../../../analysis/semantics.js";
import { NULL, UNTYPED, VOID, isClass, nonNull, type Type } from "../../../analysis/types/type.js";
import { givesValueTo } from "../../../analysis/typing/expected.js";
import {
  declaredMeaningOf,
  sharedTypeOf,
  typeOf as typeOfNode,
} from "../../../analysis/typing/expressions.js";
import type { LiteralNode, Node, OperatorNode, ThisNode } from "../../../model/nodes.js";
import { forEachChild } from "../../../model/walk.js";
import { typeOfBuilt } from "./builders.js";
import { instanceNamedBy } from "./members.js";
import { delegatedType } from "./operators.js";
import { receiversAt } from "./receivers.js";

const TESTS = new Set(["==", "!=", "<", "<=", ">", ">=", "in", "!in"]);
const ASSERTIONS = new Set(["require", "check", "assertTrue"]);

export function typeOf(node: Node, body: Body): Type | undefined {
  const { resolver } = body;
  switch (node.kind) {
    case "literal":
      return typeOfLiteral(node, resolver);
    case "test":
      return resolver.typeNamed("kotlin.Boolean");
    case "logical":
      return node.operator === "??"
        ? typeOfChoice(node, body)
        : resolver.typeNamed("kotlin.Boolean");
    case "if":
    case "switch":
    case "try":
      return typeOfChoice(node, body);
    case "call":
      return node.trailing && node.callee.kind === "name" ? typeOfBuilt(node, body) : undefined;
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

/** Beside a `Long`, the literal in `if (a) count else 0` is one too. */
function typeOfChoice(node: Node, body: Body): Type {
  const joined = sharedTypeOf(node, body);
  if (
    joined.kind !== "intersection" ||
    !joined.members.some((type) => isClass(type, "kotlin.Number"))
  )
    return joined;
  const types: Type[] = [];
  forEachChild(node, (child) => {
    if (givesValueTo(node, child)) types.push(typeOfNode(child, body));
  });
  return types.find((type) => isClass(type, "kotlin.Long")) ?? joined;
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
  if (!entity.is("field") || !entity.has("delegated") || entity.declaration.type) return undefined;
  const body = resolver.program.bodyOf(entity);
  return body && delegatedType(body.root, body);
}

export function assertedBy(node: Node): Node | undefined {
  const isAssertion =
    node.kind === "call" && node.callee.kind === "name" && ASSERTIONS.has(node.callee.name);
  return isAssertion ? node.arguments[0] : undefined;
}

/** `assertIs<T>(x)`, and `isKnown` after `val isKnown = x is T`. */
export function testImpliedBy(node: Node, body: Body): ImpliedTest | undefined {
  if (node.kind === "call" && "name" in node.callee && node.callee.name === "assertIs") {
    const [value] = node.arguments;
    const type = "typeArguments" in node.callee ? node.callee.typeArguments?.[0] : undefined;
    return value && type && { value, type, passedWhen: "done" };
  }
  const definition =
    node.kind === "local" && body.local(node.local).final
      ? body.definitionOf(node.local)
      : undefined;
  const test = definition?.kind === "declare" ? definition.value : undefined;
  if (test?.kind !== "test" || !test.value) return undefined;
  const isStable =
    test.value.kind !== "local" || (body.variables.get(test.value.local)?.writes.length ?? 0) <= 1;
  return isStable ? { value: test.value, type: test.type, passedWhen: "holds" } : undefined;
}
