import type { Unit } from "../../model/files.js";
import { hasWord } from "../../model/names.js";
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

/** Those whose code or declarations may have a name. Unlike their text, that is at hand. */
export function unitsNaming(name: string, symbols: Symbols): Unit[] {
  return symbols.project.all().filter((unit) => unit.origin === "project" && unit.mayName?.(name));
}
