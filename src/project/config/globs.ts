import { readdirSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import picomatch from "picomatch";

/**
 * Tests a path below the root. As in `.gitignore`, a pattern that names a folder covers its files,
 * one with no inner `/` matches at any depth, `!` takes files back, and the last match wins.
 */
export function matcherOf(patterns: string[]): (slashedPath: string) => boolean {
  const tests = patterns.map((written) => {
    const negated = written.startsWith("!");
    const pattern = written.slice(negated ? 1 : 0).replace(/\/$/, "");
    const glob = pattern.includes("/") ? pattern.replace(/^\.?\//, "") : `**/${pattern}`;
    const globs = pattern === "." || glob === "" ? ["**"] : [glob, `${glob}/**`];
    return { negated, matches: picomatch(globs, { dot: true }) };
  });
  return (path) => tests.findLast(({ matches }) => matches(path))?.negated === false;
}

/** The paths that a glob matches, or nothing if the pattern is a plain path. */
export function expandGlob(folder: string, pattern: string): string[] | undefined {
  const { base, glob, isGlob } = picomatch.scan(pattern.replaceAll(sep, "/"));
  if (!isGlob) return undefined;
  // As on Java's own class path, a bare `*` stands for the jars in the folder.
  const matches = picomatch(glob === "*" ? "*.{jar,JAR}" : glob);
  const start = resolve(folder, base);
  try {
    return readdirSync(start, { recursive: /\/|\*\*/.test(glob), encoding: "utf8" })
      .filter((name) => matches(name.replaceAll(sep, "/")))
      .map((name) => join(start, name))
      .sort();
  } catch {
    return [];
  }
}
