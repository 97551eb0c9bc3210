import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { languageOf } from "../src/languages/index.js";
import { listFiles } from "../src/project/files/listing.js";

/** The first segment of each package or namespace that a file declares, or that it opens at its top. */
const OUTER_NAMESPACE = /^(?:package (?:(?:com|org|net|io)\.)?|namespace )(\w+)/gm;
/** Renaming these would cut the code off from its platform. */
const PLATFORM = new Set(["std", "java", "javax", "kotlin"]);

/**
 * Copies a folder's project into an empty one, so that the benchmark can edit it. Each further copy
 * has its outer namespaces renamed, so that it declares new names and not the same ones again.
 * Gives the paths of the source files.
 */
export function copyProject(from: string, to: string, copies: number): string[] {
  const listing = listFiles({ root: from, workTree: undefined, configPath: undefined }, []);
  const files = [...listing.sources.keys(), ...listing.documents].map((path) => ({
    name: relative(from, path),
    text: readFileSync(path, "latin1"),
  }));
  const sources = files.filter(({ name }) => languageOf(name));
  const declared = sources.flatMap(({ text }) => [...text.matchAll(OUTER_NAMESPACE)]);
  const names = [...new Set(declared.map(([, name = ""]) => name))].filter(isRenamed);
  const pattern = new RegExp(`\\b(${names.join("|")})\\b(?![(])`, "g");
  const written = [];
  for (let copy = 0; copy < copies; copy++) {
    const rename = (text: string): string => (copy ? text.replace(pattern, `$&_${copy}`) : text);
    for (const { name, text } of files) {
      const path = join(to, copy ? `copy${copy}` : "", rename(name));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, rename(text), "latin1");
      if (languageOf(path)) written.push(path);
    }
  }
  execFileSync("git", ["init", "--quiet"], { cwd: to });
  return written;
}

function isRenamed(name: string): boolean {
  return !PLATFORM.has(name);
}
