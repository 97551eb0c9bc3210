// Ways to make a statement or declaration that failed to parse simpler, until it does. They are
// tried on nothing else, so they may match loosely. `grammars/cpp.md` lists them.
import type { Span } from "../../../model/span.js";
import { applyEdits, edit, findEdits, seek, type Edit, type Rule } from "./edits.js";
import { afterName, angleCloserOf } from "./names.js";
import type { Scope } from "./scopes.js";
import { at, closerOf, nesting, type Token } from "./tokens.js";
import { CONTROL_WORDS, isIdentifier, looksLikeMacro, TYPE_WORDS, UNKNOWN, USE } from "./words.js";

const MAX_SINGLE_EDITS = 6;

export interface Simplified {
  tokens: readonly Token[];
  /** Source that may hold reads or writes, and is gone. */
  lost: Span[];
}

/** These keep all that the rules need. The least drastic come first. */
const FAITHFUL: Rule[] = [
  deletedFunction,
  referenceWithParentheses,
  assignmentBeforeComma,
  throwInConditional,
  conversionToLongType,
  qualifiedFunctionType,
  unnamedBitField,
  enumBase,
  packExpansionInUsing,
  unevaluatedOperand,
  templateParameters,
  oldStyleParameters,
  declarationAsLoopCondition,
];

/** These give up part of a type or a value. */
const LOSSY: Rule[] = [defaultArgument, templateArguments, assembly, designator];

/** These guess that a name is a macro, and are tried on one name at a time. */
const GUESSES: Rule[] = [macroAsNothing, macroAsName];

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
  if (whole) yield simplified({ tokens: piece, lost: [] }, [whole], macroAsNothing);
}

function simplified({ tokens, lost }: Simplified, edits: Edit[], rule: Rule): Simplified {
  const spans = (FAITHFUL.includes(rule) ? [] : edits).map(({ first, last }) => ({
    start: at(tokens, first).start,
    end: Math.max(at(tokens, first).end, at(tokens, last).end),
  }));
  return { tokens: applyEdits(tokens, edits), lost: [...lost, ...spans] };
}

function textAt(tokens: readonly Token[], index: number): string {
  return at(tokens, index).text;
}

/** The grammar allows `= delete` and `= default` on some members only. */
function deletedFunction(tokens: readonly Token[], index: number): Edit | undefined {
  const matches =
    textAt(tokens, index) === "=" && /^de(?:lete|fault)$/.test(textAt(tokens, index + 1));
  return matches ? edit(tokens, index, seek(tokens, index, ";") - 1) : undefined;
}

/** `const Item& last(items.back());` */
function referenceWithParentheses(tokens: readonly Token[], index: number): Edit | undefined {
  if (!/^(?:&&?|\*)$/.test(textAt(tokens, index - 1)) || !isIdentifier(at(tokens, index)))
    return undefined;
  if (textAt(tokens, index + 1) !== "(") return undefined;
  const isLast = textAt(tokens, closerOf(tokens, index + 1) + 1) === ";";
  const isFirst = seek(tokens, 0, "(", "=") === index + 1;
  return isFirst && isLast ? edit(tokens, index, index, [at(tokens, index)], "=") : undefined;
}

/** `(a = b, c)` is taken for the start of a fold. */
function assignmentBeforeComma(tokens: readonly Token[], index: number): Edit | undefined {
  if (textAt(tokens, index) !== "(" || isIdentifier(at(tokens, index - 1))) return undefined;
  const comma = seek(tokens, index + 1, ",", ";");
  if (textAt(tokens, comma) !== "," || textAt(tokens, index - 1) === "for") return undefined;
  const first = tokens.slice(index + 1, comma);
  const assigns = seek(first, 0, "=", "+=", "-=", "|=", "&=", "*=", "/=", "^=", "<<=", ">>=") > 0;
  return assigns ? edit(tokens, index + 1, comma - 1, "(", first, ")") : undefined;
}

/** `ok ? value : throw Error()` becomes a call of `throw`. */
function throwInConditional(tokens: readonly Token[], index: number): Edit | undefined {
  if (textAt(tokens, index) !== "throw" || !/^[?:(,]$/.test(textAt(tokens, index - 1)))
    return undefined;
  const last = seek(tokens, index, ":", ";", ")", ",") - 1;
  return edit(
    tokens,
    index,
    last,
    [at(tokens, index)],
    "(",
    tokens.slice(index + 1, last + 1),
    ")",
  );
}

/** `unsigned(x)` becomes a cast. */
function conversionToLongType(tokens: readonly Token[], index: number): Edit | undefined {
  if (!/^(?:(?:un)?signed|long|short)$/.test(textAt(tokens, index))) return undefined;
  if (textAt(tokens, index + 1) === "{") return edit(tokens, index, index, "int");
  if (textAt(tokens, index + 1) !== "(" || at(tokens, index - 1).kind !== "sign") return undefined;
  if (textAt(tokens, index + 2) === ")") return edit(tokens, index, index, "int");
  return edit(tokens, index, index, "(", [at(tokens, index)], ")");
}

/** `typedef int (*Getter)() const noexcept;` */
function qualifiedFunctionType(tokens: readonly Token[], index: number): Edit | undefined {
  if (textAt(tokens, index) !== ")" || !tokens.some(({ text }) => text === "typedef"))
    return undefined;
  let last = index;
  while (/^(?:const|volatile|noexcept|&&?)$/.test(textAt(tokens, last + 1))) last++;
  return edit(tokens, index + 1, last);
}

function unnamedBitField(tokens: readonly Token[], index: number): Edit | undefined {
  if (textAt(tokens, index) !== ":" || tokens.length > index + 3) return undefined;
  return edit(tokens, index, index, UNKNOWN, [at(tokens, index)]);
}

/** `enum : int {` has no name, and `enum E : unsigned char` a longer type than the grammar takes. */
function enumBase(tokens: readonly Token[], index: number): Edit | undefined {
  if (textAt(tokens, index) !== ":" || !tokens.slice(0, index).some(({ text }) => text === "enum"))
    return undefined;
  return edit(tokens, index, seek(tokens, index, "{", ";") - 1);
}

function packExpansionInUsing(tokens: readonly Token[], index: number): Edit | undefined {
  const matches = textAt(tokens, index) === "..." && textAt(tokens, 0) === "using";
  return matches && textAt(tokens, index + 1) === ";" ? edit(tokens, index, index) : undefined;
}

function unevaluatedOperand(tokens: readonly Token[], index: number): Edit | undefined {
  const text = textAt(tokens, index);
  if (textAt(tokens, index + 1) !== "(") return undefined;
  const close = closerOf(tokens, index + 1);
  if (text === "decltype") return edit(tokens, index, close, UNKNOWN);
  const isOperator = /^(?:noexcept|sizeof|alignof|typeid|static_assert|requires|explicit)$/.test(
    text,
  );
  return isOperator ? edit(tokens, index + 2, close - 1, UNKNOWN) : undefined;
}

/** Keeps only the names of a template's parameters, and which have defaults or are packs. */
function templateParameters(tokens: readonly Token[], index: number): Edit | undefined {
  if (textAt(tokens, index) !== "template" || textAt(tokens, index + 1) !== "<") return undefined;
  const close = angleCloserOf(tokens, index + 1);
  const parts: string[] = [];
  for (let first = index + 2; first <= close;) {
    const end = Math.min(endOfItem(tokens, first), close);
    const parameter = tokens.slice(first, end);
    const equals = parameter.findIndex(({ text }) => text === "=");
    const declared = equals < 0 ? parameter : parameter.slice(0, equals);
    const last = at(declared, declared.length - 1);
    const name = declared.length > 1 && isIdentifier(last) ? last.text : "";
    const pack = declared.slice(-2).some(({ text }) => text === "...") ? "..." : "";
    parts.push(`class ${pack} ${name}${equals < 0 ? "" : ` = ${UNKNOWN}`}`);
    first = end + 1;
  }
  return close > index + 2 ? edit(tokens, index + 2, close, `${parts.join(", ")} >`) : undefined;
}

/** The index of the comma or bracket that ends an item in a list of parameters. */
function endOfItem(tokens: readonly Token[], first: number): number {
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

/** The declarations between the `)` and the `{` of a definition in the style of K&R. */
function oldStyleParameters(tokens: readonly Token[], index: number): Edit | undefined {
  const next = at(tokens, index + 1);
  if (textAt(tokens, index) !== ")" || next.kind !== "name") return undefined;
  const open = seek(tokens, index + 1, "{");
  if (textAt(tokens, open - 1) !== ";") return undefined;
  const list = tokens.findIndex(({ text }) => text === "(");
  const names = tokens.slice(list + 1, index);
  const typed = names.flatMap((name) =>
    isIdentifier(name) ? [name.respelled("name", UNKNOWN), name] : [name],
  );
  return edit(tokens, list + 1, open - 1, typed, ")");
}

/** `for (; Item* item = next(); )` declares it in the first clause. */
function declarationAsLoopCondition(tokens: readonly Token[], index: number): Edit | undefined {
  if (textAt(tokens, index - 2) !== "for" || textAt(tokens, index) !== ";") return undefined;
  const end = seek(tokens, index + 1, ";");
  const equals = seek(tokens, index + 1, "=");
  if (equals < 0 || equals > end) return undefined;
  return edit(tokens, index, end - 1, tokens.slice(index + 1, end), ";", [at(tokens, equals - 1)]);
}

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
  const closesOuter =
    textAt(tokens, close) === ">>" &&
    afterName(tokens, index - 1) > close &&
    !closesTwo(tokens, index, close);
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
  const takesType = tokens
    .slice(index + 2, last)
    .some(({ text }) => TYPE_WORDS.has(text) || text === "struct");
  const next = at(tokens, last + 1);
  const isType = next.text === "*" || (isIdentifier(next) && !next.startsLine);
  if (/^(?:\.|->|::)$/.test(textAt(tokens, index - 1))) return undefined;
  return looksLikeMacro(name) || takesType || isType
    ? edit(tokens, index, last, UNKNOWN)
    : undefined;
}

/** `BENCHMARK(run)->Arg(8);` outside any function can only be a macro's use. */
function wholeMacroUse(tokens: readonly Token[]): Edit | undefined {
  const first = textAt(tokens, 0) === "static" || textAt(tokens, 0) === "extern" ? 1 : 0;
  const isUse = isIdentifier(at(tokens, first)) && textAt(tokens, first + 1) === "(";
  const next = textAt(tokens, endOfUse(tokens, first) + 1);
  const isWhole = looksLikeMacro(at(tokens, first)) || next === ";" || next === "";
  return isUse && isWhole ? edit(tokens, 0, tokens.length - 1) : undefined;
}
