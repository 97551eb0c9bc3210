import type { Unit } from "../../model/files.js";
import type { Symbols } from "./symbols.js";

const textsBySymbols = new WeakMap<Symbols, Map<Unit, string>>();

/**
 * The project's files whose text has a word. This only narrows down which bodies are worth loading
 * for a question about uses; what the word means there is for the resolver to say.
 */
export function unitsMentioning(
  word: string,
  symbols: Symbols,
  where: (unit: Unit) => boolean = () => true,
): Unit[] {
  const texts = textsBySymbols.get(symbols) ?? new Map<Unit, string>();
  textsBySymbols.set(symbols, texts);
  return symbols.project.all().filter((unit) => {
    if (unit.origin !== "project" || !where(unit)) return false;
    const text = texts.get(unit) ?? unit.text() ?? "";
    texts.set(unit, text);
    return hasWord(text, word);
  });
}

function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
  }
  return false;
}
