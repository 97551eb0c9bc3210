import type { Semantics } from "../analysis/semantics.js";
import type { LoweredFile, Unit, UnitSource } from "../model/files.js";
import type { Problem } from "../model/findings.js";
import type { Outline } from "../model/outline.js";
import type { InputSettings, Mode } from "../model/settings.js";

/** Everything that mustuse knows about one language, apart from the data under `rules/<name>/`. */
export interface Language {
  /** As written in the configuration and in reports. */
  name: string;
  /** With their dots. */
  extensions: string[];
  /** Settles an extension that other things use too. Without it, every such file is accepted. */
  accepts?(path: string, text: string): boolean;
  /** Languages with the same space see each other's declarations. */
  space: string;
  /** Loads the grammar. Each thread does this once for each language that it meets. */
  openLowerer(project: ProjectView): Promise<Lowerer>;
  /** Declarations from outside the project's sources, in the order that they are searched. */
  openLibraries(context: LibraryContext): Promise<UnitSource[]>;
  /** What the build files in one folder say. The nearest folder that says a thing wins. */
  readBuildFiles?(read: (fileName: string) => string | undefined): BuildFacts;
  /** Loads the rules for looking up names. Threads that only lower never do. */
  loadSemantics(): Promise<Semantics>;
}

export interface BuildFacts {
  mode?: Mode;
  version?: string;
}

/** What lowering may know of the project around a file. All paths are absolute. */
export interface ProjectView {
  root: string;
  /** Every file of this language, library folders included. */
  files: readonly string[];
  inputs: InputSettings;
  /** Decoded text, or nothing when the file is missing or unreadable. */
  read(path: string): string | undefined;
}

export interface Lowerer {
  /** Throws `Refusal` for a file that is over a limit. */
  lower(path: string, text: string): LoweredFile;
  /**
   * A quick look that saves lowering a file until a name leads to it, when only a few files are
   * checked. Giving nothing, or throwing, has the file lowered.
   */
  skim?(path: string, text: string): SkimmedFile | undefined;
  /** Today's answer to a question from `LoweredFile.inputs`. */
  answer?(question: string): string;
  /** Notes that a file was edited. Without it, the lowerer is opened afresh. */
  forget?(path: string): void;
}

export interface SkimmedFile {
  /** It may hold names that the lowered file's outline lacks, and must lack none that it holds. */
  outline: Outline;
  /** Just as lowering gives them. */
  includes?: string[];
  /** As in `LoweredFile`. */
  inputs?: Record<string, string>;
}

export interface LibraryContext extends ProjectView {
  /** Loads the grammar, and gives a function that lowers a library's source file on demand. */
  openLoader(): Promise<(path: string) => Unit | undefined>;
  /** Lists a file or folder that the findings depend on, so that a change to it is noticed. */
  dependOn(path: string): void;
  report(problem: Problem): void;
}
