import type { Annotation } from "../../../model/declarations.js";
import type { FileProblem, MacroUse, SuppressedRegion } from "../../../model/files.js";
import type { Span } from "../../../model/span.js";
import type { SourceMap } from "./source-map.js";

/** The name under which an export macro or attribute is listed among the attributes. */
export const EXPORT_ATTRIBUTE = "exported";

/** An attribute that was lifted out of the text, since the grammar takes them in few places. */
export interface LiftedAttribute {
  /** The offset in the prepared text of the token that followed it. */
  before: number;
  /** Its span is in the source. `__attribute__((__pure__))` is named `gnu.pure`. */
  annotation: Annotation;
}

/** A file as the parser should see it. Offsets are in the source unless they say otherwise. */
export interface PreparedFile {
  /**
   * Macros are expanded; comments, attributes and directives are gone. One kind of directive
   * remains, around whole statements or declarations: a group that has a branch for another
   * platform is written with `#if`, `#elif` and `#endif`, where the condition is `1` for the
   * branch that a compiler would take here, and `0` for the others.
   */
  text: string;
  map: SourceMap;
  /** In the order of the text. */
  attributes: LiftedAttribute[];
  /** The start and end of each comment, in order. */
  comments: number[];
  /** The absolute paths of the files that it includes directly. */
  includes: string[];
  /** Uses of function-like macros, those in another's arguments included, and well-known ones in another's body. */
  macroUses: MacroUse[];
  suppressed: SuppressedRegion[];
  /** Code that some build compiles and `text` lacks. It may read or write any name in it. */
  skipped: Span[];
  problems: FileProblem[];
}
