import { expect, it } from "vitest";
import { Lines } from "../../src/model/lines.js";
import { checkProject } from "../support/project.js";

/** The one source file after every automatic fix of a kind. */
async function fixed(kind, files, options = {}) {
  const { findings } = await checkProject(files, options);
  const lines = new Lines(Object.values(files)[0]);
  const edits = findings
    .flatMap(({ fixes }) => fixes.filter((fix) => fix.kind === kind && fix.automatic))
    .flatMap((fix) => fix.edits.map((edit) => ({ ...lines.spanOf(edit), text: edit.text })));
  return [...new Map(edits.map((edit) => [JSON.stringify(edit), edit])).values()]
    .sort((first, second) => second.start - first.start)
    .reduce(
      (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
      lines.text,
    );
}

const java = (code) =>
  `class A { @CheckReturnValue native int f(); void g(boolean c, String s) { ${code} } }`;
const kotlin = (code) =>
  `@CheckReturnValue fun f(): Int? { println(); return 1 }\nfun g(c: Boolean) {\n${code}\n}\n`;
const cpp = (code) =>
  `#include <mutex>\n#include <vector>\n[[nodiscard]] bool f(); void g(bool c, std::mutex& m, std::vector<int>& v) { ${code} }`;
const php = (code) =>
  `<?php #[\\NoDiscard] function f(): bool { echo 1; return true; } function g($c, string $s) { ${code} }`;
const FILES = new Map([
  [java, "A.java"],
  [kotlin, "a.kt"],
  [cpp, "a.cpp"],
  [php, "a.php"],
]);

it.each([
  [java, "f(); f();", "var unused = f(); var unused2 = f();"],
  [
    java,
    "int unused = 0; if (c) f(); else return;",
    "int unused = 0; if (c) { var unused2 = f(); } else return;",
  ],
  [java, "Runnable r = () -> f();", "Runnable r = () -> { var unused = f(); };"],
  [java, "new Thread(() -> f()).start();", "new Thread(() -> { var unused = f(); }).start();"],
  [
    java,
    'switch (s) { case "a" -> f(); default -> {} }',
    'switch (s) { case "a" -> { var unused = f(); } default -> {} }',
  ],
  [
    java,
    "for (f(); c; f()) {} Runnable r = this::f;",
    "for (f(); c; f()) {} Runnable r = this::f;",
  ],
  [
    kotlin,
    "f()!!\nif (c) f() else println()",
    "val unused = f()!!\nif (c) { val unused2 = f() } else println()",
  ],
  [kotlin, "when { c -> f()\n}", "when { c -> { val unused = f() }\n}"],
  [
    cpp,
    "f(); c && f(); for (;; f()) (f());",
    "(void)f(); (void)(c && f()); for (;; (void)f()) (void)(f());",
  ],
  [cpp, "c ? f() : f(); if (c) f();", "(void)(c ? f() : f()); if (c) (void)f();"],
  [php, "f(); $c and f(); @f();", "$_ = f(); $_ = ($c and f()); $_ = (@f());"],
])("discards %#: %2$s", async (wrap, before, after) => {
  expect(await fixed("discard", { [FILES.get(wrap)]: wrap(before) })).toBe(wrap(after));
});

it.each([
  [java, "8", "Object unused = f();"],
  [java, "22", "var _ = f();"],
  [php, "8.5", "(void) f();"],
])("writes the discard of the configured version %#", async (wrap, version, after) => {
  const language = wrap === java ? "java" : "php";
  const files = {
    [FILES.get(wrap)]: wrap("f();"),
    "mustuse.yaml": `languages: { ${language}: { version: "${version}" } }`,
  };
  expect(await fixed("discard", files)).toBe(wrap(after));
});

it.each([
  [java, "s.trim().toLowerCase(); g(c, s);", "s = s.trim().toLowerCase(); g(c, s);"],
  [java, "final String t = s; t.trim(); g(c, t);", undefined],
  [java, "s.trim(); Runnable r = () -> g(c, s);", undefined],
  [java, "s.length(); s.trim();", undefined],
  [java, "if (c) new IllegalStateException();", "if (c) throw new IllegalStateException();"],
  [java, "if (c) new java.io.IOException(); new IllegalStateException(); return;", undefined],
  [
    kotlin,
    'var a = ""\nval b = ""\na.trim()\nb.trim()\nprintln(a + b)',
    'var a = ""\nval b = ""\na = a.trim()\nb.trim()\nprintln(a + b)',
  ],
  [
    cpp,
    "std::lock_guard<std::mutex>{m}; v.empty();",
    "std::lock_guard<std::mutex> guard{m}; v.clear();",
  ],
  [php, "trim($s); echo $s;", "$s = trim($s); echo $s;"],
])("repairs only where one reading is plain %#", async (wrap, before, after) => {
  expect(await fixed("repair", { [FILES.get(wrap)]: wrap(before) })).toBe(wrap(after ?? before));
});

it("adds the marker that the project uses", async () => {
  const options = { enable: ["missing-marker"] };
  const files = {
    "A.java": "final class A {\r\n  A withSize(int n) { return new A(); }\r\n}",
    "B.java": "import x.y.CheckReturnValue; interface B { @CheckReturnValue int f(); }",
  };
  expect(await fixed("repair", files, options)).toBe(
    "final class A {\r\n  @x.y.CheckReturnValue\r\n  A withSize(int n) { return new A(); }\r\n}",
  );
  const header = { "a.h": "template <class T> int trim(int n) { return n / 2; }" };
  expect(await fixed("repair", header, options)).toBe(
    "template <class T> [[nodiscard]] int trim(int n) { return n / 2; }",
  );
});
