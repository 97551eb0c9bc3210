import type { Body } from "../../analysis/index/body.js";
import type { Answer } from "../../analysis/policy/evidence.js";
import { judgeCall, type Judgement } from "../../analysis/policy/judgement.js";
import { isCall, mayCall, usageOf } from "../../analysis/usage.js";
import type { Node } from "../../model/nodes.js";
import type { Mode } from "../../model/settings.js";

export type DropRule = "discarded-result" | "ignored-status" | "useless-call" | "discarded-guard";

/** Which rule reports a dropped value, or why none does. A dropped value gives one finding at most. */
export type Outcome = { rule: DropRule } | { rule?: undefined; silence: string };

export interface Drop extends Judgement {
  /** The statement list, loop or lambda that drops it. */
  by: Node;
  outcome: Outcome;
}

const RULE_OF_ANSWER: Record<Answer, DropRule | undefined> = {
  mustUse: "discarded-result",
  status: "ignored-status",
  pure: "useless-call",
  ignorable: undefined,
  tolerated: undefined,
};

export function dropsIn(body: Body, mode: Mode): Drop[] {
  const drops: Drop[] = [];
  for (const node of body.nodes) {
    if (!mayCall(node)) continue;
    const usage = usageOf(node, body);
    if (usage.kind !== "dropped") continue;
    const judgement = judgeCall(node, body);
    if (judgement.resolution.kind === "none") continue;
    drops.push({ ...judgement, by: usage.by, outcome: outcomeOf(judgement, mode) });
  }
  return drops;
}

export function outcomeOf(judgement: Judgement, mode: Mode): Outcome {
  const { node, body, evidence } = judgement;
  if (!judgement.givesValue) return { silence: whyNoValue(judgement) };
  if (node.kind === "call" && node.mayDeclare && isConstruction(judgement))
    return { silence: "it declares a variable" };
  const strict = mode === "full" || mode === "all";
  if (!strict && body.resolver.semantics.toleratesDrop?.(node, body))
    return { silence: "only full mode reports this" };
  const rule =
    evidence &&
    (evidence.answer === "tolerated" && strict
      ? "discarded-result"
      : RULE_OF_ANSWER[evidence.answer]);
  if (rule) return { rule };
  if (mode === "all" && isCall(node)) return { rule: "discarded-result" };
  return {
    silence: evidence ? "its result may be dropped" : "nothing says that its result must be used",
  };
}

function isConstruction({ entity }: Judgement): boolean {
  return entity?.is("function") === true && entity.declaration.form === "constructor";
}

function whyNoValue({ resolution, result }: Judgement): string {
  if (resolution.kind !== "resolved") return "its callee is unknown";
  return result?.kind === "unknown" ? "it may give no value" : "it gives no value";
}
