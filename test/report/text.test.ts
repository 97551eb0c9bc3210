import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { AWKWARD, finding, rangeIn, render } from "./sample.js";

/** The report of one finding on `name` in a file of its own, from its first line of code on. */
async function excerptOf(source: string, name: string, fixes = []) {
  const sample = finding({ path: "a", ...rangeIn(source, name), related: [], fixes });
  const text = await render("text", [sample], { sources: { a: source } });
  return text.trimEnd().split("\n").slice(3);
}

test("shows the call, the marker, the advice and the fix", async () => {
  expect(await render("text", [finding({ help: "keep the new price" })])).toBe(`\
warning[discarded-result]: The result of 'Price.withTax' is dropped
 --> src/Cart.java:3:7
  |
3 |     p.withTax(20);
  |       ^^^^^^^
  |
 ::: src/Price.java:2:3
  |
2 |   @CheckReturnValue
  |   ----------------- marked here
  |
  = help: keep the new price
repair: assign it back
  |
3 |     p = p.withTax(20);
  |     ++++

`);
});

test("colour changes no character", async () => {
  const coloured = await render("text", [finding()], { coloured: true });
  expect(coloured).toContain("\x1b[1;33m^^^^^^^\x1b[0m");
  expect(stripVTControlCharacters(coloured)).toBe(await render("text", [finding()]));
});

test("carets allow for tabs and wide characters", async () => {
  expect(await excerptOf('\t"漢😀".trim();', "trim")).toEqual([
    '1 |     "漢😀".trim();',
    "  |            ^^^^",
  ]);
});

test("a very long line is cut around the call", async () => {
  const [code, carets] = await excerptOf(
    `${"a(); ".repeat(900)}s.trim();${" b();".repeat(900)}`,
    "trim",
  );
  expect(code).toMatch(/^1 \| \.\.\..{160}\.\.\.$/);
  expect(carets.indexOf("^^^^")).toBe(code.indexOf("trim"));
});

test("a chain is shown from its start", async () => {
  expect(await excerptOf("x();\nname\n  .strip()\n  .trim();", "trim")).toEqual([
    "2 | name",
    "3 |   .strip()",
    "4 |   .trim();",
    "  |    ^^^^",
  ]);
});

test("a replacement shows both lines, and an added line only itself", async () => {
  const source = "int f();\r\nv.empty();\r\n";
  const edits = [
    { ...rangeIn(source, "empty"), text: "clear" },
    { ...rangeIn(source, "int", 0), text: "#include <a>\n" },
  ];
  const lines = await excerptOf(source, "empty", [
    { kind: "repair", title: "t", automatic: true, edits },
  ]);
  expect(lines.filter((line) => /^\d [+-]/.test(line))).toEqual([
    "1 + #include <a>",
    "2 - v.empty();",
    "2 + v.clear();",
  ]);
});

test("a declaration with no source becomes a note", async () => {
  const related = [{ ...finding().related[0], path: "guava.jar!A.class" }];
  expect(await render("text", [finding({ related })])).toContain(
    "= note: marked here (guava.jar!A.class)",
  );
});

test.each(["text", "concise"] as const)("%s passes no control character on", async (name) => {
  const sources = { "src/Cart.java": `\n\n    p.withTax(20); // \x1b]0;title\x07 \u202e` };
  const text = await render(name, [finding({ message: AWKWARD })], { sources });
  expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(text).not.toMatch(/^::error/m);
});

test("concise is one line a finding", async () => {
  expect(await render("concise", [finding()])).toBe(
    "src/Cart.java:3:7: warning: The result of 'Price.withTax' is dropped [discarded-result]\n",
  );
});

test("places in one file share an excerpt", async () => {
  const source = "@A class B {\n\n\n  @C int f();\n}";
  const related = ["f", "@A", "@C"].map((text) => ({
    path: "b",
    ...rangeIn(source, text),
    message: text,
  }));
  const text = await render("text", [finding({ related, fixes: [] })], { sources: { b: source } });
  expect(text).toContain(`\
 ::: b:1:1
  |
1 | @A class B {
  | -- @A
...
4 |   @C int f();
  |   -- @C
  |          - f
`);
});
