import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { configurationFiles } from "../../scripts/configuration-reference.js";
import { UserError } from "../../src/index.js";
import { parseConfig } from "../../src/project/config/parse.js";
import { checkProject, expectFindings, openProject } from "../support/project.js";
import { dropper, MARKED } from "./samples.js";

async function settingsOf(files, path, language, options = {}) {
  const workspace = await openProject(files, options);
  return workspace.settings.forFile(join(workspace.root, path), language);
}

describe("faults", () => {
  test.each([
    ["mode: check\nexclud: []", "mustuse.yaml:2: unknown key 'exclud'; did you mean 'exclude'?"],
    [
      "rules:\n  discarded-reslt: off",
      ":2: unknown rule 'discarded-reslt'; did you mean 'discarded-result'?",
    ],
    ["languages:\n  jav: {}", ":2: unknown language 'jav'; did you mean 'java'?"],
    ["languages:\n  php:\n    classpath: [a]", ":3: unknown key 'classpath'"],
    ["overrides:\n  - files: [a]\n    mod: off", ":3: unknown key 'mod'; did you mean 'mode'?"],
    ["overrides:\n  - mode: off", ":2: 'overrides.files' is missing"],
    [
      "languages:\n  java:\n    functions:\n      mustUse:\n        - { name: a, reson: b }",
      ":5: unknown key 'reson'; did you mean 'reason'?",
    ],
    ["\nmode: ful", ":2: unknown value 'ful'; did you mean 'full'?"],
    ["exclude: build", ":1: 'exclude' must be a list, not build"],
    ["- a", ":1: the file must be a mapping, not a list"],
    ["version: 2", ":1: this release reads version 1 of the format, not 2"],
    ["mode: check\nmode: full", ":2: Map keys must be unique"],
    ["mode: check\rrule: {}\r", ":2: unknown key 'rule'"],
    ["exclude:\n  - *.java", "mustuse.yaml:2:"],
    ["\nlibraries: [nowhere]", ":2: the library 'nowhere' does not exist"],
  ])("%j", async (text, message) => {
    const run = checkProject({ "mustuse.yaml": text });
    await expect(run).rejects.toThrow(UserError);
    await expect(run).rejects.toThrow(message);
  });

  test.each([
    [{ enable: ["discarded"] }, "unknown rule 'discarded'; did you mean 'discarded-"],
    [{ mode: "al" }, "unknown mode 'al'; did you mean 'all'?"],
    [{ jobs: 0 }, "jobs"],
    [{ paths: ["nowhere"] }, "cannot read 'nowhere': no such file or directory"],
    [{ config: "other.yaml" }, "other.yaml: unreadable: no such file or directory"],
    [{ compileCommands: "none.json" }, "cannot read 'none.json'"],
  ])("the option %j", async (options, message) => {
    await expect(checkProject({}, options)).rejects.toThrow(message);
  });

  test("a path that a build would make is only a problem", async () => {
    const report = await checkProject({
      "mustuse.yaml": "languages:\n  cpp:\n    includeDirs: [out]",
    });
    expect(report.problems).toMatchObject([{ path: "mustuse.yaml", line: 3 }]);
  });
});

test("an empty file, and a key with nothing under it, are as good as none", () => {
  expect(parseConfig("# nothing\n", "x").config).toEqual({});
  expect(parseConfig("rules:\nlanguages:\n  java:\n", "x").config).toEqual({ languages: {} });
});

test("macro bodies and versions keep their spelling", () => {
  const text =
    "languages:\n  php: { version: 8.10 }\n  cpp:\n    defines:\n      A: 0x10\n      B:\n";
  expect(parseConfig(text, "x").config.languages).toEqual({
    php: { version: "8.10" },
    cpp: { defines: { A: "0x10", B: "" } },
  });
});

describe("precedence", () => {
  const files = {
    "mustuse.yaml": `
mode: full
rules: { discarded-result: error, invalid-marker: off }
languages:
  java:
    mode: all
    functions: { mustUse: [A.f, A.g] }
overrides:
  - { files: [old], mode: off, rules: { discarded-result: note } }
  - files: ["old/kept/**"]
    languages:
      java: { mode: check, functions: { ignorable: [A.f] } }
`,
  };

  test.each([
    ["a.php", "php", "full"],
    ["A.java", "java", "all"],
    ["old/A.java", "java", "off"],
    ["old/kept/A.java", "java", "check"],
    ["old/kept/a.php", "php", "off"],
  ])("%s is %s in %s", async (path, language, mode) => {
    expect((await settingsOf(files, path, language)).mode).toBe(mode);
  });

  test("an override moves a function to another list", async () => {
    const { vocabulary } = await settingsOf(files, "old/kept/A.java", "java");
    expect(vocabulary).toEqual({ functions: { mustUse: ["A.g"], ignorable: ["A.f"] } });
  });

  test("options win, and an enabled rule keeps its configured level", async () => {
    const options = { mode: "check", enable: ["discarded-result", "invalid-marker"] };
    expect(await settingsOf(files, "old/A.java", "java", options)).toMatchObject({
      mode: "check",
      levels: { "discarded-result": "note", "invalid-marker": "warning" },
    });
  });

  test("a build file sets the mode only where the user has not", async () => {
    const build = {
      "app/build.gradle.kts": `kotlin { compilerOptions { freeCompilerArgs.add("-Xreturn-value-checker=full") } }`,
    };
    expect((await settingsOf(build, "app/src/A.kt", "kotlin")).mode).toBe("full");
    expect((await settingsOf(build, "lib/src/A.kt", "kotlin")).mode).toBe("check");
    const configured = { ...build, "mustuse.yaml": "mode: check" };
    expect((await settingsOf(configured, "app/src/A.kt", "kotlin")).mode).toBe("check");
  });
});

test("the configuration can be named or left out", async () => {
  const files = {
    "mustuse.yaml": "mode: off",
    "ci/strict.yaml": "mode: check",
    "Marked.java": MARKED,
  };
  await expectFindings({ ...files, "A.java": dropper("A", false) });
  await expectFindings({ ...files, "A.java": dropper("A") }, { config: false });
  await expectFindings({ ...files, "A.java": dropper("A") }, { config: "ci/strict.yaml" });
});

test("the schema and the table of keys are current (else run `npm run schema`)", async () => {
  const stale = [...(await configurationFiles())].filter(
    ([path, text]) => readFileSync(path, "utf8") !== text,
  );
  expect(stale.map(([path]) => path)).toEqual([]);
});

test("the examples in docs/configuration.md are valid", () => {
  const examples = [
    ...readFileSync("docs/configuration.md", "utf8").matchAll(/```yaml\n(.*?)```/gs),
  ];
  expect(examples.length).toBeGreaterThan(0);
  for (const [, text] of examples) expect(() => parseConfig(text, "example")).not.toThrow();
});
