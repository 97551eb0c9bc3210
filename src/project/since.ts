import { resolve } from "node:path";
import { diffArrays } from "diff";
import { Refusal } from "../languages/shared/refusal.js";
import type { Finding, Range } from "../model/findings.js";
import type { CheckedRun } from "./baseline.js";
import type { Revision } from "./since-git.js";
import { decodeSource } from "./source-text.js";

/** A file with more changed lines than this counts as rewritten. Comparing costs their square. */
const MAX_CHANGED_LINES = 4000;

interface Changes {
  /** Lines that are new or different. */
  touched: Set<number> | "all";
  /** Lines that have lost an annotation or attribute from just above them. */
  unmarked: Set<number>;
}

const NONE: Changes = { touched: new Set(), unmarked: new Set() };
const ALL: Changes = { touched: "all", unmarked: new Set() };

/**
 * Keeps the findings on changed lines, and those whose callee's declaration changed. `unsaved`
 * holds the absolute paths whose checked text is not what is on disk.
 */
export function changedSince(
  revision: Revision,
  findings: Finding[],
  run: CheckedRun,
  unsaved: ReadonlySet<string>,
): Finding[] {
  const known = new Map<string, Changes>();
  const changesIn = (path: string): Changes => {
    const changes = known.get(path) ?? findChanges(path);
    known.set(path, changes);
    return changes;
  };
  const findChanges = (path: string): Changes => {
    const file = resolve(run.cwd, path);
    if (!unsaved.has(file) && (revision.isUnchanged(file) || !revision.owns(file))) return NONE;
    const [before, after] = [textIn(revision.contentOf(file)), run.source(path)?.text];
    return before === undefined || after === undefined ? ALL : compare(before, after);
  };
  return findings.filter(
    (finding) =>
      touches(changesIn(finding.path), finding) ||
      finding.related.some((related) => {
        const changes = changesIn(related.path);
        return touches(changes, related) || changes.unmarked.has(related.line);
      }),
  );
}

function touches({ touched }: Changes, range: Range): boolean {
  if (touched === "all") return true;
  for (let line = range.line; line <= range.endLine; line++) if (touched.has(line)) return true;
  return false;
}

function textIn(bytes: Buffer | undefined): string | undefined {
  try {
    return bytes && decodeSource(bytes).text;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

// Git's own diff would see no lines in UTF-16 or under CR endings, and cannot see unsaved text.
function compare(before: string, after: string): Changes {
  const split = (text: string): string[] => text.split(/\r\n?|\n/);
  const parts = diffArrays(split(before), split(after), { maxEditLength: MAX_CHANGED_LINES });
  if (!parts) return ALL;
  const touched = new Set<number>();
  const unmarked = new Set<number>();
  let line = 1;
  for (const { added, removed, value } of parts) {
    if (removed && /^\s*(@|#\[|\[\[|\/?\*.*@)/.test(value.at(-1) ?? "")) unmarked.add(line);
    if (added) value.forEach((_, index) => touched.add(line + index));
    if (!removed) line += value.length;
  }
  return { touched, unmarked };
}
