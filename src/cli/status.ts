import type { Finding } from "../model/findings.js";

export const CLEAN = 0;
export const FOUND = 1;
export const FAILED = 2;
/** What a shell reports for a process that Ctrl-C ended. */
export const INTERRUPTED = 130;

export const THRESHOLDS = ["error", "warning", "never"] as const;

export function statusOf(findings: Finding[], failOn: (typeof THRESHOLDS)[number]): number {
  if (failOn === "never") return CLEAN;
  return findings.some(({ level }) => level === "error" || level === failOn) ? FOUND : CLEAN;
}
