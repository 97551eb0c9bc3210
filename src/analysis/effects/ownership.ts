// Whether a write stays inside the code that makes it: in its variables, or in objects that it made.
import type { Node } from "../../model/nodes.js";
import { covers } from "../../model/span.js";
import type { Target } from "../calls/invocation.js";
import { resolveCall } from "../calls/resolve.js";
import { resultOfDeclaration, signatureOf } from "../calls/signature.js";
import { sameClass, type Entity } from "../index/entity.js";
import { enclosingType, ownerOf } from "../index/scope.js";
import { calleeOfTarget } from "../policy/callees.js";
import { returnsReceiver } from "../policy/full-mode.js";
import { knowledgeIn } from "../policy/knowledge.js";
import { isListedFunction } from "../policy/listings.js";
import { lineageOf, selfType } from "../types/hierarchy.js";
import { isFree, sameHead, withoutReference, type Type } from "../types/type.js";
import { declaredMeaningOf, typeOf } from "../typing/expressions.js";
import { declaredTypeOfLocal } from "../typing/locals.js";
import type { Frame } from "./code.js";
import { valuesOfLocal } from "./origins.js";
import { hasOnAny, isPlain } from "./steps.js";
import { NOTHING, RECEIVER, parameterBit, type Owned } from "./tasks.js";

/** Variables and links of a chain that are followed to where an object was made. */
const MAX_DEPTH = 24;

/** Whether nobody else sees an assignment to this. */
export function ownsPlace(node: Node, frame: Frame, depth = 0): boolean {
  switch (node.kind) {
    case "local":
      return ownsVariable(node.local, frame, depth);
    case "name":
      return (frame.owned & RECEIVER) !== 0 && isPartOfThis(fieldNamedBy(node, frame), frame);
    case "member": {
      if (node.via === "::" || !ownsObject(node.object, frame, depth + 1)) return false;
      if (node.via === "->" && typeOf(node.object, frame.body).kind !== "pointer") return false;
      const field = fieldNamedBy(node, frame);
      return field !== undefined && isStoredInObject(field, frame);
    }
    case "operator": {
      const [container] = node.operands;
      const reaches =
        node.operator === "[]" || (node.operator === "*" && node.operands.length === 1);
      if (!container || !reaches || !ownsObject(container, frame, depth + 1)) return false;
      const type = typeOf(container, frame.body);
      return node.operator === "[]" ? holdsItsItems(type, frame) : type.kind !== "class";
    }
    default:
      return false;
  }
}

function ownsVariable(id: number, frame: Frame, depth: number): boolean {
  const { body, root } = frame;
  const local = body.local(id);
  const isInside = root === body.root || (root.kind === "lambda" && covers(root, local.at));
  if (local.body !== body.index || !isInside) return false;
  const position = positionOf(id, frame);
  const parameter = signatureOf(body.owner, body.resolver).parameters[position];
  if (!parameter?.byReference && declaredTypeOfLocal(id, body).kind !== "reference")
    return !local.shared;
  return position >= 0
    ? (frame.owned & parameterBit(position)) !== 0
    : refersToOwn(id, frame, depth);
}

/** A reference is bound once: where it is declared, or to each item of a loop. */
function refersToOwn(id: number, frame: Frame, depth: number): boolean {
  const { body } = frame;
  const definition = body.definitionOf(id);
  if (definition?.kind !== "declare" || depth > MAX_DEPTH) return false;
  if (definition.value) return ownsPlace(definition.value, frame, depth + 1);
  const loop = body.parentOf(definition);
  if (loop?.kind !== "forEach") return false;
  return holdsItsItems(typeOf(loop.items, body), frame) && ownsObject(loop.items, frame, depth + 1);
}

/** A class's own `[]` or iterator may lead anywhere, as a view's does. */
function holdsItsItems(type: Type, { body }: Frame): boolean {
  return type.kind !== "class" || isPlain(type, body.owner, body.resolver);
}

/** Among the function's parameters; -1 for a lambda's, and for other variables. */
function positionOf(id: number, { body }: Frame): number {
  return body.definitionOf(id) ? -1 : (body.local(id).parameter ?? -1);
}

function fieldNamedBy(
  node: Node & { kind: "name" | "member" },
  { body }: Frame,
): Entity | undefined {
  const meaning = declaredMeaningOf(node, body);
  return meaning.kind === "value" ? meaning.entity : undefined;
}

function isStoredInObject(member: Entity, { body }: Frame): boolean {
  const { declaration } = member;
  if (hasOnAny(member, "static", body.resolver)) return false;
  return (
    declaration.kind !== "field" ||
    (declaration.type?.kind !== "reference" && !declaration.receiver)
  );
}

/** A bare name may also be an outer object's, or a global. */
function isPartOfThis(member: Entity | undefined, frame: Frame): boolean {
  const { owner, resolver } = frame.body;
  const around = enclosingType(owner, resolver);
  const declaring = member && ownerOf(member, resolver.program.resolverOf(member.unit));
  if (!member || !around || !declaring || !isStoredInObject(member, frame)) return false;
  if (owner.is("function") && owner.declaration.receiver) return false;
  const { ancestors } = lineageOf(selfType(around, resolver), resolver);
  return ancestors.some(({ entity }) => entity === declaring || sameClass(entity, declaring));
}

/** Whether nobody else sees a change to the object that this is, or points to. */
export function ownsObject(node: Node, frame: Frame, depth = 0): boolean {
  if (depth > MAX_DEPTH) return false;
  switch (node.kind) {
    case "this":
      return (frame.owned & RECEIVER) !== 0 && node.label === undefined;
    case "new":
    case "list":
      return true;
    case "opaque":
      return node.name === "new";
    case "cast":
      return ownsObject(node.value, frame, depth + 1);
    case "call":
      return ownsResult(node, frame, depth);
    case "local":
      if (isHeldInPlace(node, frame)) return ownsPlace(node, frame, depth);
      return ownsValuesOf(node.local, frame, depth);
    case "name":
    case "member":
      return (
        ownsPlace(node, frame, depth) &&
        (isHeldInPlace(node, frame) || keepsItsFirstObject(node, frame))
      );
    case "operator": {
      const [operand] = node.operands;
      if (node.operator === "clone") return true;
      if (node.operator === "&" && operand && node.operands.length === 1)
        return ownsPlace(operand, frame, depth + 1);
      return ownsPlace(node, frame, depth) && isHeldInPlace(node, frame);
    }
    default:
      return false;
  }
}

/** The value lies in the variable itself, instead of being referred to. */
function isHeldInPlace(node: Node, frame: Frame): boolean {
  const { body } = frame;
  const { semantics } = body.resolver;
  const type = typeOf(node, body);
  if (type.kind === "array" && semantics.holdsObjectsByValue)
    return node.kind !== "local" || body.local(node.local).parameter === undefined;
  const parent = body.parentOf(node);
  const isIndexed = parent?.kind === "operator" && parent.operator === "[]";
  // Where arrays are copied, whatever is indexed and has no type is nearly always one.
  if (isIndexed && isUntyped(type))
    return semantics.isCopied?.({ kind: "array", element: type }) ?? false;
  return semantics.isCopied?.(type) ?? false;
}

export function isUntyped(type: Type): boolean {
  return (
    type.kind === "never" || isFree(type) || (type.kind === "unknown" && type.cause === "untyped")
  );
}

function ownsValuesOf(id: number, frame: Frame, depth: number): boolean {
  const { body } = frame;
  const position = positionOf(id, frame);
  const isGiven = position >= 0 && (frame.owned & parameterBit(position)) !== 0;
  if (!ownsVariable(id, frame, depth) || (body.local(id).parameter !== undefined && !isGiven))
    return false;
  const values = valuesOfLocal(id, body);
  if (!values || (values.length === 0 && !isGiven)) return false;
  return values.every(
    (value) => value.kind === "literal" || ownsObject(value, frame, depth + 1 + values.length),
  );
}

/** A field that is given a new object where it is declared, and can be given no other. */
function keepsItsFirstObject(node: Node & { kind: "name" | "member" }, frame: Frame): boolean {
  const field = fieldNamedBy(node, frame);
  const body = field?.has("final") ? frame.body.resolver.program.bodyOf(field) : undefined;
  if (!body || field?.has("delegated")) return false;
  return ownsObject(body.root, { ...frame, body, root: body.root, owned: NOTHING }, MAX_DEPTH - 2);
}

function ownsResult(call: Node, frame: Frame, depth: number): boolean {
  const { body } = frame;
  const { resolver } = body;
  const resolution = resolveCall(call, body);
  if (resolution.kind !== "resolved") return false;
  const knowledge = knowledgeIn(body.owner.unit, resolver);
  return resolution.targets.every((target) => {
    const { entity, receiver } = target.candidate;
    if (!entity?.is("function")) return false;
    if (entity.declaration.form === "constructor") return true;
    if (isListedFunction(calleeOfTarget(target), "fresh", knowledge, resolver)) return true;
    const isFluent =
      entity.unit.origin === "platform"
        ? isSameClass(receiver, resultOfDeclaration(entity, resolver))
        : returnsReceiver(entity, resolver);
    return isFluent && ownsReceiver(target, frame, depth + 1);
  });
}

function isSameClass(first: Type | undefined, second: Type): boolean {
  return first !== undefined && sameHead(withoutReference(first), withoutReference(second));
}

export function ownsReceiver({ candidate }: Target, frame: Frame, depth = 0): boolean {
  const { receiverNode, receiver, entity } = candidate;
  if (!receiverNode && frame.building && isSameClass(receiver, frame.building)) return true;
  if (!receiverNode) return (frame.owned & RECEIVER) !== 0 && isPartOfThis(entity, frame);
  const access = frame.body.parentOf(receiverNode);
  const isThroughSmartPointer =
    access?.kind === "member" &&
    access.via === "->" &&
    typeOf(receiverNode, frame.body).kind !== "pointer";
  return !isThroughSmartPointer && ownsObject(receiverNode, frame, depth);
}

/** What a callee may change, since the code that calls it made it. */
export function ownedByCaller(target: Target, call: Node, frame: Frame): Owned {
  if (call === frame.root && call !== frame.body.root) return NOTHING;
  let owned = ownsReceiver(target, frame) ? RECEIVER : NOTHING;
  for (const [index, { node }] of target.arguments.entries()) {
    const position = target.positions[index] ?? -1;
    const parameter = target.signature.parameters[position];
    if (
      !node ||
      !parameter ||
      parameter.variadic ||
      (parameter.type.kind === "primitive" && !parameter.byReference)
    )
      continue;
    const isAlias = parameter.byReference || parameter.type.kind === "reference";
    const isOwn = ownsObject(node, frame) && (!isAlias || ownsPlace(node, frame));
    if (isOwn) owned |= parameterBit(position);
  }
  return owned;
}
