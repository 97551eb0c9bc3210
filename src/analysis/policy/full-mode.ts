import type { Node } from "../../model/nodes.js";
import { resolveCall } from "../calls/resolve.js";
import type { Body } from "../index/body.js";
import type { Entity } from "../index/entity.js";
import type { Resolver } from "../resolver.js";
import { overriddenBy } from "../types/overrides.js";
import { returnedBy } from "../typing/lambdas.js";
import { declarationsOf } from "./markers.js";

/** Methods that are followed to see whether each returns its receiver. */
const MAX_FLUENT_DEPTH = 8;

/** The project did not choose the result of an override, and a fluent method's says nothing. */
export function isLeftAloneInFullMode(entity: Entity, from: Resolver): boolean {
  const resolver = from.program.resolverOf(entity.unit);
  const overridden = overriddenBy(entity, resolver);
  if (overridden.some(({ unit }) => unit.origin !== "project")) return true;
  if (overridden.length === 0 && entity.has("override")) return true;
  return !resolver.semantics.reportsFluentMethods && returnsReceiver(entity, resolver);
}

export function bodyOfAny(entity: Entity, resolver: Resolver): Body | undefined {
  for (const declared of declarationsOf(entity, resolver)) {
    const body = resolver.program.bodyOf(declared);
    if (body) return body;
  }
  return undefined;
}

/** A function may be defined once for each platform. */
export function bodiesOfAll(entity: Entity, resolver: Resolver): Body[] {
  const bodies = declarationsOf(entity, resolver).flatMap(
    (each) => resolver.program.bodyOf(each) ?? [],
  );
  return [...new Set(bodies)];
}

export function returnsReceiver(entity: Entity, resolver: Resolver, depth = 0): boolean {
  const body = depth < MAX_FLUENT_DEPTH ? bodyOfAny(entity, resolver) : undefined;
  const results = body ? returnedBy(body.root, undefined, body) : [];
  return (
    body !== undefined &&
    results.length > 0 &&
    results.every((node) => node && isReceiver(node, body, depth))
  );
}

function isReceiver(node: Node, body: Body, depth: number): boolean {
  if (node.kind === "this") return true;
  if (node.kind === "cast") return isReceiver(node.value, body, depth);
  if (node.kind === "if")
    return [node.then, node.else].every((branch) => branch && isReceiver(branch, body, depth));
  if (node.kind === "operator" && node.operator === "*")
    return node.operands.length === 1 && node.operands[0]?.kind === "this";
  if (
    node.kind !== "call" ||
    (node.callee.kind === "member" && !isReceiver(node.callee.object, body, depth))
  )
    return false;
  const resolution = resolveCall(node, body);
  return (
    resolution.kind === "resolved" &&
    resolution.targets.every(
      ({ candidate }) =>
        candidate.entity && returnsReceiver(candidate.entity, body.resolver, depth + 1),
    )
  );
}
