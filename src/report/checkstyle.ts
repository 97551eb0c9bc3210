import type { Finding, Level, Report } from "../model/findings.js";
import { groupBy } from "../model/lists.js";
import { toXml, type Element } from "./xml.js";

const SEVERITIES: Record<Level, string> = { error: "error", warning: "warning", note: "info" };

export function format(report: Report): string {
  const files = Array.from(
    groupBy(report.findings, (finding) => finding.path),
    ([name, findings]) => ({ name: "file", attributes: { name }, content: findings.map(error) }),
  );
  return toXml({ name: "checkstyle", attributes: { version: "4.3" }, content: files });
}

function error({ line, column, level, message, rule }: Finding): Element {
  const attributes = { line, column, severity: SEVERITIES[level], message };
  return { name: "error", attributes: { ...attributes, source: `mustuse.${rule}` } };
}
