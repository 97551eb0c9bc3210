import type { Lowerer, ProjectView } from "../language.js";
import { loadGrammar } from "../shared/grammar.js";
import { lowerFile } from "./lower/file.js";
import { Preprocessor } from "./preprocess/preprocessor.js";

export async function openLowerer(project: ProjectView): Promise<Lowerer> {
  const grammar = await loadGrammar("cpp");
  const preprocessor = new Preprocessor(project);
  return {
    lower(path, text) {
      const { prepared, root, inputs } = preprocessor.parse(path, text, grammar);
      return { ...lowerFile(prepared, root), inputs };
    },
    answer: (question) => preprocessor.answer(question),
    forget: (path) => preprocessor.forget(path),
  };
}
