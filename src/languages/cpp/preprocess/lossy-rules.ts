import { edit, seek, type Edit, type Rule } from "./edits.js";
import { angleCloserOf, endOfItem } from "./names.js";
import { at, closerOf, textAt, type Token } from "./tokens.js";
import { CONTROL_WORDS, isIdentifier, looksLikeMacro, TYPE_WORDS, UNKNOWN, USE } from "./words.js";

/** Simplifications that give up part of a type or a value. */
export const LOSSY: Rule[] = [defaultArgument, templateArguments, assembly, designator];

/** These guess that a name is a macro, and are tried on one name at a time. */
export const GUESSES: Rule[] = [macroAsNothing, macroAsName];

function defaultArgument(tokens: readonly Token[], index: number): Edit | undefined {
  if (textAt(tokens, index) !== "=" || textAt(tokens, seek(tokens, index, ")", ";")) !== ")")
    return undefined;
  const last = endOfItem(tokens, index + 1) - 1;
  const isPlausible = last > index && at(tokens, seek(tokens, 0, "(") - 1).kind === "name";
  const inStatement = CONTROL_WORDS.has(textAt(tokens, 0));
  return isPlausible && !inStatement ? edit(tokens, index + 1, last, UNKNOWN) : undefined;
}

function templateArguments(tokens: readonly Token[], index: number): Edit | undefined {
  if (textAt(tokens, index) !== "<" || textAt(tokens, index - 1) === "template") return undefined;
  if (textAt(tokens, index - 1) === "" || at(tokens, index - 1).kind !== "name") return undefined;
  const close = angleCloserOf(tokens, index);
  if (textAt(tokens, index - 3) === "~" || textAt(tokens, index - 2) === "~")
    return edit(tokens, index, close);
  const closesOuter = textAt(tokens, close) === ">>" && !closesTwo(tokens, index, close);
  return edit(tokens, index + 1, close, `${UNKNOWN} ${closesOuter ? "> >" : ">"}`);
}

/** Whether the `>>` at `close` ends both the list at `open` and one inside it. */
function closesTwo(tokens: readonly Token[], open: number, close: number): boolean {
  for (let index = open + 1; index < close; index++)
    if (textAt(tokens, index) === "<" && angleCloserOf(tokens, index) === close) return true;
  return false;
}

function assembly(tokens: readonly Token[], index: number): Edit | undefined {
  if (textAt(tokens, index) !== "asm") return undefined;
  const close = closerOf(tokens, seek(tokens, index, "(", "{"));
  const isLabel = textAt(tokens, index - 1) === ")" && !CONTROL_WORDS.has(textAt(tokens, 0));
  return edit(
    tokens,
    index,
    close,
    isLabel || isIdentifier(at(tokens, index - 1)) ? "" : `${USE}()`,
  );
}

/** `.field{1}` and `[1 ... 5] =` in an initialiser. */
function designator(tokens: readonly Token[], index: number): Edit | undefined {
  if (!/^[{,]$/.test(textAt(tokens, index - 1))) return undefined;
  if (textAt(tokens, index) === "." && textAt(tokens, index + 2) === "{")
    return edit(tokens, index, index + 1);
  const close = textAt(tokens, index) === "[" ? closerOf(tokens, index) : -1;
  return textAt(tokens, close + 1) === "=" ? edit(tokens, index, close + 1) : undefined;
}

function endOfUse(tokens: readonly Token[], index: number): number {
  return textAt(tokens, index + 1) === "(" ? closerOf(tokens, index + 1) : index;
}

function macroAsNothing(tokens: readonly Token[], index: number): Edit | undefined {
  const last = looksLikeMacro(at(tokens, index)) ? endOfUse(tokens, index) : -1;
  const next = at(tokens, last + 1);
  // Only what could be an annotation: taking out an operand or a receiver would change the code.
  const annotates = next.kind === "name" || /^[;,)={*&]$/.test(next.text);
  return annotates && next.text !== "" ? edit(tokens, index, last) : undefined;
}

/** A macro that makes a type or a value, and takes what no function could. */
function macroAsName(tokens: readonly Token[], index: number): Edit | undefined {
  const name = at(tokens, index);
  if (!isIdentifier(name) || textAt(tokens, index + 1) !== "(") return undefined;
  const last = endOfUse(tokens, index);
  const previous = at(tokens, index - 1);
  const isDeclared =
    previous.kind === "name" ? previous.text !== "return" : /^[*&>]$/.test(previous.text);
  const takesType =
    !isDeclared &&
    tokens.slice(index + 2, last).some(({ text }) => TYPE_WORDS.has(text) || text === "struct");
  const next = at(tokens, last + 1);
  const isType =
    next.text === "*" ||
    (next.text === "{" && !next.spaced) ||
    (isIdentifier(next) && !next.startsLine);
  if (/^(?:\.|->|::)$/.test(textAt(tokens, index - 1))) return undefined;
  return looksLikeMacro(name) || takesType || isType
    ? edit(tokens, index, last, UNKNOWN)
    : undefined;
}

/** `BENCHMARK(run)->Arg(8);` outside any function can only be a macro's use. */
export function wholeMacroUse(tokens: readonly Token[]): Edit | undefined {
  const first = textAt(tokens, 0) === "static" || textAt(tokens, 0) === "extern" ? 1 : 0;
  const isUse = isIdentifier(at(tokens, first)) && textAt(tokens, first + 1) === "(";
  const next = textAt(tokens, endOfUse(tokens, first) + 1);
  const isWhole = looksLikeMacro(at(tokens, first)) || next === ";" || next === "";
  return isUse && isWhole ? edit(tokens, 0, tokens.length - 1) : undefined;
}
