// The code that a finding is about, spelled so that a formatter cannot change it.
// Baselines and fingerprints store this spelling: a change here needs a new version of both.
import type { Finding } from "../model/findings.js";
import type { Lines } from "../model/lines.js";

/** How many tokens before and after the name are kept. A call may hold a long lambda. */
const MAX_TOKENS = 24;
const MAX_TOKEN_LENGTH = 40;

const COMMENT = String.raw`//.*|/\*[^]*?(?:\*/|$)|#[ \t].*`;
// A string ends with its line, so that a stray quote costs no more than that.
const STRING = String.raw`"(?:[^"\\\r\n]|\\.){0,1000}"|'(?:[^'\\\r\n]|\\.){0,1000}'`;
const WORD = String.raw`[\p{L}\p{N}_$]+`;
const TOKEN = new RegExp(`(${COMMENT})|${STRING}|${WORD}|\\??\\.|\\??->|::|\\S`, "gu");
const LINKS = new Set([".", "?.", "->", "?->", "::"]);

interface Tokens {
  texts: string[];
  starts: number[];
}

/** Gives, for a finding on a call, `price.withTax(rate)`; for another, the name that it sits on. */
export function codeReader(
  source: (path: string) => Lines | undefined,
): (finding: Finding) => string {
  let last: { lines: Lines; tokens: Tokens } | undefined;
  return (finding) => {
    const lines = source(finding.path);
    if (!lines) return "";
    if (last?.lines !== lines) last = { lines, tokens: tokenise(lines.text) };
    const { texts, starts } = last.tokens;
    const { start, end } = lines.spanOf(finding);
    const [first, after] = [firstFrom(starts, start), firstFrom(starts, end)];
    if (first === after) return lines.text.slice(start, end).replace(/\s+/g, "");
    return spell(texts.slice(startOfReceiver(texts, first), endOfArguments(texts, after)));
  };
}

function tokenise(text: string): Tokens {
  const tokens: Tokens = { texts: [], starts: [] };
  for (const { 0: token, 1: comment, index } of text.matchAll(TOKEN)) {
    if (comment !== undefined) continue;
    if ((token === ")" || token === "]" || token === "}") && tokens.texts.at(-1) === ",") {
      tokens.texts.pop();
      tokens.starts.pop();
    }
    tokens.texts.push(token);
    tokens.starts.push(index);
  }
  return tokens;
}

function firstFrom(starts: number[], offset: number): number {
  let [low, high] = [0, starts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((starts[middle] ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

function nesting(token: string | undefined): number {
  if (token === "(" || token === "[" || token === "{") return 1;
  return token === ")" || token === "]" || token === "}" ? -1 : 0;
}

function startOfReceiver(texts: string[], name: number): number {
  const earliest = Math.max(0, name - MAX_TOKENS);
  let start = name;
  while (start > earliest && LINKS.has(texts[start - 1] ?? "")) {
    start--;
    // Back over the link's brackets, if it has any, and then over its name.
    let depth = 0;
    while (start > earliest && (depth < 0 || nesting(texts[start - 1]) < 0)) {
      depth += nesting(texts[--start]);
      if (depth === 0 && texts[start] === "(") break;
    }
    if (start > earliest && /^[\p{L}\p{N}_$"']/u.test(texts[start - 1] ?? "")) start--;
  }
  return start;
}

function endOfArguments(texts: string[], afterName: number): number {
  if (texts[afterName] !== "(") return afterName;
  const latest = Math.min(texts.length, afterName + MAX_TOKENS);
  let end = afterName;
  let depth = 0;
  do depth += nesting(texts[end++]);
  while (depth > 0 && end < latest);
  return end;
}

function spell(texts: string[]): string {
  return texts.map((text) => text.slice(0, MAX_TOKEN_LENGTH).replaceAll('"', "'")).join("");
}
