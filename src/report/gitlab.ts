// GitLab's Code Quality report.
import type { Level, Report } from "../model/findings.js";
import { fingerprinter } from "./fingerprints.js";
import type { ReportContext } from "./formats.js";
import { toJson } from "./json.js";

const SEVERITIES: Record<Level, string> = { error: "critical", warning: "major", note: "info" };

export function format(report: Report, context: ReportContext): string {
  const fingerprintOf = fingerprinter(context);
  return toJson(
    report.findings.map((finding) => ({
      description: finding.message,
      check_name: finding.rule,
      fingerprint: fingerprintOf(finding),
      severity: SEVERITIES[finding.level],
      location: { path: finding.path, lines: { begin: finding.line, end: finding.endLine } },
    })),
  );
}
