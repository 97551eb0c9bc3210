// What a call has to prove before it counts as pure.
import type { Node } from "../../model/nodes.js";
import { resultOfTarget } from "../calls/instantiate.js";
import type { Target } from "../calls/invocation.js";
import { resolveCall } from "../calls/resolve.js";
import type { Entity } from "../index/entity.js";
import { ownerOf } from "../index/scope.js";
import { calleeOfTarget, calleeOfUnresolved } from "../policy/callees.js";
import { spelledNameOf } from "../policy/callee-names.js";
import { knowledgeIn } from "../policy/knowledge.js";
import type { Resolver } from "../resolver.js";
import { selfType } from "../types/hierarchy.js";
import { overriddenBy } from "../types/overrides.js";
import { typeOf } from "../typing/expressions.js";
import { expectedCallable } from "../typing/lambdas.js";
import { scanCallbacksOf, scanDeferredReceiver, scanOutputs } from "./arguments.js";
import { placeIn, scanCode, scanWrite, stopAt, type Frame } from "./code.js";
import { declaredEffectOf, type DeclaredEffect } from "./declared.js";
import { isHook } from "./hooks.js";
import { ownedByCaller, ownsObject, ownsReceiver } from "./ownership.js";
import { hasOnAny, isPlain, placeOf, scanLifetime, scanRead } from "./steps.js";
import { NOTHING, RECEIVER, type Owned, type Scan } from "./tasks.js";

export function scanCall(node: Node, frame: Frame): void {
  const { body } = frame;
  const resolution = resolveCall(node, body);
  if (resolution.kind === "resolved") {
    for (const target of resolution.targets) scanTarget(target, node, frame);
    const anonymous = node.kind === "new" && node.declaration;
    const declared = anonymous && body.declarations.get(anonymous);
    if (declared) frame.scan.need("initialise", declared);
  } else if (resolution.kind === "unresolved") {
    const knowledge = knowledgeIn(body.owner.unit, body.resolver);
    const callee = calleeOfUnresolved(node, resolution, body);
    if (declaredEffectOf(callee, knowledge, body.resolver)?.kind === "pure")
      scanCallbacks(node, frame);
    else stopAt(frame, node, "unknown", "calls something that is not at hand");
  }
  if (node.kind === "new" && node.form === "placement")
    stopAt(frame, node, "effect", "builds an object in given memory");
}

/** The lambdas and references among a call's arguments, as if it called them. */
export function scanCallbacks(node: Node, frame: Frame): void {
  for (const argument of "arguments" in node ? node.arguments : []) scanLiteral(argument, frame);
}

/** `builds` says that the lambda's receiver is an object that the callee has just made. */
export function scanLiteral(node: Node, frame: Frame, builds = false): boolean {
  if (node.kind === "reference") scanCall(node, frame);
  if (node.kind !== "lambda") return node.kind === "reference";
  // A lambda may have a receiver of its own. Under a lone call, only its own variables are its own.
  const root = frame.root === frame.body.parentOf(node) ? node : frame.root;
  const callable = builds || frame.building ? expectedCallable(node, frame.body) : undefined;
  const receiver = callable?.kind === "function" ? callable.receiver : undefined;
  const building = builds ? receiver : receiver ? undefined : frame.building;
  scanCode({ ...frame, root, building, owned: frame.owned & ~RECEIVER }, node.body);
  return true;
}

function scanTarget(target: Target, node: Node, frame: Frame): void {
  const { resolver, owner } = frame.body;
  const entity = target.candidate.entity;
  if (!entity) return stopAt(frame, node, "unknown", "calls a function value");
  const knowledge = knowledgeIn(owner.unit, resolver);
  const declared = declaredEffectOf(calleeOfTarget(target), knowledge, resolver);
  const real = entity.standsFor ?? entity;
  if (declared) return scanDeclared(declared, target, entity, node, frame);
  if (real.is("field")) {
    if (target.arguments.length > 0) stopAt(frame, node, "effect", `writes '${real.name}'`);
    return scanProperty(real, node, frame);
  }
  const built = classBuiltBy(real, resolver);
  if (built && node.kind !== "reference" && !(node.kind === "new" && node.form))
    scanLifetime(
      resultOfTarget(target, frame.body),
      "destroy",
      placeIn(frame, node),
      frame.scan,
      resolver,
    );
  if (changesOnlyPlainData(target, real, node, frame)) return scanArguments(target, frame);
  const owned = ownedByCaller(target, node, frame);
  scanCallee(real, owned, isDispatched(node), frame.scan, resolver);
}

function scanDeclared(
  { kind, entry }: DeclaredEffect,
  target: Target,
  entity: Entity,
  node: Node,
  frame: Frame,
): void {
  const stop = (verdict: "effect" | "validates", what: string): void =>
    stopAt(
      frame,
      node,
      verdict,
      `calls '${spelledNameOf(entity, frame.body.resolver).short}', which ${what}`,
    );
  if (kind === "impure") return stop("effect", "has an effect");
  if (kind === "validates") return stop("validates", "exists to throw");
  for (const changed of kind === "mutatesOnly" ? (entry?.changes ?? ["receiver"]) : []) {
    const argument = changed === "receiver" ? undefined : target.arguments[changed]?.node;
    const isOwn =
      changed === "receiver"
        ? ownsReceiver(target, frame)
        : !argument || ownsObject(argument, frame);
    if (!isOwn) stop("effect", "changes what is not its own");
  }
  if (!entry) return scanCallbacks(node, frame);
  scanArguments(target, frame);
  scanDeferredReceiver(target, frame);
  const moved = node !== frame.root && target.arguments[0]?.node;
  const result = moved && resultOfTarget(target, frame.body);
  // Whoever is given an rvalue reference may empty what it refers to.
  if (moved && result && result.kind === "reference" && result.rvalue) scanWrite(moved, frame);
}

function scanArguments(target: Target, frame: Frame): void {
  scanOutputs(target, frame);
  scanCallbacksOf(target, frame);
}

/** Constructing a library's plain data, or calling any method of one that this code made. */
function changesOnlyPlainData(target: Target, entity: Entity, node: Node, frame: Frame): boolean {
  const { body } = frame;
  if (entity.unit.origin === "project") return false;
  const built = classBuiltBy(entity, body.resolver);
  if (built?.is("type")) return isPlain(selfType(built, body.resolver), body.owner, body.resolver);
  const { receiverNode } = target.candidate;
  return (
    node !== frame.root &&
    receiverNode !== undefined &&
    target.arguments.every(({ node: given }) => !given || isLeftAlone(given, frame)) &&
    isPlain(typeOf(receiverNode, body), body.owner, body.resolver) &&
    entity.parent?.is("type") === true &&
    ownsReceiver(target, frame)
  );
}

/** A method may fill an array that it is given. */
function isLeftAlone(argument: Node, frame: Frame): boolean {
  if (argument.kind === "literal" || typeOf(argument, frame.body).kind !== "array") return true;
  return ownsObject(argument, frame);
}

function classBuiltBy(entity: Entity, resolver: Resolver): Entity | undefined {
  const isConstructor = entity.isConstructor;
  return isConstructor ? ownerOf(entity, resolver.program.resolverOf(entity.unit)) : undefined;
}

/** `super.f()` and `Base::f()` name the one function that runs. */
function isDispatched(node: Node): boolean {
  const callee = node.kind === "call" ? node.callee : undefined;
  if (callee?.kind === "name") return !callee.name.includes(".");
  return !(callee?.kind === "member" && callee.object.kind === "this" && callee.object.super);
}

export function scanCallee(
  entity: Entity,
  owned: Owned,
  dispatched: boolean,
  scan: Scan,
  from: Resolver,
): void {
  const resolver = from.program.resolverOf(entity.unit);
  const real = entity.standsFor ?? entity;
  if (real.is("field")) return scanRead(real, scan);
  if (classBuiltBy(real, resolver)) return scan.need("run", real, owned | RECEIVER);
  scan.need("run", real, owned);
  if (!dispatched || !isOverridable(real, resolver)) return;
  if (isHook(real, resolver))
    scan.stop("hook", `reaches '${real.name}', a hook for subclasses`, placeOf(real));
  scan.need("override", real, owned);
}

function isOverridable(entity: Entity, resolver: Resolver): boolean {
  if (hasOnAny(entity, "overridable", resolver)) return true;
  // Where a member hides by name, it is virtual without saying so if what it overrides is.
  return (
    resolver.semantics.hidesByName === true &&
    overriddenBy(entity, resolver).some((other) => other.has("overridable"))
  );
}

export function scanProperty(field: Entity, node: Node, frame: Frame): void {
  const real = field.standsFor ?? field;
  if (real.unit.origin === "platform") return;
  // A property that only a comment declares is served by code that runs for any name.
  if (real.has("generated") && real.has("written") && !real.has("final"))
    stopAt(frame, node, "unknown", `reads '${real.name}', whose code is not seen`);
  scanRead(real, frame.scan, placeIn(frame, node));
  if (real.has("overridable")) frame.scan.need("override", real, NOTHING);
}
