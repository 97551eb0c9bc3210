import type { Candidate, Invocation } from "../../../analysis/calls/invocation.js";
import {
  arrange,
  functionLiteralIn,
  matchOf,
  typeOfArgument,
} from "../../../analysis/calls/match.js";
import type { Body } from "../../../analysis/index/body.js";
import { nonConst, withoutReference, type Type } from "../../../analysis/types/type.js";
import type { TypeParameter } from "../../../model/declarations.js";
import { DELETED } from "../modifiers.js";
import { pointeeOf } from "./conversions.js";
import { Answer, compareTypes } from "./patterns.js";

/** Leaves out the overloads that code which compiles cannot mean, before the rest are ranked. */
export function viable(candidates: Candidate[], call: Invocation, body: Body): Candidate[] {
  const usable = candidates.filter(({ entity }) => !entity?.has(DELETED));
  if (usable.length < 2) return usable;
  const deduced = usable.filter((candidate) => canDeduce(candidate, call, body));
  const remaining = deduced.length > 0 ? deduced : usable;
  // The library counts as included everywhere, so what a file really declares goes before it.
  const own = remaining.filter(({ entity }) => entity?.unit.origin !== "platform");
  if (own.length === 0 || own.length === remaining.length) return remaining;
  const fits = (candidate: Candidate): boolean => {
    const target = arrange(candidate, call, body);
    return target !== undefined && matchOf(target, body) !== undefined;
  };
  return own.some(fits) ? own : remaining;
}

/** `template <class I> f(I, I)` takes no two arguments of different types. */
function canDeduce(candidate: Candidate, call: Invocation, body: Body): boolean {
  const own = candidate.entity?.typeParameters ?? [];
  const written = call.typeArguments?.length ?? 0;
  if (own.length === 0) return true;
  if (written > own.length && !own.some((parameter) => parameter.pack)) return false;
  const target = arrange(candidate, call, body);
  const deduced = new Map<TypeParameter, Type>();
  return (target?.arguments ?? []).every((argument, index) => {
    const declared = target?.signature.parameters[target.positions[index] ?? -1]?.type;
    const variable = declared && withoutReference(declared);
    if (variable?.kind !== "variable" || own.indexOf(variable.parameter) < written) return true;
    if (argument.node?.kind === "list" && !argument.node.type) return false;
    if (variable.parameter.pack || argument.spread || functionLiteralIn(argument)) return true;
    const type = decayed(typeOfArgument(argument, body));
    const earlier = deduced.get(variable.parameter);
    deduced.set(variable.parameter, type);
    return !earlier || compareTypes(earlier, type, body.resolver) !== Answer.no;
  });
}

export function decayed(type: Type): Type {
  const target = type.kind === "array" && pointeeOf(type);
  return target ? { kind: "pointer", target } : nonConst(type);
}
