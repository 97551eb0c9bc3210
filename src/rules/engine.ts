import type { Program } from "../analysis/program.js";
import { isCall } from "../analysis/usage.js";
import type { Unit } from "../model/files.js";
import type { Finding, Level, Problem, Summary } from "../model/findings.js";
import { covers } from "../model/span.js";
import { withFixes } from "./fixes/drop-fixes.js";
import { RULES } from "./registry.js";
import type { Draft, Rule } from "./rule.js";
import { CheckedFile, describeFault } from "./support/checked-file.js";
import { relatedOf } from "./support/related.js";

export interface Results {
  findings: Finding[];
  problems: Problem[];
  summary: Summary;
}

/** Runs the enabled rules on each unit. Paths are absolute, and nothing is sorted. */
export function checkUnits(program: Program, units: readonly Unit[], onFile?: () => void): Results {
  const results: Results = {
    findings: [],
    problems: [],
    summary: { files: 0, droppedCalls: 0, unresolvedCalls: 0 },
  };
  for (const unit of units) {
    results.summary.files++;
    try {
      if (program.settings.forFile(unit.path, unit.language).mode !== "off")
        checkFile(new CheckedFile(program, unit), results);
    } catch (error) {
      results.problems.push({
        path: unit.path,
        message: `could not check this file: ${describeFault(error)}`,
      });
    }
    onFile?.();
  }
  return results;
}

function checkFile(file: CheckedFile, { findings, problems, summary }: Results): void {
  for (const { node, resolution } of file.drops) {
    if (!isCall(node)) continue;
    summary.droppedCalls++;
    if (resolution.kind === "unresolved") summary.unresolvedCalls++;
  }
  for (const rule of RULES) {
    const level = file.levelOf(rule);
    if (level === "off") continue;
    for (const draft of distinct(rule.check(file))) {
      const suppressed =
        file.suppressions.cover(draft, rule) && !file.program.settings.ignoreSuppressions;
      if (!suppressed)
        findings.push(findingOf(withFixes(draft, rule.name, file), rule, level, file));
    }
  }
  problems.push(...file.problems);
}

/** A macro may use one argument several times. */
function distinct(drafts: Iterable<Draft>): Iterable<Draft> {
  return new Map(
    Array.from(drafts, (draft) => [`${draft.span.start} ${draft.message}`, draft]),
  ).values();
}

function findingOf(draft: Draft, rule: Rule, level: Level, file: CheckedFile): Finding {
  const { lines, unit } = file;
  return {
    rule: rule.name,
    level,
    language: unit.language,
    path: unit.path,
    ...lines.rangeOf(draft.span),
    message: draft.message,
    callee: draft.callee,
    within: file.entities.find(
      ({ declaration }) => declaration.kind === "function" && covers(declaration, draft.span.start),
    )?.declaration.name,
    related: (draft.notes ?? []).map(relatedOf),
    help: draft.help,
    fixes: (draft.fixes ?? []).map((fix) => ({
      ...fix,
      edits: fix.edits.map((edit) => ({ ...lines.rangeOf(edit), text: edit.text })),
    })),
  };
}
