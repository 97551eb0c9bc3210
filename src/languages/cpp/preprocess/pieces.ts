import { scopeOpenedAt, type Scope } from "./scopes.js";
import { at, nesting, openerOf, type Token } from "./tokens.js";
import { ACCESS_WORDS, CONTROL_WORDS } from "./words.js";

/** Braces that hold statements or declarations, by the indices of the two tokens. */
export interface Block {
  open: number;
  close: number;
  scope: Scope;
}

/** A statement or a declaration, found by its punctuation alone. */
export interface Piece {
  first: number;
  /** Exclusive. */
  end: number;
  blocks: Block[];
  /** A label or a branch's line, which cannot be parsed on its own. */
  isMark: boolean;
}

/** Reads the piece that starts at `first`, inside `parent`. */
export function pieceAt(
  tokens: readonly Token[],
  pairs: ReadonlyMap<number, number>,
  first: number,
  parent: Block,
): Piece {
  const markEnd = endOfMark(tokens, first, parent.close);
  if (markEnd > first) return { first, end: markEnd, blocks: [], isMark: true };
  const blocks: Block[] = [];
  const open: number[] = [];
  let index = first;
  while (index < parent.close) {
    const token = at(tokens, index);
    if (token.kind === "branch" || isConflictMarker(token)) {
      index = Math.max(index, first + 1);
      break;
    }
    if (token.text === "{" && opensRequirements(tokens, index)) {
      index = (pairs.get(index) ?? parent.close) + 1;
      continue;
    }
    const head = (open.at(-1) ?? first - 1) + 1;
    const outer = open.length > 0 ? "list" : parent.scope;
    const block = token.text === "{" && blockScope(tokens, pairs, head, index, outer);
    if (block) {
      const close = pairs.get(index) ?? parent.close;
      blocks.push({ open: index, close, scope: block });
      index = close + 1;
      if (open.length === 0 && block !== "class" && !continues(tokens, first, index)) break;
      continue;
    }
    if (nesting(token) > 0) open.push(index);
    else if (nesting(token) < 0) open.pop();
    index++;
    if (token.text !== ";" || isControlHead(tokens, open.at(-1), index)) continue;
    if (!continuesStatement(tokens, first, index)) break;
  }
  return { first, end: Math.min(index, parent.close), blocks, isMark: false };
}

function isConflictMarker({ kind, text }: Token): boolean {
  return kind === "invalid" && /^[<=>|]/.test(text);
}

function endOfMark(tokens: readonly Token[], first: number, limit: number): number {
  const { kind, text } = at(tokens, first);
  if (kind === "branch") return first + 1;
  if (ACCESS_WORDS.has(text) || text === "default")
    return at(tokens, first + 1).text === ":" ? first + 2 : first;
  if (text !== "case") return first;
  for (let index = first + 1; index < limit && !at(tokens, index).startsLine; index++)
    if (at(tokens, index).text === ":") return index + 1;
  return first;
}

/** What `requires (T x) { … }` holds looks like statements, and is not. */
function opensRequirements(tokens: readonly Token[], open: number): boolean {
  const word = at(tokens, open - 1).text === ")" ? openerOf(tokens, open - 1) - 1 : open - 1;
  if (at(tokens, word).text !== "requires") return false;
  return /^(?:[=(!]|&&|\|\||requires|return)$/.test(at(tokens, word - 1).text);
}

function blockScope(
  tokens: readonly Token[],
  pairs: ReadonlyMap<number, number>,
  head: number,
  open: number,
  outer: Scope,
): Scope | undefined {
  const scope = scopeOpenedAt(tokens, head, open, outer);
  if (scope !== "list") return scope;
  return holdsStatement(tokens, pairs, open) ? "body" : undefined;
}

function holdsStatement(
  tokens: readonly Token[],
  pairs: ReadonlyMap<number, number>,
  open: number,
): boolean {
  const close = pairs.get(open) ?? open;
  for (let index = open + 1; index < close; index = (pairs.get(index) ?? index) + 1)
    if (at(tokens, index).text === ";" || CONTROL_WORDS.has(at(tokens, index).text)) return true;
  return false;
}

/** Only in `for (…; …; …)` and its kin does a `;` stand inside parentheses. */
function isControlHead(tokens: readonly Token[], open: number | undefined, next: number): boolean {
  if (open === undefined) return false;
  const { text } = at(tokens, open - 1);
  if (text === "for") return true;
  return (CONTROL_WORDS.has(text) || text === "constexpr") && at(tokens, next).text !== "}";
}

function continuesStatement(tokens: readonly Token[], first: number, next: number): boolean {
  const { text } = at(tokens, next);
  if (text !== "while") return text === "else" || text === "catch";
  const count = (word: string): number =>
    tokens.slice(first, next).filter((token) => token.text === word).length;
  return count("do") > count("while");
}

/** Whether the piece goes on after a block, as it does after a lambda. */
function continues(tokens: readonly Token[], first: number, next: number): boolean {
  const token = at(tokens, next);
  if (token.kind !== "sign") return continuesStatement(tokens, first, next);
  return /^[;,.]$/.test(token.text) || !(token.startsLine || /^[{}]$/.test(token.text));
}
