import type { Finding } from "../model/findings.js";
import type { Lines } from "../model/lines.js";
import type { CallExplanation } from "../rules/explain.js";
import { Gutter, markedLine } from "./excerpt.js";
import type { Style } from "./style.js";
import { placeOf, printable } from "./words.js";

export interface LineExplanation {
  path: string;
  line: number;
  calls: CallExplanation[];
  /** What `check` reports on the line, under any rule. */
  findings: Finding[];
}

export function describeCalls(explanation: LineExplanation, lines: Lines, style: Style): string {
  const { path, line, calls, findings } = explanation;
  const gutter = new Gutter(line, style);
  const blocks = calls.map(
    (call) =>
      gutter.pointer("-->", placeOf({ ...call, path })) +
      gutter.underlined(line, markedLine(lines, call), "^", style.help) +
      gutter.remark("callee", call.resolution) +
      gutter.remark("result", call.use) +
      (call.evidence === undefined ? "" : gutter.remark("evidence", call.evidence)) +
      call.related
        .map((place) => gutter.remark("note", `${place.message} (${placeOf(place)})`))
        .join("") +
      gutter.remark("verdict", call.verdict),
  );
  if (calls.length === 0) {
    const advice = "No call has its name on this line. In a chain, ask about the line of the link.";
    blocks.push(
      `${gutter.pointer("-->", placeOf(explanation))}${gutter.code(line, lines.textOf(line))}${advice}\n`,
    );
  }
  const reported = findings.map(
    ({ level, rule, message }) => `${style[level](`${level}[${rule}]`)}: ${printable(message)}\n`,
  );
  return [...blocks, ...(reported.length > 0 ? [reported.join("")] : [])].join("\n");
}
