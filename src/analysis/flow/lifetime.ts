import { DESTRUCTOR } from "../../model/declarations.js";
import type { Node } from "../../model/nodes.js";
import { resolveCall } from "../calls/resolve.js";
import { resultOfDeclaration } from "../calls/signature.js";
import { guardKindOf } from "../effects/guards.js";
import type { Body } from "../index/body.js";
import type { Entity } from "../index/entity.js";
import { bodyOfAny } from "../policy/full-mode.js";
import { knowledgeIn } from "../policy/knowledge.js";
import { lineageOf } from "../types/hierarchy.js";
import { substitute } from "../types/substitute.js";
import { partsOf, type Type } from "../types/type.js";

/** Fields and type arguments that are looked into. */
const MAX_DEPTH = 6;

/**
 * Whether a value may be kept only so that it stays alive: something happens when it dies, beyond
 * its memory being freed. In a language that has no destructors, nothing is.
 */
export function isHeldForLifetime(type: Type, body: Body, depth = 0): boolean {
  const { resolver } = body;
  if (!resolver.semantics.hasDestructors) return false;
  const held = (part: Type): boolean =>
    depth >= MAX_DEPTH || isHeldForLifetime(part, body, depth + 1);
  switch (type.kind) {
    case "unknown":
      return type.cause !== "free";
    case "variable":
      return true;
    case "primitive":
      return resolver.semantics.isCopied?.(type) === false;
    // A deleter, which may do anything.
    case "function":
      return depth > 0;
    case "pointer":
      return type.target.kind === "function" && depth > 0;
    case "union":
    case "pack":
      return type.members.some(held);
    case "array":
      return type.element.kind === "class" && held(type.element);
    case "class":
      break;
    default:
      return false;
  }
  const { ancestors, unseen } = lineageOf(type, resolver);
  const kind = guardKindOf(type, knowledgeIn(body.owner.unit, resolver), resolver);
  // A library's smart pointer does no more than destroy what it points to.
  if (kind === "owner" && type.entity.unit.origin !== "project" && type.arguments.length > 0)
    return type.arguments.some(held);
  if (unseen.length > 0 || kind) return true;
  // A library's containers destroy their items, though their signatures show no fields.
  if (type.entity.unit.origin !== "project" && partsOf(type).some(held)) return true;
  return ancestors.some(({ entity, bindings }) =>
    entity.members.some((member) => {
      if (member.name === DESTRUCTOR) return doesMoreThanFree(member, body);
      const owned =
        member.is("field") && !member.has("static") && resolver.semantics.isCopied?.(type);
      return owned && held(substitute(resultOfDeclaration(member, resolver), bindings));
    }),
  );
}

function doesMoreThanFree(destructor: Entity, from: Body): boolean {
  const body = bodyOfAny(destructor, from.resolver);
  if (!body) return !destructor.has("generated");
  const acts = (node: Node): boolean => {
    if (node.kind === "opaque")
      return node.role !== "value" && node.role !== "assertion" && node.name !== "delete";
    if (node.kind !== "call") return node.kind === "assign";
    const resolution = resolveCall(node, body);
    return (
      resolution.kind !== "resolved" ||
      resolution.targets[0].candidate.entity?.qualifiedName !== "free"
    );
  };
  return body.nodes.some(acts);
}
