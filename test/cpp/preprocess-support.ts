import { resolve } from "node:path";
import { Preprocessor } from "../../src/languages/cpp/preprocess/preprocessor.js";
import { loadGrammar } from "../../src/languages/shared/grammar.js";

export const grammar = await loadGrammar("cpp");
export const inProject = (path: string) => resolve("/project", path);

/** A project in memory. `files` may be changed afterwards. */
export function viewOf(files: Record<string, string>, inputs = {}) {
  const find = (path: string) => Object.keys(files).find((name) => inProject(name) === path);
  return {
    root: inProject("."),
    files: Object.keys(files)
      .filter((name) => /\.(c|cc|h)$/.test(name) && !name.startsWith(".."))
      .map(inProject),
    inputs: { includeDirs: [], defines: {}, classpath: [], ...inputs },
    read: (path: string) => files[find(path) ?? ""],
  };
}

/** Prepares the first file. */
export function prepare(files: string | Record<string, string>, inputs = {}) {
  const all = typeof files === "string" ? { "main.cc": files } : files;
  const [name, text] = Object.entries(all)[0];
  return new Preprocessor(viewOf(all, inputs)).parse(inProject(name), text, grammar).prepared;
}

/** The first file's tokens after preprocessing, with one space between each two. */
export function expand(files: string | Record<string, string>, inputs = {}) {
  const all = typeof files === "string" ? { "main.cc": files } : files;
  const [name, text] = Object.entries(all)[0];
  const { tokens } = new Preprocessor(viewOf(all, inputs)).expand(inProject(name), text);
  return tokens.map((token) => token.text).join(" ");
}
