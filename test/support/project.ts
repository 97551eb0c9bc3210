// The one way that tests make and check a project:
//
//   await expectFindings({
//     "A.java": `class A { void f(String s) {
//       s.trim(); // expect: useless-call
//     } }`,
//   }, { mode: "all" });
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { check, type CheckOptions, type Report } from "../../src/index.js";
import { Workspace } from "../../src/project/workspace.js";

/** Contents by path. A `mustuse.yaml` among them configures the project. */
export type Files = Record<string, string | Uint8Array>;

/** `// expect: rule, rule`, or `// expect: rule(callee)` to check the callee too. */
const EXPECTATION = /[ \t]*\/\/ expect: (.+?)[ \t]*$/gm;
const EXPECTED_RULE = /([a-z-]+)(?:\((.+?)\)(?=,|$))?/g;

/** Writes the files, less their expectations, to a folder that lasts until the test ends. */
export function writeProject(files: Files, folder = temporaryFolder()): string {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const plain = typeof content === "string" ? content.replace(EXPECTATION, "") : content;
    writeFileSync(join(folder, path), plain);
  }
  return folder;
}

export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "mustuse-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** For a test that needs the program (`load()`), or more than one check. */
export function openProject(files: Files, options: CheckOptions = {}): Promise<Workspace> {
  return Workspace.open({ cwd: writeProject(files), cache: false, ...options });
}

/** Checks the project and asserts nothing. */
export function checkProject(files: Files, options: CheckOptions = {}): Promise<Report> {
  return check({ cwd: writeProject(files), cache: false, ...options });
}

/**
 * Asserts that the findings are just those that the sources expect, and that there are no
 * problems unless `allowProblems` is set. Gives the report, for assertions on messages and fixes.
 */
export async function expectFindings(
  files: Files,
  { allowProblems, ...options }: CheckOptions & { allowProblems?: boolean } = {},
): Promise<Report> {
  const report = await checkProject(files, options);
  if (!allowProblems) expect(report.problems).toEqual([]);
  const describe = (path: string, line: number, rule: string, callee?: string) =>
    `${path}:${line} ${rule}${callee ? `(${callee})` : ""} | ${linesOf(files[path])[line - 1]?.trim()}`;
  const expected = expectationsOf(files);
  const found = report.findings.map(({ path, line, rule, callee }) => {
    const named = expected.some((it) => it.path === path && it.line === line && it.callee);
    return describe(path, line, rule, named ? callee : undefined);
  });
  const wanted = expected.map(({ path, line, rule, callee }) => describe(path, line, rule, callee));
  expect(found.sort()).toEqual(wanted.sort());
  return report;
}

function linesOf(content: Files[string] | undefined): string[] {
  return typeof content === "string" ? content.split(/\r\n?|\n/) : [];
}

function expectationsOf(files: Files) {
  return Object.entries(files).flatMap(([path, content]) =>
    linesOf(content).flatMap((text, index) =>
      [...text.matchAll(EXPECTATION)]
        .flatMap((comment) => [...comment[1].matchAll(EXPECTED_RULE)])
        .map(([, rule, callee]) => ({ path, line: index + 1, rule, callee })),
    ),
  );
}
