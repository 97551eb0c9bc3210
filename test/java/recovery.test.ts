import fc from "fast-check";
import { expect, test } from "vitest";
import { Refusal } from "../../src/languages/shared/refusal.js";
import { openLowerer } from "./lower.js";
import { expectInFile } from "./support.js";

const around = (statement: string, member = "") => `
class Main {
  void first(Seat seat, int n) {
    seat.book(); // expect: discarded-result
    ${statement}
    seat.book(); // expect: discarded-result
  }
  ${member}
  void second(Seat seat) {
    if ("{;".equals("" + '}')) seat.book(); // expect: discarded-result
  }
}`;

test.each([
  "seat.book(",
  "seat.book()",
  "seat.book;",
  "seat.book(n,;",
  'String s = "open;',
  "if (n > ) {\n      seat.book();\n    }",
  "if (n > 0) {",
  "for (int i = 0;",
  "boolean b = n +* \n        seat.book();",
  "try {\n      n = = 1;\n    } finally {\n      seat.book(); // expect: discarded-result\n    }",
  "switch (n) {\n      case 1:\n        n(;\n        seat.book(); // expect: discarded-result\n    }",
  "Runnable r = () -> {\n      n(;\n      seat.book(); // expect: discarded-result\n    };",
  "\n<<<<<<< ours\n    seat.book();\n=======\n    seat.book();\n>>>>>>> theirs",
  "\n<<<<<<< ours\n    if (n > 0) {\n=======\n    if (n > 1) {\n>>>>>>> theirs\n    }",
])("%j costs only its statement", async (statement) => {
  const { problems } = await expectInFile(around(statement), {}, true);
  expect(problems).toHaveLength(1);
});

test.each([
  "private int",
  "void half(int {\n    new Seat().book();\n  }",
  "void unclosed() {\n    new Seat().book();",
  "@Deprecated(since =\n  int field;",
  "enum E { A, B; int = ; }",
])("%j costs only its declaration", async (member) => {
  const { problems } = await expectInFile(around("", member), {}, true);
  expect(problems).toHaveLength(1);
});

test("a file that is cut off keeps what it has", async () => {
  const source = around("").replace(/\s*}\s*}$/, "\n    seat.bo");
  expect((await expectInFile(source, {}, true)).problems).not.toEqual([]);
});

test("a variable whose declaration is broken still hides a field", () =>
  expectInFile(
    `class Main {
      Seat item;
      void f() {
        Meal item = new Meal(;
        item.book();
      }
    }`,
    {},
    true,
  ));

test("no edit of a file makes lowering fail", async () => {
  const lower = await openLowerer();
  const source = around(
    `switch (o) { case R(var a) when a > 0 -> f(x -> (T) x, A::new); default -> { try (var r = g()) { yield 1; } } }`,
    `@lombok.Builder record R<T>(int... a) { R { this(1); } enum E { A(1) { } } }`,
  );
  const edit = fc.tuple(
    fc.nat(source.length),
    fc.nat(12),
    fc.constantFrom(..."{}()<>;\"'@.\n", ""),
  );
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
      const text = edits.reduce(
        (edited, [at, length, added]) => edited.slice(0, at) + added + edited.slice(at + length),
        source,
      );
      try {
        const lowered = lower(text);
        expect(JSON.parse(JSON.stringify(lowered))).toEqual(lowered);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 150) },
  );
});
