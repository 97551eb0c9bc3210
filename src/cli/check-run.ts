import { resolve } from "node:path";
import type { Finding, Report } from "../model/findings.js";
import type { BaselineEntry } from "../project/baseline-file.js";
import type { Baseline, CheckedRun } from "../project/baseline.js";
import { linesReader } from "../project/lines-reader.js";
import type { Revision } from "../project/since-git.js";
import type { Workspace } from "../project/workspace.js";
import { counted, describeProblem } from "../report/words.js";
import { checkOptions } from "./check-options.js";
import type { Arguments, CHECK_FLAGS } from "./flags.js";
import { openWorkspace } from "./open-workspace.js";
import type { ProgressBar } from "./progress.js";
import { CLEAN } from "./status.js";
import { printNotice, printNotices } from "./terminal.js";

export type CheckArguments = Arguments<typeof CHECK_FLAGS>;

export interface FilteredReport extends Report {
  /** With `--baseline`: how many findings it hid, and its entries that match nothing any more. */
  baseline?: { matched: number; stale: BaselineEntry[] };
}

/** A workspace as the options of `check` narrow it: to some paths, and to what is new. */
export class CheckRun {
  private baseline: Baseline | undefined;
  private revision: Revision | undefined;
  private readonly unsaved = new Set<string>();

  private constructor(
    readonly args: CheckArguments,
    readonly workspace: Workspace,
    private readonly paths: string[],
    private readonly progress: ProgressBar,
  ) {}

  static async open(args: CheckArguments, standardInput?: string): Promise<CheckRun> {
    const name = args["stdin-filename"];
    const given = name === undefined ? args.operands : [name];
    const paths = given.length > 0 ? given : ["."];
    const unsaved = name === undefined ? undefined : { [name]: standardInput ?? "" };
    const options = { ...checkOptions(args), paths, unsaved };
    const { workspace, progress } = await openWorkspace(options, args.quiet);
    const run = new CheckRun(args, workspace, paths, progress);
    if (name !== undefined) run.unsaved.add(resolve(name));
    await run.readFilters();
    return run;
  }

  /** Comes before checking, so that a wrong name fails at once. */
  async readFilters(): Promise<void> {
    const { baseline, since } = this.args;
    if (baseline !== undefined && this.args["write-baseline"] === undefined) {
      this.baseline = (await import("../project/baseline.js")).Baseline.read(baseline);
    }
    if (since !== undefined) {
      const { Revision } = await import("../project/since-git.js");
      this.revision = new Revision(this.workspace.root, since);
    }
  }

  setText(path: string, text: string): void {
    this.workspace.setText(path, text);
    this.unsaved.add(resolve(path));
  }

  async check(): Promise<FilteredReport> {
    const report = await this.workspace.check().finally(() => this.progress.clear());
    if (!this.baseline) return { ...report, findings: await this.changedOnly(report.findings) };
    const { fresh, stale } = this.baseline.compare(report.findings, this.checked());
    const baseline = { matched: report.findings.length - fresh.length, stale };
    return { ...report, findings: await this.changedOnly(fresh), baseline };
  }

  async writeBaseline(file: string): Promise<number> {
    const { Baseline } = await import("../project/baseline.js");
    const { findings, problems } = await this.check();
    Baseline.write(file, findings, this.checked());
    if (this.args.quiet) return CLEAN;
    printNotices(problems.map(describeProblem));
    printNotice(`recorded ${counted(findings.length, "finding")} in ${file}`);
    return CLEAN;
  }

  private async changedOnly(findings: Finding[]): Promise<Finding[]> {
    if (!this.revision) return findings;
    const { changedSince } = await import("../project/since.js");
    return changedSince(this.revision, findings, this.checked(), this.unsaved);
  }

  private checked(): CheckedRun {
    const { workspace } = this;
    const absolute = this.paths.map((path) => resolve(path));
    return { cwd: workspace.cwd, paths: absolute, source: linesReader(workspace) };
  }
}
