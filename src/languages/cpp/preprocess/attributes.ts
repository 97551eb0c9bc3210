import type { Annotation } from "../../../model/declarations.js";
import type { Span } from "../../../model/span.js";
import type { Pragma } from "./pragmas.js";
import { EXPORT_ATTRIBUTE } from "./prepared.js";
import { Rewriter } from "./rewriter.js";
import { at, closerOf, spell, splitAtCommas, unquote, type Token } from "./tokens.js";

/** Words that take parentheses, and the namespace of the attributes in them. */
const INTRODUCERS = new Map([
  ["__attribute__", "gnu."],
  ["__attribute", "gnu."],
  ["__declspec", "msvc."],
  ["_declspec", "msvc."],
  ["alignas", undefined],
  ["_Alignas", undefined],
  ["__pragma", undefined],
  ["_Pragma", undefined],
]);

/** Takes every attribute and `_Pragma` out of the text, and notes it on the token that follows. */
export function liftAttributes(tokens: readonly Token[], pragmas: Pragma[]): Token[] {
  const output = new Rewriter();
  for (let index = 0; index < tokens.length; index++) {
    const token = at(tokens, index);
    const last = attributeEnd(tokens, index);
    if (last < 0) {
      output.keep(token);
      continue;
    }
    const written = tokens.slice(index, last + 1);
    if (token.text === "_Pragma")
      pragmas.push({ text: unquote(at(written, 2).text), offset: token.start });
    output.drop(token, annotationsOf(written));
    index = last;
  }
  return output.tokens;
}

function attributeEnd(tokens: readonly Token[], index: number): number {
  const { text } = at(tokens, index);
  if (text === "[") {
    const last = at(tokens, index + 1).text === "[" ? closerOf(tokens, index) : -1;
    return last >= 0 && closerOf(tokens, index + 1) === last - 1 ? last : -1;
  }
  const isIntroducer = at(tokens, index + 1).text === "(" && INTRODUCERS.has(text);
  const last = isIntroducer ? closerOf(tokens, index + 1) : -1;
  return at(tokens, last).text === ")" ? last : -1;
}

function annotationsOf(written: readonly Token[]): Annotation[] {
  const first = at(written, 0);
  let prefix = first.text === "[" ? "" : INTRODUCERS.get(first.text);
  if (prefix === undefined) return [];
  let list = prefix === "gnu." ? written.slice(3, -2) : written.slice(2, prefix ? -1 : -2);
  if (at(list, 0).text === "using") {
    prefix = `${plain(at(list, 1).text)}.`;
    list = list.slice(3);
  }
  const span = first.use ?? { start: first.start, end: at(written, written.length - 1).end };
  const macro = first.macro;
  return splitAtCommas(list)
    .filter((attribute) => attribute.length > 0)
    .map((attribute) => annotationOf(attribute, prefix, span, macro));
}

/** Reads `name`, `scope::name` or either with arguments. */
export function annotationOf(
  tokens: readonly Token[],
  prefix: string,
  { start, end }: Span,
  macro: string | undefined,
): Annotation {
  const open = tokens.findIndex(({ text }) => text === "(");
  const words = (open < 0 ? tokens : tokens.slice(0, open)).filter(({ kind }) => kind === "name");
  const name = prefix + words.map(({ text }) => plain(text)).join(".");
  const values = open < 0 ? [] : splitAtCommas(tokens.slice(open + 1, -1)).map(valueOf);
  const annotation: Annotation = { name: canonicalName(name, values), start, end };
  if (values.length > 0) annotation.arguments = values.map((value) => ({ value }));
  if (macro !== undefined) annotation.macro = macro;
  return annotation;
}

function canonicalName(name: string, values: readonly string[]): string {
  if (/^msvc\.dll(?:ex|im)port$|^gnu\.dll(?:ex|im)port$/.test(name)) return EXPORT_ATTRIBUTE;
  if (name === "gnu.visibility" && values[0] !== "hidden") return EXPORT_ATTRIBUTE;
  // Clang's own attributes are written without their namespace in the GNU form.
  return name === "gnu.annotate" ? "clang.annotate" : name;
}

function plain(word: string): string {
  return /^__(\w+)__$/.exec(word)?.[1] ?? word;
}

function valueOf(tokens: readonly Token[]): string {
  const isText = tokens.every(({ kind }) => kind === "string");
  return isText ? tokens.map(({ text }) => unquote(text)).join("") : spell(tokens);
}
