import type { Language } from "../language.js";
import { readBuildFiles } from "./build-files.js";

export const kotlin: Language = {
  name: "kotlin",
  extensions: [".kt", ".kts"],
  space: "jvm",
  async openLowerer() {
    const { loadGrammar } = await import("../shared/grammar.js");
    const { lowerFile } = await import("./lower/file.js");
    const { skim } = await import("./skim.js");
    const grammar = await loadGrammar("kotlin");
    return { lower: (path, text) => lowerFile(grammar, path, text), skim };
  },
  async openLibraries(context) {
    const { openPack, openWrittenSignatures } = await import("../../libraries/pack.js");
    const { openJvmLibraries } = await import("../../libraries/jvm/index.js");
    const own = [openPack("rules/signatures/kotlin.pack"), openWrittenSignatures("kotlin")];
    return [...own, ...(await openJvmLibraries(context))];
  },
  readBuildFiles,
  async loadSemantics() {
    return (await import("./semantics/index.js")).kotlinSemantics;
  },
};
