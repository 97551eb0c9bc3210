// npm run bench -- DIR [--copies N]: see docs/performance.md.
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { parseArgs } from "node:util";
import { languageOf, LANGUAGES } from "../src/languages/index.js";
import { packagePath } from "../src/libraries/package-files.js";
import { timeKeystrokes } from "./editor.js";
import { measure, median, type Measurement } from "./measure.js";
import { copyProject } from "./tree.js";

const REPEATS = [1, 2, 3];

interface Bench {
  tree: string;
  scratch: string;
  floor: number;
}

function show({ floor }: Bench, name: string, { seconds, cpuSeconds, peakMiB }: Measurement): void {
  const cells = [
    `${seconds.toFixed(2)} s`,
    `${(seconds / floor).toFixed(3)} × floor`,
    `${cpuSeconds.toFixed(2)} s CPU`,
    `${peakMiB.toFixed(0)} MiB`,
  ];
  console.log(name.padEnd(30) + cells.map((cell) => cell.padStart(15)).join(""));
}

function check(bench: Bench, path: string, cached = true): Measurement {
  const cache = cached ? ["--cache-dir", join(bench.scratch, "cache")] : ["--no-cache"];
  return measure(
    [packagePath("dist/cli.js"), "check", path, "--format", "json", ...cache],
    bench.tree,
  );
}

async function measureOneFile(bench: Bench, language: string, path: string): Promise<void> {
  const edits = REPEATS.map((count) => {
    appendFileSync(path, `\n// edit ${count}\n`);
    return check(bench, path);
  });
  show(
    bench,
    `one edited ${language} file`,
    median(edits, (run) => run.seconds),
  );
  show(bench, "  with no cache", check(bench, path, false));
  const times = await timeKeystrokes(bench.tree, path, join(bench.scratch, "cache"));
  console.log(`${"  in an editor".padEnd(30)}${median(times, Number).toFixed(0).padStart(12)} ms`);
}

async function run(folder: string, copies: number, scratch: string): Promise<void> {
  const tree = join(scratch, "project");
  const sources = copyProject(folder, tree, copies).map((path) => {
    const text = readFileSync(path, "utf8");
    const language = languageOf(path);
    const accepted = language?.accepts?.(path, text) !== false;
    return { path, language: accepted ? language : undefined, lines: text.split("\n").length };
  });
  const groups = LANGUAGES.map((language) => ({
    name: language.name,
    files: sources.filter((file) => file.language === language),
  })).filter(({ files }) => files.length > 0);
  const all = groups.flatMap(({ files }) => files);
  const lines = all.reduce((sum, file) => sum + file.lines, 0);
  console.log(`${all.length} files, ${lines} lines; Node ${process.version}`);
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}`);

  const list = join(scratch, "files.json");
  writeFileSync(
    list,
    JSON.stringify(groups.map(({ name, files }) => [name, files.map(({ path }) => path)])),
  );
  const floor = measure([packagePath("bench/floor.js"), list], tree);
  const bench = { tree, scratch, floor: floor.seconds };
  show(bench, "floor", floor);
  // Files that were written a moment ago are compared by content, which real ones seldom need.
  await setTimeout(Math.max(0, 2 - floor.seconds) * 1000);
  const cold = check(bench, ".");
  show(bench, "cold", cold);
  const again = median(
    REPEATS.map(() => check(bench, ".")),
    (one) => one.seconds,
  );
  if (again.stdout !== cold.stdout) throw new Error("the cached run gave another report");
  show(bench, "nothing changed", again);
  for (const { name, files } of groups) {
    // Nine files in ten are no longer than this one.
    const large = files.toSorted((a, b) => a.lines - b.lines)[Math.floor(files.length * 0.9)];
    if (large) await measureOneFile(bench, name, large.path);
  }
  show(bench, "all, after those edits", check(bench, "."));
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { copies: { type: "string", default: "1" } },
});
if (positionals[0] === undefined) {
  console.error("usage: npm run bench -- DIR [--copies N]");
  process.exit(2);
}
const scratch = mkdtempSync(join(tmpdir(), "mustuse-bench-"));
try {
  await run(resolve(process.env.INIT_CWD ?? ".", positionals[0]), Number(values.copies), scratch);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
