import type { LogicalNode, MemberNode, NameNode, Node, ThisNode } from "../../model/nodes.js";
import { walk } from "../../model/walk.js";
import { resolveCall, resultOfCall } from "../calls/resolve.js";
import type { Body } from "../index/body.js";
import { levelsOf } from "../index/scope.js";
import type { Meaning } from "../semantics.js";
import { selfType, supertypesOf } from "../types/hierarchy.js";
import { join, joinAll } from "../types/join.js";
import { resolveType } from "../types/resolve-type.js";
import {
  LIMIT,
  NEVER,
  UNTYPED,
  VOID,
  nonNull,
  orNull,
  unknown,
  withoutReference,
  type Type,
} from "../types/type.js";
import { typeOfLiteralFunction } from "./lambdas.js";
import { declaredTypeOfLocal, localMeantBy } from "./locals.js";
import { narrowedType } from "./narrowing.js";

/** A chain longer than this is typed from its start, so that its length costs no depth. */
const LONG_CHAIN = 16;
const GAVE_UP: Meaning = { kind: "value", type: LIMIT };

/** The type of a node's value where it stands. It is never a reference. */
export function typeOf(node: Node, body: Body): Type {
  const { memo, semantics } = body.resolver;
  // A literal depends on nothing, and is quicker to type again than to remember.
  if (node.kind === "literal") return semantics.typeOf(node, body) ?? UNTYPED;
  return memo.getWith(body.types, node, LIMIT, findTypeOf, body);
}

function findTypeOf(node: Node, body: Body): Type {
  return withoutReference(body.resolver.semantics.typeOf(node, body) ?? sharedTypeOf(node, body));
}

/** Whether a node names a value, a type or a namespace. */
export function meaningOf(node: Node, body: Body): Meaning {
  if (node.kind === "type")
    return { kind: "type", type: resolveType(node.type, { node, body }, body.resolver) };
  if (node.kind !== "name" && node.kind !== "member")
    return { kind: "value", type: typeOf(node, body) };
  const meaning = declaredMeaningOf(node, body);
  if (meaning.kind !== "value" || body.resolver.semantics.narrowing === "none") return meaning;
  return { kind: "value", type: typeOf(node, body), entity: meaning.entity };
}

/** Like `meaningOf`, with no narrowing. */
export function declaredMeaningOf(node: NameNode | MemberNode, body: Body): Meaning {
  return body.resolver.memo.getWith(body.meanings, node, GAVE_UP, findMeaningOf, body);
}

function findMeaningOf(node: NameNode | MemberNode, body: Body): Meaning {
  return body.resolver.semantics.meaningOf(node, body);
}

/** What holds in every language. `Semantics.typeOf` may call it, and adjust the answer. */
export function sharedTypeOf(node: Node, body: Body): Type {
  switch (node.kind) {
    case "local": {
      const id = localMeantBy(node, body);
      return narrowedType(node, declaredTypeOfLocal(id, body), body);
    }
    case "name":
    case "member": {
      const meaning = declaredMeaningOf(node, body);
      if (meaning.kind === "namespace") return unknown("undeclared");
      return afterSafeAccess(node, narrowedType(node, meaning.type, body));
    }
    case "this":
      return narrowedType(node, typeOfThis(node, body), body);
    case "call":
      return afterSafeAccess(node.callee, resultOfCall(resolveCall(node, body), body));
    case "new":
      return typeOfConstruction(node, body);
    case "operator":
      return resultOfCall(resolveCall(node, body), body);
    case "logical":
      return typeOfLogical(node, body);
    case "assign":
      return typeOf(node.target, body);
    case "declare":
      return declaredTypeOfLocal(node.local, body);
    case "lambda":
    case "reference":
      return typeOfLiteralFunction(node, body);
    case "type":
    case "cast":
    case "list":
    case "opaque":
      return node.type ? resolveType(node.type, { node, body }, body.resolver) : UNTYPED;
    default:
      return typeOfStatement(node, body);
  }
}

function typeOfStatement(node: Node, body: Body): Type {
  const either = (nodes: (Node | undefined)[]): Type =>
    joinAll(
      nodes.map((branch) => (branch ? typeOf(branch, body) : VOID)),
      body.resolver,
    );
  switch (node.kind) {
    case "block": {
      const last = node.statements.at(-1);
      return last && (node.yields || last.kind === "jump") ? typeOf(last, body) : VOID;
    }
    case "if":
      return node.else ? either([node.then, node.else]) : VOID;
    case "switch":
      return either(node.arms.flatMap((arm) => valuesOfArm(arm.body)));
    case "try":
      return either([node.body, ...node.catches.map((clause) => clause.body)]);
    case "jump":
      return NEVER;
    case "label":
    case "annotated":
      return typeOf(node.body, body);
    case "literal":
    case "test":
      return UNTYPED;
    default:
      return VOID;
  }
}

function valuesOfArm(arm: Node): Node[] {
  if (arm.kind !== "block" || arm.yields) return [arm];
  const values: Node[] = [];
  walk(arm, (node) => {
    if (node.kind === "jump" && node.how === "result" && node.value) values.push(node.value);
    return node.kind !== "lambda" && node.kind !== "jump" && node.kind !== "declare";
  });
  return values;
}

function afterSafeAccess(access: Node, type: Type): Type {
  return access.kind === "member" && access.via === "?." ? orNull(type) : type;
}

function typeOfLogical(node: LogicalNode, body: Body): Type {
  const right = typeOf(node.right, body);
  return node.operator === "??"
    ? join(nonNull(typeOf(node.left, body)), right, body.resolver)
    : right;
}

function typeOfThis(node: ThisNode, body: Body): Type {
  const { resolver } = body;
  for (const level of levelsOf({ node, body }, resolver)) {
    if (level.kind !== "enclosing" || !level.entity.is("type")) continue;
    const self = selfType(level.entity, resolver);
    const supertypes = node.super ? supertypesOf(level.entity, resolver) : [];
    const named = supertypes.find(
      (type) => type.kind === "class" && type.entity.name === node.label,
    );
    if (named) return named;
    if (node.label !== undefined && node.label !== level.entity.name) continue;
    if (!node.super) return self;
    return supertypes.length > 1
      ? { kind: "intersection", members: supertypes }
      : (supertypes[0] ?? resolver.rootType ?? UNTYPED);
  }
  return UNTYPED;
}

function typeOfConstruction(node: Node & { kind: "new" }, body: Body): Type {
  if (node.form === "delegate") return VOID;
  const anonymous = node.declaration && body.declarations.get(node.declaration);
  if (anonymous?.is("type")) return selfType(anonymous, body.resolver);
  let type = resolveType(node.type, { node, body }, body.resolver);
  if (
    type.kind === "class" &&
    type.arguments.length === 0 &&
    type.entity.typeParameters.length > 0
  ) {
    const inferred = resultOfCall(resolveCall(node, body), body);
    if (inferred.kind === "class") type = inferred;
  }
  return node.form ? { kind: "pointer", target: type } : type;
}

/** Types a long chain of calls or operators link by link. */
export function settleReceivers(node: Node, body: Body): void {
  let length = 0;
  for (let link = linkBefore(node); link && length < LONG_CHAIN; link = linkBefore(link)) length++;
  if (length < LONG_CHAIN) return;
  const links: Node[] = [];
  for (let link = linkBefore(node); link && !body.types.has(link); link = linkBefore(link))
    links.push(link);
  if (links.length < LONG_CHAIN) return;
  for (const link of links.reverse()) typeOf(link, body);
}

function linkBefore(node: Node): Node | undefined {
  if (node.kind === "call") return node.callee.kind === "member" ? node.callee.object : undefined;
  if (node.kind === "operator") return node.operands[0];
  return node.kind === "member" ? node.object : undefined;
}
