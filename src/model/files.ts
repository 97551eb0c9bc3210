import type { Annotation, Declaration } from "./declarations.js";
import type { Local, Node } from "./nodes.js";
import type { Span } from "./span.js";

/** All that other files need of a file to resolve against it. */
export interface FileDeclarations {
  members: Declaration[];
  /** On the file itself. A package's are on its namespace. */
  annotations?: Annotation[];
  /** The absolute paths of the files that it includes directly. */
  includes?: string[];
  /** Names that it adds to its namespace besides its members', such as Kotlin's class `TidesKt`. */
  alsoDeclares?: string[];
}

/** A region where another tool's check is turned off by something other than a comment. */
export interface SuppressedRegion extends Span {
  /** As that tool names the check: `-Wunused-result`. */
  name: string;
}

/** A use of a macro, kept so that rules can tell what was written from what it became. */
export interface MacroUse extends Span {
  name: string;
}

export interface FileBodies {
  /**
   * The code of functions and initialisers. A body's value is its result, unless it is a block
   * that does not yield. A constructor's body starts with its delegation and member initialisers.
   */
  bodies: Node[];
  locals: Local[];
  /** The start and end of each comment, in order. */
  comments: number[];
  suppressed?: SuppressedRegion[];
  /** Uses of function-like macros inside bodies. */
  macroUses?: MacroUse[];
}

/** The same as a unit gives them. Each body is decoded when it is asked for, afresh each time. */
export interface UnitBodies extends Omit<FileBodies, "bodies"> {
  bodies: (() => Node)[];
}

export interface FileProblem {
  offset?: number;
  message: string;
}

/** What a front end makes of one file: plain data that survives JSON. */
export interface LoweredFile {
  declarations: FileDeclarations;
  bodies: FileBodies;
  problems: FileProblem[];
  /**
   * What lowering depended on besides the text, as questions for `Lowerer.answer` with the
   * answers that they had. A cached copy holds while all the answers do. An edit after which
   * a file's own answers hold must not change those of any other file.
   */
  inputs?: Record<string, string>;
}

/** A file, or a class of a library. Its parts load on first use. */
export interface Unit {
  /** Absolute. A unit with no source has a name here instead, such as `guava.jar!a/B.class`. */
  path: string;
  language: string;
  /** `platform` is what ships with mustuse; `library` is read and never reported on. */
  origin: "project" | "library" | "platform";
  declarations(): FileDeclarations;
  /** May decode afresh on each call; the analysis decides how long to keep the result. */
  bodies(): UnitBodies;
  /** The decoded source, if there is one. */
  text(): string | undefined;
  /** False only if its declarations and code do not have the name. It is quicker than loading them. */
  mayName?(name: string): boolean;
}

/** Finds units without loading them. Names are dotted and in lower case: see `outlineOf`. */
export interface UnitSource {
  /** The units that declare this name directly in a namespace. */
  declaring(qualifiedName: string): readonly Unit[];
  /** Whether any unit declares something in this namespace, or in one below it. */
  hasNamespace(name: string): boolean;
}

/** The source files of one symbol space, which can also be searched from the other end. */
export interface ProjectSource extends UnitSource {
  /** The units with a type, local ones included, that names this simple name as a supertype. */
  extending(simpleName: string): readonly Unit[];
  /** The units that define a member of a type or namespace of this simple name outside it. */
  defining(simpleName: string): readonly Unit[];
  all(): readonly Unit[];
}

export const NO_BODIES: UnitBodies = { bodies: [], locals: [], comments: [] };
