import { basename, dirname, extname, join, resolve } from "node:path";
import type { LibraryContext, ProjectView } from "../../language.js";

const FILE_NAME = "compile_commands.json";
const USUAL_FOLDERS = [".", "build"];
const MAX_NESTED_RESPONSE_FILES = 4;
const OPTION =
  /^(?:-(I|isystem|iquote|idirafter|D|U|include|imacros|std=)|[-/](std:)|\/(I|D|U|FI))(.*)$/s;

/** What a compiler's command line says about preprocessing. Paths are absolute. */
export interface CompileFlags {
  includeDirs: string[];
  /** `null` undefines. */
  defines: Record<string, string | null>;
  forcedIncludes: string[];
  /** As in `-std=`. */
  standard?: string;
}

interface Entry {
  directory: string;
  command: string | string[];
}

/** A compilation database. A file that it does not list takes the flags of its nearest neighbour. */
export class CompileCommands {
  /** The database that was read, or that the user named. */
  readonly path: string | undefined;
  /** Why it could not be used. */
  readonly fault: string | undefined;
  private readonly byPath = new Map<string, Entry>();
  private readonly byStem = new Map<string, Entry>();
  private readonly byFolder = new Map<string, Entry>();

  constructor(private readonly project: ProjectView) {
    const named = project.inputs.compileCommands;
    const places = named
      ? [named, join(named, FILE_NAME)]
      : USUAL_FOLDERS.map((folder) => join(project.root, folder, FILE_NAME));
    for (const path of places) {
      const text = project.read(path);
      if (text === undefined) continue;
      this.path = path;
      this.fault = this.load(text, dirname(path));
      return;
    }
    this.path = named;
    this.fault = named && "the compilation database could not be read";
  }

  flagsFor(path: string): CompileFlags {
    const flags: CompileFlags = { includeDirs: [], defines: {}, forcedIncludes: [] };
    const entry = this.byPath.get(path) ?? this.byStem.get(stemOf(path)) ?? this.neighbourOf(path);
    if (!entry) return flags;
    const words = this.wordsOf(entry.command, entry.directory, 0);
    for (let index = 1; index < words.length; index++) {
      const [, gnu, standard, microsoft, joined] = OPTION.exec(words[index] ?? "") ?? [];
      // Elsewhere `/Users/a.c` and `/Data/a.c` are paths.
      if (microsoft && !/\bcl(?:\.exe)?$/i.test(words[0] ?? "")) continue;
      const option = gnu ?? standard ?? microsoft;
      if (option) addOption(flags, option, joined || (words[++index] ?? ""), entry.directory);
    }
    return flags;
  }

  private load(text: string, folder: string): string | undefined {
    let entries: unknown;
    try {
      // Lists that are joined from clang's `-MJ` fragments end in a comma.
      entries = JSON.parse(text.replace(/,\s*\]\s*$/, "]"));
    } catch (error) {
      return `the compilation database is not JSON: ${error instanceof Error ? error.message : ""}`;
    }
    if (!Array.isArray(entries)) return "the compilation database is not a list of commands";
    for (const entry of entries) {
      const command: unknown = entry?.arguments ?? entry?.command;
      if (typeof entry?.file !== "string") continue;
      if (typeof command !== "string" && !Array.isArray(command)) continue;
      const directory = resolve(folder, String(entry.directory ?? "."));
      const words = typeof command === "string" ? command : command.map(String);
      this.add(resolve(directory, entry.file), { directory, command: words });
    }
    const usable = this.byPath.size > 0 || entries.length === 0;
    return usable ? undefined : "no entry of the compilation database has a file and a command";
  }

  private add(path: string, entry: Entry): void {
    if (!this.byPath.has(path)) this.byPath.set(path, entry);
    if (!this.byStem.has(stemOf(path))) this.byStem.set(stemOf(path), entry);
    for (let folder = dirname(path); !this.byFolder.has(folder); folder = dirname(folder))
      this.byFolder.set(folder, entry);
  }

  private neighbourOf(path: string): Entry | undefined {
    for (let folder = dirname(path); ; folder = dirname(folder)) {
      const entry = this.byFolder.get(folder);
      if (entry || folder === dirname(folder)) return entry;
    }
  }

  private wordsOf(command: string | string[], directory: string, depth: number): string[] {
    return (typeof command === "string" ? splitCommand(command) : command).flatMap((word) => {
      if (word === "-Xclang") return [];
      if (!word.startsWith("@") || depth >= MAX_NESTED_RESPONSE_FILES) return [word];
      const text = this.project.read(resolve(directory, word.slice(1))) ?? "";
      return this.wordsOf(text, directory, depth + 1);
    });
  }
}

/** Tells the user when the database that they named cannot be used. */
export function checkCompileCommands(context: LibraryContext): void {
  const { path, fault } = new CompileCommands(context);
  if (path && fault) context.report({ path, message: fault });
}

function stemOf(path: string): string {
  return basename(path, extname(path));
}

function addOption(flags: CompileFlags, option: string, value: string, directory: string): void {
  if (option === "D") {
    const [name = "", ...body] = value.split("=");
    flags.defines[name] = body.length > 0 ? body.join("=") : "1";
  } else if (option === "U") flags.defines[value] = null;
  else if (option.startsWith("std")) flags.standard = value;
  else if (["include", "imacros", "FI"].includes(option))
    flags.forcedIncludes.push(resolve(directory, value));
  else flags.includeDirs.push(resolve(directory, value));
}

/** Splits as a shell does, except that a backslash before a letter stays, for Windows' paths. */
function splitCommand(command: string): string[] {
  const words = command.match(/(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|[^\s"'\\]+)+/gs) ?? [];
  const unescape = (text: string): string => text.replace(/\\([^\w.])/g, "$1");
  return words.map((word) =>
    word.replace(
      /\\.|"((?:\\.|[^"\\])*)"|'([^']*)'/gs,
      (escape, double?: string, single?: string) => single ?? unescape(double ?? escape),
    ),
  );
}
