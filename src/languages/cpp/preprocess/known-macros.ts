import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../../libraries/package-files.js";
import { ScannedFile } from "./directives.js";
import type { Macro, MacroNames } from "./macros.js";

const FOLDER = packagePath("rules/cpp/macros");
const PREDEFINED = "predefined.h";

/** The well-known macros of one library. See `rules/cpp/macros/README.md`. */
export interface MacroLibrary {
  /** Matches the names and the paths of its headers. */
  headers: RegExp | undefined;
  macros: Macro[];
}

interface CompilerFacts {
  /** For `__has_feature` and its kin: the answer for each operand. A final `*` matches the rest. */
  queries: Record<string, Record<string, number>>;
  systemHeaders: string;
}

/** What the compiler that we imitate says about itself. */
export class Compiler {
  private readonly queries: Map<string, [operand: string, answer: number][]>;
  private readonly systemHeaders: Set<string>;

  constructor() {
    const facts: CompilerFacts = JSON.parse(readFileSync(join(FOLDER, "compiler.json"), "utf8"));
    const queries = Object.entries(facts.queries);
    this.queries = new Map(queries.map(([name, answers]) => [name, Object.entries(answers)]));
    this.systemHeaders = new Set(facts.systemHeaders.split(" "));
  }

  hasQuery(name: string): boolean {
    return this.queries.has(name);
  }

  answer(query: string, operand: string): number {
    const name = operand.replace(/\s/g, "").replace(/\b__(\w+)__\b/g, "$1");
    const matches = ([pattern]: [string, number]): boolean =>
      pattern.endsWith("*") ? name.startsWith(pattern.slice(0, -1)) : name === pattern;
    return this.queries.get(query)?.find(matches)?.[1] ?? 0;
  }

  isSystemHeader(name: string): boolean {
    return this.systemHeaders.has(name);
  }
}

export class KnownMacros {
  readonly predefined: ScannedFile;
  private readonly libraries: MacroLibrary[] = [];
  private readonly byName = new Map<string, { macro: Macro; library: MacroLibrary }>();

  constructor(names: MacroNames) {
    const scan = (name: string): ScannedFile =>
      new ScannedFile(name, readFileSync(join(FOLDER, name), "utf8"), names);
    this.predefined = scan(PREDEFINED);
    for (const name of readdirSync(FOLDER).sort()) {
      if (!name.endsWith(".h") || name === PREDEFINED) continue;
      const library = libraryOf(scan(name));
      this.libraries.push(library);
      for (const macro of library.macros)
        if (!this.byName.has(macro.name)) this.byName.set(macro.name, { macro, library });
    }
  }

  find(name: string): { macro: Macro; library: MacroLibrary } | undefined {
    return this.byName.get(name);
  }

  /** The libraries that `#include <name>` brings in. */
  behind(name: string): MacroLibrary[] {
    return this.libraries.filter((library) => library.headers?.test(name));
  }
}

function libraryOf(file: ScannedFile): MacroLibrary {
  let headers: RegExp | undefined;
  let replaces: RegExp | undefined;
  for (const directive of file.directives) {
    if (directive.kind === "define") directive.macro.replaces = replaces;
    if (directive.kind !== "pragma") continue;
    const [, verb, ...patterns] = directive.text.split(/\s+/);
    if (verb === "headers") headers = pathPattern(patterns);
    if (verb === "replace") replaces = headers;
  }
  return { headers, macros: file.macros };
}

/** A pattern matches whole parts of a path, at any depth. `*` stands for part of a name. */
function pathPattern(quoted: readonly string[]): RegExp {
  const sources = quoted.map((pattern) =>
    pattern
      .slice(1, -1)
      .replaceAll(".", "\\.")
      .replaceAll("*", "[\\w-]*")
      .replaceAll("/", "[/\\\\]"),
  );
  return new RegExp(`(?:^|[/\\\\])(?:${sources.join("|")})(?:$|[/\\\\])`);
}
