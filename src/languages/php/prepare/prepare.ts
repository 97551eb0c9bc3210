import type { Span } from "../../../model/span.js";
import {
  applyEdits,
  maskStrings,
  nextToken,
  outsideGroups,
  previousToken,
  spanOf,
  type Edit,
} from "./edits.js";
import { scan, type Region } from "./scan.js";

/** `(void)` or `<?=`, taken out of the code. It applies to the whole expression that follows. */
export interface Prefix {
  kind: "void" | "echo";
  start: number;
}

export interface Prepared {
  /** As long as the source, without comments or inline HTML. */
  code: string;
  comments: Span[];
  /** The start and end of the inside of each string that interpolates nothing. */
  plainText: number[];
  /** By the offset of the token that follows. */
  prefixes: Map<number, Prefix>;
}

const VOID_CAST = /\([ \t]*void[ \t]*\)/gi;

export function prepare(source: string): Prepared {
  const text = withoutTrailingData(source.replace(/\r(?!\n)/g, "\n"));
  const regions = scan(text);
  const comments = regions.filter((region) => region.kind === "comment");
  const html = regions.filter((region) => region.kind === "html");
  let code = applyEdits(text, comments);
  code = applyEdits(
    code,
    html.map((region) => htmlEdit(code, region)),
  );
  const casts = code.search(VOID_CAST) < 0 ? [] : [...maskStrings(code).matchAll(VOID_CAST)];
  const echoes = html.flatMap(({ end }, position) =>
    text.endsWith("<?=", end)
      ? [{ start: end, end: html[position + 1]?.start ?? text.length }]
      : [],
  );
  const commas = echoes.flatMap((echo) => joinEchoed(code, echo));
  code = applyEdits(code, [...casts.map(spanOf), ...commas]);

  const prefixes = new Map<number, Prefix>();
  for (const { index } of casts)
    prefixes.set(nextToken(code, index), { kind: "void", start: index });
  for (const { start } of echoes)
    prefixes.set(nextToken(code, start), { kind: "echo", start: start - "<?=".length });
  return { code, comments, plainText: insidesOfPlainStrings(text, regions), prefixes };
}

function insidesOfPlainStrings(text: string, regions: Region[]): number[] {
  const cuts: number[] = [];
  for (const { kind, start, end, unclosed } of regions) {
    if (kind !== "string" || unclosed) continue;
    const quote = text[start];
    if (quote === "'" || (quote === '"' && !text.slice(start, end).includes("$")))
      cuts.push(start + 1, end - 1);
  }
  return cuts;
}

/** `<?= $a, $b ?>` has no room for the word `echo`, so it is read as `$a . $b`. */
function joinEchoed(code: string, { start, end }: Span): Edit[] {
  const echoed = code.slice(start, end);
  if (!echoed.includes(",")) return [];
  const tag = "<?=";
  const [statement = ""] = outsideGroups(maskStrings(tag + echoed).slice(tag.length)).split(";");
  return [...statement.matchAll(/,/g)].map(({ index }) => ({
    start: start + index,
    end: start + index + 1,
    text: ".",
  }));
}

/** What follows `__halt_compiler();` is data. */
function withoutTrailingData(text: string): string {
  const halt = /^[ \t]*(?:<\?php\s+)?__halt_compiler\s*\(\s*\)/im.exec(text);
  if (!halt) return text;
  const { end } = spanOf(halt);
  if (scan(text.slice(0, end)).at(-1)?.end === end) return text;
  return applyEdits(text, [{ start: end, end: text.length, text: end < text.length ? ";" : "" }]);
}

/**
 * `?>` ends a statement, so its `?` becomes a semicolon where one is needed. If there is output,
 * its `>` becomes an empty statement, which lowering takes for an `echo`.
 */
function htmlEdit(code: string, { start, end }: Region): Edit {
  if (start === 0) {
    const tag = code.slice(0, end).search(/<\?(?:php|=)?$/i);
    return { start, end: tag < 0 ? end : tag };
  }
  const last = code.charAt(previousToken(code, start));
  const prints = !/^\?>\s*(?:<\?(?:php|=)?)?$/i.test(code.slice(start, end));
  return { start, end, text: (";{:".includes(last) ? " " : ";") + (prints ? ";" : "") };
}
