// Writes rules/signatures/php.pack from PHP 8.5's reflection, with the types of generics.yaml.
//
//   npm install --prefix FOLDER @php-wasm/cli@3.1.56
//   npx tsx scripts/php/write-php-pack.ts FOLDER
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { parse } from "yaml";
import { lowerFile } from "../../src/languages/php/lower/file.js";
import { CLASS_STRING } from "../../src/languages/php/lower/type-scope.js";
import { loadGrammar } from "../../src/languages/shared/grammar.js";
import { packagePath } from "../../src/libraries/package-files.js";
import { NOWHERE, type TypeDeclaration } from "../../src/model/declarations.js";
import { writePack } from "../write-pack.js";

async function reflect(folder: string): Promise<string[]> {
  const load = createRequire(resolve(folder, "package.json"));
  const options = { extensions: ["intl"], emscriptenOptions: { processId: 1 } };
  const runtime = await load("@php-wasm/node").loadNodeRuntime("8.5", options);
  const php = new (load("@php-wasm/universal").PHP)(runtime);
  const read = (name: string): string => readFileSync(packagePath(`scripts/php/${name}`), "utf8");
  const body = new TextEncoder().encode(JSON.stringify(parse(read("generics.yaml"))));
  const response = await php.run({ code: read("reflect.php"), method: "POST", body });
  php.exit();
  return JSON.parse(response.text);
}

const classString: TypeDeclaration = {
  kind: "type",
  form: "class",
  name: CLASS_STRING,
  typeParameters: [{ name: "T" }],
  members: [],
  ...NOWHERE,
};

const [folder] = process.argv.slice(2);
if (folder === undefined) throw new Error("usage: write-php-pack.ts FOLDER-WITH-PHP-WASM");
const grammar = await loadGrammar("php");
const files = (await reflect(folder)).map((stub) => {
  const { declarations, problems } = lowerFile(grammar, stub);
  if (problems.length > 0) throw new Error(`this stub does not parse:\n${stub}`);
  return declarations;
});
writePack(packagePath("rules/signatures/php.pack"), "php", [...files, { members: [classString] }]);
