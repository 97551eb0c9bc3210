// Common C++ that the grammar cannot read, rewritten before the first parse. Rarer shapes are in
// simplifications.ts. `grammars/cpp.md` lists both.
import { applyEdits, edit, findEdits, seek, type Edit, type Rule } from "./edits.js";
import { afterName, angleCloserOf, startOfName } from "./names.js";
import { at, closerOf, type Token } from "./tokens.js";
import { isIdentifier, TYPE_WORDS, UNKNOWN } from "./words.js";

/** By the token that sets each off. */
const RULES = new Map<string, Rule>([
  ["operator", operatorName],
  ["->*", memberPointerAccess],
  [".*", memberPointerAccess],
  ["*", (tokens, index) => memberPointerType(tokens, index) ?? unnamedDefault(tokens, index)],
  ["&", unnamedDefault],
  ["&&", unnamedDefault],
  ["=", bracedDefault],
  ["typename", typenameInExpression],
  ["template", explicitInstantiation],
  ["new", (tokens, index) => arrayOfPointers(tokens, index) ?? newConst(tokens, index)],
  ["{", onlyAnEmptyBlock],
  ["<", memberTemplateCall],
  [")", oldStyleParameters],
  ["switch", switchWithoutBraces],
  ["~", qualifiedDestructor],
  ["typeid", typeOperand],
]);

export function repairForGrammar(tokens: readonly Token[]): readonly Token[] {
  const rule: Rule = (_, index) => RULES.get(at(tokens, index).text)?.(tokens, index);
  return applyEdits(tokens, findEdits(tokens, rule));
}

/** The grammar knows operators' names in few places, so the parser is shown an identifier. */
function operatorName(tokens: readonly Token[], index: number): Edit | undefined {
  if (at(tokens, index).standIn) return undefined;
  const first = at(tokens, index + 1);
  const isAccessed = /^(?:\.|->|return)$/.test(at(tokens, index - 1).text);
  let last = first.text === "(" || first.text === "[" ? index + 2 : index + 1;
  if (first.text === "new" || first.text === "delete") {
    if (at(tokens, index + 2).text === "[") last += 2;
  } else if (first.kind !== "sign" || first.text === "::") {
    if (!isAccessed) return undefined;
    last = seek(tokens, index + 1, "(", ";") - 1;
  }
  const words = tokens.slice(index, Math.max(last, index) + 1);
  const text = words.map((word) => (word.kind === "name" ? ` ${word.text}` : word.text)).join("");
  const name = at(tokens, index).respelled("name", text.trimStart());
  name.end = Math.max(name.end, at(tokens, last).end);
  name.standIn = "_".repeat(name.text.length);
  return edit(tokens, index, last, [name]);
}

/** `object->*member` is read as a binary operator of unknown type. */
function memberPointerAccess(tokens: readonly Token[], index: number): Edit | undefined {
  return edit(tokens, index, index, `% ${UNKNOWN} %`);
}

/** `int Owner::*` is read as a plain pointer. */
function memberPointerType(tokens: readonly Token[], index: number): Edit | undefined {
  if (at(tokens, index - 1).text !== "::") return undefined;
  return edit(tokens, startOfName(tokens, index - 2), index, [at(tokens, index)]);
}

/** `Condition<T>* = nullptr` gets a name. */
function unnamedDefault(tokens: readonly Token[], index: number): Edit | undefined {
  if (at(tokens, index + 1).text !== "=") return undefined;
  // `-> Item& = delete;` and `() const& = 0;` end a function instead.
  if (at(tokens, index + 3).text === ";") return undefined;
  return edit(tokens, index, index, [at(tokens, index)], `${UNKNOWN}_name`);
}

/** `Options options = {}` as a parameter gets a type before its braces. */
function bracedDefault(tokens: readonly Token[], index: number): Edit | undefined {
  if (at(tokens, index + 1).text !== "{") return undefined;
  const close = closerOf(tokens, index + 1);
  const next = at(tokens, close + 1).text;
  const isParameter =
    next === ")" || (next === "," && at(tokens, seek(tokens, close + 1, ")", ";")).text === ")");
  return isParameter ? edit(tokens, index, index, [at(tokens, index)], UNKNOWN) : undefined;
}

/** `typename T::Tag{}` and `using typename Base::Item;` do without the keyword. */
function typenameInExpression(tokens: readonly Token[], index: number): Edit | undefined {
  const previous = at(tokens, index - 1).text;
  if (previous === "using") return edit(tokens, index, index);
  const next = at(tokens, afterName(tokens, index + 1)).text;
  return previous !== "->" && (next === "(" || next === "{")
    ? edit(tokens, index, index)
    : undefined;
}

/** `extern template class Box<int>;` declares nothing new. */
function explicitInstantiation(tokens: readonly Token[], index: number): Edit | undefined {
  if (at(tokens, index + 1).text === "<" || at(tokens, index).standIn) return undefined;
  const first = at(tokens, index - 1).text === "extern" ? index - 1 : index;
  const previous = at(tokens, first - 1);
  if (previous.kind !== "branch" && !/^[;{}]?$/.test(previous.text)) return undefined;
  const last = seek(tokens, index, ";", "{");
  return at(tokens, last).text === ";" ? edit(tokens, first, last) : undefined;
}

/** `new Item*[count]` constructs no `Item`. */
function arrayOfPointers(tokens: readonly Token[], index: number): Edit | undefined {
  let last = index + 1;
  while (TYPE_WORDS.has(at(tokens, last).text) || at(tokens, last).text === "const") last++;
  last = afterName(tokens, last);
  if (at(tokens, last).text !== "*" || at(tokens, index).standIn) return undefined;
  while (at(tokens, last + 1).text === "*") last++;
  return edit(tokens, index + 1, last, UNKNOWN);
}

/** `typeid` is parsed as a call, so it cannot take `int` or `Item*`. */
function typeOperand(tokens: readonly Token[], index: number): Edit | undefined {
  const close = closerOf(tokens, index + 1);
  const { text } = at(tokens, close - 1);
  const isType = TYPE_WORDS.has(text) || text === "*" || text === "&";
  return isType ? edit(tokens, index + 2, close - 1, UNKNOWN) : undefined;
}

function newConst(tokens: readonly Token[], index: number): Edit | undefined {
  return at(tokens, index + 1).text === "const" ? edit(tokens, index + 1, index + 1) : undefined;
}

/** `switch (0) case 0: default: …` is how macros shield an `if` from a later `else`. */
function switchWithoutBraces(tokens: readonly Token[], index: number): Edit | undefined {
  const close = closerOf(tokens, index + 1);
  let last = close;
  while (last >= 0 && /^(?:case|default)$/.test(at(tokens, last + 1).text))
    last = seek(tokens, last + 1, ":", ";");
  return close === index + 3 && last > close ? edit(tokens, index, last) : undefined;
}

/** `node->Node::~Node()` does without its qualifier. */
function qualifiedDestructor(tokens: readonly Token[], index: number): Edit | undefined {
  if (at(tokens, index - 1).text !== "::") return undefined;
  const first = startOfName(tokens, index - 2);
  return /^(?:\.|->)$/.test(at(tokens, first - 1).text)
    ? edit(tokens, first, index - 1)
    : undefined;
}

/** `void f() { {} }` is taken for a variable with an initialiser. */
function onlyAnEmptyBlock(tokens: readonly Token[], index: number): Edit | undefined {
  if (at(tokens, index + 1).text !== "{" || at(tokens, index - 1).text !== ")") return undefined;
  const matches = at(tokens, index + 2).text === "}" && at(tokens, index + 3).text === "}";
  return matches ? edit(tokens, index + 1, index + 2) : undefined;
}

/** Without the word `template`, `pair.get<0>(x)` is read as two comparisons, with no error. */
function memberTemplateCall(tokens: readonly Token[], index: number): Edit | undefined {
  const access = at(tokens, index - 2).text;
  if ((access !== "." && access !== "->") || at(tokens, index).spaced) return undefined;
  const close = angleCloserOf(tokens, index);
  if (close < 0 || at(tokens, close + 1).text !== "(") return undefined;
  const inside = tokens.slice(index + 1, close);
  const logical = seek(inside, 0, "&&", "||", "?");
  if (logical >= 0 && !/^[,>.]*$/.test(at(inside, logical + 1).text)) return undefined;
  return edit(tokens, index - 2, index - 2, [at(tokens, index - 2)], "template");
}

/** `int add(a, b) int a, b; { … }`, in the style of K&R, gets parameters of unknown type. */
function oldStyleParameters(tokens: readonly Token[], index: number): Edit | undefined {
  if (at(tokens, index + 1).kind !== "name") return undefined;
  let open = index;
  while (isIdentifier(at(tokens, open - 1)) && at(tokens, open).text !== "(") {
    open -= 2;
    if (at(tokens, open).text !== ",") break;
  }
  if (at(tokens, open).text !== "(" || !isIdentifier(at(tokens, open - 1))) return undefined;
  const list = tokens.slice(open + 1, index);
  const first = tokens.slice(index + 1, Math.max(seek(tokens, index + 1, ";", "{", "="), 0));
  if (!first.some(({ kind, text }) => kind === "name" && list.some((name) => name.text === text)))
    return undefined;
  const body = seek(tokens, index + 1, "{", "=");
  if (at(tokens, body).text !== "{" || at(tokens, body - 1).text !== ";") return undefined;
  const typed = list.flatMap((name) =>
    name.text === "," ? [name] : [name.respelled("name", UNKNOWN), name],
  );
  return edit(tokens, open + 1, body - 1, typed, [at(tokens, index)]);
}
