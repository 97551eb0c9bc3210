// Workflow commands of GitHub Actions, which become annotations on a pull request.
import type { Finding, Level, Problem, Report } from "../model/findings.js";
import { detailsOf } from "./details.js";
import { placeOf, printable } from "./words.js";

const COMMANDS: Record<Level, string> = { error: "error", warning: "warning", note: "notice" };

export function format(report: Report): string {
  return [...report.findings.map(annotateFinding), ...report.problems.map(annotateProblem)].join(
    "",
  );
}

function annotateFinding(finding: Finding): string {
  const { path, line, endLine, column, endColumn } = finding;
  // GitHub rejects columns on an annotation of several lines.
  const columns = line === endLine ? { col: column, endColumn } : {};
  const properties = { file: path, line, endLine, ...columns, title: `mustuse: ${finding.rule}` };
  // The job's log shows the message alone, so the message says where.
  const message = [`${placeOf(finding)}: ${printable(finding.message)}`, ...detailsOf(finding)];
  return command(COMMANDS[finding.level], properties, message.join("\n"));
}

function annotateProblem(problem: Problem): string {
  const properties = { file: problem.path, line: problem.line ?? 1, title: "mustuse" };
  return command("notice", properties, `${placeOf(problem)}: ${printable(problem.message)}`);
}

function command(name: string, properties: object, text: string): string {
  const pairs = Object.entries(properties).map(
    ([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  return `::${name} ${pairs.join(",")}::${text.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
