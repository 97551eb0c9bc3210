import { openWrittenSignatures } from "../../libraries/pack.js";
import type { Language } from "../language.js";

export const cpp: Language = {
  name: "cpp",
  extensions: ".cpp .cc .cxx .c++ .c .h .hh .hpp .hxx .ipp .tpp .inl".split(" "),
  space: "cpp",
  // Objective-C's headers end in `.h` too.
  accepts: (path, text) =>
    !path.endsWith(".h") || !/^@(?:interface|protocol)\b/m.test(text) || text.includes("__OBJC__"),

  async openLowerer(project) {
    const { openLowerer } = await import("./lowerer.js");
    return openLowerer(project);
  },

  async openLibraries(context) {
    if (context.inputs.compileCommands !== undefined) {
      const { checkCompileCommands } = await import("./preprocess/compile-commands.js");
      checkCompileCommands(context);
    }
    return [openWrittenSignatures("cpp")];
  },

  async loadSemantics() {
    const { cppSemantics } = await import("./semantics/index.js");
    return cppSemantics;
  },
};
