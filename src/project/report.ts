import type { Finding, Problem, Report, Summary } from "../model/findings.js";
import type { Outcome } from "./cache/results.js";
import { compareText } from "./files/paths.js";

export function combineOutcomes(outcomes: Outcome[], moreProblems: Problem[]): Outcome {
  const total = (key: keyof Summary): number =>
    outcomes.reduce((sum, { summary }) => sum + summary[key], 0);
  return {
    findings: outcomes.flatMap((outcome) => outcome.findings),
    problems: [...outcomes.flatMap((outcome) => outcome.problems), ...moreProblems],
    summary: {
      files: total("files"),
      droppedCalls: total("droppedCalls"),
      unresolvedCalls: total("unresolvedCalls"),
    },
  };
}

/** Sorted, and with its paths as `spell` gives them. */
export function reportOf(outcome: Outcome, spell: (path: string) => string): Report {
  const findings = outcome.findings
    .map((finding) => ({
      ...finding,
      path: spell(finding.path),
      related: finding.related.map((related) => ({ ...related, path: spell(related.path) })),
    }))
    .sort(compareFindings);
  const problems = outcome.problems
    .map((problem) => ({ ...problem, path: spell(problem.path) }))
    .sort(compareProblems)
    .filter((problem, index, all) => compareProblems(problem, all[index + 1]) !== 0);
  return { version: 1, findings, problems, summary: outcome.summary };
}

function compareFindings(first: Finding, second: Finding): number {
  return (
    compareText(first.path, second.path) ||
    first.line - second.line ||
    first.column - second.column ||
    compareText(first.rule, second.rule) ||
    compareText(first.message, second.message)
  );
}

function compareProblems(first: Problem, second: Problem | undefined): number {
  if (!second) return -1;
  return (
    compareText(first.path, second.path) ||
    (first.line ?? 0) - (second.line ?? 0) ||
    compareText(first.message, second.message)
  );
}
