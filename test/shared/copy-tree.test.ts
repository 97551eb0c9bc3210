import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Language, Parser } from "web-tree-sitter";
import { loadGrammar } from "../../src/languages/shared/grammar.js";

const SAMPLES = {
  java: `package a; /* é😀 */ class A<T> extends B { @C(d = 1) int f(String... s) { // x
    for (var i : s) { if (i instanceof D d && !d.e) return -1; } return "${"x".repeat(300)}".length(); } }`,
  kotlin: `package a\n// é😀\nclass A<T>(val b: Int) : B() {\n  fun f(s: String?) = s?.let { "$it \${b + 1}" } ?: when (b) {\n 1 -> "x"\n else -> "y"\n }\n}\n`,
  cpp: `namespace a { /* é😀 */ template <class T> struct A : B<T> { [[nodiscard]] int f(const T& t) const {
    for (auto& [k, v] : t) v->g(k ? 1 : 2); return R"x(a)x"[0]; } }; }`,
  php: `<b>é😀</b><?php namespace A; /** @var X */ class B { public function f(?int $a = 1): static {
    foreach ($a as $k => $v) { echo "x{$v->y}"; } return $this?->g(...$a); } } ?> tail`,
};

function copied(node) {
  const { type, named, field, start, end, missing } = node;
  return { type, named, field, start, end, missing, children: node.children.map(copied) };
}

function throughCursor(cursor, comments) {
  const { nodeType: type, nodeIsNamed: named, startIndex: start, endIndex: end } = cursor;
  const field = cursor.currentFieldName ?? "";
  const node = { type, named, field, start, end, missing: cursor.nodeIsMissing, children: [] };
  if (!named || !cursor.gotoFirstChild()) return node;
  do {
    if (cursor.nodeType.endsWith("comment")) comments.push(cursor.startIndex, cursor.endIndex);
    else node.children.push(throughCursor(cursor, comments));
  } while (cursor.gotoNextSibling());
  cursor.gotoParent();
  return node;
}

describe.each(Object.entries(SAMPLES))("a %s tree read from memory", (name, sample) => {
  it("equals the one that the library's cursor shows, also for damaged code", async () => {
    const grammar = await loadGrammar(name);
    const parser = new Parser();
    parser.setLanguage(await Language.load(readFileSync(`grammars/tree-sitter-${name}.wasm`)));
    const cut = fc.tuple(fc.nat(sample.length), fc.nat(6));
    const property = fc.property(cut, ([at, length]) => {
      const text = sample.slice(0, at) + sample.slice(at + length);
      const comments = [];
      const expected = throughCursor(parser.parse(text).walk(), comments);
      const tree = grammar.parse(text);
      expect(copied(tree.root)).toEqual(expected);
      expect(tree.comments).toEqual(comments);
    });
    fc.assert(property, { seed: 1, numRuns: 60, examples: [[[0, 0]]] });
  });
});

it("refuses code that is nested too deeply, and takes a long chain", async () => {
  const grammar = await loadGrammar("cpp");
  expect(() => grammar.parse(`int a = ${"(".repeat(1100)}1${")".repeat(1100)};`)).toThrow(
    /nested deeper/,
  );
  expect(grammar.parse(`int a = b${".c()".repeat(900)};`).root.hasError).toBe(false);
});
