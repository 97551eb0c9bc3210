import type { Node } from "../../model/nodes.js";
import type { Body } from "../index/body.js";
import { settled } from "../memo.js";
import { callableOf } from "../types/callable.js";
import { Fit, fitOf } from "../types/fit.js";
import { UNTYPED, sameType, unknown, type Type } from "../types/type.js";
import { settleReceivers } from "../typing/expressions.js";
import { resultOfLiteral } from "../typing/lambdas.js";
import { parameterTypeAt, resultOfTarget } from "./instantiate.js";
import {
  NO_CALL,
  resolvedTo,
  unresolved,
  type Invocation,
  type Resolution,
  type Target,
} from "./invocation.js";
import { functionLiteralIn } from "./match.js";
import { chooseTargets } from "./overloads.js";

const GAVE_UP = unresolved("limit");

/** Which declaration a node calls. */
export function resolveCall(node: Node, body: Body): Resolution {
  const shortlist = shortlistOf(node, body);
  if (shortlist.kind !== "resolved" || shortlist.targets.length === 1) return shortlist;
  return settleByLambdas(shortlist, node, body);
}

function settleByLambdas(
  shortlist: Resolution & { kind: "resolved" },
  node: Node,
  body: Body,
): Resolution {
  return body.resolver.memo.get(body.resolutions, node, shortlist, () =>
    resolvedTo(byLambdaResults(shortlist.targets, node, body)),
  );
}

/** The overloads that remain before any lambda is read. A lambda's parameters are typed from these. */
export function shortlistOf(node: Node, body: Body): Resolution {
  return settled(body.shortlists, node) ?? findShortlist(node, body);
}

function findShortlist(node: Node, body: Body): Resolution {
  settleReceivers(node, body);
  return body.resolver.memo.getWith(body.shortlists, node, GAVE_UP, chooseForNode, body);
}

function chooseForNode(node: Node, body: Body): Resolution {
  const invocation = body.resolver.semantics.invocationOf(node, body);
  return invocation ? chooseTargets(invocation, body) : NO_CALL;
}

/** Settles overloads that differ only in what their lambda returns, as `Runnable` and `Callable` do. */
function byLambdaResults(targets: Target[], node: Node, body: Body): Target[] {
  if (body.resolver.semantics.overloading !== "specific") return targets;
  let remaining = targets;
  for (const [index, argument] of (targets[0]?.arguments ?? []).entries()) {
    const literal = functionLiteralIn(argument);
    if (!literal || remaining.length === 1) continue;
    const wanted = remaining.map(
      (target) => callableOf(parameterTypeAt(target, index, { node, body }), body.resolver)?.result,
    );
    if (
      wanted.some((result) => !result) ||
      agreedType(wanted.map((result) => result ?? UNTYPED)).kind !== "unknown"
    )
      continue;
    const actual = resultOfLiteral(literal, body);
    if (actual.kind === "unknown" && actual.name === undefined) continue;
    const fits = wanted.map((result) => resultFit(actual, result ?? UNTYPED, body));
    const least = Math.min(...fits);
    if (least < Fit.maybe) remaining = remaining.filter((_, position) => fits[position] === least);
  }
  return remaining;
}

/** A value can be dropped for a function that returns nothing, but only as the last resort. */
function resultFit(actual: Type, wanted: Type, body: Body): number {
  if (wanted.kind === "void") return actual.kind === "void" ? Fit.exact : Fit.boxed + 0.5;
  return actual.kind === "void" ? Fit.no : fitOf(actual, wanted, body.resolver);
}

/** The one type that all are, or unknown. */
export function agreedType(types: Type[]): Type {
  const [first = UNTYPED] = types;
  return types.every((type) => sameType(type, first)) ? first : unknown("ambiguous");
}

/** What a resolved call gives. A reference stays a reference. */
export function resultOfCall(resolution: Resolution, body: Body): Type {
  if (resolution.kind === "none") return unknown("unsupported");
  if (resolution.kind === "unresolved") return unknown(resolution.cause);
  const results = resolution.targets.map((target) => resultOfTarget(target, body));
  return body.resolver.semantics.joinResults?.(results, body.resolver) ?? agreedType(results);
}

/** The result of a call that the language makes without writing it: `iterator()`, `operator->`. */
export function resultOfInvocation(invocation: Invocation, body: Body): Type {
  return resultOfCall(chooseTargets(invocation, body), body);
}
