import type { Node } from "../../model/nodes.js";
import type { Body, Site } from "../index/body.js";
import { callableOf } from "../types/callable.js";
import { inputsOf } from "../types/fit.js";
import { substitute } from "../types/substitute.js";
import { UNTYPED, isFree, someWithin, withoutReference, type Type } from "../types/type.js";
import { expectedType } from "../typing/expected.js";
import { resultOfLiteral, writtenParameterTypes } from "../typing/lambdas.js";
import { Inference } from "./inference.js";
import type { Target } from "./invocation.js";
import {
  functionLiteralIn,
  givenBindings,
  parametersToInfer,
  passesWholeArray,
  typeOfArgument,
} from "./match.js";
import { resolveCall } from "./resolve.js";
import { resultOfDeclaration } from "./signature.js";

/** What a generic call is passed to, and how many such calls it is nested in. */
interface Surroundings {
  expected: Type;
  depth: number;
}

const MAX_NESTED_CALLS = 6;

/** What a call of this target gives. A reference stays a reference. */
export function resultOfTarget(target: Target, body: Body, around?: Surroundings): Type {
  const { entity, result, bindings, receiver } = target.candidate;
  const declared = result ?? (entity ? resultOfDeclaration(entity, body.resolver) : UNTYPED);
  if (parametersToInfer(target).length === 0)
    return result ?? substitute(declared, bindings, receiver);
  const inference = start(target, body);
  if (inference.concerns(declared)) {
    learnFromValues(inference, target, body);
    learnFromLiterals(inference, target, target.arguments.length, body);
    if (around) inference.unify(declared, around.expected, true);
    if (inference.lacks(declared))
      learnFromGenericCalls(inference, target, body, around?.depth ?? 0);
    if (entity) inference.completeFromBounds(entity);
  }
  return inference.apply(declared, receiver);
}

/** A call among the arguments may need to know what is wanted of it: `collect(toList())`. */
function learnFromGenericCalls(
  inference: Inference,
  target: Target,
  body: Body,
  depth: number,
): void {
  if (depth >= MAX_NESTED_CALLS) return;
  target.arguments.forEach((argument, index) => {
    const { node } = argument;
    const declared = declaredAt(target, index);
    if (argument.type || (node?.kind !== "call" && node?.kind !== "new")) return;
    if (!inference.concerns(declared) || !someWithin(typeOfArgument(argument, body), isFree))
      return;
    const resolution = resolveCall(node, body);
    if (resolution.kind !== "resolved" || resolution.targets.length > 1) return;
    const around = { expected: inference.apply(declared), depth: depth + 1 };
    const refined = resultOfTarget(resolution.targets[0], body, around);
    if (!passesWholeArray(target, index, body)) inference.pass(declared, refined);
  });
}

/** The type that the target wants for one argument, inferred from everything but that argument. */
export function parameterTypeAt(target: Target, index: number, { node, body }: Site): Type {
  const { entity, result, bindings, receiver } = target.candidate;
  const declared = declaredAt(target, index);
  if (parametersToInfer(target).length === 0) return substitute(declared, bindings, receiver);
  const inference = start(target, body);
  const argument = target.arguments[index];
  const callable = argument && functionLiteralIn(argument) && callableOf(declared, body.resolver);
  const needed: Type = callable ? { kind: "pack", members: inputsOf(callable) } : declared;
  if (inference.concerns(needed)) {
    learnFromValues(inference, target, body, index);
    if (callable) learnFromLiterals(inference, target, index, body);
    if (inference.lacks(needed) && entity) {
      inference.unify(
        result ?? resultOfDeclaration(entity, body.resolver),
        expectedType(node, body),
        true,
      );
    }
  }
  return inference.apply(declared, receiver);
}

function declaredAt(target: Target, index: number): Type {
  return target.signature.parameters[target.positions[index] ?? -1]?.type ?? UNTYPED;
}

function start(target: Target, body: Body): Inference {
  return new Inference(parametersToInfer(target), givenBindings(target), body.resolver);
}

function learnFromValues(inference: Inference, target: Target, body: Body, skipped = -1): void {
  const { signature, candidate } = target;
  if (signature.receiver && candidate.receiver)
    inference.pass(signature.receiver, candidate.receiver);
  const gathered: Type[] = [];
  target.arguments.forEach((argument, index) => {
    const declared = declaredAt(target, index);
    if (index === skipped || !inference.concerns(declared)) return;
    const literal = functionLiteralIn(argument);
    const callable = literal && callableOf(declared, body.resolver);
    if (callable) {
      writtenParameterTypes(literal, body).forEach((type, position) => {
        const parameter = callable.parameters[position];
        if (type && parameter) inference.unify(parameter, type, true);
      });
    } else if (passesWholeArray(target, index, body)) {
      inference.pass(declared, itemOfArray(typeOfArgument(argument, body), argument.node, body));
    } else if (isPack(declared)) {
      gathered.push(typeOfArgument(argument, body));
    } else {
      inference.pass(declared, typeOfArgument(argument, body));
    }
  });
  const last = signature.parameters.at(-1)?.type;
  if (last && isPack(last) && skipped < 0)
    inference.pass(last, { kind: "pack", members: gathered });
}

function isPack(type: Type): boolean {
  const value = withoutReference(type);
  return value.kind === "variable" && value.parameter.pack === true;
}

function itemOfArray(array: Type, node: Node | undefined, body: Body): Type {
  if (array.kind === "array") return array.element;
  return node ? body.resolver.semantics.itemType(array, "item", { node, body }) : UNTYPED;
}

/** Reads the lambdas before `end`, in order, since each may need what the ones before it give. */
function learnFromLiterals(inference: Inference, target: Target, end: number, body: Body): void {
  for (const [index, argument] of target.arguments.slice(0, end).entries()) {
    const literal = functionLiteralIn(argument);
    const result = literal && callableOf(declaredAt(target, index), body.resolver)?.result;
    if (result && inference.lacks(result)) inference.unify(result, resultOfLiteral(literal, body));
  }
}
