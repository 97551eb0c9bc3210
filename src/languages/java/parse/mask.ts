/** Its group matches at the end of a string that is not closed. */
export const COMMENT_OR_LITERAL =
  /\/\/[^\n]*|\/\*[^]*?(?:\*\/|(?![^]))|"""[^]*?(?<!\\)(?:\\\\)*"""|"(?:[^"\\\n]|\\.)*(?:"|($))|'(?:[^'\\\n]|\\.){1,12}'/gm;

/** The same lines with nothing on them. */
export function blank(text: string): string {
  return text.replace(/[^\n]/g, " ");
}

/**
 * The text with its comments blanked and each string or character literal made a plain string,
 * so that what is left is all code, at the same offsets. A string that lacks its end stays an error.
 */
export function maskOf(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (found, unclosed?: string) => {
    if (found.startsWith("/")) return blank(found);
    return unclosed === undefined ? `"${"x".repeat(found.length - 2)}"` : "#".repeat(found.length);
  });
}

/** The text with nothing between the quotes of its strings. */
export function withEmptyStrings(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (found, unclosed?: string) => {
    if (!found.startsWith('"') || unclosed !== undefined) return found;
    const quote = found.startsWith('"""') ? '"""' : '"';
    return quote + blank(found.slice(quote.length, -quote.length)) + quote;
  });
}

export interface Replacement {
  start: number;
  /** Takes the place of as many characters as it has. */
  text: string;
}

export function overwrite(text: string, replacements: Replacement[]): string {
  let result = "";
  for (const replacement of replacements.toSorted((a, b) => a.start - b.start)) {
    if (replacement.start < result.length) continue;
    result += text.slice(result.length, replacement.start) + replacement.text;
  }
  return result + text.slice(result.length);
}
