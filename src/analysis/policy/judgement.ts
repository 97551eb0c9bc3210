import type { Node } from "../../model/nodes.js";
import { resultOfTarget } from "../calls/instantiate.js";
import type { Resolution, Target, Unresolved } from "../calls/invocation.js";
import { resolveCall } from "../calls/resolve.js";
import type { Body, Site } from "../index/body.js";
import type { Entity } from "../index/entity.js";
import type { Type } from "../types/type.js";
import { typeOf } from "../typing/expressions.js";
import { spell, spelledNameOf, type SpelledName } from "./callee-names.js";
import { calleeOfTarget, calleeOfUnresolved, calleesOf } from "./callees.js";
import { evidenceFor, type Evidence } from "./evidence.js";
import { knowledgeIn } from "./knowledge.js";
import { listingsOf } from "./listings.js";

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
  /** The qualified name that an unknown callee is presumed to have. */
  presumed?: string;
}

export function judgeCall(node: Node, body: Body): Judgement {
  const resolution = resolveCall(node, body);
  if (resolution.kind === "none") return { node, body, resolution, givesValue: false };
  if (resolution.kind === "unresolved") return judgeUnresolved({ node, body }, resolution);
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
  const { entity } = target.candidate;
  const result =
    node.kind === "new" && node.form ? typeOf(node, body) : resultOfTarget(target, body);
  const givesValue = resolver.semantics.isValue?.(result, target) ?? isValue(result);
  if (!givesValue) return { node, body, resolution, entity, result, givesValue };
  const knowledge = knowledgeIn(body.owner.unit, resolver);
  let evidence = evidenceFor({ ...calleeOfTarget(target), result, knowledge, resolver });
  const marked = evidence?.source === "marker" || evidence?.source === "configuration";
  if (!marked && resolver.semantics.needsOwnMarker?.(node, target)) evidence = undefined;
  return { node, body, resolution, entity, result, givesValue, evidence };
}

/** A library that is not at hand may still be known by name, and a result by its type. */
function judgeUnresolved({ node, body }: Site, resolution: Unresolved): Judgement {
  const { resolver } = body;
  const callee = calleeOfUnresolved(node, resolution, body);
  const names = callee.presumed ?? [];
  const result = node.kind === "call" || node.kind === "new" ? typeOf(node, body) : undefined;
  const judgement = { node, body, resolution, result, presumed: names[0], givesValue: false };
  if (names.length === 0 && !(result && isValue(result))) return judgement;
  const question = {
    ...callee,
    result,
    knowledge: knowledgeIn(body.owner.unit, resolver),
    resolver,
  };
  const evidence = evidenceFor(question);
  if (!evidence) return judgement;
  const isMeant = (name: string): boolean =>
    evidenceFor({ ...question, presumed: [name] })?.entry === evidence.entry;
  return { ...judgement, evidence, presumed: names.find(isMeant), givesValue: true };
}

/** The method that an entry says was likely meant, whichever evidence won. */
export function insteadOf({ node, body }: Site): string | undefined {
  const { configured, builtIn } = knowledgeIn(body.owner.unit, body.resolver);
  const [callee] = calleesOf(node, body);
  return [configured, builtIn]
    .flatMap((facts) => (callee ? listingsOf(callee, facts.functions, facts, body.resolver) : []))
    .find(({ entry }) => entry.instead)?.entry.instead;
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

export function calleeNameOf({ entity, presumed, node, body }: Judgement): SpelledName | undefined {
  if (entity) return spelledNameOf(entity, body.resolver);
  const isMember = node.kind === "call" && node.callee.kind === "member";
  return presumed === undefined ? undefined : spell(presumed, isMember, body.resolver.semantics);
}
