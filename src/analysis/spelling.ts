/** How a language writes what a fix adds. */
export interface Spelling {
  /**
   * `version` is the project's language version, when it is known; otherwise the form must suit old
   * versions too. `name` is free to be declared.
   */
  discard(version: string | undefined, name: string): DiscardForm;
  /** The class that every exception extends, and those that may be thrown without declaring it. */
  exceptions: { root: string; unchecked?: string[] };
  /** The classes of numbers and truth values, where those are not primitives. */
  scalars?: string[];
  /** A must-use marker, given its name as written in the same file or else its qualified name. */
  marker(name: string): string;
  /** The marker that needs no library, if there is one. */
  builtInMarker?: string;
  /** What must stay in front of a marker at the start of a declaration's text. */
  beforeMarker?(declaration: string): number;
  /** A variable that holds a value until its block ends. Only languages with guards need it. */
  holder?(name: string): string;
}

export interface DiscardForm {
  prefix: string;
  /** It declares a variable, so it can only stand as a statement in a block. */
  declares?: boolean;
  /** The prefix to use inside a larger construct, when `prefix` may only start a statement. */
  fallback?: string;
  /** What ends a statement, where the source has nothing there yet. */
  terminator?: string;
}

/** Compares dotted versions. A version that is unknown is older than any. */
export function isAtLeast(version: string | undefined, wanted: string): boolean {
  return version !== undefined && version.localeCompare(wanted, "en", { numeric: true }) >= 0;
}
