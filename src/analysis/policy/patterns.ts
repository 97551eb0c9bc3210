import { addTo } from "../../model/lists.js";
import { qualifierOf, simpleName } from "../../model/names.js";

/** A name as users write it, with `*` within a segment and `**` across them. */
export interface Pattern {
  /** Dotted, and in lower case where case is ignored. */
  name: string;
  /** Absent when the name has no wildcard. */
  wildcard?: RegExp;
  /** What stood in parentheses: parameter types, or an annotation's arguments. */
  details?: string[];
  /** It began with a separator, as `\NoDiscard` does. */
  rooted: boolean;
}

// The symbols of an operator's name are neither wildcards nor a parameter list.
const PARTS =
  /^(?<name>.*?)(?<operator>operator\s*(?:\(\)|[^\w\s(][^\w(]*))?(?:\((?<details>.*)\))?$/s;

/** An index outlives any one project, so what it remembers is bounded. */
const MAX_REMEMBERED_NAMES = 50_000;

const PLAIN = /^[\w.]+$/;

/** `a.{b,c}` gives a pattern for `a.b` and one for `a.c`. */
export function parsePatterns(text: string, ignoresCase: boolean): Pattern[] {
  return expandBraces(text).map((name) => parsePattern(name, ignoresCase));
}

/** Braces do not nest, and a comma in parentheses separates parameters. */
export function expandBraces(text: string): string[] {
  const open = text.indexOf("{");
  const close = text.indexOf("}", open);
  if (open < 0 || close < 0) return [text];
  const head = text.slice(0, open);
  const tails = expandBraces(text.slice(close + 1));
  return text
    .slice(open + 1, close)
    .split(/,(?![^(]*\))/)
    .flatMap((choice) => tails.map((tail) => head + choice.trim() + tail));
}

export function parsePattern(text: string, ignoresCase: boolean): Pattern {
  if (PLAIN.test(text) && !text.startsWith("."))
    return { name: ignoresCase ? text.toLowerCase() : text, rooted: false };
  const { name: written = "", operator = "", details } = PARTS.exec(text.trim())?.groups ?? {};
  const dotted = (ignoresCase ? written.toLowerCase() : written).replace(/::|\\/g, ".");
  const head = dotted.replace(/^\./, "");
  return {
    name: head + operator,
    wildcard: head.includes("*")
      ? new RegExp(`^${wildcardSource(head)}${escape(operator)}$`)
      : undefined,
    details: details === undefined ? undefined : splitList(details),
    rooted: dotted.startsWith("."),
  };
}

/** A whole segment of `**` may also stand for no segment. */
function wildcardSource(name: string): string {
  return escape(name)
    .replace(/(^|\\\.)\\\*\\\*\\\./g, "$1(?:.+\\.)?")
    .replaceAll("\\*\\*", ".*")
    .replaceAll("\\*", "[^.]*");
}

function escape(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}

/** For text that has no segments, where `*` matches anything. */
export function matchesGlob(glob: string, text: string): boolean {
  return glob.includes("*") ? globExpression(glob).test(text) : glob === text;
}

function globExpression(glob: string): RegExp {
  return new RegExp(`^${escape(glob).replaceAll("\\*", ".*")}$`);
}

function splitList(text: string): string[] {
  let bare = text;
  while (/<[^<>]*>/.test(bare)) bare = bare.replace(/<[^<>]*>/g, "");
  return bare.trim() === "" ? [] : bare.split(",").map((part) => part.trim());
}

export function matchesName(pattern: Pattern, name: string): boolean {
  return pattern.wildcard ? pattern.wildcard.test(name) : pattern.name === name;
}

/** `a.**.parse` says more about a name than `a.B.parse*` does, and that more than `a.B.*`. */
function vagueness({ pattern }: { pattern: Pattern }): number {
  const last = simpleName(pattern.name);
  return /^\*+$/.test(last) ? 2 : Number(last.includes("*"));
}

/** Finds the items whose pattern matches a name, without trying them all. */
export class PatternIndex<Item extends { pattern: Pattern }> {
  private readonly exact = new Map<string, Item[]>();
  private readonly exactEndings = new Set<string>();
  private readonly byOwner = new Map<string, Item[]>();
  private readonly others: Item[] = [];
  private readonly found = new Map<string, Item[]>();
  private readonly byEnding = new Map<string, Item[]>();
  private readonly wildEndings: { ending: RegExp; item: Item }[] = [];
  private readonly allByEnding = new Map<string, Item[]>();
  isEmpty = true;

  add(item: Item): void {
    this.isEmpty = false;
    const { name, wildcard } = item.pattern;
    const ending = simpleName(name);
    if (wildcard && ending.includes("*"))
      this.wildEndings.push({ ending: globExpression(ending), item });
    else addTo(this.byEnding, ending, item);
    const owner = qualifierOf(name);
    if (wildcard && (owner.includes("*") || name.includes("**"))) {
      this.others.push(item);
      return;
    }
    if (wildcard) addTo(this.byOwner, owner, item);
    else {
      addTo(this.exact, name, item);
      this.exactEndings.add(ending);
    }
  }

  /** Whether some pattern without a wildcard has this simple name. */
  hasExactEnding(name: string): boolean {
    return this.exactEndings.has(name);
  }

  /** The items that something of this simple name could match. */
  endingIn(name: string): Item[] {
    let items = this.allByEnding.get(name);
    if (!items) {
      items = [...(this.byEnding.get(name) ?? [])];
      for (const { ending, item } of this.wildEndings) if (ending.test(name)) items.push(item);
      this.allByEnding.set(name, items);
    }
    return items;
  }

  /** The most specific first. */
  find(name: string, exactOnly = false): Item[] {
    if (exactOnly) return this.exact.get(name) ?? [];
    return this.found.get(name) ?? this.search(name);
  }

  private search(name: string): Item[] {
    const wild = [...(this.byOwner.get(qualifierOf(name)) ?? []), ...this.others];
    const matching = wild.filter(({ pattern }) => matchesName(pattern, name));
    if (matching.length > 1) matching.sort((first, second) => vagueness(first) - vagueness(second));
    const found = [...(this.exact.get(name) ?? []), ...matching];
    if (this.found.size >= MAX_REMEMBERED_NAMES) this.found.clear();
    this.found.set(name, found);
    return found;
  }
}
