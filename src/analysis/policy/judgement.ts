import type { Node } from "../../model/nodes.js";
import { resultOfTarget } from "../calls/instantiate.js";
import type { Resolution, Target } from "../calls/invocation.js";
import { resolveCall } from "../calls/resolve.js";
import type { Body, Site } from "../index/body.js";
import type { Entity } from "../index/entity.js";
import type { Type } from "../types/type.js";
import { typeOf } from "../typing/expressions.js";
import { spell, spelledNameOf, type SpelledName } from "./callee-names.js";
import { evidenceFor, type Evidence } from "./evidence.js";
import { knowledgeIn } from "./knowledge.js";

/** What a call reaches and whether its result must be used, wherever that result goes. */
export interface Judgement extends Site {
  resolution: Resolution;
  /** The first target's, when there are several. */
  entity?: Entity;
  result?: Type;
  /** It surely gives a value: neither nothing, nor something too vague to tell. */
  givesValue: boolean;
  /** Absent when nothing answers, or when the possible targets disagree. */
  evidence?: Evidence;
}

export function judgeCall(node: Node, body: Body): Judgement {
  const resolution = resolveCall(node, body);
  if (resolution.kind === "none") return { node, body, resolution, givesValue: false };
  if (resolution.kind === "unresolved")
    return judgeUnresolved({ node, body, resolution, givesValue: false });
  const [first, ...others] = resolution.targets;
  const judgement = judgeTarget(first, { node, body }, resolution);
  for (const other of others.map((target) => judgeTarget(target, { node, body }, resolution))) {
    judgement.givesValue &&= other.givesValue;
    if (other.evidence?.answer !== judgement.evidence?.answer) judgement.evidence = undefined;
  }
  return judgement;
}

function judgeTarget(target: Target, { node, body }: Site, resolution: Resolution): Judgement {
  const { resolver } = body;
  const { entity, receiver } = target.candidate;
  const result =
    node.kind === "new" && node.form ? typeOf(node, body) : resultOfTarget(target, body);
  const givesValue = resolver.semantics.isValue?.(result, target) ?? isValue(result);
  if (!givesValue) return { node, body, resolution, entity, result, givesValue };
  const knowledge = knowledgeIn(body.owner.unit, resolver);
  let evidence = evidenceFor({ entity, receiver, result, knowledge, resolver });
  const marked = evidence?.source === "marker" || evidence?.source === "configuration";
  if (!marked && resolver.semantics.needsOwnMarker?.(node, target)) evidence = undefined;
  return { node, body, resolution, entity, result, givesValue, evidence };
}

/** A library that is not at hand may still be known by name, and a result by its type. */
function judgeUnresolved(judgement: Judgement): Judgement {
  const { node, body, resolution } = judgement;
  const presumed = resolution.kind === "unresolved" ? resolution.presumed : undefined;
  const result = node.kind === "reference" ? undefined : typeOf(node, body);
  if (!presumed?.length && !(result && isValue(result))) return judgement;
  const { resolver } = body;
  const count = "arguments" in node ? node.arguments.length : undefined;
  const evidence = evidenceFor({
    presumed,
    count,
    result,
    knowledge: knowledgeIn(body.owner.unit, resolver),
    resolver,
  });
  return { ...judgement, result, evidence, givesValue: evidence !== undefined };
}

export function isValue(type: Type): boolean {
  switch (type.kind) {
    case "void":
      return type.nullable === true;
    case "never":
    case "null":
      return false;
    case "unknown":
      return type.cause === "unseen-type";
    default:
      return true;
  }
}

export function calleeNameOf({
  entity,
  resolution,
  node,
  body,
}: Judgement): SpelledName | undefined {
  if (entity) return spelledNameOf(entity, body.resolver);
  const presumed = resolution.kind === "unresolved" ? resolution.presumed?.[0] : undefined;
  const isMember = node.kind === "call" && node.callee.kind === "member";
  return presumed === undefined ? undefined : spell(presumed, isMember, body.resolver.semantics);
}
