import { resolveCall } from "../../../analysis/calls/resolve.js";
import type { Body } from "../../../analysis/index/body.js";
import { supertypesOf } from "../../../analysis/types/hierarchy.js";
import { joinAll } from "../../../analysis/types/join.js";
import {
  isClass,
  isFree,
  NULL,
  primitive,
  unknown,
  type Type,
} from "../../../analysis/types/type.js";
import { settleReceivers, sharedTypeOf, typeOf } from "../../../analysis/typing/expressions.js";
import type { CallNode, IfNode, Node, OperatorNode } from "../../../model/nodes.js";
import { widens } from "../primitives.js";
import { enclosingClasses } from "./access.js";
import { boxed, primitiveIn } from "./conversions.js";
import { typeOfHidingField } from "./names.js";

const BOOLEAN = primitive("boolean");
const STRING = "java.lang.String";
const TESTS = new Set(["==", "!=", "<", ">", "<=", ">=", "!"]);
const SHIFTS = new Set(["<<", ">>", ">>>"]);

export function typeOfExpression(node: Node, body: Body): Type | undefined {
  switch (node.kind) {
    case "literal":
      if (node.type === "string") return body.resolver.typeNamed(STRING);
      return node.type === "null" ? NULL : primitive(node.type);
    case "local":
      return typeOfHidingField(node, body);
    case "this":
      return node.super && node.label === undefined ? superclassAt(node, body) : undefined;
    case "test":
    case "logical":
      return BOOLEAN;
    case "operator":
      return typeOfOperator(node, body);
    case "if":
      return typeOfConditional(node, body);
    case "call":
      return typeOfCall(node, body);
    default:
      return undefined;
  }
}

/** A plain `super` is the superclass alone, without the interfaces. */
function superclassAt(node: Node, body: Body): Type | undefined {
  const { resolver } = body;
  const [own] = enclosingClasses({ node, body });
  const [first] = own ? supertypesOf(own.entity, resolver) : [];
  const isInterface = first?.kind === "class" && first.entity.declaration.form === "interface";
  return first && !isInterface ? first : resolver.rootType;
}

function typeOfOperator(node: OperatorNode, body: Body): Type {
  const { operator } = node;
  if (TESTS.has(operator)) return BOOLEAN;
  settleReceivers(node, body);
  const deciding = operator === "[]" || SHIFTS.has(operator) ? 1 : 2;
  const types = node.operands.slice(0, deciding).map((operand) => typeOf(operand, body));
  const [first] = types;
  if (operator === "[]") return first?.kind === "array" ? first.element : unknownLike(types);
  const text = operator === "+" && types.find((type) => isClass(type, STRING));
  if (text) return text;
  const names = types.map((type) => primitiveIn(type, body.resolver));
  if (operator !== "+" && names.includes("boolean")) return BOOLEAN;
  return widest(["int", ...names]) ?? unknownLike(types);
}

/** Numeric promotion. Nothing when some operand is not known to be a number. */
function widest(names: (string | undefined)[]): Type | undefined {
  let result = names[0];
  for (const name of names) {
    if (name === undefined || result === undefined) return undefined;
    if (widens(result, name)) result = name;
  }
  return result === undefined ? undefined : primitive(result);
}

function unknownLike(types: Type[]): Type {
  const cause = types.find((type) => type.kind === "unknown")?.cause;
  return unknown(cause === undefined || cause === "free" ? "untyped" : cause);
}

function typeOfConditional(node: IfNode, body: Body): Type | undefined {
  const { resolver } = body;
  if (!node.else) return undefined;
  const branches = [node.then, node.else];
  const types = branches.map((branch) => typeOf(branch, body));
  const names = types.map((type) => primitiveIn(type, resolver));
  if (types.some((type) => type.kind === "primitive") && !names.includes(undefined)) {
    // An `int` constant takes the type of a narrower branch: `flag ? letter : 0` is a `char`.
    const deciding = names.filter(
      (name, index) => name !== "int" || branches[index]?.kind !== "literal",
    );
    return widest(deciding.length > 0 ? deciding : names);
  }
  return joinAll(
    types.map((type) => boxed(type, resolver)),
    resolver,
  );
}

function typeOfCall(node: CallNode, body: Body): Type {
  const { resolver } = body;
  const type = sharedTypeOf(node, body);
  const resolution = resolveCall(node, body);
  if (resolution.kind !== "resolved") return type;
  const [{ candidate, signature }] = resolution.targets;
  if (candidate.receiver && candidate.entity?.qualifiedName === "java.lang.Object.getClass") {
    return resolver.typeNamed("java.lang.Class", [candidate.receiver]);
  }
  // What comes out of a raw type or a wildcard is an `Object`.
  const isErased = isFree(type) && signature.typeParameters.length === 0;
  return (isErased && resolver.rootType) || type;
}
