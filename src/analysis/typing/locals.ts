import type { LambdaNode, LocalNode, Node } from "../../model/nodes.js";
import { Inference } from "../calls/inference.js";
import { signatureOf } from "../calls/signature.js";
import type { Body } from "../index/body.js";
import type { Resolver } from "../resolver.js";
import { joinAll } from "../types/join.js";
import { INFERRED, isInferred, resolveType } from "../types/resolve-type.js";
import {
  LIMIT,
  UNTYPED,
  nonConst,
  someWithin,
  unknown,
  withoutReference,
  type Type,
} from "../types/type.js";
import { typeOf } from "./expressions.js";
import { expectedCallable } from "./lambdas.js";

/** A local's type wherever nothing narrows it. It may be a reference. */
export function declaredTypeOfLocal(id: number, from: Body): Type {
  const body = from.declaring(id);
  return body.resolver.memo.getWith(body.types, id, LIMIT, findTypeOfLocal, body);
}

function findTypeOfLocal(id: number, body: Body): Type {
  return body.resolver.semantics.typeOfLocal?.(id, body) ?? sharedTypeOfLocal(id, body);
}

/** What holds in every language. `Semantics.typeOfLocal` may call it, and adjust the answer. */
export function sharedTypeOfLocal(id: number, body: Body): Type {
  const { resolver } = body;
  const local = body.local(id);
  const definition = body.definitionOf(id);
  const written =
    local.type && resolveType(local.type, { node: definition ?? body.root, body }, resolver);
  if (written && !someWithin(written, isInferred)) return written;
  return deduce(written, suppliedType(id, definition, body), resolver);
}

function suppliedType(id: number, definition: Node | undefined, body: Body): Type {
  switch (definition?.kind) {
    case "declare":
      return typeGivenTo(definition, body);
    case "lambda": {
      const callable = expectedCallable(definition, body);
      return callable.kind === "function"
        ? (callable.parameters[definition.parameters.indexOf(id)] ?? UNTYPED)
        : callable;
    }
    case "try": {
      const caught = definition.catches.find((clause) => clause.local === id)?.types ?? [];
      const types = caught.map((ref) =>
        resolveType(ref, { node: definition, body }, body.resolver),
      );
      return types.length > 0 ? joinAll(types, body.resolver) : UNTYPED;
    }
    default:
      return parameterType(id, body);
  }
}

function parameterType(id: number, body: Body): Type {
  const parameter = signatureOf(body.owner, body.resolver).parameters[
    body.local(id).parameter ?? -1
  ];
  if (!parameter) return UNTYPED;
  if (!parameter.variadic) return parameter.type;
  const array: Type = { kind: "array", element: parameter.type };
  return body.resolver.semantics.normalise?.(array, true, body.resolver) ?? array;
}

/** Fills in the `auto` of a written type, or takes the value's type when none is written. */
export function deduce(written: Type | undefined, value: Type, resolver: Resolver): Type {
  if (!written) return value.kind === "reference" ? value : nonConst(value);
  if (value.kind === "unknown" && withoutReference(written).kind === "variable") return value;
  const inference = new Inference([INFERRED], new Map(), resolver);
  inference.pass(written, value);
  return inference.bindings.has(INFERRED) ? inference.apply(written) : unknown("unsupported");
}

/** What a `declare`, a `destructure` or an assigned node receives, from itself or from its parent. */
export function typeGivenTo(target: Node, body: Body): Type {
  const { semantics } = body.resolver;
  if (target.kind === "destructure" && target.type)
    return resolveType(target.type, { node: target, body }, body.resolver);
  if ((target.kind === "declare" || target.kind === "destructure") && target.value)
    return typeOf(target.value, body);
  const parent = body.parentOf(target);
  switch (parent?.kind) {
    case "forEach":
      return semantics.itemType(
        typeOf(parent.items, body),
        target === parent.key ? "key" : "item",
        { node: parent, body },
      );
    case "destructure":
      return semantics.partType(typeGivenTo(parent, body), parent.targets.indexOf(target), {
        node: parent,
        body,
      });
    case "test":
      return resolveType(parent.type, { node: parent, body }, body.resolver);
    case "assign":
      return parent.value && parent.operator.startsWith("=")
        ? typeOf(parent.value, body)
        : typeOf(parent, body);
    default:
      return UNTYPED;
  }
}

/** An implicit parameter that its lambda turns out not to have stands for the next one out. */
export function localMeantBy(node: LocalNode, from: Body): number {
  let id = node.local;
  const body = from.declaring(id);
  let lambda = body.definitionOf(id);
  while (lambda?.kind === "lambda" && lambda.implicit) {
    const callable = expectedCallable(lambda, body);
    if (callable.kind !== "function" || callable.parameters.length > 0) break;
    const { name } = body.local(node.local);
    const declares = (above: Node): above is LambdaNode =>
      above.kind === "lambda" &&
      above.parameters.some((parameter) => body.local(parameter).name === name);
    lambda = body.findAbove(lambda, declares);
    if (lambda)
      id = lambda.parameters.find((parameter) => body.local(parameter).name === name) ?? id;
  }
  return id;
}
