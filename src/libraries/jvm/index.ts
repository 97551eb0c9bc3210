import { readFileSync, statSync, type Stats } from "node:fs";
import type { UnitSource } from "../../model/files.js";
import type { Problem } from "../../model/findings.js";
import type { InputSettings } from "../../model/settings.js";
import { openJdk } from "./jdk.js";

export interface ClassPathContext {
  inputs: Pick<InputSettings, "classpath">;
  dependOn(path: string): void;
  report(problem: Problem): void;
}

/**
 * The JDK, and then each entry of the class path. While an entry is unchanged, every language that
 * asks gets the same source, so a jar is opened once.
 */
export async function openJvmLibraries(context: ClassPathContext): Promise<UnitSource[]> {
  const sources = [openJdk()];
  for (const path of context.inputs.classpath) {
    context.dependOn(path);
    const source = await openEntry(path, context);
    if (source) sources.push(source);
  }
  return sources;
}

interface OpenEntry {
  /** Changes when the entry does. */
  stamp: string;
  source: UnitSource;
  /** Classes are read once, but each run has to list the damaged ones. */
  problems: Problem[];
  context: ClassPathContext;
}

const entries = new Map<string, OpenEntry>();

async function openEntry(path: string, context: ClassPathContext): Promise<UnitSource | undefined> {
  const { ClassLibrary, reasonOf } = await import("./class-library.js");
  const { CLASS_EXTENSION, openClassFolder, openJar } = await import("./class-stores.js");
  try {
    const stats = statSync(path);
    if (!stats.isDirectory() && !stats.isFile()) throw new Error("it is no file or folder");
    const folder = stats.isDirectory() ? openClassFolder(path) : undefined;
    const parts = folder?.names.map((name) => statSync(`${path}/${name}${CLASS_EXTENSION}`));
    const stamp = (parts ?? [stats]).map(stampOf).join();
    const known = entries.get(path);
    if (known?.stamp === stamp) {
      known.context = context;
      for (const problem of known.problems) context.report(problem);
      return known.source;
    }
    const source = new ClassLibrary(path, folder ?? openJar(readFileSync(path)), (problem) => {
      entry.problems.push(problem);
      entry.context.report(problem);
    });
    const entry: OpenEntry = { stamp, source, problems: [], context };
    entries.set(path, entry);
    return source;
  } catch (error) {
    const message = `could not read this entry of the class path: ${reasonOf(error)}`;
    context.report({ path, message });
    return undefined;
  }
}

function stampOf({ ino, size, mtimeMs }: Stats): string {
  return `${ino}:${size}:${mtimeMs}`;
}
