import { qualify } from "../../model/names.js";
import {
  annotatedOperator,
  isSymbolicOperator,
  NAMESPACE_ITSELF,
  type Outline,
} from "../../model/outline.js";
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
  const usesOnly = new UsesOnly(tokens);
  for (let index = 0; index < tokens.length; index++) {
    const token = at(tokens, index);
    const namespace = namespaces.at(-1) ?? "";
    const isUse = usesOnly.covers(index, first, parentheses);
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
    else if (token.kind === "name" && (!isUse || opensClass(tokens, index))) {
      if (
        parentheses === 0 &&
        textAt(tokens, first) !== "using" &&
        qualifiesDeclaredName(tokens, index)
      )
        defines.add(token.text);
      const name = declaredName(tokens, first, index, parentheses);
      if (name !== undefined) declares.add(qualify(namespace, name));
    }
  }
  const folded = (names: Set<string>): string[] => [...names].map((name) => name.toLowerCase());
  return { declares: folded(declares), defines: folded(defines), extends: folded(bases(tokens)) };
}

/**
 * Follows a declaration, to tell the parts where names are only used: template arguments,
 * initialisers, bases and a trailing result. A file is parsed for each name that it may declare,
 * and nearly all files use `std` and `size_t`.
 */
class UsesOnly {
  private first = -1;
  private argumentsEnd = -1;
  private after = "";
  /** It has a `<` that may or may not open template arguments. */
  private isUnclear = false;

  constructor(private readonly tokens: readonly Token[]) {}

  /** Takes each token in turn. `first` is that of its declaration. */
  covers(index: number, first: number, parentheses: number): boolean {
    if (first !== this.first) [this.first, this.after, this.isUnclear] = [first, "", false];
    if (index <= this.argumentsEnd) return true;
    const { text } = at(this.tokens, index);
    if (parentheses > 0) return this.after !== "";
    if (text === "<") {
      this.argumentsEnd = this.after === "=" ? -1 : angleCloserOf(this.tokens, index);
      this.isUnclear ||= this.argumentsEnd < 0;
    } else if (text === "," && this.after !== ":") this.after = "";
    else if (text === "=" || text === ":" || text === "->") this.after ||= text;
    return this.after !== "" && !this.isUnclear;
  }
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

function afterArguments(tokens: readonly Token[], index: number): number {
  const close = textAt(tokens, index + 1) === "<" ? angleCloserOf(tokens, index + 1) : -1;
  return Math.max(close, index) + 1;
}

/** `using Alias = struct Name { … };` declares both. */
function opensClass(tokens: readonly Token[], index: number): boolean {
  return CLASS_WORDS.has(textAt(tokens, index - 1)) && /^[{:]$/.test(textAt(tokens, index + 1));
}

function qualifiesDeclaredName(tokens: readonly Token[], index: number): boolean {
  const colons = afterArguments(tokens, index);
  if (textAt(tokens, colons) !== "::") return false;
  const name = textAt(tokens, colons + 1) === "template" ? colons + 2 : colons + 1;
  if (/^(?:operator|~)$/.test(textAt(tokens, name))) return true;
  return AFTER_A_DECLARED_NAME.has(textAt(tokens, afterArguments(tokens, name)));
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
  if (previous === "namespace" && textAt(tokens, index + 1) !== "=") return undefined;
  if (previous === "::" && textAt(tokens, first) !== "using") return undefined;
  const isDeclared =
    parentheses > 0
      ? isParenthesisedDeclarator(tokens, index)
      : AFTER_A_DECLARED_NAME.has(textAt(tokens, afterArguments(tokens, index)));
  return isDeclared ? text : undefined;
}

/** `(max)(…)` and `(CALLBACK* Handler)(…)`, but not the parameter in `close(File* file)`. */
function isParenthesisedDeclarator(tokens: readonly Token[], index: number): boolean {
  const next = afterArguments(tokens, index);
  if (!/^[(*&]$/.test(textAt(tokens, index - 1))) return false;
  if (textAt(tokens, next) !== ")") return /^[[(]$/.test(textAt(tokens, next));
  let before = index - 1;
  while (/^(?:[*&]|const)$/.test(textAt(tokens, before))) before--;
  return textAt(tokens, before) === "(" || /^[[(]$/.test(textAt(tokens, next + 1));
}

/** Every operator that has an attribute between the `;` before it and the end of its head. */
function annotatedOperators(tokens: readonly Token[]): Set<string> {
  const keys = new Set<string>();
  let followsAttribute = false;
  for (let index = 0; index < tokens.length; index++) {
    const { text, attributes } = at(tokens, index);
    followsAttribute = text !== ";" && (followsAttribute || attributes !== undefined);
    if (!isSymbolicOperator(text)) continue;
    const last = seek(tokens, index, ";", "{");
    const rest = tokens.slice(index, Math.max(last + 1, index));
    if (followsAttribute || last < 0 || rest.some((token) => token.attributes))
      keys.add(annotatedOperator(text));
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
