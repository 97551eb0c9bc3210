import type { Span } from "../../../model/span.js";
import { applyEdits, maskStrings, nextToken, spanOf, type Edit } from "./edits.js";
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
  code = applyEdits(code, casts.map(spanOf));

  const prefixes = new Map<number, Prefix>();
  for (const { index } of casts)
    prefixes.set(nextToken(code, index), { kind: "void", start: index });
  for (const { end } of html) {
    if (text.endsWith("<?=", end))
      prefixes.set(nextToken(code, end), { kind: "echo", start: end - 3 });
  }
  return { code, comments, prefixes };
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
  const last = code.slice(0, start).trimEnd().slice(-1);
  const prints = !/^\?>\s*(?:<\?(?:php|=)?)?$/i.test(code.slice(start, end));
  return { start, end, text: (";{:".includes(last) ? " " : ";") + (prints ? ";" : "") };
}
