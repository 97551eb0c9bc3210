import type { Purity } from "../../analysis/effects/purity.js";
import type { Body } from "../../analysis/index/body.js";
import type { Answer } from "../../analysis/policy/evidence.js";
import { SILENCED, exceptionTo, isSilenced } from "../../analysis/policy/exceptions.js";
import { excuseFor } from "../../analysis/policy/excuses.js";
import { judgeCall, type Judgement } from "../../analysis/policy/judgement.js";
import { lacksOwnMarker } from "../../analysis/policy/marked-operators.js";
import { isCall, mayCall, usageOf } from "../../analysis/usage.js";
import type { Node } from "../../model/nodes.js";
import type { Mode } from "../../model/settings.js";
import { guardMadeBy, guardsWhatFollows } from "./dropped-guards.js";
import { purposeOf, weighPurity } from "./useless-calls.js";

export type DropRule = "discarded-result" | "ignored-status" | "useless-call" | "discarded-guard";

/** Which rule reports a dropped value, or why none does. A dropped value gives one finding at most. */
export type Outcome = { rule: DropRule } | { rule?: undefined; silence: string };

/** A judgement with inferred purity and the exceptions applied. */
export interface Verdict extends Judgement {
  outcome: Outcome;
  /** Present when the callee's code was looked at. */
  purity?: Purity;
}

const RULE_OF_ANSWER: Record<Answer, DropRule | undefined> = {
  mustUse: "discarded-result",
  status: "ignored-status",
  pure: "useless-call",
  ignorable: undefined,
  tolerated: undefined,
};

export function dropsIn(body: Body, mode: Mode): Verdict[] {
  const drops: Verdict[] = [];
  for (const node of body.nodes) {
    if (!mayCall(node) || usageOf(node, body).kind !== "dropped" || lacksOwnMarker(node, body))
      continue;
    const call = judgeCall(node, body);
    if (call.resolution.kind !== "none") drops.push(verdictOnDrop(call, mode));
  }
  return drops;
}

export function verdictOnDrop(call: Judgement, mode: Mode): Verdict {
  const guard = guardMadeBy(call);
  if (guard && guardsWhatFollows(call)) return silent(call, "it guards the right of the comma");
  if (guard) return unlessExcused({ ...guard, outcome: { rule: "discarded-guard" } }, mode);
  const silence = reasonToPass(call, mode);
  return silence ? silent(call, silence) : verdictOn(weighPurity(call), mode);
}

/** What would be said if a stored result were dropped instead, leaving guards and inference aside. */
export function verdictIfDropped(node: Node, body: Body, mode: Mode): Verdict {
  const call = judgeCall(node, body);
  const silence = reasonToPass(call, mode);
  return silence ? silent(call, silence) : verdictOn(call, mode === "all" ? "full" : mode);
}

function silent(call: Omit<Verdict, "outcome">, silence: string): Verdict {
  return decided(call, { silence });
}

/** It names each field, since spreading is slow and every dropped call comes through here. */
function decided(call: Omit<Verdict, "outcome">, outcome: Outcome): Verdict {
  const { node, body, resolution, entity, result, givesValue, evidence, presumed, purity } = call;
  return {
    node,
    body,
    resolution,
    entity,
    result,
    givesValue,
    evidence,
    presumed,
    purity,
    outcome,
  };
}

/** Why the evidence does not matter. */
function reasonToPass(call: Judgement, mode: Mode): string | undefined {
  const { node, body, entity, resolution, result } = call;
  if (!call.givesValue) {
    if (resolution.kind !== "resolved") return "its callee is unknown";
    return result?.kind === "unknown" ? "it may give no value" : "it gives no value";
  }
  const constructs = entity?.isConstructor;
  if (node.kind === "call" && node.mayDeclare && constructs) return "it declares a variable";
  if (isStrict(mode)) return undefined;
  const isTolerated = body.resolver.semantics.toleratesDrop?.(node, body);
  return isTolerated ? "only full mode reports this" : undefined;
}

function isStrict(mode: Mode): boolean {
  return mode === "full" || mode === "all";
}

function verdictOn(call: Omit<Verdict, "outcome">, mode: Mode): Verdict {
  const { evidence } = call;
  const answer = evidence?.answer === "tolerated" && isStrict(mode) ? "mustUse" : evidence?.answer;
  const rule = answer && RULE_OF_ANSWER[answer];
  const exception = rule && exceptionFor(call, rule);
  if (rule && !exception) return unlessExcused(decided(call, { rule }), mode);
  // A function value has no declaration to name.
  if (mode === "all" && isCall(call.node) && (call.entity || evidence))
    return {
      ...call,
      evidence: rule ? undefined : evidence,
      outcome: { rule: "discarded-result" },
    };
  const silence = evidence
    ? "its result may be dropped"
    : "nothing says that its result must be used";
  return silent(call, exception ?? silence);
}

function exceptionFor(call: Judgement, rule: DropRule): string | undefined {
  const { evidence } = call;
  if (rule === "ignored-status" && isSilenced(call)) return SILENCED;
  return evidence?.entry && exceptionTo(evidence.entry, call);
}

function unlessExcused(verdict: Verdict, mode: Mode): Verdict {
  if (mode === "all") return verdict;
  const purpose = verdict.outcome.rule === "useless-call" ? purposeOf(verdict) : undefined;
  const excuse = purpose ?? excuseFor(verdict);
  return excuse ? silent(verdict, excuse) : verdict;
}
