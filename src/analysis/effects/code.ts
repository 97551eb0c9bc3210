// Looks through one body for what it does besides computing.
import type { Node, OpaqueNode } from "../../model/nodes.js";
import { contains, walk } from "../../model/walk.js";
import { resolveCall } from "../calls/resolve.js";
import type { Body } from "../index/body.js";
import type { Type } from "../types/type.js";
import { declaredMeaningOf, typeOf } from "../typing/expressions.js";
import { declaredTypeOfLocal } from "../typing/locals.js";
import { usageOf } from "../usage.js";
import { scanCall, scanProperty } from "./calls.js";
import { isUntyped, ownsPlace } from "./ownership.js";
import { hasCode, holdsObjectsByValue, isPlain, scanLifetime } from "./steps.js";
import type { Obstacle, Owned, Place, Scan } from "./tasks.js";

/** A stretch of code that is being looked through: a body, a callback, or one call. */
export interface Frame {
  body: Body;
  root: Node;
  owned: Owned;
  scan: Scan;
  /** The type of the implicit receiver, in a lambda that fills a new object. */
  building?: Type;
}

export function placeIn({ body }: Frame, node: Node): Place {
  return { unit: body.owner.unit, span: node };
}

export function stopAt(
  frame: Frame,
  node: Node,
  verdict: Obstacle["verdict"],
  reason: string,
): void {
  frame.scan.stop(verdict, reason, placeIn(frame, node));
}

/** Most code is impure, and writes show that without resolving any call. So they go first. */
export function scanCode(frame: Frame, code = frame.root): void {
  const nodes: Node[] = [];
  walk(code, (node) => {
    nodes.push(node);
    // Making a lambda runs nothing. It is looked at where a known function is given it.
    if (node.kind === "lambda") return false;
    return node.kind !== "opaque" || node.role !== "unevaluated";
  });
  for (const look of [scanStatement, scanExpression]) {
    for (const node of nodes) {
      if (frame.scan.obstacle) return;
      look(node, frame);
    }
  }
}

function scanStatement(node: Node, frame: Frame): void {
  switch (node.kind) {
    case "jump":
      if (node.how === "throw") stopAt(frame, node, "validates", "throws");
      if (node.how === "exit") stopAt(frame, node, "effect", "ends the program");
      if (node.how !== "throw" && leavesCallback(node, frame))
        stopAt(frame, node, "effect", "has a callback that leaves the function around it");
      return;
    case "opaque":
      return scanOpaque(node, frame);
    case "assign":
      return scanWrite(node.target, frame);
    case "destructure":
      return node.targets.forEach((target) => scanWrite(target, frame));
    case "forEach":
      if (node.key) scanWrite(node.key, frame);
      return scanWrite(node.item, frame);
    case "try":
      if (node.resources?.length) stopAt(frame, node, "unknown", "closes a resource");
      return;
    case "loop":
      if (!contains(node, (part) => part.kind === "assign" || part.kind === "declare"))
        stopAt(frame, node, "unknown", "may wait in a loop");
  }
}

function leavesCallback(jump: Node & { kind: "jump" }, { root, body }: Frame): boolean {
  return root !== body.root && jump.nonLocal === true;
}

function scanOpaque(node: OpaqueNode, frame: Frame): void {
  const construct = node.name && !node.name.startsWith("_") ? `'${node.name}'` : "a construct";
  switch (node.role) {
    case "effect":
      return stopAt(frame, node, "effect", `uses ${construct} that has an effect`);
    case "unevaluated":
      if (node.name === "static_assert") stopAt(frame, node, "validates", "makes an assertion");
      return;
    case "assertion":
      return stopAt(frame, node, "validates", "makes an assertion");
    case "readsLocals":
      return stopAt(frame, node, "unknown", `uses ${construct} that could do anything`);
    case "broken":
      return stopAt(frame, node, "unknown", "has code that could not be read");
    case "writes":
      if (node.operands.length === 0 || node.name === "asm")
        stopAt(frame, node, "unknown", `uses ${construct} that could do anything`);
      return node.operands.forEach((operand) => scanWrite(operand, frame));
  }
}

export function scanWrite(target: Node, frame: Frame): void {
  if (target.kind === "declare" || target.kind === "destructure") return;
  if (ownsPlace(target, frame)) return;
  const name =
    target.kind === "local" ? frame.body.local(target.local).name : "name" in target && target.name;
  stopAt(frame, target, "effect", name ? `writes '${name}'` : "writes what is not its own");
}

function scanExpression(node: Node, frame: Frame): void {
  const { body } = frame;
  switch (node.kind) {
    case "call":
    case "new":
      return scanCall(node, frame);
    case "cast":
      if (resolveCall(node, body).kind !== "none") scanCall(node, frame);
      return;
    case "operator":
      return scanOperator(node, frame);
    case "assign": {
      const { kind } = resolveCall(node, body);
      // A class's own assignment is not among the overloads.
      if (kind === "resolved" || (kind === "unresolved" && node.operator !== "="))
        scanCall(node, frame);
      return;
    }
    case "name":
    case "member":
      return scanName(node, frame);
    case "declare":
      return scanDeclaration(node, frame);
    case "forEach":
      if (!isData(typeOf(node.items, body), frame))
        stopAt(frame, node.items, "unknown", "loops over something that may be used up");
  }
}

/** Operators that libraries overload to read, write or insert. */
const OVERLOADED_FOR_EFFECT = new Set(["<<", ">>", "[]"]);

function scanOperator(node: Node & { kind: "operator" }, frame: Frame): void {
  const { body } = frame;
  if (node.operator !== "@" && usageOf(node, body).kind === "dropped")
    stopAt(frame, node, "unknown", `uses '${node.operator}' as a statement`);
  if (resolveCall(node, body).kind !== "none") return scanCall(node, frame);
  const [first] = node.operands;
  if (first && OVERLOADED_FOR_EFFECT.has(node.operator) && !isData(typeOf(first, body), frame))
    stopAt(frame, node, "unknown", `uses '${node.operator}' on something unknown`);
}

function isData(type: Type, frame: Frame): boolean {
  switch (type.kind) {
    case "class":
      if (type.entity.declaration.form === "enum") return true;
      return isPlain(type, frame.body.owner, frame.body.resolver);
    case "union":
      return type.members.every((member) => isData(member, frame));
    case "unknown":
      return isUntyped(type);
    default:
      return type.kind !== "variable" && type.kind !== "intersection";
  }
}

function scanName(node: Node & { kind: "name" | "member" }, frame: Frame): void {
  const { body } = frame;
  const parent = body.parentOf(node);
  if (parent?.kind === "reference") return;
  if (parent?.kind === "call" && parent.callee === node) return;
  const meaning = declaredMeaningOf(node, body);
  if (meaning.kind !== "value") return;
  const { entity } = meaning;
  if (parent?.kind === "assign" && parent.target === node) {
    for (const accessor of entity?.members.filter(hasCode) ?? []) frame.scan.need("run", accessor);
    if (parent.operator === "=" && !entity?.has("delegated")) return;
  }
  if (entity?.is("field")) return scanProperty(entity, node, frame);
  const isComputed =
    node.kind === "member" && node.via !== "::" && meaning.type.kind === "unknown" && !entity;
  if (isComputed) stopAt(frame, node, "unknown", `reads '${node.name}', which is not seen`);
}

function scanDeclaration(node: Node & { kind: "declare" }, frame: Frame): void {
  const { body, scan } = frame;
  if (node.delegated) return stopAt(frame, node, "unknown", "has a delegated variable");
  if (!holdsObjectsByValue(body.resolver)) return;
  const type = declaredTypeOfLocal(node.local, body);
  if (type.kind === "reference") return;
  if (body.local(node.local).shared && node.value && contains(node.value, isInvocation))
    return stopAt(frame, node, "effect", "sets up a variable that outlives it");
  const place = placeIn(frame, node);
  if (!node.value) scanLifetime(type, "build", place, scan, body.resolver);
  scanLifetime(type, "destroy", place, scan, body.resolver);
}

function isInvocation(node: Node): boolean {
  return node.kind === "call" || node.kind === "new";
}
