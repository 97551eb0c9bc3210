import { readFileSync } from "node:fs";
import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { DamagedClass } from "../../src/libraries/jvm/byte-reader.js";
import { declarationsOf } from "../../src/libraries/jvm/class-declarations.js";
import { readClassFile } from "../../src/libraries/jvm/class-file.js";
import { expectInClass } from "./support.js";
import { expectFindings } from "../support/project.js";

const jar = readFileSync(new URL("fixtures/shelf.jar", import.meta.url));
const classes = unzipSync(jar, { filter: ({ name }) => name.endsWith(".class") });
const classPath = (...entries: string[]) => ({
  "mustuse.yaml": `languages: { java: { classpath: [${entries.join()}] } }`,
});

const USES = `
  void f(shelf.Shelf<Seat> shelf, shelf.Shelf.Stats stats, shelf.Shelf.Entry<Seat> entry) {
    shelf.take(); // expect: discarded-result(shelf.Shelf.take)
    shelf.größe(); // expect: discarded-result
    shelf.put(new Seat());
    shelf.put("a", 1, 2); // expect: discarded-result
    shelf.tidy();
    stats.sample();
    shelf.items.get(0).book(); // expect: discarded-result
    shelf.each(Seat::book); // expect: discarded-result
    shelf.slot().item().book(); // expect: discarded-result
    shelf.new Slot<Meal>(1); // expect: discarded-result
    if (entry instanceof shelf.Shelf.Entry(var key, var value)) value.book(); // expect: discarded-result
  }`;

test("a jar gives generic signatures, and the markers of members, classes and packages", () =>
  expectInClass(USES, { "lib/shelf.jar": jar, ...classPath("lib/*.jar") }));

test("so does a folder of classes", () => {
  const files = Object.entries(classes).map(([name, bytes]) => [`out/${name}`, bytes]);
  return expectInClass(USES, { ...Object.fromEntries(files), ...classPath("out") });
});

test("a parameter keeps its annotations, and a private method is left out", () => {
  const file = readClassFile(classes["shelf/Shelf.class"]);
  const [{ members }] = declarationsOf(file, () => undefined).members[0].members;
  expect(members.find(({ name }) => name === "fill").parameters).toMatchObject([
    { type: { name: "int" } },
    { annotations: [{ name: "shelf.MustUseOutput" }] },
  ]);
  expect(members.map(({ name }) => name)).not.toContain("hidden");
});

test("a damaged jar or class is a problem, and the rest is checked", async () => {
  const { problems } = await expectFindings(
    {
      "cut.jar": jar.subarray(0, 500),
      "mixed.jar": zipSync({ ...classes, "shelf/Bad.class": new Uint8Array(9) }),
      "A.java": `class A { void f(shelf.Shelf<String> shelf, shelf.Bad bad) {
        bad.take();
        shelf.take(); // expect: discarded-result
      } }`,
      ...classPath("cut.jar", "mixed.jar"),
    },
    { allowProblems: true },
  );
  expect(problems).toMatchObject([
    { path: "cut.jar" },
    { path: "mixed.jar", message: expect.stringContaining("shelf/Bad.class") },
  ]);
});

test("a changed or cut class file is read, or refused as damaged", () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 });
  const names = fc.constantFrom(...Object.keys(classes));
  fc.assert(
    fc.property(names, changes, fc.option(fc.nat(2000), { freq: 2 }), (name, edits, length) => {
      const bytes = classes[name].slice(0, length ?? undefined);
      for (const [at, value] of edits) bytes[at % bytes.length] = value;
      try {
        const file = readClassFile(bytes);
        expect(declarationsOf(file, () => file).members).toHaveLength(1);
      } catch (error) {
        if (!(error instanceof DamagedClass)) throw error;
      }
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) },
  );
});
