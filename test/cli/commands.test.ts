import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { referencePages } from "../../scripts/reference.js";
import { COMMANDS } from "../../src/cli/commands.js";
import { ProgressBar } from "../../src/cli/progress.js";
import { LANGUAGES } from "../../src/languages/index.js";
import { packagePath } from "../../src/libraries/package-files.js";
import { RULES } from "../../src/rules/registry.js";
import { cart, PRICE, project, SHOP } from "./run.js";

const shipped = (path: string) => readFileSync(packagePath(path), "utf8");

test("the generated pages are fresh; `npm run docs` renews them", async () => {
  for (const [path, text] of await referencePages()) expect(shipped(path)).toBe(text);
});

test("--help lists every command, and --version is the package's", () => {
  const { run } = project({});
  const help = run(["--help"]).stdout;
  for (const { name } of COMMANDS) expect(help).toContain(`mustuse ${name}`);
  expect(run(["rules", "--help"]).stdout).not.toContain("--baseline");
  expect(run(["--version"]).stdout).toBe(`${JSON.parse(shipped("package.json")).version}\n`);
});

test("rules shows the level for each language", () => {
  const config = "languages: { php: { rules: { discarded-result: error } }, cpp: { mode: off } }";
  const { stdout } = project({ "mustuse.yaml": config }).run(["rules", "--format", "json"]);
  const { rules } = JSON.parse(stdout);
  expect(rules.map((rule) => rule.name)).toEqual(RULES.map((rule) => rule.name));
  expect(rules.find((rule) => rule.name === "discarded-result").levels).toEqual({
    java: "warning",
    kotlin: "warning",
    cpp: "off",
    php: "error",
  });
});

test("explain prints a rule's page", () => {
  const { stdout } = project({}).run(["explain", "discarded-result"]);
  expect(stdout).toBe(shipped("docs/rules/discarded-result.md"));
});

test("explain tells each call on a line apart", () => {
  const { run } = project({ ...SHOP, "Cart.java": cart("p.log().withTax(20); other.f();") });
  const { status, stdout } = run(["explain", "Cart.java:3"]);
  expect(status).toBe(0);
  for (const word of ["Price.log", "Price.withTax", "@CheckReturnValue", "discarded-result"]) {
    expect(stdout).toContain(word);
  }
  const { calls } = JSON.parse(run(["explain", "Cart.java:3:7", "--format", "json"]).stdout);
  expect(calls.map((call) => call.callee)).toEqual(["Price.log", "Price.withTax", undefined]);
});

test("stats counts uses and drops, and names what is missing", () => {
  const calls = cart("p.log();", "p.log();", "p = p.log();", "new acme.Unseen().f();");
  const { run } = project({ ...SHOP, "Cart.java": calls });
  const { stdout } = run(["stats"]);
  expect(stdout).toMatch(/^ +2 +0 +1 +Price\.log \(Price\.java:4\)$/m);
  expect(stdout).toMatch(/1 call in java: .*\n.*Unseen/);
  const [first] = JSON.parse(run(["stats", "--format", "json"]).stdout).functions;
  expect(first).toMatchObject({ callee: "Price.log", path: "Price.java", dropped: 2, used: 1 });
});

test("init writes settings that fit the folder, and that load", () => {
  const { run, read, places } = project({
    "app/Price.java": PRICE,
    "app/Cart.java": cart("p.withTax(20);"),
    "app/generated/Till.java": cart("p.withTax(20);").replace("Cart", "Till"),
    "native/include/a.h": "int f();",
  });
  expect(run(["init"]).status).toBe(0);
  const config = parse(read("mustuse.yaml"));
  expect(Object.keys(config.languages)).toEqual(["java", "cpp"]);
  expect(config.languages.cpp.includeDirs).toEqual(["native/include"]);
  expect(places()).toEqual(["app/Cart.java:3"]);
});

test("completion offers commands, options and their values", () => {
  const { run } = project({});
  const offers = (...words: string[]) =>
    run(["--get-yargs-completions", "mustuse", ...words])
      .stdout.trimEnd()
      .split("\n");
  expect(run(["completion"]).stdout).toContain("mustuse --get-yargs-completions");
  expect(offers("ex")).toEqual(["explain"]);
  expect(offers("check", "--fo")).toEqual(["--format"]);
  expect(offers("--format", "git")).toEqual(["github", "gitlab"]);
  expect(offers("explain", "discarded-r")).toEqual(["discarded-result"]);
});

test("the hook is given files of every language", () => {
  const [{ files }] = parse(shipped(".pre-commit-hooks.yaml"));
  const extensions = LANGUAGES.flatMap((language) => language.extensions);
  expect(extensions.filter((extension) => !new RegExp(files).test(`a${extension}`))).toEqual([]);
});

test("the example project has findings in every language", () => {
  const { stdout } = project({}).run([packagePath("examples"), "--format", "json"]);
  const { findings, problems } = JSON.parse(stdout);
  expect(problems).toEqual([]);
  expect(new Set(findings.map((finding) => finding.language)).size).toBe(LANGUAGES.length);
});

test("the progress bar waits, fits the terminal and leaves nothing behind", () => {
  const written = [];
  let now = 0;
  const screen = { isTTY: true, columns: 40, write: (text: string) => written.push(text) };
  const bar = new ProgressBar(screen, () => now);
  for (now of [0, 500, 1000, 1001]) bar.update({ stage: "reading", done: 500, total: 1000 });
  bar.clear();
  expect(written).toEqual(["reading  [======      ] 500/1,000 files\n", "\x1b[1A\x1b[2K\r"]);
});
