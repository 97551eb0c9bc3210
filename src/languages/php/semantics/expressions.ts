import type { AssignNode, ListNode, Node, OperatorNode } from "../../../model/nodes.js";
import type { Body } from "../../../analysis/index/body.js";
import { join, joinAll } from "../../../analysis/types/join.js";
import {
  FREE,
  nonNull,
  NULL,
  primitive,
  UNTYPED,
  type Type,
} from "../../../analysis/types/type.js";
import { typeOf } from "../../../analysis/typing/expressions.js";
import { classesMadeBy } from "./calls.js";
import { indexedType, itemType, keyWritten } from "./elements.js";
import { typeOfParent } from "./receivers.js";
import { typeOfVariable } from "./variables.js";

/** A longer array is a table, which nobody reads by written keys. */
const MAX_ENTRIES = 16;

const BOOL = primitive("bool");
const STRING = primitive("string");
const INT = primitive("int");
const COMPARISONS = new Set(["!", "==", "!=", "<", ">", "<=", ">=", "xor", "instanceof"]);

export function typeOfExpression(node: Node, body: Body): Type | undefined {
  const { resolver } = body;
  switch (node.kind) {
    case "literal":
      return node.type === "null" ? NULL : node.type === "boolean" ? BOOL : primitive(node.type);
    case "local":
      return typeOfVariable(node, body);
    case "this":
      return node.super ? typeOfParent(node.label, body) : undefined;
    case "test":
      return BOOL;
    case "logical":
      return node.operator === "??" ? undefined : BOOL;
    case "operator":
      return typeOfOperator(node, body);
    case "assign":
      return typeOfAssignment(node, body);
    case "new":
      return node.operand ? joinAll(classesMadeBy(node, body), resolver) : undefined;
    case "list":
      return typeOfArray(node, body);
    default:
      return undefined;
  }
}

function typeOfArray({ items, keys }: ListNode, body: Body): Type {
  const types = items.map((item) => typeOf(item, body));
  const element = types.length > 0 ? joinAll(types, body.resolver) : FREE;
  const isPlain = keys
    ? keys.length === items.length && keys.every((key) => keyWritten(key) !== undefined)
    : !items.some((item) => item.kind === "operator" && item.operator === "...");
  if (!isPlain || items.length > MAX_ENTRIES) return { kind: "array", element };
  const entries = types.map((type, index) => ({
    key: keyWritten(keys?.[index]) ?? String(index),
    type,
  }));
  return { kind: "array", element, entries };
}

function typeOfOperator(node: OperatorNode, body: Body): Type {
  const { operator, operands } = node;
  if (COMPARISONS.has(operator)) return BOOL;
  if (operator === "." || operator === "template") return STRING;
  const first = operands[0] ? typeOf(operands[0], body) : UNTYPED;
  switch (operator) {
    case "[]":
      return indexedType(first, keyWritten(operands[1]), body);
    case "...":
      return itemType(first, "item", { node, body });
    case "@":
    case "clone":
      return first;
    default:
      return arithmetic(first, operands[1], body);
  }
}

/** Which kind of number it is never decides a call. `+` also unites arrays, and some classes are numbers. */
function arithmetic(left: Type, right: Node | undefined, body: Body): Type {
  if (left.kind === "array" && right) return join(left, typeOf(right, body), body.resolver);
  return left.kind === "primitive" ? INT : left.kind === "class" ? left : UNTYPED;
}

function typeOfAssignment({ operator, target, value }: AssignNode, body: Body): Type {
  if (operator === ".=") return STRING;
  if (value && operator.startsWith("=")) return typeOf(value, body);
  const before = typeOf(target, body);
  if (value && operator === "??=") return join(nonNull(before), typeOf(value, body), body.resolver);
  return arithmetic(before, value, body);
}
