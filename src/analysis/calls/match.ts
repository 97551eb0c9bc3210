import type { TypeParameter } from "../../model/declarations.js";
import type { LambdaNode, Node } from "../../model/nodes.js";
import type { Body } from "../index/body.js";
import { callableOf } from "../types/callable.js";
import { Fit, fitOf } from "../types/fit.js";
import { substitute } from "../types/substitute.js";
import { UNTYPED, withoutReference, type Bindings, type Type } from "../types/type.js";
import { typeOf } from "../typing/expressions.js";
import type { Argument, Candidate, Invocation, Target } from "./invocation.js";
import { signatureOf, type Signature, type TypedParameter } from "./signature.js";

/** A target with how well each argument suits it. The receiver comes first in both lists. */
export interface Match {
  target: Target;
  fits: number[];
  wanted: (Type | undefined)[];
  /** Arguments were gathered into a variadic parameter. */
  gathers: boolean;
}

/** Gives each argument its parameter, by position and name alone. */
export function arrange(
  candidate: Candidate,
  invocation: Invocation,
  body: Body,
): Target | undefined {
  const { resolver } = body;
  const signature =
    candidate.signature ?? (candidate.entity && signatureOf(candidate.entity, resolver));
  if (!signature) return undefined;
  const given = candidate.arguments ?? invocation.arguments;
  const positions = given.map((argument, index) => positionOf(argument, index, signature));
  const isLenient = resolver.semantics.overloading === "none";
  if (!isLenient && !fillsExactly(signature, given, positions)) return undefined;
  return {
    candidate,
    signature,
    arguments: given,
    positions,
    typeArguments: invocation.typeArguments,
  };
}

/** Whether each argument has a parameter, and each parameter that needs one an argument. */
function fillsExactly({ parameters }: Signature, given: Argument[], positions: number[]): boolean {
  let spreads = false;
  for (const [index, { spread }] of given.entries()) {
    if (spread) spreads = true;
    else if ((positions[index] ?? -1) < 0) return false;
  }
  if (spreads) return true;
  for (const [index, { optional, variadic }] of parameters.entries())
    if (!optional && !variadic && !positions.includes(index)) return false;
  return true;
}

function isVariadic({ variadic }: TypedParameter): boolean {
  return variadic === true;
}

function positionOf(argument: Argument, index: number, { parameters }: Signature): number {
  if (argument.name) return parameters.findIndex((parameter) => parameter.name === argument.name);
  if (argument.trailing) {
    const last = parameters.length - 1;
    return last >= index || parameters.some(isVariadic) ? last : -1;
  }
  const variadic = parameters.findIndex(isVariadic);
  if (variadic >= 0 && index >= variadic) return variadic;
  return index < parameters.length ? index : -1;
}

/** The type parameters that the call has to supply. */
export function parametersToInfer({ candidate, signature }: Target): readonly TypeParameter[] {
  return candidate.inferred
    ? [...candidate.inferred, ...signature.typeParameters]
    : signature.typeParameters;
}

/** The class's type arguments and the written ones. */
export function givenBindings(target: Target): Map<TypeParameter, Type> {
  const bindings = new Map(target.candidate.bindings);
  const written = target.typeArguments ?? [];
  parametersToInfer(target).forEach((parameter, index) => {
    const type = written[index];
    if (type)
      bindings.set(
        parameter,
        parameter.pack ? { kind: "pack", members: written.slice(index) } : type,
      );
  });
  return bindings;
}

function openBindings(target: Target): Bindings {
  const { entity, bindings } = target.candidate;
  const parameters = parametersToInfer(target);
  if (parameters.length === 0 || !entity) return bindings;
  const open = givenBindings(target);
  for (const parameter of parameters) {
    if (!open.has(parameter))
      open.set(parameter, { kind: "variable", parameter, owner: entity, open: true });
  }
  return open;
}

export function typeOfArgument(argument: Argument, body: Body): Type {
  return argument.type ?? (argument.node ? typeOf(argument.node, body) : UNTYPED);
}

/** A lambda or reference, whose type comes from the parameter instead of the other way round. */
export function functionLiteralIn(argument: Argument): Node | undefined {
  const { node } = argument;
  return !argument.type && (node?.kind === "lambda" || node?.kind === "reference")
    ? node
    : undefined;
}

/** Whether the argument is the whole array for a variadic parameter, instead of one of its items. */
export function passesWholeArray(target: Target, index: number, body: Body): boolean {
  const argument = target.arguments[index];
  const parameter = target.signature.parameters[target.positions[index] ?? -1];
  if (!argument || !parameter?.variadic || functionLiteralIn(argument)) return false;
  if (argument.spread || argument.name === parameter.name) return true;
  if (
    !body.resolver.semantics.arraysFillVariadics ||
    target.arguments.length !== target.signature.parameters.length
  ) {
    return false;
  }
  const type = typeOfArgument(argument, body);
  return (
    type.kind === "array" &&
    parameter.type.kind !== "array" &&
    (type.element.kind === "primitive") === (parameter.type.kind === "primitive")
  );
}

/** Nothing when some argument cannot suit its parameter. */
export function matchOf(target: Target, body: Body): Match | undefined {
  const { resolver } = body;
  const { candidate, signature } = target;
  if (
    (target.typeArguments?.length ?? 0) > 0 &&
    parametersToInfer(target).length === 0 &&
    !candidate.result
  )
    return undefined;
  const bindings = openBindings(target);
  const receiver = signature.receiver && substitute(signature.receiver, bindings);
  const receiverFit =
    resolver.semantics.receiverFit?.(candidate, body) ??
    (receiver && candidate.receiver ? fitOf(candidate.receiver, receiver, resolver) : Fit.exact);
  if (receiverFit >= Fit.no) return undefined;
  const match: Match = {
    target,
    fits: [receiverFit],
    wanted: [receiver],
    gathers: signature.parameters.some(isVariadic),
  };
  for (const [index, argument] of target.arguments.entries()) {
    const declared = signature.parameters[target.positions[index] ?? -1]?.type ?? UNTYPED;
    let wanted = substitute(declared, bindings, candidate.receiver);
    if (passesWholeArray(target, index, body)) {
      wanted = { kind: "array", element: wanted };
      match.gathers = false;
    }
    const fit = argumentFit(argument, wanted, match.gathers, body);
    if (fit >= Fit.no) return undefined;
    match.fits.push(fit);
    match.wanted.push(wanted);
  }
  return match;
}

function argumentFit(argument: Argument, wanted: Type, misplaced: boolean, body: Body): number {
  const { resolver } = body;
  const custom = resolver.semantics.argumentFit?.(argument, wanted, body);
  if (custom !== undefined) return custom;
  if (argument.spread) return wanted.kind === "array" && !misplaced ? Fit.subtype : Fit.maybe;
  const literal = functionLiteralIn(argument);
  return literal
    ? functionLiteralFit(literal, wanted, body)
    : fitOf(typeOfArgument(argument, body), wanted, resolver);
}

/** Judged by shape alone: typing the body would need the parameter that is being chosen. */
export function functionLiteralFit(literal: Node, given: Type, body: Body): number {
  const { resolver } = body;
  const wanted = withoutReference(given);
  const callable = callableOf(wanted, resolver);
  if (callable) {
    if (literal.kind === "lambda" && !takesCount(literal, callable.parameters.length))
      return Fit.no;
    return wanted.kind === "function" ? Fit.exact : Fit.converted;
  }
  if (wanted.kind === "unknown") return Fit.maybe;
  const anyFunction: Type = { kind: "function", parameters: [], result: UNTYPED };
  return wanted.kind === "variable" || wanted.kind === "class"
    ? fitOf(anyFunction, wanted, resolver)
    : Fit.no;
}

function takesCount(lambda: LambdaNode, count: number): boolean {
  return lambda.implicit ? count <= 1 : lambda.parameters.length === count;
}
