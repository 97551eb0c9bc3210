import { MAX_NESTING } from "../../shared/copy-tree.js";
import { Refusal } from "../../shared/refusal.js";
import { indentAt, TEMPLATE_CLOSE, TEMPLATE_OPEN, Token } from "./token.js";

const OPENER_OF = new Map([
  [")", "("],
  ["]", "["],
  ["}", "{"],
  [TEMPLATE_CLOSE, TEMPLATE_OPEN],
]);
const OPENERS = new Set(OPENER_OF.values());

/**
 * Pairs the brackets, and marks those with no partner as broken. Where braces do not add up,
 * indentation tells which one is at fault. Those still open at the end are closed there.
 */
export function pairBrackets(source: string, tokens: Token[]): void {
  const open: Token[] = [];
  const indent = (token: Token): number => indentAt(source, token.start);
  let surplus = 0;
  for (const token of tokens) surplus += Number(token.is("{")) - Number(token.is("}"));

  function closeBrace(token: Token): Token | undefined {
    for (let top = open.pop(); top; top = open.pop()) {
      const offset = surplus !== 0 && token.startsLine ? indent(top) - indent(token) : 0;
      if (!top.is("{")) {
        top.kind = "broken";
      } else if (surplus > 0 && offset > 0 && open.some((outer) => opensAt(outer, token))) {
        top.kind = "broken";
        surplus--;
      } else if (surplus < 0 && offset < 0) {
        open.push(top);
        surplus++;
        return undefined;
      } else return top;
    }
    return undefined;
  }

  function opensAt(opener: Token, closer: Token): boolean {
    return opener.is("{") && indent(opener) === indent(closer);
  }

  tokens.forEach((token, index) => {
    if (token.kind !== "symbol") return;
    if (OPENERS.has(token.text) && open.push(token) > MAX_NESTING)
      throw new Refusal(`nested deeper than ${MAX_NESTING} levels`);
    const wanted = OPENER_OF.get(token.text);
    if (wanted === undefined) return;
    const opener = wanted === "{" ? closeBrace(token) : close(open, wanted);
    if (opener) opener.closer = index;
    else token.kind = "broken";
  });
  closeAtEnd(open, tokens);
}

function close(open: Token[], wanted: string): Token | undefined {
  const depth = open.findLastIndex((token) => token.text === wanted || token.text === "{");
  if (open[depth]?.text !== wanted) return undefined;
  const [opener, ...unclosed] = open.splice(depth);
  for (const token of unclosed) token.kind = "broken";
  return opener;
}

function closeAtEnd(open: Token[], tokens: Token[]): void {
  const end = tokens.at(-1)?.end ?? 0;
  if (open.some((token) => token.is("{"))) tokens.push(new Token("broken", "", end, end, true));
  for (const token of open.reverse()) {
    if (token.is("{")) token.closer = tokens.push(new Token("symbol", "}", end, end, true)) - 1;
    else token.kind = "broken";
  }
}
