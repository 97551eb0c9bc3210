import type { NamedSpan, Span } from "./span.js";
import type { TypeRef } from "./type-refs.js";

export type Declaration =
  | NamespaceDeclaration
  | ImportDeclaration
  | TypeDeclaration
  | AliasDeclaration
  | FunctionDeclaration
  | FieldDeclaration;

/**
 * Lowering states what holds, written or not: an interface's method is `abstract` and
 * `overridable`, its field `static`. A modifier that only one language's own code reads is
 * prefixed with that language, as in `kotlin:infix`.
 */
export type Modifier =
  | "private"
  | "protected"
  /** Visible in its package only. */
  | "package"
  /** Visible in its file, and in files that include it. */
  | "fileLocal"
  /** Part of a shared library's interface, by an export macro or attribute. */
  | "exported"
  | "static"
  | "abstract"
  /** A method that a subtype may replace. */
  | "overridable"
  | "override"
  /** A class with no subtypes; a field that is assigned once. */
  | "final"
  /** A method that cannot change its receiver; a class whose fields cannot change. */
  | "const"
  /** Implemented outside the language. */
  | "native"
  /** Supplied by the compiler or a processor: record accessors, `copy`, Lombok's members. */
  | "generated"
  /** A field that the language or a processor writes: promoted, or set by a generated member. */
  | "written"
  /** A field that promises to be written before it is read. */
  | "lateinit"
  /** A property whose reads and writes run its delegate's code. */
  | "delegated"
  /** A function whose body yields. */
  | "generator"
  /** A function whose result is stated only in a comment, which nothing holds it to. */
  | "documented"
  /** A type that is named here and defined elsewhere. */
  | "forward"
  /** An enum's constant. */
  | "constant"
  | `${string}:${string}`;

/** An annotation, attribute or docblock tag. */
export interface Annotation extends Span {
  /** As written, joined by `.`: `gnu.pure`. A docblock tag keeps its `@`: `@phpstan-pure`. */
  name: string;
  absolute?: true;
  /** Strings are unquoted, anything else is its source text, and an array gives one entry each. */
  arguments?: { name?: string; value: string }[];
  /** The outermost macro that produced it. The span is then that macro's use. */
  macro?: string;
  /** Something other than a template header or an attribute precedes it in its declaration. */
  late?: true;
}

/** Declarations that have no source, such as those of a class file, have spans of zero. */
export interface Declared extends NamedSpan {
  name: string;
  modifiers?: Modifier[];
  annotations?: Annotation[];
}

/** A package or namespace. Its imports are among its members. */
export interface NamespaceDeclaration extends Declared {
  kind: "namespace";
  /** `name` may be dotted, and is empty for a namespace that adds nothing to names. */
  members: Declaration[];
}

/** `import`, `use` or `using`. `name` is the name that it introduces, or `*` for all of them. */
export interface ImportDeclaration extends Declared {
  kind: "import";
  target: string;
  absolute?: true;
}

export interface TypeParameter {
  name: string;
  bounds?: TypeRef[];
  default?: TypeRef;
  pack?: true;
  /** Declared `in`: a supertype will do as its argument. */
  contravariant?: true;
  /** It stands for a value, not a type. */
  constant?: true;
}

export interface TypeDeclaration extends Declared {
  kind: "type";
  /** An anonymous class has an empty `name`. */
  form: "class" | "interface" | "enum" | "annotation" | "object" | "trait";
  typeParameters?: TypeParameter[];
  /** Traits first, then the superclass, then interfaces. The language's root type is left out. */
  supertypes?: TypeRef[];
  members: Declaration[];
  /** The owner, for a definition that stands outside it: `class Outer::Inner { … }`. */
  qualifier?: TypeRef;
  /** The arguments that this definition is a specialisation for. */
  specialises?: TypeRef[];
}

export interface AliasDeclaration extends Declared {
  kind: "alias";
  typeParameters?: TypeParameter[];
  target: TypeRef;
}

export interface Parameter {
  name: string;
  /** For a variadic parameter, the type of one argument. */
  type?: TypeRef;
  optional?: true;
  variadic?: true;
  /** PHP's `&$x`. In C++ the type says so. */
  byReference?: true;
  annotations?: Annotation[];
  /** Where its name starts. */
  at?: number;
}

export interface FunctionDeclaration extends Declared {
  kind: "function";
  /**
   * Absent for a plain function or method. Constructors are named `CONSTRUCTOR`, destructors
   * `DESTRUCTOR`. An `initializer` is code that nothing calls by name: a static or `init` block,
   * or the top level of a script.
   */
  form?: "constructor" | "destructor" | "getter" | "setter" | "initializer";
  typeParameters?: TypeParameter[];
  /** What an extension extends. */
  receiver?: TypeRef;
  /** Kotlin's context parameters. */
  context?: Parameter[];
  parameters: Parameter[];
  /** Absent when it is to be inferred from the body, and on constructors. */
  result?: TypeRef;
  /** An index into the file's `bodies`. */
  body?: number;
  /** The owner, for a definition that stands outside it: `bool Book::post() { … }`. */
  qualifier?: TypeRef;
}

/** A field, property, constant or global variable. */
export interface FieldDeclaration extends Declared {
  kind: "field";
  typeParameters?: TypeParameter[];
  receiver?: TypeRef;
  /** Absent when it is to be inferred from the initialiser or the getter. */
  type?: TypeRef;
  /** The initialiser, as an index into the file's `bodies`. */
  body?: number;
  /** Getters and setters that have code or annotations of their own. */
  members?: FunctionDeclaration[];
  qualifier?: TypeRef;
}

export const CONSTRUCTOR = "<init>";
export const DESTRUCTOR = "<destroy>";

/** The position of a declaration that has no source. */
export const NOWHERE: NamedSpan = { start: 0, end: 0, at: 0, atEnd: 0 };
