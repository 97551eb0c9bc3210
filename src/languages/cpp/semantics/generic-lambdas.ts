// What a lambda with `auto` parameters gives for the arguments of one call.
import { Body } from "../../../analysis/index/body.js";
import { resolveType } from "../../../analysis/types/resolve-type.js";
import { withoutReference, type Type } from "../../../analysis/types/type.js";
import { typeOf } from "../../../analysis/typing/expressions.js";
import { resultOfLiteral } from "../../../analysis/typing/lambdas.js";
import { declaredTypeOfLocal, deduce } from "../../../analysis/typing/locals.js";
import type { CallNode } from "../../../model/nodes.js";

/** Nodes in a function that is typed again for such a call. */
const MAX_COPIED_BODY = 2000;

/** A copy of a body, made for one call. It makes no further copies. */
class CopiedBody extends Body {}

export function resultOfGenericLambda(call: CallNode, body: Body): Type | undefined {
  const definition =
    call.callee.kind === "local" ? body.definitionOf(call.callee.local) : undefined;
  const lambda = definition?.kind === "declare" ? definition.value : undefined;
  if (lambda?.kind !== "lambda" || lambda.result || call.spread) return undefined;
  if (body instanceof CopiedBody || body.nodes.length > MAX_COPIED_BODY) return undefined;
  if (resultOfLiteral(lambda, body).kind !== "unknown") return undefined;
  const { root, owner, resolver, file, index } = body;
  const copy = new CopiedBody(root, owner, resolver, file, index);
  lambda.parameters.forEach((id, position) => {
    const { type } = body.local(id);
    const argument = call.arguments[position];
    if (!argument || withoutReference(declaredTypeOfLocal(id, body)).kind !== "unknown") return;
    const written = type && resolveType(type, { node: lambda, body }, resolver);
    copy.types.set(id, deduce(written, typeOf(argument, body), resolver));
  });
  return resultOfLiteral(lambda, copy);
}
