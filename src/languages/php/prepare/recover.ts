// The parser's own recovery can swallow a whole class for one half-typed line. So lines are
// blanked, one at a time, for as long as that leaves less of the file unparsed.
import { Lines } from "../../../model/lines.js";
import type { Span } from "../../../model/span.js";
import type { Grammar } from "../../shared/grammar.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import {
  applyEdits,
  groupEnd,
  maskStrings,
  nextToken,
  previousToken,
  spanOf,
  type Edit,
} from "./edits.js";
import { prepare, type Prepared } from "./prepare.js";
import { repair } from "./repairs.js";
import { scan } from "./scan.js";

export interface Parsed extends Prepared {
  root: SyntaxNode;
  /** What had to be blanked. */
  broken: Span[];
}

interface Attempt {
  code: string;
  root: SyntaxNode;
  broken: Span[];
  damage: number;
}

/** How much text recovery may parse again, in characters and in attempts. */
const MAX_REPARSED = 4_000_000;
const MAX_ATTEMPTS = 60;
const MAX_SUSPECT_STRINGS = 20;
const MAX_SUSPECT_LINES = 8;
/** An error weighs as much as this many unparsed characters. */
const ERROR_WEIGHT = 40;

const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})(?: .*)?$/gm;

const IMPORT = /\nuse \w[\w\\]*;/g;

export function parseFile(grammar: Grammar, source: string): Parsed {
  const prepared = prepare(source);
  const sound = grammar.parseIfSound(withImportsJoined(prepared.code), prepared.plainText);
  if (sound) return { ...prepared, root: sound.root, broken: [] };

  let [mended, first] = [prepared, repaired(grammar, prepared, [])];
  const stray = first.damage > 0 ? strayQuoteLine(source) : undefined;
  if (stray) {
    const unquoted = prepare(applyEdits(source, [stray]));
    const second = repaired(grammar, unquoted, [stray]);
    if (second.damage < first.damage) [mended, first] = [unquoted, second];
  }
  const best = blankBadLines(grammar, source, first);
  return { ...mended, root: best.root, broken: best.broken.toSorted((a, b) => a.start - b.start) };
}

/** Makes one token of each imported name, at the same length, which is quicker to parse. */
function withImportsJoined(code: string): string {
  return code.replace(IMPORT, (found) => found.replaceAll("\\", "_"));
}

/** Both sides of a merge conflict stay, and its markers go. */
function repaired(grammar: Grammar, { code }: Prepared, broken: Span[]): Attempt {
  const markers = [...maskStrings(code).matchAll(CONFLICT_MARKER)].map(spanOf);
  return attempt(grammar, repair(applyEdits(code, markers)), [...broken, ...markers]);
}

function attempt(grammar: Grammar, code: string, broken: Span[]): Attempt {
  const { root } = grammar.parse(code);
  let damage = 0;
  for (const error of errorsIn(root))
    damage += ERROR_WEIGHT + code.slice(error.start, error.end).replace(/\s/g, "").length;
  return { code, root, broken, damage };
}

/** What is blanked is lost too. */
function loss({ damage, broken }: Attempt): number {
  return broken.reduce((sum, { start, end }) => sum + (end - start) / 2, damage);
}

function errorsIn(node: SyntaxNode): SyntaxNode[] {
  if (!node.hasError) return [];
  const inner = node.children.flatMap(errorsIn);
  return node.type === "ERROR" || inner.length === 0 ? [node, ...inner] : inner;
}

function blankBadLines(grammar: Grammar, source: string, first: Attempt): Attempt {
  const lines = new Lines(source);
  let budget = Math.min(MAX_ATTEMPTS, MAX_REPARSED / source.length);
  let current = first;
  while (current.damage > 0) {
    let best = current;
    for (const edit of candidates(current, lines)) {
      if (best.damage === 0 || budget-- <= 0) break;
      const broken = [...current.broken, { start: edit.start, end: edit.end }];
      const next = attempt(grammar, applyEdits(current.code, [edit]), broken);
      if (next.damage < current.damage && (best === current || loss(next) < loss(best)))
        best = next;
    }
    if (best === current) break;
    current = best;
  }
  return current;
}

/** For each suspect line: the line but for its braces, the whole line, and last the block it opens. */
function* candidates({ code, root }: Attempt, lines: Lines): Generator<Edit> {
  const mask = maskStrings(code);
  const offsets = [...unmatchedBrackets(mask, lines), ...aroundErrors(root, mask, lines)];
  const suspects = new Set(offsets.map((offset) => lines.lineAt(offset)));
  const blocks: Edit[] = [];
  for (const line of [...suspects].slice(0, MAX_SUSPECT_LINES)) {
    const start = nextToken(mask, lines.startOf(line));
    const text = mask.slice(start, lines.startOf(line + 1)).trimEnd();
    const end = start + text.length;
    if (text === "" || /^<\?/.test(text)) continue;
    const braces = text.replace(/[^{}]/g, " ");
    if (braces.trim() !== "" && braces !== text) yield { start, end, text: braces };
    yield { start, end };
    const open = text.endsWith("{") ? end - 1 : nextToken(mask, end);
    const blockEnd = mask[open] === "{" ? groupEnd(mask, open) : undefined;
    if (blockEnd) blocks.push({ start, end: blockEnd });
  }
  // A file that was cut short.
  const unclosed = mask.split("{").length - mask.split("}").length;
  if (unclosed > 0) yield { start: code.length, end: code.length, text: "}".repeat(unclosed) };
  yield* blocks;
}

function aroundErrors(root: SyntaxNode, mask: string, lines: Lines): number[] {
  const before = (offset: number): number => previousToken(mask, offset);
  const errors = errorsIn(root).sort((a, b) => a.end - a.start - (b.end - b.start));
  return errors.flatMap(({ start, end }) => {
    // A line that stops short is only noticed in the next one.
    const lineBefore = before(lines.startOf(lines.lineAt(before(start))));
    return [before(start), start, before(end), lineBefore];
  });
}

/** A bracket that a statement ends in, that nothing opened, or whose partner is indented otherwise. */
function unmatchedBrackets(mask: string, lines: Lines): number[] {
  const indent = (offset: number): number => lines.textOf(lines.lineAt(offset)).search(/\S/);
  const open: number[] = [];
  const unmatched: number[] = [];
  const misaligned: number[] = [];
  const early: number[] = [];
  for (const { 0: token, index } of mask.matchAll(/\bfor\s*\(|[()[\]{};]/gi)) {
    if (!")]};".includes(token)) {
      open.push(index);
      continue;
    }
    const accepted = { ")": "(fF", "]": "[", "}": "{", ";": "{fF" }[token] ?? "";
    const fits = (): boolean => accepted.includes(mask[open.at(-1) ?? -1] ?? "{");
    if ("};".includes(token)) while (!fits()) unmatched.push(...open.splice(-1));
    if (token === ";") continue;
    const partner = fits() ? open.pop() : undefined;
    if (partner === undefined) unmatched.push(index);
    else if (token === "}" && indent(index) < indent(partner)) misaligned.push(partner);
    else if (token === "}" && indent(index) > indent(partner)) early.push(index);
  }
  const spare = unmatched.some((offset) => mask[offset] === "}") ? early : [];
  return [...spare, ...unmatched, ...(open.length > 0 ? misaligned : []), ...open.reverse()];
}

/** A quote that is never closed turns what follows inside out. This finds its likeliest line. */
function strayQuoteLine(source: string): Span | undefined {
  const regions = scan(source);
  const lines = new Lines(source);
  const suspects = regions
    .filter(({ kind, start, end }) => kind === "string" && lines.lineAt(start) < lines.lineAt(end))
    .slice(0, MAX_SUSPECT_STRINGS)
    .map(({ start }) => {
      const line = lines.lineAt(start);
      const lineStart = lines.startOf(line);
      return { start: nextToken(source, lineStart), end: lineStart + lines.textOf(line).length };
    });
  // Without the right line, the fewest characters are left inside strings.
  let best: Span | undefined;
  let fewest = Infinity;
  for (const suspect of suspects) {
    const strings = scan(applyEdits(source, [suspect])).filter(({ kind }) => kind === "string");
    const quoted = strings.reduce((sum, { start, end }) => sum + end - start, 0);
    if (!strings.at(-1)?.unclosed && quoted < fewest) [best, fewest] = [suspect, quoted];
  }
  return best;
}
