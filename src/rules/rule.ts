import type { Judgement } from "../analysis/policy/judgement.js";
import type { Unit } from "../model/files.js";
import type { Fix, Level } from "../model/findings.js";
import type { Span } from "../model/span.js";
import type { CheckedFile } from "./support/checked-file.js";

/** A rule's page is `docs/rules/<name>.md`. */
export interface Rule {
  name: string;
  /** One line, for `mustuse rules` and the table of rules. */
  summary: string;
  defaultLevel: Level | "off";
  /** The languages that it applies to, when not all. */
  languages?: string[];
  /** Other tools' names for that rule turn this one off too. */
  suppressedAs?: string;
  check(file: CheckedFile): Iterable<Draft>;
}

/** A place in some file, with what it has to do with a finding. */
export interface Note {
  unit: Unit;
  span: Span;
  message: string;
}

export interface DraftFix extends Omit<Fix, "edits"> {
  edits: (Span & { text: string })[];
}

/** A finding as a rule makes it: in offsets, with no level, and not yet past the suppressions. */
export interface Draft {
  span: Span;
  message: string;
  callee?: string;
  notes?: Note[];
  help?: string;
  fixes?: DraftFix[];
  /** The call that it is about. If its value is dropped, the fixes for that are added. */
  call?: Judgement;
  /** Where its statement starts. Other tools report there, so their comments stand on that line. */
  statementStart?: number;
  /** It is about a suppression comment, which therefore does not cover it. */
  aboutSuppression?: true;
}
