import type { Node } from "../../model/nodes.js";
import { contains } from "../../model/walk.js";
import type { Body } from "../index/body.js";
import type { Entity } from "../index/entity.js";
import { bodyOfAny } from "../policy/full-mode.js";
import type { Resolver } from "../resolver.js";
import { declaredMeaningOf } from "../typing/expressions.js";

/** Whether a method only returns a constant, `this` or nothing, as one that waits to be overridden does. */
export function isHook(method: Entity, resolver: Resolver): boolean {
  const body = bodyOfAny(method, resolver);
  return body !== undefined && isTrivial(body.root, body);
}

/** Whether a function computes nothing: it returns a constant, or one of its parameters as it is. */
export function isSink(entity: Entity, resolver: Resolver): boolean {
  const body = bodyOfAny(entity, resolver);
  if (!body || !entity.is("function") || entity.declaration.form) return false;
  return soleValueOf(body)?.kind === "local" || isTrivial(body.root, body);
}

/** Whether a method only returns its receiver or one of its fields. */
export function isAccessor(entity: Entity, resolver: Resolver): boolean {
  const body = entity.is("function") ? bodyOfAny(entity, resolver) : undefined;
  const value = body && soleValueOf(body);
  return value !== undefined && !contains(value, (part) => !READS.has(part.kind));
}

const READS = new Set<Node["kind"]>(["this", "name", "member", "cast", "operator"]);

function soleValueOf({ root }: Body): Node | undefined {
  const [first, second] = root.kind === "block" ? root.statements : [root];
  if (second) return undefined;
  return first?.kind === "jump" ? first.value : first;
}

function isTrivial(node: Node, body: Body): boolean {
  const all = (nodes: Node[]): boolean => nodes.every((part) => isTrivial(part, body));
  switch (node.kind) {
    case "literal":
    case "this":
    case "discard":
      return true;
    case "block":
      return all(node.statements);
    case "jump":
      return node.how === "return" && (!node.value || isTrivial(node.value, body));
    case "cast":
      return isTrivial(node.value, body);
    case "list":
      return all(node.items);
    case "operator":
    case "opaque":
      return all(node.operands);
    case "new":
      return all(node.arguments);
    case "call":
      // `emptyList()`, `Status::OK()`.
      return node.arguments.length === 0 && namesNoObject(node.callee, body);
    case "name":
    case "member":
      return isConstant(node, body);
    default:
      return false;
  }
}

function namesNoObject(callee: Node, body: Body): boolean {
  if (callee.kind === "name") return callee.name.includes(".") || isOutsideClasses(callee, body);
  if (callee.kind !== "member") return false;
  const { object } = callee;
  if (object.kind !== "name" && object.kind !== "member") return object.kind === "type";
  return declaredMeaningOf(object, body).kind !== "value";
}

function isOutsideClasses({ name }: Node & { kind: "name" }, { owner }: Body): boolean {
  return owner.parent?.membersNamed(name).length === 0;
}

function isConstant(node: Node & { kind: "name" | "member" }, body: Body): boolean {
  const meaning = declaredMeaningOf(node, body);
  const entity = meaning.kind === "value" ? meaning.entity : undefined;
  if (!entity) return node.kind === "name" || namesNoObject(node, body);
  const { parent } = entity;
  const isPerObject = parent?.is("type") && parent.declaration.form !== "object";
  return !isPerObject || entity.has("static") || entity.has("constant");
}
