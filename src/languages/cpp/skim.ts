import { qualify } from "../../model/names.js";
import { annotatedOperator, NAMESPACE_ITSELF, type Outline } from "../../model/outline.js";
import { pairBraces } from "./preprocess/braces.js";
import { seek } from "./preprocess/edits.js";
import { angleCloserOf } from "./preprocess/names.js";
import { scopeOpenedAt } from "./preprocess/scopes.js";
import { at, textAt, type Token } from "./preprocess/tokens.js";
import { CLASS_WORDS, isIdentifier, wordSet } from "./preprocess/words.js";

const AFTER_A_DECLARED_NAME = wordSet("( ; = , [ { : final asm");

/**
 * A superset of the file's outline, from its prepared tokens and without parsing. Gives nothing
 * when the braces do not balance, or a type has no name.
 */
export function skimOutline(tokens: readonly Token[]): Outline | undefined {
  const pairs = pairBraces(tokens);
  const braces = tokens.filter(({ text }) => text === "{").length;
  if (pairs.has(-1) || pairs.size !== braces) return undefined;
  const declares = annotatedOperators(tokens);
  const defines = new Set<string>();
  const namespaces: string[] = [];
  let first = 0;
  let parentheses = 0;
  for (let index = 0; index < tokens.length; index++) {
    const token = at(tokens, index);
    const namespace = namespaces.at(-1) ?? "";
    if (token.text === "{") {
      const scope = scopeOpenedAt(tokens, first, index, "namespace");
      const head = tokens.slice(first, index);
      if (isUnnamedType(head)) return undefined;
      const close = pairs.get(index) ?? index;
      if (scope === "namespace") namespaces.push(enter(namespace, head, declares));
      else if (head.some(({ text }) => text === "enum"))
        for (const name of enumerators(tokens, index, close))
          declares.add(qualify(namespace, name));
      if (scope !== "namespace") index = close;
      first = index + 1;
    } else if (token.text === "}" || token.text === ";" || token.kind === "branch") {
      if (token.text === "}") namespaces.pop();
      first = index + 1;
      parentheses = 0;
    } else if (token.text === "(") parentheses++;
    else if (token.text === ")") parentheses--;
    else if (token.kind === "name") {
      if (isQualifier(tokens, index) && parentheses === 0) defines.add(token.text);
      const name = declaredName(tokens, first, index, parentheses);
      if (name !== undefined) declares.add(qualify(namespace, name));
    }
  }
  const folded = (names: Set<string>): string[] => [...names].map((name) => name.toLowerCase());
  return { declares: folded(declares), defines: folded(defines), extends: folded(bases(tokens)) };
}

/** Gives the namespace that `head` opens. An inline one is only a name in the one around it. */
function enter(outer: string, head: readonly Token[], declares: Set<string>): string {
  const names = head.slice(head.findIndex(({ text }) => text === "namespace") + 1);
  if (names.length === head.length) return outer;
  const isInline = (token: Token): boolean =>
    textAt(head, head.length - names.length - 2) === "inline" ||
    textAt(names, names.indexOf(token) - 1) === "inline";
  const parts = names.filter(isIdentifier);
  const inner = parts
    .filter((part) => !isInline(part))
    .reduce((path, { text }) => qualify(path, text), outer);
  for (const part of parts.filter(isInline)) declares.add(qualify(inner, part.text));
  if (head.some(({ attributes }) => attributes)) declares.add(qualify(inner, NAMESPACE_ITSELF));
  return inner;
}

/** Lowering makes up a name for it. */
function isUnnamedType(head: readonly Token[]): boolean {
  const word = head.findIndex(({ text }) => CLASS_WORDS.has(text));
  const isUnnamed = word >= 0 && /^:?$/.test(textAt(head, word + 1));
  return isUnnamed && textAt(head, 0) !== "typedef";
}

function afterArguments(tokens: readonly Token[], index: number): string {
  const close = textAt(tokens, index + 1) === "<" ? angleCloserOf(tokens, index + 1) : -1;
  return textAt(tokens, Math.max(close, index) + 1);
}

function isQualifier(tokens: readonly Token[], index: number): boolean {
  return afterArguments(tokens, index) === "::";
}

function declaredName(
  tokens: readonly Token[],
  first: number,
  index: number,
  parentheses: number,
): string | undefined {
  const { text } = at(tokens, index);
  const previous = textAt(tokens, index - 1);
  if (previous === "using" && (text === "namespace" || text === "enum")) return NAMESPACE_ITSELF;
  if (text === "operator") {
    const words = tokens.slice(index, Math.max(seek(tokens, index, "("), index));
    return words.map((word) => word.text).join("");
  }
  if (!isIdentifier(at(tokens, index))) return undefined;
  if (CLASS_WORDS.has(previous)) return text;
  if (previous === "::" && textAt(tokens, first) !== "using") return undefined;
  const next = afterArguments(tokens, index);
  if (parentheses > 0) return /^[(*&]$/.test(previous) && /^[)[(]$/.test(next) ? text : undefined;
  return AFTER_A_DECLARED_NAME.has(next) ? text : undefined;
}

/** Every operator that has an attribute between the `;` before it and the end of its head. */
function annotatedOperators(tokens: readonly Token[]): Set<string> {
  const keys = new Set<string>();
  let first = 0;
  for (let index = 0; index < tokens.length; index++) {
    const { text } = at(tokens, index);
    if (text === ";") first = index + 1;
    if (text !== "operator") continue;
    const last = seek(tokens, index, ";", "{");
    if (last < 0 || tokens.slice(first, last + 1).some(({ attributes }) => attributes))
      keys.add(annotatedOperator(text + textAt(tokens, index + 1)));
  }
  return keys;
}

function enumerators(tokens: readonly Token[], open: number, close: number): string[] {
  return tokens
    .slice(open + 1, close)
    .filter((token, index) => token.kind === "name" && /^[{,]$/.test(textAt(tokens, open + index)))
    .map(({ text }) => text);
}

/** Every name in the base clause of any class, however deeply it is nested. */
function bases(tokens: readonly Token[]): Set<string> {
  const names = new Set<string>();
  for (let index = 0; index < tokens.length; index++) {
    const { text } = at(tokens, index);
    if (text !== "class" && text !== "struct" && text !== "enum") continue;
    const colon = seek(tokens, index, ":", "{", ";");
    if (textAt(tokens, colon) !== ":") continue;
    const clause = tokens.slice(colon, Math.max(seek(tokens, colon, "{", ";"), colon));
    for (const token of clause) if (token.kind === "name") names.add(token.text);
  }
  return names;
}
