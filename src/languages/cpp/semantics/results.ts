import { Body } from "../../../analysis/index/body.js";
import type { Entity, FunctionEntity } from "../../../analysis/index/entity.js";
import type { Resolver } from "../../../analysis/resolver.js";
import { unknown, type Type } from "../../../analysis/types/type.js";
import { resultOfCode } from "../../../analysis/typing/lambdas.js";
import { deduce } from "../../../analysis/typing/locals.js";
import type { TypeRef } from "../../../model/type-refs.js";
import { typeUnderArguments } from "./instantiation.js";

/** Nodes in a template's body that is typed again for each call's arguments. */
const MAX_INSTANTIATED_BODY = 120;

/** The results of function templates, where they are not simply what is written. */
export function resultOf(entity: Entity, resolver: Resolver): Type | undefined {
  if (!entity.is("function") || entity.declaration.form) return undefined;
  const { result } = entity.declaration;
  if (result && isForwarded(result, entity))
    return { kind: "reference", target: resolver.typeWrittenIn(result, entity), rvalue: true };
  const isDeduced = !result || (result.kind === "reference" && result.target.kind === "inferred");
  const isTemplate = entity.typeParameters.length > 0 || entity.parent?.typeParameters.length;
  return isDeduced && isTemplate ? deducedResult(entity, resolver) : undefined;
}

/** In `T check(T&&)`, `T` is a reference whenever the argument is a variable. */
function isForwarded(result: TypeRef, { typeParameters, declaration }: FunctionEntity): boolean {
  if (result.kind !== "named" || !typeParameters.some(({ name }) => name === result.name))
    return false;
  return declaration.parameters.some(({ type }) => {
    const target = type?.kind === "reference" && type.rvalue ? type.target : undefined;
    return target?.kind === "named" && target.name === result.name;
  });
}

function deducedResult(entity: FunctionEntity, resolver: Resolver): Type | undefined {
  const original = resolver.program.bodyOf(entity);
  if (!original) return undefined;
  const { root, file, index, nodes } = original;
  // Overloads that return what another of them does would be inferred in every order.
  if (nodes.some((node) => "name" in node && node.name === entity.name))
    return unknown("dependent");
  if (nodes.length > MAX_INSTANTIATED_BODY) return undefined;
  const { result } = entity.declaration;
  const written = result && resolver.typeWrittenIn(result, entity);
  return typeUnderArguments(
    () => new Body(root, entity, resolver, file, index),
    (body) => deduce(written, resultOfCode(root, undefined, body), resolver),
  );
}
