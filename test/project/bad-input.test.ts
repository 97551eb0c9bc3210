import { describe, expect, test } from "vitest";
import { checkProject, expectFindings } from "../support/project.js";
import { POLYGLOT, SAMPLES } from "./samples.js";

/** For each language, a file whose function has these statements. */
const WRAP = {
  java: (body) =>
    `class Odd { @CheckReturnValue Odd f() { return this; }\nvoid g(Odd x, int n) {\n${body}\n} }`,
  kt: (body) =>
    `class Odd {\n@CheckReturnValue fun f(): Odd = this\n}\nfun g(x: Odd, n: Int) {\n${body}\n}`,
  cpp: (body) => `struct Odd { [[nodiscard]] Odd f(); };\nvoid g(Odd x, int n) {\n${body}\n}`,
  php: (body) =>
    `<?php class Odd { #[\\NoDiscard] function f(): Odd { return $this; } }\nfunction g(Odd $x, int $n) {\n${body
      .replace(/\b[xn]\b/g, "$$$&")
      .replaceAll(".f(", "->f(")}\n}`,
};

/** Checks one odd file beside the samples, whose findings must stand. */
async function beside(path: string, content: string | Uint8Array) {
  const report = await checkProject({ ...POLYGLOT, [path]: content });
  expect(report.findings.filter((finding) => finding.path !== path)).toHaveLength(4);
  expect(report.problems.filter((problem) => problem.path !== path)).toEqual([]);
  const problems = report.problems.map(({ message }) => message).join("\n");
  expect(problems).not.toContain("internal");
  return { findings: report.findings.filter((finding) => finding.path === path), problems };
}

describe.each(Object.entries(WRAP))(".%s", (extension, wrap) => {
  const path = `odd.${extension}`;

  test("an empty file is checked", async () => {
    expect(await beside(path, "")).toEqual({ findings: [], problems: "" });
  });

  test("a binary file is refused", async () => {
    expect((await beside(path, Buffer.from([0x7f, 0x45, 0, 0, 1]))).problems).toContain("binary");
  });

  test("a huge file is refused", async () => {
    expect((await beside(path, Buffer.alloc(9 * 1024 * 1024, " "))).problems).toContain("8 MiB");
  });

  test("deep nesting is refused", async () => {
    const body = `use(${"(".repeat(5000)}n${")".repeat(5000)});`;
    expect((await beside(path, wrap(body))).problems).toContain("nested");
  });

  test("nesting below the limit is checked", async () => {
    const body = `${"if (n > 0) {\n".repeat(300)}x.f();\n${"}\n".repeat(300)}`;
    expect(await beside(path, wrap(body))).toMatchObject({ findings: [{}], problems: "" });
  });

  test("a chain of 900 calls is checked", async () => {
    const body = `x${".f()".repeat(900)};`;
    expect(await beside(path, wrap(body))).toMatchObject({ findings: [{}], problems: "" });
  });

  test("a sum of 20,000 terms is checked or refused", async () => {
    const { findings, problems } = await beside(
      path,
      wrap(`use(n${" + n".repeat(20_000)});\nx.f();`),
    );
    expect(findings.length === 1 || problems.includes("nested")).toBe(true);
  });

  test.each(["x.f(", "if (n >", "x.f(); x.", `use("open`])(
    "the half-typed `%s` costs only its function",
    async (line) => {
      const other = wrap("x.f();")
        .replace(/^<\?php/, "")
        .replaceAll("Odd", "Even")
        .replace(" g(", " h(");
      const text = `${wrap(`x.f();\n${line}`)}\n${other}`;
      const { findings, problems } = await beside(path, text);
      const lines = findings.map(({ line }) => line);
      expect(problems).not.toBe("");
      expect(lines).toContain(wrap("HERE").split("HERE")[0].split("\n").length);
      expect(lines).toContain(text.split("\n").length - 1);
    },
  );

  test("a merge conflict costs only its own lines", async () => {
    const conflict = "<<<<<<< HEAD\nuse(1);\n=======\nuse(2);\n>>>>>>> topic";
    const { findings } = await beside(path, wrap(`x.f();\n${conflict}\nx.f();`));
    expect(findings).toHaveLength(2);
  });
});

test("a file with more tokens than would fit in memory is refused", async () => {
  const { problems } = await beside("odd.java", WRAP.java(";".repeat(2_100_000)));
  expect(problems).toContain("tokens");
});

test("macros that double are refused", async () => {
  const macros = Array.from({ length: 60 }, (_, n) => `#define M${n + 1} M${n} M${n}\n`).join("");
  const { problems } = await beside("odd.cpp", `#define M0 f();\n${macros}void g() { M60 }\n`);
  expect(problems).toMatch(/macro/);
});

test("cycles of includes, macros, aliases and inheritance end", async () => {
  await expectFindings({
    ...POLYGLOT,
    "a.h": `#include "b.h"\n#define P Q\n#define Q P\nstruct A : B {};\nusing U = V;\n`,
    "b.h": `#include "a.h"\nstruct B : A {};\nusing V = U;\nvoid g(A a, U u) { a.f(); u.f(); P(); }\n`,
    "C.java":
      "class C extends D { <T extends S, S extends T> void g(T t) { f(); t.f(); } } class D extends C {}",
    "e.kt":
      "class E : F()\nclass F : E()\ntypealias G = H\ntypealias H = G\nval p = q\nval q = p\nfun g(e: E, h: H) {\n e.f()\n h.f()\n p.f()\n}\n",
    "i.php":
      "<?php trait T { use T; } class I extends J { use T; } class J extends I {} function g(I $i) { $i->f(); }",
  });
});

test("a file that is refused is not counted as checked", async () => {
  const [path] = SAMPLES.java.caller;
  const report = await checkProject({ [path]: Buffer.from([0, 0]) });
  expect(report).toMatchObject({ problems: [{ path }], summary: { files: 0 } });
});
