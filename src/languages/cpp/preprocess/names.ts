import { at, closerOf, nesting, textAt, type Token } from "./tokens.js";
import { isIdentifier } from "./words.js";

/** A `<` may be a comparison, so the search for its partner must not run on through the file. */
const MAX_TEMPLATE_ARGUMENT_TOKENS = 1000;

/** The index of the `>` that closes the `<` at `open`, or -1. A `>>` closes two. */
export function angleCloserOf(tokens: readonly Token[], open: number): number {
  let angles = 0;
  let brackets = 0;
  for (let index = open; index < open + MAX_TEMPLATE_ARGUMENT_TOKENS; index++) {
    const token = at(tokens, index);
    brackets += nesting(token);
    if (brackets < 0 || token.text === ";") return -1;
    if (brackets > 0) continue;
    if (token.text === "<" && at(tokens, index - 1).kind === "name") angles++;
    else if (token.text === ">" || token.text === ">>") angles -= token.text.length;
    if (angles <= 0) return index > open ? index : -1;
  }
  return -1;
}

/** The index after the name at `first`, which may have qualifiers and template arguments. */
export function afterName(tokens: readonly Token[], first: number): number {
  let index = at(tokens, first).text === "::" ? first + 1 : first;
  while (isIdentifier(at(tokens, index))) {
    index++;
    if (at(tokens, index).text === "<") index = Math.max(angleCloserOf(tokens, index) + 1, index);
    if (at(tokens, index).text !== "::") break;
    index += at(tokens, index + 1).text === "template" ? 2 : 1;
  }
  return index;
}

/** The index of the first token of the name that ends at `last`, or -1. */
export function startOfName(tokens: readonly Token[], last: number): number {
  let angles = 0;
  for (let index = last; index >= 0 && last - index < MAX_TEMPLATE_ARGUMENT_TOKENS; index--) {
    const token = at(tokens, index);
    if (token.text === ">" || token.text === ">>") angles += token.text.length;
    else if (token.text === "<") angles--;
    else if (angles > 0) continue;
    else if (!isIdentifier(token)) return -1;
    else if (at(tokens, index - 1).text !== "::") return index;
    else if (isIdentifier(at(tokens, index - 2)) || at(tokens, index - 2).text === ">") index--;
    else return index - 1;
  }
  return -1;
}

/** The index of the comma or bracket that ends an item in a list of parameters. */
export function endOfItem(tokens: readonly Token[], first: number): number {
  let index = first;
  while (
    index < tokens.length &&
    textAt(tokens, index) !== "," &&
    nesting(at(tokens, index)) >= 0
  ) {
    if (nesting(at(tokens, index)) > 0) index = Math.max(closerOf(tokens, index), index);
    else if (textAt(tokens, index) === "<") index = Math.max(angleCloserOf(tokens, index), index);
    index++;
  }
  return index;
}
