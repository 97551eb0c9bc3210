import { readFileSync } from "node:fs";
import { Language, Parser } from "web-tree-sitter";
import { packagePath } from "../../libraries/package-files.js";
import { copyTree, type GrammarTables } from "./copy-tree.js";
import { Refusal } from "./refusal.js";
import type { SyntaxTree } from "./syntax-node.js";
import { readProductions } from "./tree-memory.js";

// The parser reports progress once in a hundred operations. Clean code needs about one report
// for each 100 characters; error recovery can need thousands of times as many.
const REPORTS_PER_CHARACTER = 0.1;
const REPORTS_FOR_ANY_FILE = 2000;

/** Emscripten fills in the options that it is given, and keeps `HEAPU8` current as memory grows. */
const wasmModule: Parameters<typeof Parser.init>[0] & { HEAPU8?: Uint8Array } = {};

function memoryView(): DataView {
  if (!wasmModule.HEAPU8) throw new Error("web-tree-sitter did not expose its memory");
  return new DataView(wasmModule.HEAPU8.buffer);
}

export class Grammar {
  private readonly parser = new Parser();
  private readonly tables: GrammarTables;

  constructor(language: Language) {
    this.parser.setLanguage(language);
    const types = Array.from(
      { length: language.nodeTypeCount },
      (_, id) => language.nodeTypeForId(id) ?? "",
    );
    this.tables = {
      types,
      named: types.map((_, id) => language.nodeTypeIsNamed(id)),
      comment: types.map((type) => type.endsWith("comment")),
      productions: readProductions(memoryView(), Number(Reflect.get(language, 0)), language.fields),
    };
  }

  /** Throws `Refusal` when the text takes too much work, or is nested too deeply. */
  parse(text: string): SyntaxTree {
    let budget = REPORTS_FOR_ANY_FILE + text.length * REPORTS_PER_CHARACTER;
    const tree = this.parser.parse(text, null, { progressCallback: () => --budget < 0 });
    if (!tree) {
      this.parser.reset();
      throw new Refusal("over the budget for parsing one file");
    }
    try {
      return copyTree(memoryView(), tree.rootNode.id, this.tables);
    } finally {
      tree.delete();
    }
  }
}

let runtime: Promise<void> | undefined;
const grammars = new Map<string, Promise<Grammar>>();

/** Loads `grammars/tree-sitter-<name>.wasm`, once for each thread. */
export function loadGrammar(name: string): Promise<Grammar> {
  const grammar = grammars.get(name) ?? readGrammar(name);
  grammars.set(name, grammar);
  return grammar;
}

async function readGrammar(name: string): Promise<Grammar> {
  await (runtime ??= Parser.init(wasmModule));
  return new Grammar(
    await Language.load(readFileSync(packagePath(`grammars/tree-sitter-${name}.wasm`))),
  );
}
