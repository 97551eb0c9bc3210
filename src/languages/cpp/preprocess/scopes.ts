import { angleCloserOf } from "./names.js";
import { at, nesting, openerOf, type Token } from "./tokens.js";
import { CLASS_WORDS, wordSet } from "./words.js";

/** What a pair of braces holds. A `list` is an initialiser or an enum's constants. */
export type Scope = "namespace" | "class" | "body" | "list";

const BEFORE_A_BODY = wordSet("; { } : & && else do try const noexcept override final mutable");

/** Judges a `{` by the tokens from `first`, where its statement or declaration starts, up to it. */
export function scopeOpenedAt(
  tokens: readonly Token[],
  first: number,
  open: number,
  outer: Scope,
): Scope {
  const previous = at(tokens, open - 1);
  if (previous.text === "=" || previous.text === "," || previous.text === "(") return "list";
  if (open === first) return outer === "list" ? "list" : "body";
  if (previous.kind === "string" || previous.text === "export") return "namespace";
  const declared = declaredScope(tokens, first, open);
  if (declared) return declared;
  if (previous.text === ")") return isCast(tokens, openerOf(tokens, open - 1)) ? "list" : "body";
  if (previous.text === "]") {
    const beforeBracket = at(tokens, openerOf(tokens, open - 1) - 1);
    return beforeBracket.kind === "name" && beforeBracket.text !== "return" ? "list" : "body";
  }
  const isBody = BEFORE_A_BODY.has(previous.text) || endsInResultType(tokens, first, open);
  return isBody ? "body" : "list";
}

function declaredScope(tokens: readonly Token[], first: number, open: number): Scope | undefined {
  let scope: Scope | undefined;
  for (let index = first; index < open; index++) {
    const { text } = at(tokens, index);
    if (text === "namespace") return "namespace";
    if (text === "<") index = Math.max(angleCloserOf(tokens, index), index);
    else if (text === ":" && scope) return scope;
    else if (CLASS_WORDS.has(text)) scope ??= text === "enum" ? "list" : "class";
    else if (text === "(" || text === "=" || text === "{") return undefined;
  }
  return scope;
}

/** As in the compound literal `(struct point){ 1, 2 }`. */
function isCast(tokens: readonly Token[], open: number): boolean {
  const { kind, text } = at(tokens, open - 1);
  if (at(tokens, open - 2).text === "operator") return false;
  return text === "return" || (kind === "sign" && /^[=,(&?{:]$/.test(text));
}

function endsInResultType(tokens: readonly Token[], first: number, open: number): boolean {
  for (let index = open - 1; index > first; index--) {
    const token = at(tokens, index);
    if (token.text === "requires") return true;
    if (token.text === "->")
      return /^(?:\)|&|const|noexcept|mutable)$/.test(at(tokens, index - 1).text);
    if (token.text === ")") index = openerOf(tokens, index);
    else if (nesting(token) !== 0 || token.text === "=") return false;
  }
  return false;
}
