import type { Finding, Fix, Related, Report } from "../model/findings.js";
import type { Lines } from "../model/lines.js";
import { groupBy } from "../model/lists.js";
import { Gutter, markedLine, MAX_LINE_LENGTH } from "./excerpt.js";
import { previewFix, type Hunk } from "./fix-preview.js";
import type { ReportContext } from "./formats.js";
import type { Style } from "./style.js";
import { placeOf, printable } from "./words.js";

/** How far up a chain of calls, written one link a line, is shown. */
const MAX_LEADING_LINES = 3;
const CONTINUES_CHAIN = /^\s*(\??\.|\??->|::)/;

export function format(report: Report, context: ReportContext): string {
  return report.findings.map((finding) => `${describe(finding, context)}\n`).join("");
}

function describe(finding: Finding, context: ReportContext): string {
  const { style } = context;
  const lines = context.source(finding.path);
  const ranges = [finding, ...finding.related, ...finding.fixes.flatMap((fix) => fix.edits)];
  const gutter = new Gutter(Math.max(...ranges.map((range) => range.endLine)), style);

  let text = style[finding.level](`${finding.level}[${finding.rule}]`);
  text += `${style.strong(`: ${printable(finding.message)}`)}\n`;
  text += gutter.pointer("-->", placeOf(finding));
  if (lines) text += gutter.empty() + ownCode(finding, lines, gutter, style);

  let remarks = "";
  for (const [path, places] of groupBy(finding.related, (related) => related.path)) {
    const source = context.source(path);
    if (source) text += relatedCode(places, source, gutter, style);
    else
      remarks += places
        .map(({ message }) => gutter.remark("note", `${message} (${path})`))
        .join("");
  }
  if (finding.help !== undefined) remarks += gutter.remark("help", finding.help);
  if (remarks !== "") text += gutter.empty() + remarks;

  if (!lines || finding.fixes.length === 0) return text;
  if (remarks === "") text += gutter.empty();
  return text + finding.fixes.map((fix) => suggestion(fix, lines, gutter, style)).join("");
}

function ownCode(finding: Finding, lines: Lines, gutter: Gutter, style: Style): string {
  const earliest = Math.max(1, finding.line - MAX_LEADING_LINES);
  let leading = "";
  for (let line = finding.line; line > earliest; line--) {
    if (!CONTINUES_CHAIN.test(lines.textOf(line))) break;
    leading = gutter.code(line - 1, lines.textOf(line - 1)) + leading;
  }
  const code = markedLine(lines, finding);
  return leading + gutter.underlined(finding.line, code, "^", style[finding.level]);
}

/** The places in one file share an excerpt: a marker, say, and the declaration below it. */
function relatedCode(places: Related[], lines: Lines, gutter: Gutter, style: Style): string {
  const sorted = places.toSorted((a, b) => a.line - b.line || a.column - b.column);
  const parts = sorted.map((place, index) => {
    const code = markedLine(lines, place);
    const above = sorted[index - 1]?.line;
    if (above === place.line && code.text.length <= MAX_LINE_LENGTH) {
      return gutter.underline(code, "-", style.frame, place.message);
    }
    const own = gutter.underlined(place.line, code, "-", style.frame, place.message);
    if (above !== undefined) return (place.line > above + 1 ? gutter.gap() : "") + own;
    return gutter.empty() + gutter.pointer(":::", placeOf(place)) + gutter.empty() + own;
  });
  return parts.join("");
}

function suggestion(fix: Fix, lines: Lines, gutter: Gutter, style: Style): string {
  const hunks = previewFix(fix, lines).map((hunk) => change(hunk, gutter, style));
  return `${style.help(fix.kind)}: ${printable(fix.title)}\n${gutter.empty()}${hunks.join(gutter.gap())}`;
}

function change({ line, before, after, onlyInserts }: Hunk, gutter: Gutter, style: Style): string {
  if (onlyInserts && after[0]) return gutter.underlined(line, after[0], "+", style.added);
  // A long old line is cut at the place where the new one is.
  const marks = after[0]?.marks ?? [];
  return [
    ...before.map((text, index) => gutter.changed(line + index, "-", { text, marks })),
    ...after.map((code, index) => gutter.changed(line + index, "+", code)),
    gutter.empty(),
  ].join("");
}
