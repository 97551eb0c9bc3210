import type { Report } from "../model/findings.js";
import type { ReportContext } from "./formats.js";
import { placeOf, printable } from "./words.js";

export function format(report: Report, { style }: ReportContext): string {
  return report.findings
    .map((finding) => {
      const { level, message, rule } = finding;
      const place = style.strong(`${placeOf(finding)}:`);
      return `${place} ${style[level](`${level}:`)} ${printable(message)} [${rule}]\n`;
    })
    .join("");
}
