import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkProject, openProject, writeProject } from "../support/project.js";
import { dropper, MARKED, POLYGLOT, SAMPLES } from "./samples.js";

const FILES = { "lib/Marked.java": MARKED, "A.java": dropper("A") };
const reported = async (workspace, paths?) =>
  (await workspace.check(paths)).findings
    .filter((finding) => finding.rule === "discarded-result")
    .map((finding) => finding.path);

test.each(Object.entries(SAMPLES))(
  "unsaved %s text changes other files' findings",
  async (_, sample) => {
    const [[path, text], [caller]] = [sample.marked, sample.caller];
    const workspace = await openProject(POLYGLOT);
    expect(await reported(workspace, [caller])).toEqual([caller]);
    workspace.setText(path, text.replace(/@CheckReturnValue|\[\[nodiscard]]|#\[\\NoDiscard]/, ""));
    expect(await reported(workspace, [caller])).toEqual([]);
    workspace.setText(path, `${text}\n`);
    expect(await reported(workspace, [caller])).toEqual([caller]);
    workspace.setText(path, "");
    workspace.setText(path, undefined);
    expect(await reported(workspace, [caller])).toEqual([caller]);
  },
);

test("an unsaved file need not exist", async () => {
  const options = { paths: ["new/B.java"], unsaved: { "new/B.java": dropper("B") } };
  const report = await checkProject({ ...FILES, "mustuse.yaml": "" }, options);
  expect(report.findings).toMatchObject([{ path: "new/B.java" }]);
  const workspace = await openProject(FILES);
  workspace.setText("C.java", dropper("C"));
  expect(await reported(workspace)).toEqual(["A.java", "C.java"]);
  workspace.setText("C.java", undefined);
  expect(await reported(workspace)).toEqual(["A.java"]);
});

test("files that come, move and go are noticed, and so is the configuration", async () => {
  const workspace = await openProject(FILES);
  const after = (files) => {
    writeProject(files, workspace.root);
    workspace.filesChanged(Object.keys(files));
    return reported(workspace);
  };
  expect(await after({ "b/B.java": dropper("B") })).toEqual(["A.java", "b/B.java"]);
  renameSync(join(workspace.root, "b"), join(workspace.root, "c"));
  rmSync(join(workspace.root, "A.java"));
  workspace.filesChanged(["b", "A.java"]);
  expect(await reported(workspace)).toEqual(["c/B.java"]);
  await expect(after({ "mustuse.yaml": "mod: off" })).rejects.toThrow("unknown key");
  expect(await after({ "mustuse.yaml": "mode: off" })).toEqual([]);
});

test("it knows which changes matter", async () => {
  const files = { ...FILES, ".gitignore": "out/", "out/x": "", ".git/HEAD": "", "notes.txt": "" };
  const workspace = await openProject(files);
  const relevant = (paths) => paths.filter((path) => workspace.isRelevant(path));
  const matter = ["A.java", "lib", "lib/New.java", "mustuse.yaml", ".gitignore"];
  expect(relevant(matter)).toEqual(matter);
  expect(
    relevant(["out", "out/A.java", ".git", ".git/index", "notes.txt", "node_modules"]),
  ).toEqual([]);
});

test("the text of a file that changed after the check is withheld", async () => {
  const workspace = await openProject(FILES);
  await workspace.check();
  expect(workspace.textOf("lib/Marked.java")).toBe(MARKED);
  writeProject({ "lib/Marked.java": "" }, workspace.root);
  expect(workspace.textOf("lib/Marked.java")).toBeUndefined();
});
