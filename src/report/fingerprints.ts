import { createHash } from "node:crypto";
import type { Finding } from "../model/findings.js";
import { codeReader } from "../project/baseline-code.js";
import type { ReportContext } from "./formats.js";

/**
 * Names each finding in a way that outlasts moved lines and reformatting. Ask in the report's
 * order: findings that are otherwise alike are told apart by their turn.
 */
export function fingerprinter(context: ReportContext): (finding: Finding) => string {
  const codeOf = codeReader((path) => context.source(path));
  const turns = new Map<string, number>();
  return (finding) => {
    const identity = [finding.path, finding.rule, codeOf(finding)].join("\0");
    const turn = (turns.get(identity) ?? 0) + 1;
    turns.set(identity, turn);
    return createHash("sha256").update(`${identity}\0${turn}`).digest("hex").slice(0, 32);
  };
}
