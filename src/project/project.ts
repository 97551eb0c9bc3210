import { existsSync, realpathSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { languageOf, LANGUAGES } from "../languages/index.js";
import type { Language } from "../languages/language.js";
import type { Level, Problem } from "../model/findings.js";
import type { InputSettings, Settings } from "../model/settings.js";
import type { CacheFolder } from "./cache/folder.js";
import { BuildFiles } from "./config/build-facts.js";
import { matcherOf } from "./config/globs.js";
import {
  combineInputs,
  inputsOfOptions,
  inputsOfSections,
  markerNamesOf,
} from "./config/inputs.js";
import { librariesOf, lineOf, loadConfig } from "./config/load.js";
import type { ParsedConfig } from "./config/parse.js";
import { ProjectSettings } from "./config/settings.js";
import { Dependencies, type Disk } from "./files/disk.js";
import { listFiles, originOfNew, type Listing, type Origin } from "./files/listing.js";
import { isFolder, type Location } from "./files/locate.js";
import { isWithin, slashedPath } from "./files/paths.js";
import type { PlainView } from "./lowering/messages.js";
import type { CheckOptions } from "./options.js";

export interface ProjectRequest {
  cwd: string;
  location: Location;
  options: CheckOptions;
  enabled: Map<string, Level>;
  disk: Disk;
  cache: CacheFolder | undefined;
}

/** Which files there are, and how they are configured. Any change to that makes a new one. */
export class Project {
  readonly settings: Settings;
  /** The build files and documents that were read. */
  readonly dependencies: Dependencies;
  readonly problems: Problem[] = [];
  /** Equal keys mean that files are lowered alike. */
  readonly inputsKey: string;
  private readonly root: string;
  private readonly inputs = new Map<string, InputSettings>();
  private readonly sources = new Map<Language, string[]>();
  private readonly isExcluded: (slashedPath: string) => boolean;

  private constructor(
    private readonly request: ProjectRequest,
    private readonly parsed: ParsedConfig,
    readonly listing: Listing,
  ) {
    const { location, options, enabled, disk } = request;
    const { root } = location;
    this.root = root;
    this.dependencies = new Dependencies(disk);
    const buildFiles = new BuildFiles((path) => this.readBuildFile(path), location.workTree);
    this.settings = new ProjectSettings({
      root,
      config: parsed.config,
      options,
      enabled,
      buildFiles,
    });
    this.isExcluded = matcherOf(parsed.config.exclude ?? []);
    this.readInputs();
    this.inputsKey = JSON.stringify([root, ...this.inputs]);
    for (const language of LANGUAGES) this.sources.set(language, []);
    for (const path of [...listing.sources.keys()].sort()) {
      const language = languageOf(path);
      if (language) this.sources.get(language)?.push(path);
    }
  }

  static async load(request: ProjectRequest): Promise<Project> {
    const { cwd, location, disk, cache } = request;
    const name = slashedPath(cwd, location.configPath ?? cwd);
    const parsed = await loadConfig(location.configPath, name, disk, cache);
    const listing = listFiles(location, librariesOf(parsed, name, location.root));
    for (const path of disk.unsaved.keys()) {
      const origin = languageOf(path) && originOfNew(path, listing);
      if (origin && !listing.sources.has(path)) listing.sources.set(path, origin);
    }
    return new Project(request, parsed, listing);
  }

  /** Those that the project has files of. */
  languagesIn(space: string): Language[] {
    return LANGUAGES.filter(
      (language) => language.space === space && this.sources.get(language)?.length,
    );
  }

  viewOf(language: Language): PlainView {
    const inputs = this.inputs.get(language.space) ?? combineInputs([]);
    return { root: this.root, files: this.sources.get(language) ?? [], inputs };
  }

  originOf(path: string): Origin {
    return this.listing.sources.get(path) ?? "library";
  }

  /** The files to report on, in order, from the absolute paths of files and folders. */
  select(paths: string[]): string[] {
    const files = new Set<string>();
    const folders = [];
    for (const path of paths.map((written) => this.listedAs(written))) {
      if (this.listing.sources.has(path)) files.add(path);
      else if (
        !this.request.disk.unsaved.has(path) &&
        isFolder(path, relative(this.request.cwd, path))
      )
        folders.push(path);
    }
    for (const folder of folders)
      for (const path of this.listing.sources.keys()) if (isWithin(folder, path)) files.add(path);
    const isReported = (path: string): boolean =>
      this.originOf(path) === "project" && !this.isExcluded(slashedPath(this.root, path));
    return [...files].filter(isReported).sort();
  }

  documentsWith(extension: string): string[] {
    return [...this.listing.documents].filter((path) => path.endsWith(extension)).sort();
  }

  /** All that is known to bear on a space's findings before it is checked. */
  fingerprintOf(space: string): unknown {
    const { options, disk } = this.request;
    const { mode, enable, disable, ignoreSuppressions } = options;
    const files = this.languagesIn(space).flatMap((language) => this.viewOf(language).files);
    return [
      [this.parsed.config, this.inputsKey, mode, enable, disable, ignoreSuppressions],
      files.map((path) => [path, this.originOf(path), disk.stampOf(path)]),
      [...this.listing.documents],
    ];
  }

  /** A path through a link is listed under the name of what it leads to. */
  private listedAs(path: string): string {
    const { sources, folders } = this.listing;
    if (sources.has(path) || folders.has(path) || !existsSync(path)) return path;
    return join(this.root, relative(realpathSync(this.root), realpathSync(path)));
  }

  private readBuildFile(path: string): string | undefined {
    const { folders, documents, sources } = this.listing;
    const absent = folders.has(dirname(path)) && !documents.has(path) && !sources.has(path);
    return absent ? undefined : this.dependencies.read(path);
  }

  private readInputs(): void {
    const { cwd, options, location } = this.request;
    const ofOptions = inputsOfOptions(options, cwd);
    const reportMissing = (written: string): void => {
      const line = lineOf(written, this.parsed);
      const message = `'${written}' does not exist; the check went on without it`;
      this.problems.push({ path: location.configPath ?? this.root, line, message });
    };
    for (const space of new Set(LANGUAGES.map((language) => language.space))) {
      const names = LANGUAGES.flatMap((language) =>
        language.space === space ? language.name : [],
      );
      const sections = names.flatMap((name) => this.parsed.config.languages?.[name] ?? []);
      const ofSections = inputsOfSections(sections, this.root, reportMissing);
      const markerNames = markerNamesOf(this.parsed.config, names);
      this.inputs.set(space, { ...combineInputs([ofOptions, ...ofSections]), markerNames });
    }
  }
}
