import type { ProjectView } from "../../language.js";
import { Refusal } from "../../shared/refusal.js";
import { CompileCommands, type CompileFlags } from "./compile-commands.js";
import { Conditions } from "./conditions.js";
import { digestOf, ScannedFile, type Directive } from "./directives.js";
import { IncludeSearch } from "./include-search.js";
import { Compiler, KnownMacros, type MacroLibrary } from "./known-macros.js";
import { MacroNames, type MacroTable } from "./macros.js";

const CPP_SOURCE = /\.(?:cpp|cc|cxx|c\+\+|hh|hpp|hxx)$/i;
const STANDARDS: [RegExp, string][] = [
  [/\+\+(?:98|03)/, "199711L"],
  [/\+\+(?:11|0x)/, "201103L"],
  [/\+\+(?:14|1y)/, "201402L"],
  [/\+\+(?:17|1z)/, "201703L"],
  [/\+\+(?:23|2b|26|2c|latest)/, "202302L"],
];
const DEFAULT_STANDARD = "202002L";

/** What an `#include` leads to. */
export interface IncludeTarget {
  file: ScannedFile | undefined;
  libraries: MacroLibrary[];
}

/** One way to compile files. Files with the same flags share one. */
export interface Build {
  digest: string;
  plainC: boolean;
  includeDirs: string[];
  /** Its flags, written as directives that come before each file. */
  prelude: ScannedFile[];
  forcedIncludes: string[];
  /** The macros after the prelude, once a file has needed them. */
  macros?: MacroTable;
  targets: Map<Directive, IncludeTarget>;
}

/** What all the files of a project share, each part worked out once. */
export class Workspace {
  readonly names = new MacroNames();
  readonly compiler = new Compiler();
  readonly conditions = new Conditions(this.compiler);
  readonly known = new KnownMacros(this.names);
  readonly search: IncludeSearch;
  private commands: CompileCommands;
  private readonly headersAreC: boolean;
  private readonly files = new Map<string, ScannedFile | undefined>();
  private readonly builds = new Map<string, Build>();

  constructor(readonly project: ProjectView) {
    this.commands = new CompileCommands(project);
    this.search = new IncludeSearch(
      project,
      (path) => this.file(path) !== undefined,
      (name) => this.compiler.isSystemHeader(name),
    );
    this.headersAreC =
      project.files.some((path) => path.endsWith(".c")) &&
      !project.files.some((path) => CPP_SOURCE.test(path));
  }

  /** The directives of a file, or nothing when it cannot be read. */
  file(path: string): ScannedFile | undefined {
    if (!this.files.has(path)) this.files.set(path, this.scan(path));
    return this.files.get(path);
  }

  /** Whether what is remembered of a file no longer holds. */
  hasChanged(path: string): boolean {
    if (path === this.commands.path) return true;
    return this.files.has(path) && this.files.get(path)?.digest !== this.scan(path)?.digest;
  }

  forget(path: string): void {
    this.files.delete(path);
    this.builds.clear();
    if (path === this.commands.path) this.commands = new CompileCommands(this.project);
  }

  buildOf(path: string): Build {
    const plainC = path.endsWith(".c") || (this.headersAreC && path.endsWith(".h"));
    const flags = this.commands.flagsFor(path);
    const key = JSON.stringify([plainC, flags]);
    const build = this.builds.get(key) ?? this.newBuild(flags, plainC);
    this.builds.set(key, build);
    return build;
  }

  private scan(path: string): ScannedFile | undefined {
    const text = this.project.read(path);
    try {
      return text === undefined ? undefined : new ScannedFile(path, text, this.names);
    } catch (error) {
      // It is listed as a problem when its own turn comes.
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }

  private newBuild(flags: CompileFlags, plainC: boolean): Build {
    const { inputs } = this.project;
    const standard = STANDARDS.find(([pattern]) => pattern.test(flags.standard ?? ""));
    const language = this.defining(
      plainC ? {} : { __cplusplus: standard?.[1] ?? DEFAULT_STANDARD },
    );
    const defines = this.defining({ ...flags.defines, ...inputs.defines });
    const includeDirs = [...inputs.includeDirs, ...flags.includeDirs];
    return {
      digest: digestOf([language.digest, defines.digest]),
      plainC,
      includeDirs,
      prelude: [language, this.known.predefined, defines],
      forcedIncludes: flags.forcedIncludes,
      targets: new Map(),
    };
  }

  private defining(defines: CompileFlags["defines"]): ScannedFile {
    const lines = Object.entries(defines).map(([name, body]) =>
      body === null ? `#undef ${name}` : `#define ${name} ${body.replace(/[\r\n]/g, " ")}`,
    );
    return new ScannedFile("<command line>", lines.join("\n"), this.names);
  }
}
