import { dirname, resolve } from "node:path";
import type { Report } from "../model/findings.js";
import { Baseline } from "../project/baseline.js";
import { CONFIG_NAME } from "../project/files/locate.js";
import { linesReader } from "../project/lines-reader.js";
import type { CheckOptions } from "../project/options.js";
import { FolderWatcher, type Listener } from "../project/watch-folders.js";
import { Workspace } from "../project/workspace.js";

export interface ServerOptions {
  check: CheckOptions;
  /** A baseline, whose findings are not shown. */
  baseline?: string;
}

/** One project with files open in the editor. It outlives a configuration that cannot be read. */
export class OpenProject {
  private workspace: Workspace | undefined;
  private baseline: Baseline | undefined;
  private texts = new Map<string, string>();
  private readonly watcher: FolderWatcher | undefined;
  /** Files that matter even where the workspace does not look. */
  private readonly inputs: string[];

  /** With a listener, it watches the disk itself, for an editor that cannot. */
  constructor(
    private readonly root: string,
    private readonly options: ServerOptions,
    listener?: Omit<Listener, "isRelevant">,
  ) {
    const named = [options.baseline, options.check.config];
    this.inputs = [
      resolve(root, CONFIG_NAME),
      ...named.flatMap((path) => (path ? resolve(path) : [])),
    ];
    const isRelevant = (path: string): boolean => this.isRelevant(path);
    this.watcher = listener && new FolderWatcher({ ...listener, isRelevant });
    for (const path of this.inputs) this.watcher?.add(dirname(path));
  }

  /** The workspace, holding exactly these unsaved texts. Throws `UserError` for a bad setting. */
  async withTexts(texts: Map<string, string>): Promise<Workspace> {
    const workspace = this.workspace ?? (await this.open());
    for (const path of new Set([...this.texts.keys(), ...texts.keys()])) {
      if (texts.get(path) !== this.texts.get(path)) workspace.setText(path, texts.get(path));
    }
    this.texts = texts;
    return workspace;
  }

  async check(path: string, texts: Map<string, string>): Promise<Report> {
    const workspace = await this.withTexts(texts);
    const report = await workspace.check([path]);
    if (this.options.baseline === undefined) return report;
    this.baseline ??= Baseline.read(this.options.baseline);
    const run = { cwd: workspace.cwd, paths: [path], source: linesReader(workspace) };
    return { ...report, findings: this.baseline.compare(report.findings, run).fresh };
  }

  /** Gives whether any of these changes on disk can matter here. */
  filesChanged(paths: string[]): boolean {
    const relevant = paths.filter((path) => this.isRelevant(path));
    if (relevant.length === 0) return false;
    this.workspace?.filesChanged(relevant);
    this.baseline = undefined;
    return true;
  }

  close(): void {
    this.watcher?.close();
  }

  private async open(): Promise<Workspace> {
    this.workspace = await Workspace.open({ ...this.options.check, paths: [this.root] });
    this.watcher?.addTree(this.root);
    return this.workspace;
  }

  private isRelevant(path: string): boolean {
    return this.inputs.includes(path) || this.workspace?.isRelevant(path) === true;
  }
}
