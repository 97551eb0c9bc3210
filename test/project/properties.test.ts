import { readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "../../src/index.js";
import { languageOf } from "../../src/languages/index.js";
import { outlineOf } from "../../src/model/outline.js";
import { Workspace } from "../../src/project/workspace.js";
import { openProject, temporaryFolder, writeProject } from "../support/project.js";
import { PROGRAMS } from "./programs.js";
import { runs } from "./runs.js";

const PATHS = Object.keys(PROGRAMS);
const SCRAPS = [
  ..."(){}[]<>,;:.\"'`$#@\\&*?=\n",
  "/*",
  "//",
  "->",
  "::",
  '"""',
  "#if",
  "<?php",
  "?>",
  "😀",
];

/** Cuts the text short, or deletes, repeats, moves or inserts a piece. */
const mutation = fc
  .tuple(fc.nat(4), fc.nat(), fc.nat(), fc.nat(40), fc.constantFrom(...SCRAPS))
  .map(([kind, first, second, length, scrap]) => (text: string) => {
    const at = first % (text.length + 1);
    const piece = text.substr(second % (text.length + 1), length);
    const [before, after] = [text.slice(0, at), text.slice(at)];
    return [
      before,
      before + after.slice(length),
      before + piece + after,
      before + piece + after.slice(length),
      before + scrap + after,
    ][kind];
  });

const mutated = (text: string) =>
  fc
    .array(mutation, { minLength: 1, maxLength: 4 })
    .map((steps) => steps.reduce((changed, step) => step(changed), text));

const faultsOf = (report) =>
  report.problems.filter(({ message }) => /internal error|could not check/.test(message));

describe.each(PATHS)("%s", (path) => {
  const text = PROGRAMS[path];

  async function checker() {
    const workspace = await openProject(PROGRAMS);
    return (changed: string) => (workspace.setText(path, changed), workspace.check());
  }

  test("no mutation makes a front end or the analysis fail", async () => {
    const checkWith = await checker();
    const survives = async (changed) => void expect(faultsOf(await checkWith(changed))).toEqual([]);
    await fc.assert(fc.asyncProperty(mutated(text), survives), runs(40));
  });

  test("comments, layout and the names of locals change no finding", async () => {
    const checkWith = await checker();
    const gist = ({ findings, problems, summary }) => ({
      findings: findings.map((finding) => `${finding.path} ${finding.rule} ${finding.callee}`),
      problems,
      summary,
    });
    const original = gist(await checkWith(text));
    expect(original.problems).toEqual([]);
    expect(original.findings.length).toBeGreaterThan(15);
    const spaces = fc.constantFrom(" ", " ", " ", "\t", "   ", " /* a(); */ ", ' /* " { */ ');
    const breaks = fc.constantFrom("\n", "\n", "\r\n", "\n\n", " // b(); }\n", "\n/* c\n */\n");
    const choices = [fc.infiniteStream(spaces), fc.infiniteStream(breaks)] as const;
    const property = fc.asyncProperty(
      ...choices,
      fc.stringMatching(/^my[a-z]{0,5}$/),
      async (space, line, prefix) => {
        const changed = text
          .replace(/ |\n/g, (gap) => (gap === " " ? space : line).next().value)
          .replace(/\bmy(?=[A-Z])/g, prefix);
        expect(gist(await checkWith(changed))).toEqual(original);
      },
    );
    await fc.assert(property, runs(10));
  });
});

test("after any edits, cached, incremental and one-file runs equal a cold one", async () => {
  const edit = fc.constantFrom(...PATHS).chain((path) =>
    fc.record({
      path: fc.constant(path),
      text: fc.option(fc.oneof(fc.constant(PROGRAMS[path]), mutated(PROGRAMS[path]))),
      jobs: fc.integer({ min: 1, max: 3 }),
      only: fc.constantFrom(...PATHS),
    }),
  );
  // With this many files, a run on one of them skims the rest, and outcomes are saved.
  const padding = ["java", "cpp", "php"].flatMap((extension) =>
    Array.from({ length: 50 }, (_, index) => [`pad/P${index}.${extension}`, ""]),
  );
  const cwd = writeProject({ "mustuse.yaml": "", ...Object.fromEntries(padding) });
  const property = fc.asyncProperty(
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    async (edits) => {
      writeProject(PROGRAMS, cwd);
      const [cache, oneFileCache] = [temporaryFolder(), temporaryFolder()];
      const workspace = await Workspace.open({ cwd, cache: false });
      await Promise.all([workspace.check(), check({ cwd, cache })]);
      for (const { path, text, jobs, only } of edits) {
        if (text === null) rmSync(join(cwd, path), { force: true });
        else writeProject({ [path]: text }, cwd);
        workspace.filesChanged([path]);
        const cold = await check({ cwd, cache: false, jobs: 1 });
        expect(await check({ cwd, cache, jobs })).toEqual(cold);
        expect(await workspace.check()).toEqual(cold);
        if (!workspace.files().includes(join(cwd, only))) continue;
        const { findings } = await check({ cwd, cache: oneFileCache, paths: [only] });
        expect(findings).toEqual(cold.findings.filter((finding) => finding.path === only));
      }
    },
  );
  await fc.assert(property, runs(4));
});

test.each(PATHS)("skimming %s misses no name, whatever its comments", async (path) => {
  const root = writeProject(PROGRAMS);
  const files = PATHS.map((other) => resolve(root, other));
  const read = (other) => (files.includes(other) ? readFileSync(other, "utf8") : undefined);
  const inputs = { includeDirs: [], defines: {}, classpath: [] };
  const lowerer = await languageOf(path).openLowerer({ root, files, inputs, read });
  const gaps = fc.infiniteStream(fc.constantFrom(" ", " ", " /* class A { ( ; ' */ "));
  const property = fc.property(gaps, (gap) => {
    const text = PROGRAMS[path].replace(/ /g, () => gap.next().value);
    const { declarations, bodies } = lowerer.lower(resolve(root, path), text);
    const exact = outlineOf(declarations, bodies);
    const { outline } = lowerer.skim?.(resolve(root, path), text) ?? { outline: exact };
    for (const key in exact) expect(outline[key]).toEqual(expect.arrayContaining(exact[key]));
  });
  fc.assert(property, runs(10));
});
