import type { Span } from "../../../model/span.js";
import type { Grammar } from "../../shared/grammar.js";
import type { SyntaxTree } from "../../shared/syntax-node.js";
import { blank } from "./mask.js";
import { recover } from "./recovery.js";
import { repairMisreadings, repairRejections } from "./repairs.js";
import { insidesOf, withImportsJoined } from "./shorten.js";

const CONFLICT = /^(<{7}(?: .*)?\r?\n)([^]*?)(^(?:={7}|\|{7})[^]*?^>{7}.*)/gm;

export interface Parsed extends SyntaxTree {
  /** Code that did not parse. The tree has an empty statement at the start of each. */
  damage: Span[];
  /** Merge conflicts. The tree has the first side of each, for the sake of its braces. */
  conflicts: Span[];
}

export function parseJava(grammar: Grammar, original: string): Parsed {
  // To the grammar, a line comment runs on past a lone carriage return.
  const text = repairMisreadings(original.replace(/\r(?!\n)/g, "\n"));
  const sound = grammar.parseIfSound(withImportsJoined(text), insidesOf(text));
  if (sound) return { ...sound, damage: [], conflicts: [] };

  const conflicts: Span[] = [];
  const oneSided = text.replace(
    CONFLICT,
    (all: string, opening: string, ours: string, theirs: string, start: number) => {
      conflicts.push({ start, end: start + all.length });
      return blank(opening) + ours + blank(theirs);
    },
  );
  const repaired = repairRejections(oneSided);
  const second = grammar.parse(repaired);
  if (!second.root.hasError) return { ...second, damage: [], conflicts };

  const { text: mended, damage } = recover(grammar, repaired);
  return { ...grammar.parse(mended), damage, conflicts };
}
