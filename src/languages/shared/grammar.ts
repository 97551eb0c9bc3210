import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Language, Parser } from "web-tree-sitter";
import { packagePath } from "../../libraries/package-files.js";
import { abridge } from "./abridge.js";
import { copyTree, type GrammarTables } from "./copy-tree.js";
import { MAX_SYNTAX_NODES, Refusal, TOO_MANY_TOKENS } from "./refusal.js";
import type { SyntaxTree } from "./syntax-node.js";
import { readProductions } from "./tree-memory.js";

// The parser reports progress once in a hundred operations. Clean code needs about one report
// for each 100 characters; error recovery can need thousands of times as many.
const REPORTS_PER_CHARACTER = 0.1;
const REPORTS_FOR_ANY_FILE = 2000;

/** Emscripten fills in the options that it is given, and keeps `HEAPU8` current as memory grows. */
const wasmModule: Parameters<typeof Parser.init>[0] & {
  HEAPU8?: Uint8Array;
  _malloc?(bytes: number): number;
} = { instantiateWasm };

// Tree-sitter recurses once for each syntax error as it cleans up. Its own stack of 64 KiB has no
// guard, and lies just above its data. With this one, the engine's call stack runs out first, which
// throws and damages nothing.
const STACK_BYTES = 4 * 1024 * 1024;
let stackPointer = { value: 0 };

interface WasmImports {
  env: { __stack_pointer: { value: number } };
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: WasmImports) => object;
};

/** As Emscripten would, except that it takes hold of the stack pointer. */
function instantiateWasm(
  imports: WasmImports,
  receive: (instance: object, module: object) => void,
): void {
  stackPointer = imports.env.__stack_pointer;
  const path = createRequire(import.meta.url).resolve("web-tree-sitter/web-tree-sitter.wasm");
  const module = new WebAssembly.Module(readFileSync(path));
  receive(new WebAssembly.Instance(module, imports), module);
}

async function startRuntime(): Promise<void> {
  await Parser.init(wasmModule);
  const bottom = wasmModule._malloc?.(STACK_BYTES);
  if (!bottom) throw new Error("web-tree-sitter did not expose its allocator");
  stackPointer.value = (bottom + STACK_BYTES) & ~15;
}

function memoryView(): DataView {
  if (!wasmModule.HEAPU8) throw new Error("web-tree-sitter did not expose its memory");
  return new DataView(wasmModule.HEAPU8.buffer);
}

export class Grammar {
  private parser = new Parser();
  private readonly tables: GrammarTables;

  constructor(
    private readonly language: Language,
    atomicTypes: readonly string[],
  ) {
    this.parser.setLanguage(language);
    const types = Array.from(
      { length: language.nodeTypeCount },
      (_, id) => language.nodeTypeForId(id) ?? "",
    );
    this.tables = {
      types,
      named: types.map((_, id) => language.nodeTypeIsNamed(id)),
      comment: types.map((type) => type.endsWith("comment")),
      atomic: types.map((type) => atomicTypes.includes(type)),
      productions: readProductions(memoryView(), Number(Reflect.get(language, 0)), language.fields),
    };
  }

  /** Throws `Refusal` when the text takes too much work, or is nested too deeply. */
  parse(text: string): SyntaxTree {
    return this.parseGuarded(text, undefined);
  }

  /**
   * A quicker parse, for the common case of a file with no syntax error. `cuts` are as for
   * `abridge`, and must lie inside tokens. Offsets in the tree are those of the whole text.
   */
  parseIfSound(text: string, cuts: readonly number[]): SyntaxTree | undefined {
    const abridged = abridge(text, cuts);
    const tree = this.parseGuarded(abridged.text, abridged.origins);
    return tree.root.hasError ? undefined : tree;
  }

  private parseGuarded(text: string, origins: Int32Array | undefined): SyntaxTree {
    const stackTop = stackPointer.value;
    try {
      return this.parseWithinBudget(text, origins);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      // The parser was cut off in the middle of its work.
      stackPointer.value = stackTop;
      this.parser = new Parser().setLanguage(this.language);
      throw new Refusal("too many syntax errors, or nested too deeply, to parse");
    }
  }

  private parseWithinBudget(text: string, origins: Int32Array | undefined): SyntaxTree {
    let budget =
      REPORTS_FOR_ANY_FILE + (origins?.[text.length] ?? text.length) * REPORTS_PER_CHARACTER;
    const tree = this.parser.parse(text, null, { progressCallback: () => --budget < 0 });
    if (!tree) {
      this.parser.reset();
      throw new Refusal("over the budget for parsing one file");
    }
    try {
      if (tree.rootNode.descendantCount > MAX_SYNTAX_NODES) throw new Refusal(TOO_MANY_TOKENS);
      return copyTree(memoryView(), tree.rootNode.id, this.tables, origins);
    } finally {
      tree.delete();
    }
  }
}

let runtime: Promise<void> | undefined;
const grammars = new Map<string, Promise<Grammar>>();

/**
 * Loads `grammars/tree-sitter-<name>.wasm`, once for each thread. Nodes of the `atomic` types come
 * without children, which saves time where lowering reads only their text.
 */
export function loadGrammar(name: string, atomic: readonly string[] = []): Promise<Grammar> {
  const key = [name, ...atomic].join();
  const grammar = grammars.get(key) ?? readGrammar(name, atomic);
  grammars.set(key, grammar);
  return grammar;
}

async function readGrammar(name: string, atomic: readonly string[]): Promise<Grammar> {
  await (runtime ??= startRuntime());
  // While it awaits a compilation, Node waits for all of the optimiser's background work too.
  const bytes = readFileSync(packagePath(`grammars/tree-sitter-${name}.wasm`));
  return new Grammar(Language.loadSync(new WebAssembly.Module(bytes)), atomic);
}
