// Runs the built command, as a user would.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { packagePath } from "../../src/libraries/package-files.js";
import { temporaryFolder, writeProject, type Files } from "../support/project.js";

const CLI = packagePath("dist/cli.js");

export const PRICE = `class Price {
  @CheckReturnValue
  Price withTax(int percent) { System.out.println(); return new Price(); }
  Price log() { System.out.println(); return new Price(); }
}
`;

/** A class whose method holds these statements, the first on line 3. */
export function cart(...statements: string[]): string {
  const body = statements.map((statement) => `    ${statement}\n`).join("");
  return `class Cart {\n  Price total(Price p) {\n${body}    return p;\n  }\n}\n`;
}

/** One finding, at Cart.java:3:7. */
export const SHOP = {
  "mustuse.yaml": "version: 1\n",
  "Price.java": PRICE,
  "Cart.java": cart("p.withTax(20);"),
};

export function project(files: Files = SHOP) {
  const folder = writeProject(files);
  const env = { PATH: process.env.PATH, HOME: temporaryFolder(), GIT_CONFIG_NOSYSTEM: "1" };
  const run = (words: string[], options: { input?: string; cwd?: string; env?: object } = {}) =>
    spawnSync(process.execPath, [CLI, ...words], {
      cwd: join(folder, options.cwd ?? "."),
      env: { ...env, ...options.env },
      input: options.input,
      encoding: "utf8",
    });
  return {
    folder,
    run,
    /** The `path:line` of each finding. */
    places(...words: string[]): string[] {
      const { stdout, stderr } = run([...words, "--format", "json"]);
      if (stdout === "") throw new Error(stderr);
      return JSON.parse(stdout).findings.map(({ path, line }) => `${path}:${line}`);
    },
    /** A process that ends with the test at the latest. */
    start(...words: string[]) {
      const child = spawn(process.execPath, [CLI, ...words], { cwd: folder, env });
      onTestFinished(() => void child.kill());
      return child;
    },
    write: (more: Files) => writeProject(more, folder),
    read: (path: string) => readFileSync(join(folder, path), "utf8"),
    git: (...words: string[]) =>
      execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...words], {
        cwd: folder,
        env,
        stdio: "pipe",
      }),
  };
}

export const HAS_GIT = spawnSync("git", ["--version"]).status === 0;
