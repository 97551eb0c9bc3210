import type { Site } from "../../../analysis/index/body.js";
import type { Entity, TypeEntity } from "../../../analysis/index/entity.js";
import { levelsOf, type Level } from "../../../analysis/index/scope.js";
import type { Resolver } from "../../../analysis/resolver.js";
import { signatureOf } from "../../../analysis/calls/signature.js";
import { lineageOf, plainType, selfType } from "../../../analysis/types/hierarchy.js";
import { resolveType } from "../../../analysis/types/resolve-type.js";
import { isFree, type Type } from "../../../analysis/types/type.js";
import { expectedCallable } from "../../../analysis/typing/lambdas.js";
import { narrowedThis } from "../../../analysis/typing/narrowing.js";
import { companionOf } from "./members.js";

/** Something whose members code can name with nothing in front. */
export interface Receiver {
  type: Type;
  /** What `this@label` calls it. */
  label?: string;
  /**
   * - `this` is an object that `this` can name, and `implicit` one that it cannot.
   * - `static` offers a class's nested types and static members.
   * - `possible` is that of a lambda whose callee is unknown: there may be none.
   */
  role: "this" | "implicit" | "static" | "possible";
}

/** Innermost first. */
export function receiversAt(site: Site): Receiver[] {
  const { body, node } = site;
  const { resolver } = body;
  const outer = receiversOf(body.owner, resolver);
  const inner = body.hasLambdas ? lambdaReceivers(site) : [];
  const all = [...inner, ...outer];
  const [first] = all;
  if (first?.role === "this") {
    const type = narrowedThis(first.type, node.kind === "call" ? node.callee : node, body);
    if (type !== first.type) all[0] = { ...first, type };
  }
  return all;
}

function lambdaReceivers({ node, body }: Site): Receiver[] {
  const receivers: Receiver[] = [];
  for (let above = body.parentOf(node); above; above = body.parentOf(above)) {
    if (above.kind === "lambda")
      receivers.push(
        ...receiversAtLevel({ kind: "lambda", node: above, body }, true, body.resolver),
      );
  }
  return receivers;
}

const receiversOfDeclarations = new WeakMap<Entity, Receiver[]>();

function receiversOf(owner: Entity, resolver: Resolver): Receiver[] {
  return resolver.memo.get(receiversOfDeclarations, owner, [], () => {
    const receivers: Receiver[] = [];
    let hasInstance = true;
    for (const level of levelsOf(owner, resolver)) {
      receivers.push(...receiversAtLevel(level, hasInstance, resolver));
      if (level.kind === "enclosing" && level.entity.has("static")) hasInstance = false;
    }
    return receivers;
  });
}

function receiversAtLevel(level: Level, hasInstance: boolean, resolver: Resolver): Receiver[] {
  if (level.kind === "local") return [];
  if (level.kind === "lambda") {
    const { node, body } = level;
    const { label } = node;
    if (node.receiver)
      return [{ type: resolveType(node.receiver, level, resolver), label, role: "this" }];
    const callable = expectedCallable(node, body);
    if (callable.kind === "unknown")
      return isFree(callable) ? [] : [{ type: callable, label, role: "possible" }];
    return callable.receiver ? [{ type: callable.receiver, label, role: "this" }] : [];
  }
  const { entity } = level;
  if (entity.is("type")) return receiversOfClass(entity, hasInstance, resolver);
  const { receiver } = signatureOf(entity, resolver);
  const receivers: Receiver[] = receiver
    ? [{ type: receiver, label: entity.name, role: "this" }]
    : [];
  // The older form, `context(Type)`, has no name and makes a receiver.
  for (const { type, at } of (entity.is("function") && entity.declaration.context) || []) {
    if (type && at === undefined)
      receivers.push({ type: resolver.typeWrittenIn(type, entity), role: "implicit" });
  }
  return receivers;
}

function receiversOfClass(
  entity: TypeEntity,
  hasInstance: boolean,
  resolver: Resolver,
): Receiver[] {
  const type = selfType(entity, resolver);
  const receivers: Receiver[] = [{ type, role: "static" }];
  if (hasInstance || entity.declaration.form === "object")
    receivers.unshift({ type, label: entity.name, role: "this" });
  for (const ancestor of lineageOf(type, resolver).ancestors) {
    const companion = companionOf(ancestor.entity);
    if (companion) receivers.push({ type: plainType(companion, resolver), role: "implicit" });
  }
  return receivers;
}
