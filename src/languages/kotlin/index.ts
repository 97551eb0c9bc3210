import type { Language } from "../language.js";
import { readBuildFiles } from "./build-files.js";

export const kotlin: Language = {
  name: "kotlin",
  extensions: [".kt", ".kts"],
  space: "jvm",
  async openLowerer() {
    const { loadGrammar } = await import("../shared/grammar.js");
    const { lowerFile } = await import("./lower/file.js");
    const grammar = await loadGrammar("kotlin");
    return { lower: (path, text) => lowerFile(grammar, path, text) };
  },
  async openLibraries() {
    const { openPack, openWrittenSignatures } = await import("../../libraries/pack.js");
    return [openPack("rules/signatures/kotlin.pack"), openWrittenSignatures("kotlin")];
  },
  readBuildFiles,
  async loadSemantics() {
    return (await import("./semantics/index.js")).kotlinSemantics;
  },
};
