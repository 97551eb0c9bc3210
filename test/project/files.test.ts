import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { expectFindings, writeProject } from "../support/project.js";
import { dropper, MARKED, places } from "./samples.js";

const pathsOf = (report) => report.findings.map((finding) => finding.path);
const hasGit = spawnSync("git", ["--version"]).status === 0;

test.each([
  ["a configuration", "mustuse.yaml"],
  ["a work tree", ".git/HEAD"],
])("one file is checked against the whole project that %s marks", async (_, mark) => {
  const files = { [mark]: "", "lib/Marked.java": MARKED, "b/B.java": dropper("B", false) };
  await expectFindings({ ...files, "a/A.java": dropper("A") }, { paths: ["a/A.java"] });
});

test("with no mark, the project is the paths' common folder", async () => {
  const files = { "src/lib/Marked.java": MARKED, "src/b/B.java": "class B {}" };
  await expectFindings({ ...files, "src/a/A.java": dropper("A", false) }, { paths: ["src/a"] });
  await expectFindings({ ...files, "src/a/A.java": dropper("A") }, { paths: ["src/a", "src/b"] });
});

test("paths are relative to the current folder", async () => {
  const root = writeProject({
    "mustuse.yaml": "",
    "Marked.java": MARKED,
    "a b/Ünï.java": dropper("A"),
  });
  const [finding] = (await check({ cwd: join(root, "a b"), cache: false })).findings;
  expect([finding.path, finding.related[0].path]).toEqual(["Ünï.java", "../Marked.java"]);
});

test("git's ignore rules hold without git", async () => {
  await expectFindings({
    ".gitignore": "build/\n*Gen.java\n/Top.java\n",
    "Marked.java": MARKED,
    "Top.java": dropper("Top", false),
    "build/A.java": dropper("A", false),
    "src/Top.java": dropper("Inner"),
    "src/BGen.java": dropper("BGen", false),
    "src/kept/.gitignore": "!CGen.java\n",
    "src/kept/CGen.java": dropper("CGen"),
  });
});

test("ignore rules reach a project from the work tree above it", async () => {
  const files = {
    ".git/info/exclude": "B.java",
    ".gitignore": "A.java",
    "app/mustuse.yaml": "",
    "app/Marked.java": MARKED,
    "app/A.java": dropper("A", false),
    "app/B.java": dropper("B", false),
    "app/C.java": dropper("C"),
  };
  await expectFindings(files, { paths: ["app"] });
});

test.runIf(hasGit)("a tracked file is not ignored, whatever the rules say", async () => {
  const cwd = writeProject({
    ".gitignore": "build/",
    "Marked.java": MARKED,
    "build/A.java": dropper("A"),
    "build/B.java": dropper("B"),
  });
  spawnSync("git", ["init", "-q"], { cwd });
  spawnSync("git", ["add", "-f", "build/A.java"], { cwd });
  expect(pathsOf(await check({ cwd, cache: false }))).toEqual(["build/A.java"]);
});

test.each(["vendor", "deps/third_party", "sdk", "src/generated"])(
  "%s is read for declarations and not reported on, even when named",
  async (folder) => {
    const files = {
      ".gitignore": "vendor\nsdk",
      "mustuse.yaml": `{ libraries: [sdk], exclude: ["**/generated/**"] }`,
      "sdk/README": "",
      [`${folder}/Marked.java`]: MARKED,
      [`${folder}/B.java`]: dropper("B", false),
      "A.java": dropper("A"),
    };
    await expectFindings(files);
    await expectFindings(files, { paths: [`${folder}/B.java`, "A.java"] });
  },
);

test("node_modules is not read at all", async () => {
  await expectFindings({ "node_modules/x/Marked.java": MARKED, "A.java": dropper("A", false) });
});

test("a library may lie outside the project", async () => {
  const files = { "sdk/Marked.java": MARKED, "app/mustuse.yaml": "libraries: [../sdk]" };
  await expectFindings({ ...files, "app/A.java": dropper("A") }, { paths: ["app"] });
});

test("headers outside the project are read through the includes that lead to them", async () => {
  const files = {
    "sdk/outer.h": `#include "inner.h"\n`,
    "sdk/inner.h": "[[nodiscard]] int value();\ninline void own() { value(); }\n",
    "app/main.cpp": "#include <outer.h>\nvoid run() { value(); } // expect: discarded-result\n",
  };
  await expectFindings(files, { paths: ["app"], includeDirs: ["sdk"] });
});

test("files of other types are passed over", async () => {
  const files = { "notes.txt": "f();", "table.inc": "1, 2, 3,", "A.java": "class A {}" };
  const report = await expectFindings(files, { paths: Object.keys(files) });
  expect(report.summary.files).toBe(1);
});

test.skipIf(process.platform === "win32")("links end, and list nothing twice", async () => {
  const outer = writeProject({
    "app/Marked.java": MARKED,
    "app/src/A.java": dropper("A"),
    "shared/B.java": dropper("B"),
  });
  const links = {
    "app/src/up": "..",
    "app/above": "..",
    "app/again": "src",
    "app/Same.java": "src/A.java",
    "app/Loop.java": "Loop.java",
    "app/shared": "../shared",
    "shared/self": ".",
  };
  for (const [link, target] of Object.entries(links)) symlinkSync(target, join(outer, link));
  const cwd = join(outer, "app");
  const report = await check({ cwd, cache: false });
  expect(pathsOf(report)).toEqual(["shared/B.java", "src/A.java"]);
  expect(report.problems).toMatchObject([{ path: "Loop.java" }]);
  const named = await check({ cwd, cache: false, paths: ["Same.java"] });
  expect(places(named)).toEqual(places(report).slice(1));
});
