import { resolve } from "node:path";
import { Refusal } from "../languages/shared/refusal.js";
import type { Edit, Finding, Fix } from "../model/findings.js";
import { Lines } from "../model/lines.js";
import type { Span } from "../model/span.js";
import { groupBy } from "../model/lists.js";
import { replaceFile } from "./replace-file.js";
import { decodeSource, encodeSource, readBytes } from "./source-text.js";

/** Fixes that overlap take a pass each, and one fix can bring another finding to light. */
const MAX_PASSES = 10;

export interface FileChange {
  /** As the findings spell it. */
  path: string;
  before: string;
  after: string;
  fixes: number;
}

/** The part of a workspace that fixing needs. */
export interface Draft {
  textOf(path: string): string | undefined;
  setText(path: string, text: string): void;
  /** Checks everything again: a marker that a fix adds changes the findings of other files. */
  findings(): Promise<Finding[]>;
}

/** Fixes the draft, in memory, until nothing of this kind is left to fix. */
export async function draftFixes(
  findings: Finding[],
  kind: Fix["kind"],
  draft: Draft,
): Promise<FileChange[]> {
  const changes = new Map<string, FileChange>();
  for (let pass = 1, left = findings; pass <= MAX_PASSES; pass++) {
    let edited = false;
    for (const [path, group] of groupBy(left, (finding) => finding.path)) {
      const fixes = group.flatMap((finding) => automaticFix(finding, kind) ?? []);
      const text = fixes.length > 0 ? draft.textOf(path) : undefined;
      if (text === undefined) continue;
      const { replacements, taken } = fitTogether(new Lines(text), fixes);
      const after = replace(text, replacements);
      const { before = text, fixes: earlier = 0 } = changes.get(path) ?? {};
      changes.set(path, { path, before, after, fixes: earlier + taken });
      draft.setText(path, after);
      edited = true;
    }
    if (!edited) break;
    left = await draft.findings();
  }
  return [...changes.values()].filter(({ before, after }) => before !== after);
}

export function automaticFix(finding: Finding, kind: Fix["kind"]): Fix | undefined {
  return finding.fixes.find((fix) => fix.kind === kind && fix.automatic);
}

interface Replacement extends Span {
  text: string;
}

/**
 * Takes each fix whole or, if it meets an earlier one, not at all. The replacements are in order,
 * and have the text's own line endings.
 */
export function fitTogether(
  lines: Lines,
  fixes: { edits: Edit[] }[],
): { replacements: Replacement[]; taken: number } {
  const ending = /\r\n?|\n/.exec(lines.text)?.[0] ?? "\n";
  const replacements: Replacement[] = [];
  let taken = 0;
  for (const { edits } of fixes) {
    const wanted = edits
      .map((edit) => ({ ...lines.spanOf(edit), text: edit.text.replace(/\r\n?|\n/g, ending) }))
      // Several fixes may ask for the same edit, such as one import.
      .filter((edit) => !replacements.some((earlier) => isSame(edit, earlier)));
    if (wanted.some((edit) => replacements.some((earlier) => collide(edit, earlier)))) continue;
    replacements.push(...wanted);
    taken++;
  }
  return { replacements: replacements.sort((a, b) => a.start - b.start || a.end - b.end), taken };
}

function isSame(a: Replacement, b: Replacement): boolean {
  return a.start === b.start && a.end === b.end && a.text === b.text;
}

function collide(a: Span, b: Span): boolean {
  return a.start === b.start || (a.start < b.end && b.start < a.end);
}

function replace(text: string, replacements: Replacement[]): string {
  let result = "";
  let done = 0;
  for (const replacement of replacements) {
    result += text.slice(done, replacement.start) + replacement.text;
    done = replacement.end;
  }
  return result + text.slice(done);
}

/** Throws, and leaves the file as it is, if writing would lose anything. */
export function writeChange(cwd: string, { path, before, after }: FileChange): void {
  const file = resolve(cwd, path);
  const bytes = readBytes(file);
  const source = decodeSource(bytes);
  if (source.text !== before) throw new Refusal("it changed after it was read");
  if (!encodeSource(source).equals(bytes)) throw new Refusal(`it is not valid ${source.encoding}`);
  replaceFile(file, encodeSource({ ...source, text: after }));
}
