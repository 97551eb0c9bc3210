import type { Finding, Fix, Report } from "../model/findings.js";
import type { Style } from "./style.js";
import { counted, listed, numeral } from "./words.js";

/** The closing lines of a run, for people. */
export function summarise({ findings, problems, summary }: Report, style: Style): string {
  const levels = (["error", "warning", "note"] as const).flatMap((level) => {
    const count = findings.filter((finding) => finding.level === level).length;
    return count === 0 ? [] : [style[level](counted(count, level))];
  });
  const found = levels.length === 0 ? style.note("no findings") : listed(levels);
  const lines = [`Checked ${counted(summary.files, "file")}: ${found}.`];
  if (summary.unresolvedCalls > 0) {
    const share = `${numeral(summary.unresolvedCalls)} of ${counted(summary.droppedCalls, "dropped call")}`;
    lines.push(`${share} could not be resolved and went unchecked; 'mustuse stats' says why.`);
  }
  const troubled = new Set(problems.map((problem) => problem.path)).size;
  if (troubled > 0) lines.push(`${counted(troubled, "file")} could not be read in full.`);
  const offers = fixOffers(findings);
  if (offers.length > 0) lines.push(`${offers.join("; ")}.`);
  return `${lines.join("\n")}\n`;
}

function fixOffers(findings: Finding[]): string[] {
  const fixable = (kind: Fix["kind"]): number =>
    findings.filter(({ fixes }) => fixes.some((fix) => fix.kind === kind && fix.automatic)).length;
  const [repairs, discards] = [fixable("repair"), fixable("discard")];
  return [
    ...(repairs > 0 ? [`'--fix' repairs ${numeral(repairs)}`] : []),
    ...(discards > 0 ? [`'--fix discard' drops ${numeral(discards)} on purpose`] : []),
  ];
}
