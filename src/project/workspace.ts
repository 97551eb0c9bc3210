import { existsSync } from "node:fs";
import { basename, isAbsolute, resolve } from "node:path";
import { languageOf } from "../languages/index.js";
import type { Report } from "../model/findings.js";
import type { Settings } from "../model/settings.js";
import { CacheFolder } from "./cache/folder.js";
import { Checker, type Loaded } from "./checker.js";
import { validateOptions } from "./config/load.js";
import { Disk } from "./files/disk.js";
import { originOfNew } from "./files/listing.js";
import { CONFIG_NAME, locateProject } from "./files/locate.js";
import { isWithin, slashedPath } from "./files/paths.js";
import type { CheckOptions } from "./options.js";
import { Project, type ProjectRequest } from "./project.js";
import { combineOutcomes, reportOf } from "./report.js";

export type { Loaded };

/**
 * A project that can be checked again and again, each time redoing only what a change touched. It
 * looks at a file on disk once, and again only when `filesChanged` says so. Relative paths are
 * taken from `cwd`. What the user can mend is thrown as a `UserError`.
 */
export class Workspace {
  private readonly checker: Checker;
  private projectIsStale = false;
  /** Changes wait here until the check in progress has ended. */
  private changes: (() => void)[] = [];
  private readonly unsaved: Map<string, string>;
  private lastTurn: Promise<unknown> = Promise.resolve();

  private constructor(
    private request: ProjectRequest,
    private project: Project,
  ) {
    const { options, disk, cache } = request;
    this.checker = new Checker(options, disk, cache);
    this.unsaved = new Map(disk.unsaved);
  }

  static async open(options: CheckOptions = {}): Promise<Workspace> {
    const cwd = resolve(options.cwd ?? ".");
    const enabled = await validateOptions(options);
    const unsaved = Object.entries(options.unsaved ?? {});
    const disk = new Disk(new Map(unsaved.map(([path, text]) => [resolve(cwd, path), text])));
    const cache = options.cache === false ? undefined : new CacheFolder(cwd, options.cache);
    const request = { cwd, location: locateProject(cwd, options), options, enabled, disk, cache };
    return new Workspace(request, await Project.load(request));
  }

  get cwd(): string {
    return this.request.cwd;
  }

  get root(): string {
    return this.request.location.root;
  }

  get configPath(): string | undefined {
    return this.request.location.configPath;
  }

  get settings(): Settings {
    return this.project.settings;
  }

  /** The report on these files and folders, or else on those of the options. */
  check(paths?: string[]): Promise<Report> {
    return this.inTurn(async (project) => {
      const chosen = this.chosen(paths);
      const outcomes = await this.checker.check(project, project.select(chosen));
      const unlisted = project.listing.problems.filter(({ path }) =>
        chosen.some((folder) => isWithin(folder, path)),
      );
      const problems = [...project.problems, ...unlisted];
      return reportOf(combineOutcomes(outcomes, problems), (path) => this.relative(path));
    });
  }

  /** For questions other than the findings. The program holds until the next change. */
  load(paths?: string[]): Promise<Loaded> {
    return this.inTurn((project) => this.checker.load(project, project.select(this.chosen(paths))));
  }

  /** The absolute paths of all the files that can be reported on. */
  files(): string[] {
    return this.project.select([this.root]);
  }

  /** Lays unsaved text over a file, which need not exist, or with no text goes back to the disk. */
  setText(written: string, text: string | undefined): void {
    const path = resolve(this.cwd, written);
    setOrDelete(this.unsaved, path, text);
    this.changes.push(() => {
      const isEdit = text !== undefined && this.request.disk.unsaved.has(path);
      setOrDelete(this.request.disk.unsaved, path, text);
      if (isEdit && languageOf(path) && !this.project.dependencies.stamps.has(path))
        this.request.disk.forget(path);
      else this.notice(path);
    });
  }

  /** These were created, changed or deleted. With no paths, anything may have been. */
  filesChanged(paths?: string[]): void {
    this.changes.push(() => {
      if (paths) return paths.forEach((path) => this.notice(resolve(this.cwd, path)));
      this.request.disk.forget();
      this.projectIsStale = true;
    });
  }

  /** Whether a change to this file or folder could change the findings. */
  isRelevant(written: string): boolean {
    const path = resolve(this.cwd, written);
    const { listing } = this.project;
    if (path === this.configPath || this.request.disk.hasSeen(path)) return true;
    if (listing.sources.has(path) || listing.folders.has(path)) return true;
    if (listing.documents.has(path)) return [".gitignore", CONFIG_NAME].includes(basename(path));
    return originOfNew(path, listing) !== undefined;
  }

  /** The text that was checked, or nothing if the file has changed on disk since. */
  textOf(written: string): string | undefined {
    const path = resolve(this.cwd, written);
    return this.unsaved.get(path) ?? this.request.disk.readAsStamped(path);
  }

  /** A path as a report spells it. The name of a unit with no source stays as it is. */
  relative(path: string): string {
    return isAbsolute(path) ? slashedPath(this.cwd, path) || "." : path;
  }

  private chosen(paths = this.request.options.paths): string[] {
    return paths?.length ? paths.map((path) => resolve(this.cwd, path)) : [this.cwd];
  }

  private notice(path: string): void {
    const { disk } = this.request;
    const { listing, dependencies } = this.project;
    const isEditedSource =
      listing.sources.has(path) && (disk.unsaved.has(path) || existsSync(path));
    if (isEditedSource) disk.forget(path);
    // It may be a folder that was moved, with everything in it.
    else disk.forget();
    if (!isEditedSource || dependencies.stamps.has(path)) this.projectIsStale = true;
  }

  private inTurn<Result>(work: (project: Project) => Promise<Result>): Promise<Result> {
    const turn = this.lastTurn.then(async () => work(await this.currentProject()));
    this.lastTurn = turn.catch(() => undefined);
    return turn;
  }

  private async currentProject(): Promise<Project> {
    for (const change of this.changes.splice(0)) change();
    if (this.projectIsStale) {
      const { cwd, options } = this.request;
      this.request = { ...this.request, location: locateProject(cwd, options) };
      this.project = await Project.load(this.request);
      this.projectIsStale = false;
    }
    return this.project;
  }
}

function setOrDelete(texts: Map<string, string>, path: string, text: string | undefined): void {
  if (text === undefined) texts.delete(path);
  else texts.set(path, text);
}
