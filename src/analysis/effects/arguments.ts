// A library's function is only as pure as what it is given.
import type { Node } from "../../model/nodes.js";
import type { Target } from "../calls/invocation.js";
import { resolveCall } from "../calls/resolve.js";
import type { TypedParameter } from "../calls/signature.js";
import type { Entity } from "../index/entity.js";
import { calleeOfTarget } from "../policy/callees.js";
import { knowledgeIn } from "../policy/knowledge.js";
import { isListedFunction, isListedType } from "../policy/listings.js";
import type { Resolver } from "../resolver.js";
import { callableOf } from "../types/callable.js";
import { membersOf } from "../types/hierarchy.js";
import { withoutReference, type Type } from "../types/type.js";
import { meaningOf, typeOf } from "../typing/expressions.js";
import { scanCall, scanCallee, scanLiteral } from "./calls.js";
import { scanWrite, stopAt, type Frame } from "./code.js";
import { declaredEffectOf } from "./declared.js";
import { ownsObject } from "./ownership.js";
import { NOTHING } from "./tasks.js";

function* given(target: Target): Generator<[Node, TypedParameter]> {
  for (const [index, { node }] of target.arguments.entries()) {
    const parameter = target.signature.parameters[target.positions[index] ?? -1];
    const isNull = node?.kind === "literal" && node.type === "null";
    if (node && parameter && !isNull) yield [node, parameter];
  }
}

export function scanOutputs(target: Target, frame: Frame): void {
  for (const [node, { type, byReference }] of given(target)) {
    // A template takes `T&` or `T*` to keep what is const as it is, not to write.
    const isWritable =
      (type.kind === "pointer" || (type.kind === "reference" && !type.rvalue)) &&
      !type.target.const &&
      type.target.kind !== "variable" &&
      type.target.kind !== "function" &&
      type.target.kind !== "array";
    if (byReference || (isWritable && type.kind === "reference")) scanWrite(node, frame);
    else if (isWritable && node.kind !== "literal" && !ownsObject(node, frame))
      stopAt(frame, node, "effect", "is given somewhere to write");
  }
}

export function scanCallbacksOf(target: Target, frame: Frame): void {
  const { resolver, owner } = frame.body;
  const knowledge = knowledgeIn(owner.unit, resolver);
  for (const [node, parameter] of given(target)) {
    const builds =
      node.kind === "lambda" &&
      isListedFunction(calleeOfTarget(target), "fresh", knowledge, resolver);
    if (scanLiteral(node, frame, builds) || !isCallback(node, parameter.type, frame)) continue;
    const named = functionsNamedBy(node, frame);
    if (named.length === 0) stopAt(frame, node, "unknown", "is given a callback that is not seen");
    for (const entity of named) {
      const declared = declaredEffectOf({ entity }, knowledge, resolver);
      if (!declared) scanCallee(entity, NOTHING, true, frame.scan, resolver);
      else if (declared.kind !== "pure")
        stopAt(frame, node, "unknown", `is given '${entity.name}', which is not pure`);
    }
  }
}

function isCallback(node: Node, parameter: Type, { body }: Frame): boolean {
  const { resolver } = body;
  const wanted = withoutReference(parameter);
  const options = wanted.kind === "union" ? wanted.members : [wanted];
  const isCallable = (type: Type): boolean =>
    type.kind === "function" || (type.kind === "primitive" && type.name === "callable");
  if (options.some(isCallable)) return true;
  if (node.kind === "literal") return false;
  if (options.some(isInterface) && isProjectObject(typeOf(node, body))) return true;
  if (wanted.kind === "variable" && resolver.semantics.holdsObjectsByValue)
    return mayBeCalled(typeOf(node, body), body.resolver);
  if (!callableOf(wanted.kind === "pointer" ? wanted.target : wanted, resolver)) return false;
  // `Iterable` has the shape of a callback, and a library's list is none.
  const actual = typeOf(node, body);
  const isLibraryData =
    actual.kind === "class" &&
    actual.entity.unit.origin === "platform" &&
    !callableOf(actual, resolver);
  return !isLibraryData;
}

/** A library takes an interface in order to call it, as `count` does a `Countable`. */
function isInterface(type: Type): boolean {
  return type.kind === "class" && type.entity.declaration.form === "interface";
}

function isProjectObject(type: Type): boolean {
  return type.kind === "class" && type.entity.unit.origin !== "platform";
}

function mayBeCalled(type: Type, resolver: Resolver): boolean {
  switch (type.kind) {
    case "function":
    case "unknown":
    case "variable":
      return true;
    case "pointer":
      return type.target.kind === "function";
    case "class":
      return membersOf(type, "operator()", resolver, () => true).found.length > 0;
    default:
      return false;
  }
}

/** `stale` in `find_if(first, last, stale)`, and `'trim'` in `array_map('trim', $names)`. */
function functionsNamedBy(node: Node, { body }: Frame): readonly Entity[] {
  if (node.kind === "literal")
    return body.resolver.lookUp("", node.value ?? "").filter((entity) => entity.is("function"));
  const meaning = node.kind === "name" ? meaningOf(node, body) : undefined;
  if (meaning?.kind !== "value") return [];
  const entity =
    meaning.type.kind === "function" ? (meaning.type.entity ?? meaning.entity) : undefined;
  return entity?.is("function") ? [entity] : [];
}

/** Consuming a stream runs the callbacks of its whole chain, so all of that must be in sight. */
export function scanDeferredReceiver({ candidate }: Target, frame: Frame): void {
  const { body } = frame;
  const { receiver, receiverNode } = candidate;
  const knowledge = knowledgeIn(body.owner.unit, body.resolver);
  if (!receiver || !isListedType(receiver, ["mustUse"], knowledge, body.resolver)) return;
  if (receiverNode?.kind === "call" && resolveCall(receiverNode, body).kind === "resolved") {
    const isLone = frame.root.kind === "call" && frame.root !== body.root;
    if (isLone) scanCall(receiverNode, { ...frame, root: receiverNode });
  } else {
    stopAt(frame, receiverNode ?? frame.root, "unknown", "runs work that was set up elsewhere");
  }
}
