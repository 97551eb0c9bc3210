import { signatureOf } from "../../../analysis/calls/signature.js";
import type { Body, Site } from "../../../analysis/index/body.js";
import { definitionOf } from "../../../analysis/types/hierarchy.js";
import {
  isClass,
  NULL,
  primitive,
  sameType,
  UNTYPED,
  withoutReference,
  type ClassType,
  type FunctionType,
  type Type,
} from "../../../analysis/types/type.js";
import { meaningOf, sharedTypeOf, typeOf } from "../../../analysis/typing/expressions.js";
import { sharedTypeOfLocal } from "../../../analysis/typing/locals.js";
import { resolveCall, resultOfInvocation } from "../../../analysis/calls/resolve.js";
import type { IfNode, LiteralNode, Node } from "../../../model/nodes.js";
import { construction } from "./constructions.js";
import { pointeeOf } from "./conversions.js";
import { instantiated } from "./instantiation.js";
import { asThis, resultOfMethod, typeOfField } from "./names.js";
import { arithmetic, BOOL, typeOfOperator, unknownFrom } from "./operators.js";
import { decayed } from "./overloads.js";

export function typeOfNode(node: Node, body: Body): Type {
  return instantiated(ownTypeOf(node, body) ?? sharedTypeOf(node, body), body);
}

function ownTypeOf(node: Node, body: Body): Type | undefined {
  switch (node.kind) {
    case "literal":
      return typeOfLiteral(node);
    case "this":
      return { kind: "pointer", target: asThis(sharedTypeOf(node, body), { node, body }) };
    case "operator":
      return typeOfOperator(node, body);
    case "logical":
      return node.operator === "??" ? undefined : BOOL;
    case "if":
      return typeOfConditional(node, body);
    case "call": {
      // `Size(n)`, for a type that is no class, is a cast.
      if (resolveCall(node, body).kind !== "none") return undefined;
      const meaning = meaningOf(node.callee, body);
      return meaning.kind === "type" ? meaning.type : undefined;
    }
    default:
      return undefined;
  }
}

function typeOfLiteral({ type }: LiteralNode): Type {
  if (type === "null") return NULL;
  if (type === "boolean") return BOOL;
  if (!type.endsWith("string")) return primitive(type);
  const character = type === "string" ? "char" : type.slice(0, type.indexOf(" "));
  return { kind: "array", element: { ...primitive(character), const: true } };
}

function typeOfConditional(node: IfNode, body: Body): Type | undefined {
  if (!node.else) return undefined;
  const [first, second] = [typeOf(node.then, body), typeOf(node.else, body)];
  if (first.kind === "null" || first.kind === "never") return second;
  if (second.kind === "null" || second.kind === "never") return first;
  if (sameType(first, second)) return second.const ? second : first;
  if (first.kind === "primitive" && second.kind === "primitive") return arithmetic(first, second);
  const [mine, theirs] = [pointeeOf(first), pointeeOf(second)];
  if (mine && theirs && sameType(mine, theirs))
    return { kind: "pointer", target: theirs.const ? theirs : mine };
  return first.kind === "class" && second.kind === "class" ? undefined : UNTYPED;
}

export function typeOfLocal(id: number, body: Body): Type {
  const { parameter, type } = body.local(id);
  if (parameter !== undefined && !body.definitionOf(id)) {
    // A pack is only ever used one element at a time.
    return signatureOf(body.owner, body.resolver).parameters[parameter]?.type ?? UNTYPED;
  }
  const deduced = sharedTypeOfLocal(id, body);
  return type ? withDeducedArguments(deduced, body.definitionOf(id), body) : decayed(deduced);
}

/** `std::optional job = next();` */
function withDeducedArguments(type: Type, definition: Node | undefined, body: Body): Type {
  if (type.kind !== "class" || type.arguments.length > 0) return type;
  const node = definition?.kind === "declare" ? definition.value : undefined;
  if (!node || type.entity.typeParameters.length === 0) return type;
  const isSame = (other: Type): other is ClassType =>
    other.kind === "class" && other.entity === type.entity;
  let value = typeOf(node, body);
  const converting = !isSame(value) && construction(type, [{ node }], body);
  if (converting) value = resultOfInvocation(converting, body);
  return isSame(value) ? { ...value, const: type.const } : type;
}

export function itemType(items: Type, _role: "item" | "key", { node, body }: Site): Type {
  const listed = node.kind === "forEach" ? node.items : node;
  if (listed.kind === "list" && listed.items[0]) return typeOf(listed.items[0], body);
  if (items.kind !== "class") return pointeeOf(items) ?? unknownFrom(items);
  const iterator = withoutReference(resultOfMethod(items, "begin", body));
  if (iterator.kind !== "class") return pointeeOf(iterator) ?? unknownFrom(iterator);
  return withoutReference(resultOfMethod(iterator, "operator*", body));
}

export function partType(whole: Type, index: number, { body }: Site): Type {
  const { resolver } = body;
  if (whole.kind !== "class") return pointeeOf(whole) ?? unknownFrom(whole);
  if (isClass(whole, "std.tuple") || isClass(whole, "std.array")) {
    const part = whole.arguments[isClass(whole, "std.tuple") ? index : 0] ?? UNTYPED;
    return whole.const && part.kind !== "reference"
      ? { ...part, const: true }
      : withoutReference(part);
  }
  const { entity, bindings } = definitionOf(whole, resolver);
  const fields = entity.members.filter((member) => member.is("field") && !member.has("static"));
  const field = fields[index];
  // A class that hides its fields is taken apart by its `get`.
  if (!field || fields.some((member) => member.has("private"))) return UNTYPED;
  return withoutReference(typeOfField(field, bindings, whole, resolver));
}

/** A pointer to a function, or a wrapper such as `std::function` whose one argument is its type. */
export function callableOf(type: Type): FunctionType | undefined {
  const inner =
    type.kind === "class" && type.arguments.length === 1 ? type.arguments[0] : pointeeOf(type);
  return inner?.kind === "function" ? inner : undefined;
}
