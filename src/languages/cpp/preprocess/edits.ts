import { invent } from "./lexer.js";
import { at, nesting, type Token } from "./tokens.js";

/** Rules look ahead from many places, so a long table must not be searched to its end each time. */
const MAX_LOOK_AHEAD = 2000;

/** Replaces the tokens from `first` to `last`. */
export interface Edit {
  first: number;
  last: number;
  tokens: Token[];
}

/** Looks at the token at `index`, and at its neighbours. */
export type Rule = (tokens: readonly Token[], index: number) => Edit | undefined;

/** Text among the parts is made into tokens that stand for all that is replaced. */
export function edit(
  tokens: readonly Token[],
  first: number,
  last: number,
  ...parts: (string | readonly Token[])[]
): Edit | undefined {
  if (first < 0 || last < first) return undefined;
  const made = parts.flatMap((part) =>
    typeof part === "string" ? invent(part, at(tokens, first), at(tokens, last)) : part,
  );
  return { first, last, tokens: made };
}

export function findEdits(tokens: readonly Token[], rule: Rule): Edit[] {
  const edits: Edit[] = [];
  let done = -1;
  for (let index = 0; index < tokens.length; index++) {
    const found = rule(tokens, index);
    if (!found || found.first <= done) continue;
    edits.push(found);
    done = index = Math.max(found.last, index);
  }
  return edits;
}

export function applyEdits(tokens: readonly Token[], edits: readonly Edit[]): readonly Token[] {
  if (edits.length === 0) return tokens;
  const output: Token[] = [];
  let index = 0;
  for (const { first, last, tokens: replacement } of edits) {
    while (index < first) output.push(at(tokens, index++));
    const place = output.length;
    for (const token of replacement) output.push(token);
    index = last + 1;
    const { attributes } = at(tokens, first);
    const heir = at(output, place);
    if (!attributes || heir.attributes || heir.kind !== "name") continue;
    output[place] = Object.assign(heir.copy(), { attributes });
  }
  while (index < tokens.length) output.push(at(tokens, index++));
  return output;
}

/** The index of the next token with this text that is outside all brackets opened since `from`. */
export function seek(tokens: readonly Token[], from: number, ...texts: string[]): number {
  let depth = 0;
  const end = Math.min(tokens.length, from + MAX_LOOK_AHEAD);
  for (let index = from; index < end && depth >= 0; index++) {
    if (depth === 0 && texts.includes(at(tokens, index).text)) return index;
    depth += nesting(at(tokens, index));
  }
  return -1;
}
