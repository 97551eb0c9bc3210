// Ways to make a statement or declaration that failed to parse simpler, until it does. They are
// tried on nothing else, so they may match loosely. `grammars/cpp.md` lists them.
import type { Span } from "../../../model/span.js";
import { applyEdits, findEdits, type Edit, type Rule } from "./edits.js";
import { FAITHFUL } from "./faithful-rules.js";
import { GUESSES, LOSSY, wholeMacroUse } from "./lossy-rules.js";
import type { Scope } from "./scopes.js";
import { at, nesting, type Token } from "./tokens.js";

const MAX_SINGLE_EDITS = 6;

export interface Simplified {
  tokens: readonly Token[];
  /** Source that may hold reads or writes, and is gone. */
  lost: Span[];
}

export function* simplifications(piece: readonly Token[], scope: Scope): Generator<Simplified> {
  if (piece.reduce((depth, token) => depth + nesting(token), 0) !== 0) return;
  let all: Simplified = { tokens: piece, lost: [] };
  for (const rule of [...FAITHFUL, ...LOSSY]) {
    const alone = simplified({ tokens: piece, lost: [] }, findEdits(piece, rule), rule);
    if (alone.tokens === piece) continue;
    yield alone;
    const isFirst = all.tokens === piece;
    all = simplified(all, findEdits(all.tokens, rule), rule);
    if (!isFirst) yield all;
  }
  for (const rule of GUESSES) {
    const edits = findEdits(piece, rule);
    for (const one of edits.slice(0, MAX_SINGLE_EDITS))
      yield simplified({ tokens: piece, lost: [] }, [one], rule);
    if (edits.length > 1) yield simplified({ tokens: piece, lost: [] }, edits, rule);
  }
  const whole = scope === "body" ? undefined : wholeMacroUse(piece);
  if (whole) yield simplified({ tokens: piece, lost: [] }, [whole], wholeMacroUse);
}

function simplified({ tokens, lost }: Simplified, edits: Edit[], rule: Rule): Simplified {
  const spans = (FAITHFUL.includes(rule) ? [] : edits).map(({ first, last }) => ({
    start: at(tokens, first).start,
    end: Math.max(at(tokens, first).end, at(tokens, last).end),
  }));
  return { tokens: applyEdits(tokens, edits), lost: [...lost, ...spans] };
}
