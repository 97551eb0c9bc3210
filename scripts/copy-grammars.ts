import { copyFileSync, readdirSync } from "node:fs";
import { packagePath } from "../src/libraries/package-files.js";

/** The grammar packages are large, so only their compiled parsers and licences ship. */
export function copyGrammars(): void {
  const languages = readdirSync(packagePath("rules")).filter((name) => name !== "signatures");
  for (const name of languages.map((language) => `tree-sitter-${language}`)) {
    const from = packagePath(`node_modules/${name}`);
    copyFileSync(`${from}/${name}.wasm`, packagePath(`grammars/${name}.wasm`));
    copyFileSync(`${from}/LICENSE`, packagePath(`grammars/${name}.LICENSE`));
  }
}
