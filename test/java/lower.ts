import { lowerFile } from "../../src/languages/java/lower/file.js";
import { loadGrammar } from "../../src/languages/shared/grammar.js";

export async function openLowerer() {
  const grammar = await loadGrammar("java");
  return (text: string) => lowerFile(grammar, "Main.java", text);
}
