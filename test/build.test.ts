import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { expect, test } from "vitest";
import { cheaperSyntax } from "../scripts/cheaper-syntax.js";
import { writeProject } from "./support/project.js";

const SAMPLE = `
class Box { size?: number; label: string | undefined; }
const items: number[] = [3, 1, 2];
const none: number[] = [];
const seen: unknown[] = [];

outer: for (const item of items) {
  for (const [index, other] of items.entries()) {
    if (other === 1) continue outer;
    seen.push(() => [item, index]);
  }
}
const growing = [1];
for (const item of growing) if (item < 4) growing.push(item + 1);
for (const item of new Set(items)) seen.push(item);
items.forEach((item, index, all) => seen.push([item, index, all.length]));

const [first, , third = 9, fourth = 9] = items;
const [head, ...rest] = items;
const [letter] = "😀";
const base = { a: 1, b: 2 };
const absent = undefined as typeof base | undefined;

console.log(JSON.stringify([
  seen.map((each) => (typeof each === "function" ? each() : each)),
  [growing, first, third, fourth, head, rest, letter],
  [{ ...base, a: 3 }, { a: 0, ...base, ...absent, c: 4 }, base, { ...base, get d() { return 5; } }],
  [items, none].map((list) => [
    list.map((item, index) => item * index),
    list.flatMap((item) => (item > 2 ? [[item], item] : item)),
    list.filter((item) => item > 1),
    [list.find((item) => item < 3), list.findIndex((item) => item < 3)],
    [list.some((item) => item > 2), list.every((item) => item > 2)],
    [list.at(-1), list.at(-4), list.at(1), list.at(3)],
  ]),
  Object.keys(new Box()),
]));
`;

test("the build's longhand does what the source says", async () => {
  const path = join(writeProject({ "sample.ts": SAMPLE }), "sample.ts");
  const program = ts.createProgram([path], { strict: true, target: ts.ScriptTarget.ES2023 });
  const bundle = async (plugins, useDefineForClassFields) => {
    const tsconfigRaw = { compilerOptions: { useDefineForClassFields } };
    const options = { entryPoints: [path], bundle: true, write: false, plugins, tsconfigRaw };
    return (await build(options)).outputFiles[0].text;
  };
  const run = (input) => execFileSync(process.execPath, { input, encoding: "utf8" });
  const [plain, rewritten] = [
    await bundle([], true),
    await bundle([cheaperSyntax(program)], false),
  ];
  expect(run(rewritten)).toBe(run(plain));
  expect(rewritten).not.toMatch(/ of items|items\.forEach|list\.\w+\(|\[first,|\.\.\.absent/);
});
