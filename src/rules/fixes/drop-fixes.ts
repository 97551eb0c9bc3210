import type { Judgement } from "../../analysis/policy/judgement.js";
import { usageOf } from "../../analysis/usage.js";
import type { Draft, DraftFix } from "../rule.js";
import type { CheckedFile } from "../support/checked-file.js";
import { assignBackFixes } from "./assign-back.js";
import { discardFix } from "./discard.js";
import { positionOf, type Position } from "./position.js";
import { guardFix, throwFix, twinFix } from "./repairs.js";

/** Adds the likely repairs and the explicit discard to a finding about a dropped value. */
export function withFixes(draft: Draft, rule: string, file: CheckedFile): Draft {
  const drop = draft.call;
  const position =
    drop && usageOf(drop.node, drop.body).kind === "dropped" && positionOf(drop, file);
  if (!position) return draft;
  const discard = discardFix(drop, position, file);
  const fixes = [...repairsFor(drop, position, rule, file), discard].filter(
    (fix) => fix !== undefined,
  );
  return { ...draft, fixes, help: discard ? undefined : draft.help };
}

function repairsFor(
  drop: Judgement,
  position: Position,
  rule: string,
  file: CheckedFile,
): (DraftFix | undefined)[] {
  if (rule === "discarded-guard") return [guardFix(drop, position, file)];
  // What the mode alone reports, or a status, says nothing of what was meant.
  const { evidence } = drop;
  const thrown = throwFix(drop, position, file);
  if (
    thrown ||
    !evidence ||
    evidence.source === "mode" ||
    (evidence.answer !== "mustUse" && evidence.answer !== "pure")
  )
    return [thrown];
  const twin = twinFix(drop, position);
  return twin ? [twin] : assignBackFixes(drop, position, file);
}
