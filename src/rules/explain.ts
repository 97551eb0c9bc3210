import { resultOfTarget } from "../analysis/calls/instantiate.js";
import type { Target } from "../analysis/calls/invocation.js";
import type { Body } from "../analysis/index/body.js";
import { spelledNameOf } from "../analysis/policy/callee-names.js";
import { calleeNameOf, judgeCall, type Judgement } from "../analysis/policy/judgement.js";
import type { Program } from "../analysis/program.js";
import { showType } from "../analysis/types/show.js";
import { isCall, mayCall, usageOf, type Usage } from "../analysis/usage.js";
import type { Unit } from "../model/files.js";
import type { Range, Related } from "../model/findings.js";
import type { Node } from "../model/nodes.js";
import { RULES } from "./registry.js";
import { describeUnresolved } from "./support/causes.js";
import { CheckedFile } from "./support/checked-file.js";
import { calleeSpan, draftForCall, notesFor } from "./support/drafts.js";
import { verdictOnDrop, type Verdict } from "./support/drops.js";
import { relatedOf } from "./support/related.js";

/** The range is that of the callee's name. */
export interface CallExplanation extends Range {
  code: string;
  /** Absent when it is unknown. */
  callee?: string;
  mustUse: boolean;
  /** The signature that it reached, or why it is unknown. */
  resolution: string;
  use: string;
  evidence?: string;
  /** That it is reported, or why it is not. */
  verdict: string;
  related: Related[];
}

/** Explains each call whose callee's name is on a line. */
export function explainLine(program: Program, unit: Unit, line: number): CallExplanation[] {
  const file = new CheckedFile(program, unit);
  const isOnLine = (node: Node): boolean =>
    mayCall(node) && file.lines.lineAt(calleeSpan(node).start) === line;
  return file.bodies
    .flatMap((body) =>
      body.nodes.filter(isOnLine).flatMap((node) => explainCall(node, body, file) ?? []),
    )
    .sort((first, second) => first.column - second.column);
}

function explainCall(node: Node, body: Body, file: CheckedFile): CallExplanation | undefined {
  const usage = usageOf(node, body);
  if (!isCall(node) && usage.kind !== "dropped") return undefined;
  const judged = judgeCall(node, body);
  if (judged.resolution.kind === "none") return undefined;
  const call = verdictOnDrop(judged, file.settings.mode);
  const { evidence, purity } = call;
  const doubts = purity?.place ? [{ ...purity.place, message: purity.reason() }] : [];
  return {
    ...file.lines.rangeOf(calleeSpan(node)),
    code: file.lines.text.slice(node.start, node.end).replace(/\s+/g, " "),
    callee: call.entity || evidence ? calleeNameOf(call)?.full : undefined,
    mustUse:
      evidence !== undefined && evidence.answer !== "ignorable" && evidence.answer !== "tolerated",
    resolution: describeResolution(call),
    use: describeUsage(usage, body),
    evidence: describeEvidence(call),
    verdict: describeVerdict(call, usage, file),
    related: [...notesFor(call), ...doubts]
      .filter(({ unit }) => unit.origin !== "platform")
      .map(relatedOf),
  };
}

function describeEvidence({ evidence, purity }: Verdict): string | undefined {
  if (evidence) return [evidence.description, evidence.reason].filter(Boolean).join(": ");
  return purity && `not known to be pure: ${purity.reason()}`;
}

function describeResolution({ resolution, body }: Judgement): string {
  if (resolution.kind === "unresolved") return `unknown: ${describeUnresolved(resolution)}`;
  const targets = resolution.kind === "resolved" ? resolution.targets : [];
  return targets.map((target) => describeTarget(target, body)).join(" or ");
}

function describeTarget(target: Target, body: Body): string {
  const { entity } = target.candidate;
  const name = entity ? spelledNameOf(entity, body.resolver).full : "a function value";
  const parameters = target.signature.parameters.map(
    ({ type, variadic }) => showType(type) + (variadic ? "..." : ""),
  );
  const list = entity?.is("field") ? "" : `(${parameters.join(", ")})`;
  return `${name}${list} -> ${showType(resultOfTarget(target, body))}`;
}

function describeUsage(usage: Usage, body: Body): string {
  switch (usage.kind) {
    case "dropped":
      return usage.by.kind === "lambda" || usage.by.kind === "reference"
        ? "dropped, since a function that returns nothing is expected"
        : "dropped";
    case "discarded":
      return "dropped on purpose";
    case "stored":
      return `stored in '${body.local(usage.local).name}'`;
    case "offered":
      return "handed to whoever calls this function";
    case "used":
      return "used";
  }
}

function describeVerdict(call: Verdict, usage: Usage, file: CheckedFile): string {
  const { mode } = file.settings;
  if (mode === "off") return "not reported: the mode is off";
  if (usage.kind !== "dropped") return "not reported as dropped";
  const { outcome } = call;
  const rule = RULES.find(({ name }) => name === outcome.rule);
  if (!outcome.rule || !rule)
    return `not reported: ${"silence" in outcome ? outcome.silence : "no rule applies"}`;
  if (file.levelOf(rule) === "off") return `not reported: ${rule.name} is off`;
  const suppressed =
    !file.program.settings.ignoreSuppressions &&
    file.suppressions.cover(draftForCall(call, String), rule);
  return suppressed ? `not reported: ${rule.name} is suppressed here` : `reported as ${rule.name}`;
}
