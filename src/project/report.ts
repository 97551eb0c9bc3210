import type { Finding, Problem, Report } from "../model/findings.js";
import type { Outcome } from "./cache/results.js";
import { compareText } from "./files/paths.js";

/** One sorted report, with its paths as `spell` gives them. */
export function assembleReport(
  outcomes: Outcome[],
  moreProblems: Problem[],
  spell: (path: string) => string,
): Report {
  const findings = outcomes
    .flatMap((outcome) => outcome.findings)
    .map((finding) => ({
      ...finding,
      path: spell(finding.path),
      related: finding.related.map((related) => ({ ...related, path: spell(related.path) })),
    }));
  const problems = [...outcomes.flatMap((outcome) => outcome.problems), ...moreProblems]
    .map((problem) => ({ ...problem, path: spell(problem.path) }))
    .sort(compareProblems)
    .filter((problem, index, all) => compareProblems(problem, all[index + 1]) !== 0);
  const total = (key: keyof Report["summary"]): number =>
    outcomes.reduce((sum, { summary }) => sum + summary[key], 0);
  return {
    version: 1,
    findings: findings.sort(compareFindings),
    problems,
    summary: {
      files: total("files"),
      droppedCalls: total("droppedCalls"),
      unresolvedCalls: total("unresolvedCalls"),
    },
  };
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
