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
import { evidenceFor, type Evidence, type Question } from "./evidence.js";
import { knowledgeIn } from "./knowledge.js";
import { listingsOf, type Callee } from "./listings.js";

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
  if (resolution.kind === "none") return unanswered({ node, body }, resolution);
  if (resolution.kind === "unresolved") return judgeUnresolved({ node, body }, resolution);
  const { targets } = resolution;
  const judgement = judgeTarget(targets[0], { node, body }, resolution);
  if (targets.length === 1) return judgement;
  for (const target of targets.slice(1)) {
    const other = judgeTarget(target, { node, body }, resolution);
    judgement.givesValue &&= other.givesValue;
    if (other.evidence?.answer !== judgement.evidence?.answer) judgement.evidence = undefined;
  }
  return judgement;
}

/** Every judgement starts here, so that all have one shape. */
function unanswered({ node, body }: Site, resolution: Resolution, result?: Type): Judgement {
  return {
    node,
    body,
    resolution,
    entity: undefined,
    result,
    givesValue: false,
    evidence: undefined,
    presumed: undefined,
  };
}

function judgeTarget(target: Target, { node, body }: Site, resolution: Resolution): Judgement {
  const { resolver } = body;
  const { entity } = target.candidate;
  const result =
    node.kind === "new" && node.form ? typeOf(node, body) : resultOfTarget(target, body);
  const judgement = unanswered({ node, body }, resolution, result);
  judgement.entity = entity;
  judgement.givesValue = resolver.semantics.isValue?.(result, target) ?? isValue(result);
  if (!judgement.givesValue) return judgement;
  const evidence = evidenceFor(questionAbout(calleeOfTarget(target), result, body));
  const marked = evidence?.source === "marker" || evidence?.source === "configuration";
  if (marked || !resolver.semantics.operatorNeedingMarker?.(node)) judgement.evidence = evidence;
  return judgement;
}

function questionAbout(
  callee: Callee,
  result: Type | undefined,
  { owner, resolver }: Body,
): Question {
  const { entity, presumed, receiver, count } = callee;
  return {
    entity,
    presumed,
    receiver,
    count,
    result,
    knowledge: knowledgeIn(owner.unit, resolver),
    resolver,
  };
}

/** A library that is not at hand may still be known by name, and a result by its type. */
function judgeUnresolved({ node, body }: Site, resolution: Unresolved): Judgement {
  const callee = calleeOfUnresolved(node, resolution, body);
  const names = callee.presumed ?? [];
  const result = node.kind === "call" || node.kind === "new" ? typeOf(node, body) : undefined;
  const judgement = unanswered({ node, body }, resolution, result);
  judgement.presumed = names[0];
  if (names.length === 0 && !(result && isValue(result))) return judgement;
  const question = questionAbout(callee, result, body);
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
