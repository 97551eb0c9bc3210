import type { Span } from "../../../model/span.js";

/** A stretch of a file that is not code. `html` runs from a closing tag to the end of an opening one. */
export interface Region extends Span {
  kind: "comment" | "string" | "html";
  /** A string or comment that the file ends in. */
  unclosed?: true;
}

const OPENING_TAG = /<\?(?:php(?=\s|$)|=|(?=\s))/gi;
const REGION_START = /['"`]|\/[/*]|#(?!\[)|\?>|<<<[ \t]*(['"]?)([\w\x80-\uffff]+)\1\r?\n/g;
const LINE_COMMENT_END = /[\r\n]|\?>/g;
const STRING_STOP = /['"`\\]|\{\$/g;
const INTERPOLATION_STOP = /['"{}]/g;
const MAX_INTERPOLATION_DEPTH = 20;

/** Finds comments, strings and inline HTML, so that the text can be edited without touching them. */
export function scan(text: string): Region[] {
  let region = html(text, 0);
  const regions = [region];
  for (;;) {
    const match = search(REGION_START, text, region.end);
    if (!match) return regions;
    region = regionAt(text, match);
    regions.push(region);
  }
}

function regionAt(text: string, match: RegExpExecArray): Region {
  const { index: start, 0: opener, 2: heredoc } = match;
  const closed = (kind: Region["kind"], end: number | undefined): Region =>
    end === undefined ? { kind, start, end: text.length, unclosed: true } : { kind, start, end };
  if (heredoc) {
    const closer = new RegExp(`\\n[ \\t]*${heredoc}(?![\\w\\x80-\\uffff])`, "g");
    return closed("string", endOf(search(closer, text, start + opener.length - 1)));
  }
  switch (opener) {
    case "?>":
      return html(text, start);
    case "/*":
      return closed("comment", endOf(search(/\*\//g, text, start + 2)));
    case "//":
    case "#":
      return closed("comment", search(LINE_COMMENT_END, text, start)?.index ?? text.length);
    default:
      return closed("string", stringEnd(text, start, 0));
  }
}

function html(text: string, start: number): Region {
  return { kind: "html", start, end: endOf(search(OPENING_TAG, text, start)) ?? text.length };
}

function stringEnd(text: string, start: number, depth: number): number | undefined {
  const quote = text[start];
  let position: number | undefined = start + 1;
  while (position !== undefined) {
    const stop = search(STRING_STOP, text, position);
    if (!stop) return undefined;
    position = stop.index + 1;
    if (stop[0] === quote) return position;
    if (stop[0] === "\\") position++;
    else if (stop[0] === "{$" && quote !== "'") position = interpolationEnd(text, position, depth);
  }
  return undefined;
}

/** `{$…}` holds code, with strings of its own. */
function interpolationEnd(text: string, start: number, depth: number): number | undefined {
  if (depth > MAX_INTERPOLATION_DEPTH) return undefined;
  let position: number | undefined = start;
  for (let open = 1; open > 0 && position !== undefined;) {
    const stop = search(INTERPOLATION_STOP, text, position);
    if (!stop) return undefined;
    position = stop.index + 1;
    if (stop[0] === "{") open++;
    else if (stop[0] === "}") open--;
    else position = stringEnd(text, stop.index, depth + 1);
  }
  return position;
}

export function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

function endOf(match: RegExpExecArray | null): number | undefined {
  return match ? match.index + match[0].length : undefined;
}
