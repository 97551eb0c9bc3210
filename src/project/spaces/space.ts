import type { Space as LoadedSpace } from "../../analysis/program.js";
import { LANGUAGES } from "../../languages/index.js";
import type { LibraryContext } from "../../languages/language.js";
import type { UnitSource } from "../../model/files.js";
import type { Problem } from "../../model/findings.js";
import type { CacheFolder } from "../cache/folder.js";
import { Dependencies, type Disk } from "../files/disk.js";
import type { Batch } from "../lowering/queue.js";
import type { Project } from "../project.js";
import { LanguageFiles } from "./language-files.js";
import type { SourceUnit } from "./source-unit.js";
import { UnitIndex } from "./unit-index.js";

/** With more of a space's files to check, most of the others would be needed anyway. */
const MAX_SHARE_FOR_SKIMMING = 0.02;

interface Libraries {
  sources: UnitSource[];
  dependencies: Dependencies;
  problems: Problem[];
}

/** The files and libraries of the languages that see each other. It lives from check to check. */
export class Space {
  private readonly members = new Map<string, LanguageFiles>();
  private libraries: Libraries | undefined;
  private units = new Map<string, SourceUnit>();

  constructor(
    readonly name: string,
    private project: Project,
    private readonly disk: Disk,
    private readonly cache: CacheFolder | undefined,
  ) {}

  /** What must be lowered before `load`, if these files are to be reported on. */
  async plan(project: Project, reported: string[]): Promise<Batch[]> {
    if (project !== this.project || this.libraries?.dependencies.changes().length)
      this.libraries = undefined;
    if (project.inputsKey !== this.project.inputsKey) this.members.clear();
    this.project = project;
    const total = project
      .languagesIn(this.name)
      .reduce((sum, language) => sum + project.viewOf(language).files.length, 0);
    const few = reported.length <= total * MAX_SHARE_FOR_SKIMMING ? new Set(reported) : undefined;
    const maySkim = (path: string): boolean =>
      few ? !few.has(path) : project.originOf(path) === "library";
    const batches = [];
    for (const language of project.languagesIn(this.name)) {
      const view = project.viewOf(language);
      const files =
        this.members.get(language.name) ?? new LanguageFiles(language, view, this.disk, this.cache);
      this.members.set(language.name, files);
      await files.refresh(view);
      batches.push(await files.batchOf(view.files, maySkim));
    }
    return batches;
  }

  /** `lower` is for the files that only turn up now, because others include them. */
  async load(lower: (batch: Batch) => Promise<void>): Promise<LoadedSpace> {
    const members = this.project
      .languagesIn(this.name)
      .flatMap((language) => this.members.get(language.name) ?? []);
    this.units = new Map();
    for (const files of members) await this.addUnits(files, lower);
    const units = [...this.units.values()].filter((unit) => unit.isUsable);
    this.libraries ??= await this.openLibraries(members);
    // A library may be written in a language of the space that the project has no file of.
    const languages = LANGUAGES.filter((language) => language.space === this.name);
    return {
      languages: await Promise.all(languages.map((language) => language.loadSemantics())),
      project: new UnitIndex(units),
      libraries: this.libraries.sources,
    };
  }

  unitAt(path: string): SourceUnit | undefined {
    return this.units.get(path);
  }

  /** What its libraries could not read. */
  get problems(): Problem[] {
    return this.libraries?.problems ?? [];
  }

  get damaged(): boolean {
    return [...this.members.values()].some((files) => files.damaged);
  }

  /** All that was read for it, besides the project's sources. */
  get dependencies(): Dependencies[] {
    const ofLowering = [...this.members.values()].map((files) => files.dependencies);
    return this.libraries ? [...ofLowering, this.libraries.dependencies] : ofLowering;
  }

  /** Frees what was decoded. No program that used it may be asked anything more. */
  release(): void {
    for (const unit of this.units.values()) unit.release();
  }

  verify(): void {
    for (const files of this.members.values()) files.verify();
    this.libraries = undefined;
  }

  save(): void {
    for (const files of this.members.values()) files.save();
  }

  private async addUnits(
    files: LanguageFiles,
    lower: (batch: Batch) => Promise<void>,
  ): Promise<void> {
    const seen = new Set(files.view.files);
    for (let paths = files.view.files, listed = true; paths.length > 0; listed = false) {
      const included: string[] = [];
      for (const path of paths) {
        const unit = files.unitOf(path, listed ? this.project.originOf(path) : "library");
        if (!unit) continue;
        this.units.set(path, unit);
        for (const other of unit.file.record.includes ?? []) {
          if (seen.has(other)) continue;
          seen.add(other);
          included.push(other);
          files.dependencies.add(other);
        }
      }
      paths = included;
      await lower(await files.batchOf(paths, () => false));
    }
  }

  private async openLibraries(members: LanguageFiles[]): Promise<Libraries> {
    const dependencies = new Dependencies(this.disk);
    const problems: Problem[] = [];
    const sources = new Set<UnitSource>();
    for (const files of members) {
      const context: LibraryContext = {
        ...files.view,
        read: (path) => dependencies.read(path),
        dependOn: (path) => dependencies.addWhole(path),
        report: (problem) => problems.push(problem),
        openLoader: async () => {
          const load = await files.openLoader();
          return (path) => {
            dependencies.add(path);
            return load(path);
          };
        },
      };
      for (const source of await files.language.openLibraries(context)) sources.add(source);
    }
    return { sources: [...sources], dependencies, problems };
  }
}
