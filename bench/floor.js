// The unit of the benchmark: parses the files named in a JSON list on one thread, and does no more.
import { readFileSync } from "node:fs";
import { Language, Parser } from "web-tree-sitter";

await Parser.init();
for (const [language, paths] of JSON.parse(readFileSync(process.argv[2], "utf8"))) {
  const grammar = readFileSync(
    new URL(`../grammars/tree-sitter-${language}.wasm`, import.meta.url),
  );
  const parser = new Parser().setLanguage(await Language.load(grammar));
  for (const path of paths) parser.parse(readFileSync(path, "utf8")).delete();
}
