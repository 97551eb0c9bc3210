import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "yaml";
import { prettifyError } from "zod";
import { LANGUAGES } from "../src/languages/index.js";
import type { Language } from "../src/languages/language.js";
import { packagePath } from "../src/libraries/package-files.js";
import type { FileDeclarations } from "../src/model/files.js";
import { Lines } from "../src/model/lines.js";
import { vocabularySchema, type Vocabulary } from "../src/model/vocabulary.js";
import { readTextIfAny } from "../src/project/source-text.js";
import { copyGrammars } from "./copy-grammars.js";
import { unlessFresh } from "./freshness.js";
import { writePack } from "./write-pack.js";

/** Makes what mustuse reads at run time besides its code. */
export async function buildData(): Promise<void> {
  const names = filesIn("rules").filter((name) => name !== "signatures");
  await unlessFresh("grammars", ["package-lock.json"], copyGrammars);
  for (const name of names)
    await unlessFresh(`knowledge-${name}`, [`rules/${name}`, "src/model"], () => knowledge(name));
  for (const language of LANGUAGES) {
    const sources = [`rules/${language.name}/signatures`, `src/languages/${language.name}`];
    const shared = ["src/languages/shared", "src/model", "scripts/write-pack.ts"];
    await unlessFresh(`signatures-${language.name}`, [...sources, ...shared], () =>
      signatures(language),
    );
  }
}

function filesIn(folder: string): string[] {
  return existsSync(packagePath(folder)) ? readdirSync(packagePath(folder)).sort() : [];
}

function knowledge(language: string): void {
  const vocabularies = filesIn(`rules/${language}`)
    .filter((name) => name.endsWith(".yaml"))
    .map((name) => readVocabulary(`rules/${language}/${name}`));
  const path = packagePath(`dist/knowledge/${language}.json`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(vocabularies));
}

function readVocabulary(path: string): Vocabulary {
  try {
    const result = vocabularySchema.safeParse(parse(readFileSync(packagePath(path), "utf8")));
    if (result.success) return result.data;
    throw new Error(prettifyError(result.error));
  } catch (error) {
    throw new Error(`${path}: ${error instanceof Error ? error.message : String(error)}`);
  }
}

async function signatures(language: Language): Promise<void> {
  const folder = `rules/${language.name}/signatures`;
  const root = packagePath(folder);
  const files = filesIn(folder)
    .filter((name) => language.extensions.some((extension) => name.endsWith(extension)))
    .map((name) => join(root, name));
  const inputs = { includeDirs: [], defines: {}, classpath: [] };
  const lowerer = await language.openLowerer({ root, files, inputs, read: readTextIfAny });
  const lowered = files.map((path): FileDeclarations => {
    const text = readFileSync(path, "utf8");
    const { declarations, problems } = lowerer.lower(path, text);
    for (const { offset = 0, message } of problems)
      console.error(`${path}:${new Lines(text).lineAt(offset)}: ${message}`);
    return declarations;
  });
  writePack(packagePath(`dist/signatures/${language.name}.pack`), language.name, lowered);
}
