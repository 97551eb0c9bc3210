import type { Language } from "../language.js";
import { readBuildFiles } from "./build-files.js";

export const java: Language = {
  name: "java",
  extensions: [".java"],
  space: "jvm",
  readBuildFiles,

  async openLowerer() {
    const { loadGrammar } = await import("../shared/grammar.js");
    const { lowerFile } = await import("./lower/file.js");
    const { skim } = await import("./skim.js");
    const grammar = await loadGrammar("java", ["string_literal"]);
    return { lower: (path, text) => lowerFile(grammar, path, text), skim };
  },

  async openLibraries(context) {
    const { openJvmLibraries } = await import("../../libraries/jvm/index.js");
    return openJvmLibraries(context);
  },

  async loadSemantics() {
    return (await import("./semantics/index.js")).semantics;
  },
};
