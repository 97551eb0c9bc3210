import type { Report } from "../model/findings.js";

export function format(report: Report): string {
  return toJson(report);
}

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}
