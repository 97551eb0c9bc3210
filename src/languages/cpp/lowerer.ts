import type { Lowerer, ProjectView } from "../language.js";
import { loadGrammar } from "../shared/grammar.js";
import { lowerFile } from "./lower/file.js";
import { Preprocessor } from "./preprocess/preprocessor.js";
import { skimOutline } from "./skim.js";

export async function openLowerer(project: ProjectView): Promise<Lowerer> {
  const grammar = await loadGrammar("cpp", ["string_literal", "char_literal"]);
  const preprocessor = new Preprocessor(project);
  return {
    lower(path, text) {
      const { prepared, root, inputs } = preprocessor.parse(path, text, grammar);
      return { ...lowerFile(prepared, root), inputs };
    },
    skim(path, text) {
      const { tokens, includes, inputs } = preprocessor.expand(path, text);
      const outline = skimOutline(tokens);
      return outline && { outline, inputs, ...(includes.length > 0 && { includes }) };
    },
    answer: (question) => preprocessor.answer(question),
    forget: (path) => preprocessor.forget(path),
  };
}
