import type { Language } from "../language.js";
import { readComposerVersion } from "./composer/version.js";

export const php: Language = {
  name: "php",
  extensions: [".php", ".phtml", ".inc"],
  accepts: (path, text) => !/\.inc$/i.test(path) || /<\?php/i.test(text),
  space: "php",
  async openLowerer() {
    const { loadGrammar } = await import("../shared/grammar.js");
    const { lowerFile } = await import("./lower/file.js");
    const { skim } = await import("./skim.js");
    const grammar = await loadGrammar("php", ["variable_name", "string", "namespace_name"]);
    return { lower: (_path, text) => lowerFile(grammar, text), skim };
  },
  async openLibraries(context) {
    const { openPack, openWrittenSignatures } = await import("../../libraries/pack.js");
    const { openVendorFolders } = await import("./composer/vendor.js");
    const platform = [openPack("rules/signatures/php.pack"), openWrittenSignatures("php")];
    return [...platform, ...(await openVendorFolders(context))];
  },
  readBuildFiles: readComposerVersion,
  loadSemantics: async () => (await import("./semantics/index.js")).semantics,
};
