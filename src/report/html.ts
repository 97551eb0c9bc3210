// One page that needs nothing else. Its script, in `assets/report/`, draws the data as text nodes.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { packagePath } from "../libraries/package-files.js";
import type { Finding, Range, Report } from "../model/findings.js";
import type { Lines } from "../model/lines.js";
import { RULES } from "../rules/registry.js";
import { markedLine, shorten, type MarkedLine } from "./excerpt.js";
import { previewFix, type Hunk } from "./fix-preview.js";
import type { ReportContext } from "./formats.js";

const LINES_AROUND_FINDING = 3;
const LINES_AROUND_RELATED = 1;

/** A line of an excerpt. A line that a fix removes or adds has a sign. */
interface Row extends MarkedLine {
  line: number;
  sign?: "+" | "-";
}

export function format(report: Report, context: ReportContext): string {
  const data = {
    title: basename(context.folder),
    version: context.version,
    summary: report.summary,
    problems: report.problems,
    rules: Object.fromEntries(RULES.map((rule) => [rule.name, rule.summary])),
    findings: report.findings.map((finding) => withCode(finding, context)),
  };
  const [style, script] = [asset("page.css"), asset("page.js")];
  const policy = `default-src 'none'; style-src '${digest(style)}'; script-src '${digest(script)}'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>mustuse report</title>
<style>${style}</style>
</head>
<body>
${asset("body.html")}
<script id="data" type="application/json">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script type="module">${script}</script>
</body>
</html>
`;
}

function asset(name: string): string {
  // A browser hashes the text after it has normalised line endings.
  return readFileSync(packagePath(`assets/report/${name}`), "utf8").replaceAll("\r\n", "\n");
}

function digest(text: string): string {
  return `sha256-${createHash("sha256").update(text).digest("base64")}`;
}

function withCode(finding: Finding, context: ReportContext): object {
  const { rule, level, language, path, line, column, message, callee, help } = finding;
  const lines = context.source(path);
  return {
    ...{ rule, level, language, path, line, column, message, callee, help },
    code: excerpt(lines, finding, LINES_AROUND_FINDING),
    related: finding.related.map((related) => ({
      path: related.path,
      line: related.line,
      message: related.message,
      code: excerpt(context.source(related.path), related, LINES_AROUND_RELATED),
    })),
    fixes: finding.fixes.map((fix) => ({
      kind: fix.kind,
      title: fix.title,
      code: lines ? previewFix(fix, lines).flatMap(changedRows) : [],
    })),
  };
}

function excerpt(lines: Lines | undefined, range: Range, around: number): Row[] {
  if (!lines) return [];
  const rows: Row[] = [];
  const last = Math.min(lines.count, range.line + around);
  for (let line = Math.max(1, range.line - around); line <= last; line++) {
    const code = line === range.line ? markedLine(lines, range) : plain(lines.textOf(line));
    rows.push({ line, ...shorten(code) });
  }
  return rows;
}

function changedRows({ line, before, after }: Hunk): Row[] {
  const rows = (code: MarkedLine[], sign: "+" | "-"): Row[] =>
    code.map((each, index) => ({ line: line + index, sign, ...shorten(each) }));
  return [...rows(before.map(plain), "-"), ...rows(after, "+")];
}

function plain(text: string): MarkedLine {
  return { text, marks: [] };
}
