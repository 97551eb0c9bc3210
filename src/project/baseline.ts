import { dirname, resolve } from "node:path";
import type { Finding } from "../model/findings.js";
import type { Lines } from "../model/lines.js";
import { codeReader } from "./baseline-code.js";
import { readBaselineFile, writeBaselineFile, type BaselineEntry } from "./baseline-file.js";
import { compareText, isWithin, slashedPath } from "./files/paths.js";
import { groupBy } from "../model/lists.js";
import { UserError } from "./user-error.js";

/** The run that some findings came from. */
export interface CheckedRun {
  /** The folder that the findings' paths are relative to. */
  cwd: string;
  /** The absolute files and folders that were reported on. */
  paths: string[];
  source(path: string): Lines | undefined;
}

export interface Comparison {
  fresh: Finding[];
  /** Entries under the checked paths, each with the count of its findings that are gone. */
  stale: BaselineEntry[];
}

/** Findings that a team has accepted for now. Its paths are relative to its own folder. */
export class Baseline {
  private constructor(
    private readonly file: string,
    private readonly entries: BaselineEntry[],
  ) {}

  /** Throws `UserError` if the file is missing or damaged. */
  static read(file: string): Baseline {
    return new Baseline(resolve(file), readBaselineFile(file));
  }

  /** Entries for files outside the checked paths are kept, so that one folder can be renewed. */
  static write(file: string, findings: Finding[], run: CheckedRun): void {
    const old = new Baseline(resolve(file), readIfSound(file));
    const codeOf = codeReader(run.source);
    const entries = findings.map((finding) => old.entryFor(finding, codeOf(finding), run));
    const kept = old.entries.filter((entry) => !old.wasChecked(entry, run));
    writeBaselineFile(file, merged([...kept, ...entries]));
  }

  compare(findings: Finding[], run: CheckedRun): Comparison {
    const left = merged(this.entries);
    const alike = groupBy(left, callKey);
    const codeOf = codeReader(run.source);
    const keys = new Map(
      findings.map((each) => [each, callKey(this.entryFor(each, codeOf(each), run))]),
    );
    const claim = (finding: Finding, anywhere: boolean): boolean => {
      const entry = alike
        .get(keys.get(finding) ?? "")
        ?.find(({ count, within }) => count > 0 && (anywhere || within === finding.within));
      if (entry) entry.count--;
      return entry !== undefined;
    };
    // Calls that stayed in their function go first. The others may have moved, or it was renamed.
    const fresh = findings
      .filter((each) => !claim(each, false))
      .filter((each) => !claim(each, true));
    const stale = left.filter((entry) => entry.count > 0 && this.wasChecked(entry, run));
    return { fresh, stale };
  }

  private entryFor(
    { path, rule, within }: Finding,
    code: string,
    { cwd }: CheckedRun,
  ): BaselineEntry {
    const stored = slashedPath(dirname(this.file), resolve(cwd, path));
    return { path: stored, rule, within, code, count: 1 };
  }

  private wasChecked(entry: BaselineEntry, { paths }: CheckedRun): boolean {
    const file = resolve(dirname(this.file), entry.path);
    return paths.some((path) => isWithin(path, file));
  }
}

/** Writing a baseline afresh is the cure for a damaged one. */
function readIfSound(file: string): BaselineEntry[] {
  try {
    return readBaselineFile(file);
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

function callKey({ path, rule, code }: BaselineEntry): string {
  return `${path}\0${rule}\0${code}`;
}

function keyOf(entry: BaselineEntry): string {
  return `${callKey(entry)}\0${entry.within ?? ""}`;
}

/** New entries, one for each key, in an order that moving code does not change. */
function merged(entries: BaselineEntry[]): BaselineEntry[] {
  const totals = new Map<string, BaselineEntry>();
  for (const entry of entries) {
    const count = entry.count + (totals.get(keyOf(entry))?.count ?? 0);
    totals.set(keyOf(entry), { ...entry, count });
  }
  return [...totals].sort(([a], [b]) => compareText(a, b)).map(([, entry]) => entry);
}
