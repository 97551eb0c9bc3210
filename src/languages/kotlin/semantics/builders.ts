// Type arguments that only the calls in a builder's lambda determine: `buildList { add(item) }`.
import { argumentsOf, asCandidate, isFunction } from "../../../analysis/calls/candidates.js";
import { Inference } from "../../../analysis/calls/inference.js";
import { arrange, typeOfArgument } from "../../../analysis/calls/match.js";
import { resolveCall } from "../../../analysis/calls/resolve.js";
import { resultOfDeclaration } from "../../../analysis/calls/signature.js";
import type { Body } from "../../../analysis/index/body.js";
import { membersOf } from "../../../analysis/types/hierarchy.js";
import { substitute } from "../../../analysis/types/substitute.js";
import { isFree, type Type } from "../../../analysis/types/type.js";
import { sharedTypeOf } from "../../../analysis/typing/expressions.js";
import { mapDefined } from "../../../model/lists.js";
import type { CallNode } from "../../../model/nodes.js";
import { walk } from "../../../model/walk.js";

export function typeOfBuilt(call: CallNode, body: Body): Type {
  const { resolver } = body;
  const plain = sharedTypeOf(call, body);
  if (plain.kind !== "class" || plain.arguments.length === 0 || !plain.arguments.every(isFree))
    return plain;
  const resolution = resolveCall(call, body);
  const builder = resolution.kind === "resolved" ? resolution.targets[0] : undefined;
  const entity = builder?.candidate.entity;
  const action = builder?.signature.parameters.at(-1)?.type;
  const receiver = action?.kind === "function" ? action.receiver : undefined;
  const lambda = call.arguments.at(-1);
  if (!entity || !receiver || !lambda) return plain;
  const inference = new Inference(entity.typeParameters, new Map(), resolver);
  walk(lambda, (node) => {
    if (node.kind !== "call" || node.callee.kind !== "name") return true;
    // A builder inside this one has a receiver of its own.
    if (node.trailing && node.callee.name === entity.name) return false;
    const { found } = membersOf(receiver, node.callee.name, resolver, isFunction);
    const invocation = { arguments: argumentsOf(node), groups: [] };
    const [target] = mapDefined(found, (member) => arrange(asCandidate(member), invocation, body));
    if (!target) return true;
    target.arguments.forEach((argument, index) => {
      const declared = target.signature.parameters[target.positions[index] ?? -1]?.type;
      if (declared)
        inference.pass(
          substitute(declared, target.candidate.bindings),
          typeOfArgument(argument, body),
        );
    });
    return true;
  });
  return inference.apply(resultOfDeclaration(entity, resolver));
}
