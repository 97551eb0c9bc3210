import { edit, seek, type Edit, type Rule } from "./edits.js";
import { angleCloserOf, endOfItem } from "./names.js";
import { at, closerOf, textAt, type Token } from "./tokens.js";
import { isIdentifier, UNKNOWN } from "./words.js";

/** Simplifications that lose no read, write or call. The least drastic come first. */
export const FAITHFUL: Rule[] = [
  deletedFunction,
  moduleSyntax,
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
  declarationAsLoopCondition,
];

/** The grammar allows `= delete` and `= default` on some members only. */
function deletedFunction(tokens: readonly Token[], index: number): Edit | undefined {
  const matches =
    textAt(tokens, index) === "=" && /^de(?:lete|fault)$/.test(textAt(tokens, index + 1));
  if (!matches) return undefined;
  const ending = textAt(tokens, index + 1) === "delete" ? "= __mustuse_deleted" : "{}";
  return edit(tokens, index, seek(tokens, index, ";") - 1, ending);
}

/** `export module shop.cart;` and `import <vector>;` are left out, and so is any other `export`. */
function moduleSyntax(tokens: readonly Token[], index: number): Edit | undefined {
  const first = textAt(tokens, 0) === "export" ? 1 : 0;
  if (index > 0) return undefined;
  if (/^(?:module|import)$/.test(textAt(tokens, first)) && seek(tokens, first, "(", "=") < 0)
    return edit(tokens, 0, seek(tokens, 0, ";"));
  return first === 1
    ? edit(tokens, 0, 0, textAt(tokens, 1) === "{" ? 'extern "C++"' : "")
    : undefined;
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

/** `for (; Item* item = next(); )` declares it in the first clause. */
function declarationAsLoopCondition(tokens: readonly Token[], index: number): Edit | undefined {
  if (textAt(tokens, index - 2) !== "for" || textAt(tokens, index) !== ";") return undefined;
  const end = seek(tokens, index + 1, ";");
  const equals = seek(tokens, index + 1, "=");
  if (equals < 0 || equals > end) return undefined;
  return edit(tokens, index, end - 1, tokens.slice(index + 1, end), ";", [at(tokens, equals - 1)]);
}
