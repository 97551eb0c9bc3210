import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { check } from "../../src/index.js";
import { LANGUAGES } from "../../src/languages/index.js";
import { temporaryFolder, writeProject } from "../support/project.js";
import { dropper, MARKED, places, POLYGLOT, SAMPLES } from "./samples.js";

/** Enough files in each language for a whole outcome to be saved. */
const PADDING = Object.fromEntries(
  ["java", "cpp", "php"].flatMap((extension) =>
    Array.from({ length: 10 }, (_, index) => [`pad/P${index}.${extension}`, ""]),
  ),
);

function setUp(files = {}) {
  const cwd = writeProject({ "mustuse.yaml": "", ...POLYGLOT, ...PADDING, ...files });
  const cache = temporaryFolder();
  const cacheFiles = () =>
    readdirSync(join(cache, "mustuse"))
      .filter((name) => !name.startsWith("."))
      .map((name) => join(cache, "mustuse", name));
  /** Checks with the cache, and asserts that a run without it says the same. */
  const cached = async (options = {}) => {
    const report = await check({ cwd, cache, ...options });
    expect(report).toEqual(await check({ cwd, cache: false, ...options }));
    return report;
  };
  return { cwd, cache, cacheFiles, cached };
}

/** The names of the files that the main thread lowers from now on. */
function watchLowering(): string[] {
  const lowered = [];
  for (const language of LANGUAGES) {
    const open = language.openLowerer.bind(language);
    vi.spyOn(language, "openLowerer").mockImplementation(async (view) => {
      const lowerer = await open(view);
      const lower = lowerer.lower.bind(lowerer);
      lowerer.lower = (path, text) => (
        lowered.push(path.slice(view.root.length + 1)),
        lower(path, text)
      );
      return lowerer;
    });
  }
  return lowered;
}

afterEach(() => vi.restoreAllMocks());

test("only what changed is lowered again", async () => {
  const { cwd, cache } = setUp();
  const first = await check({ cwd, cache });
  const lowered = watchLowering();
  expect(await check({ cwd, cache })).toEqual(first);
  utimesSync(join(cwd, "lib/Account.java"), 1, 1);
  writeProject({ "app/House.kt": "fun leave() {}", "app/yard.cpp": "void leave();" }, cwd);
  expect((await check({ cwd, cache })).findings).toHaveLength(2);
  expect(lowered.sort()).toEqual(["app/House.kt", "app/yard.cpp"]);
});

describe("a change elsewhere reaches a cached file", () => {
  test.each(Object.entries(SAMPLES))("a marker in %s", async (_, { marked: [path, text] }) => {
    const { cwd, cached } = setUp();
    expect((await cached()).findings).toHaveLength(4);
    writeProject(
      { [path]: text.replace(/@CheckReturnValue|\[\[nodiscard]]|#\[\\NoDiscard]/, "") },
      cwd,
    );
    const rules = (await cached()).findings.map((finding) => finding.rule);
    expect(rules.filter((rule) => rule === "discarded-result")).toHaveLength(3);
  });

  test("a deleted file, the configuration and the options", async () => {
    const { cwd, cached } = setUp();
    await cached();
    rmSync(join(cwd, "lib/Till.php"));
    expect((await cached()).findings).toHaveLength(3);
    writeProject({ "mustuse.yaml": "languages: { java: { mode: off } }" }, cwd);
    expect((await cached()).findings).toHaveLength(2);
    expect((await cached({ mode: "off" })).findings).toHaveLength(0);
  });

  test("a macro, from a header outside the project or from the options", async () => {
    const sdk = writeProject({ "api.h": "#ifndef API\n#define API\n#endif\n" });
    const { cached } = setUp({ "use.cpp": "#include <api.h>\nAPI int f();\nvoid g() { f(); }\n" });
    const count = async (defines?) =>
      (await cached({ includeDirs: [sdk], defines })).findings.length;
    expect(await count()).toBe(4);
    expect(await count({ API: "[[nodiscard]]" })).toBe(5);
    writeProject({ "api.h": "#define API [[nodiscard]]\n" }, sdk);
    expect(await count()).toBe(5);
  });

  test("a build file", async () => {
    const source = "fun one(): Int { println(); return 1 }\nfun two() { one() }\n";
    const { cwd, cached } = setUp({ "k/A.kt": source, "k/build.gradle": "" });
    expect((await cached()).findings).toHaveLength(4);
    writeProject({ "k/build.gradle": `freeCompilerArgs.add("-Xreturn-value-checker=full")` }, cwd);
    expect((await cached()).findings).toHaveLength(5);
  });
});

describe("a damaged cache is rebuilt", () => {
  const flipFrom = (share: number) => (bytes: Buffer) =>
    bytes.map((byte, index) => (index >= bytes.length * share ? byte ^ 1 : byte));
  test.each(
    Object.entries({
      emptied: () => "",
      "cut short": (bytes) => bytes.subarray(0, bytes.length - 20),
      "garbled throughout": flipFrom(0),
      "garbled at the end": flipFrom(0.8),
    }),
  )("%s", async (_, damage) => {
    const { cwd, cache, cacheFiles, cached } = setUp();
    await cached();
    for (const path of cacheFiles()) writeFileSync(path, damage(readFileSync(path)));
    expect((await cached()).findings).toHaveLength(4);
    const lowered = watchLowering();
    await check({ cwd, cache, paths: ["app"] });
    expect(lowered).toEqual([]);
  });
});

test("a cache that cannot be written is no error", async () => {
  const { cwd, cached } = setUp();
  expect((await cached({ cache: join(cwd, "mustuse.yaml") })).findings).toHaveLength(4);
});

test("runs at once agree, and leave a sound cache", async () => {
  const { cwd, cache, cached } = setUp();
  const reports = await Promise.all([1, 2, 3].map(() => check({ cwd, cache })));
  expect(reports).toEqual(Array(3).fill(await cached()));
});

test("old files are pruned, and others' files are left", async () => {
  const { cache, cacheFiles, cached } = setUp();
  const old = [`${"a".repeat(20)}.base`, `${"a".repeat(20)}.base.0.partial`, "notes.txt"];
  writeProject(Object.fromEntries(old.map((name) => [`mustuse/${name}`, "x"])), cache);
  for (const path of cacheFiles()) utimesSync(path, 1, 1);
  await cached();
  const left = cacheFiles().filter((path) => statSync(path).size === 1);
  expect(left).toEqual([join(cache, "mustuse/notes.txt")]);
});

test("workers give the same report as one thread", async () => {
  const filler = `// ${"x".repeat(30_000)}\n`;
  const many = Array.from({ length: 60 }, (_, index) => [
    `D${index}.java`,
    dropper(`D${index}`) + filler,
  ]);
  const { cwd, cached } = setUp({ "Marked.java": MARKED, ...Object.fromEntries(many) });
  const report = await cached({ jobs: 3 });
  expect(places(report)).toHaveLength(64);
  expect(await check({ cwd, cache: false, jobs: 1 })).toEqual(report);
});
