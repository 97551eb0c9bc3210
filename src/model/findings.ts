export type Level = "note" | "warning" | "error";

/** Lines and columns start at 1, and columns count UTF-16 units. */
export interface Range {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Related extends Range {
  path: string;
  message: string;
}

/** Replaces a range of the finding's file. */
export interface Edit extends Range {
  text: string;
}

export interface Fix {
  /** A repair says what was likely meant; a discard drops the value on purpose. */
  kind: "repair" | "discard";
  title: string;
  /** Whether it may be applied without a person's choice. */
  automatic: boolean;
  edits: Edit[];
}

/** Paths are absolute inside mustuse, and relative to the current folder in a `Report`. */
export interface Finding extends Range {
  rule: string;
  level: Level;
  language: string;
  path: string;
  message: string;
  /** The declaring type and the name, qualified as the language spells it. */
  callee?: string;
  /** The simple name of the outermost function that it lies in. */
  within?: string;
  related: Related[];
  /** Advice that is not an edit. */
  help?: string;
  fixes: Fix[];
}

/** Something that could not be read or checked. The run went on without it. */
export interface Problem {
  path: string;
  line?: number;
  message: string;
}

export interface Summary {
  files: number;
  /** Calls in a dropping position, whatever they return. */
  droppedCalls: number;
  /** Those of them whose callee stayed unknown. */
  unresolvedCalls: number;
}

export interface Report {
  version: 1;
  findings: Finding[];
  problems: Problem[];
  summary: Summary;
}
