import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { insidesOf, withImportsJoined } from "../../src/languages/java/parse/shorten.js";
import { prepare } from "../../src/languages/php/prepare/prepare.js";
import { loadGrammar } from "../../src/languages/shared/grammar.js";
import { runs } from "../project/runs.js";

const SAMPLES = {
  java: {
    text: `package a;\r\n\r\n  /** "é😀 */ class A {\t// it's\r\n\n    String s = "a // b \\" c" + 'x' + '"';
      String t = """\n  text " /* */\n  """;  /**/  int f() { return s.length(  ) ; } }  `,
    parsed: (text) => ({ text, cuts: insidesOf(text) }),
  },
  php: {
    text: `<p>é😀</p>\n<?php  /* it's */\n\n    function f($a) {\t$b = 'x \\' # y' . "plain \\" text";
      echo "has $a and {$b['k']}", <<<END\n  one\n\n    $a\n  END;\n  return   $b; }  `,
    parsed: (source) => {
      const { code, plainText } = prepare(source);
      return { text: code, cuts: plainText };
    },
  },
};

/** Lowering reads a string's text from the whole string, and never from these. */
const TEXT_PART = /^(?:string_content|(?:multiline_)?string_fragment|escape_sequence)$/;

function outline({ type, field, start, end, children }) {
  const parts = children.filter((child) => !TEXT_PART.test(child.type));
  return { type, field, start, end, children: parts.map(outline) };
}

describe.each(Object.entries(SAMPLES))("abridged %s", (name, { text: sample, parsed }) => {
  it("gives the tree and the comments of the whole text, or nothing", async () => {
    const grammar = await loadGrammar(name);
    const compare = (source) => {
      const { text, cuts } = parsed(source);
      const [quick, whole] = [grammar.parseIfSound(text, cuts), grammar.parse(text)];
      if (!quick || whole.root.hasError) return false;
      expect(quick.root.children.map(outline)).toEqual(whole.root.children.map(outline));
      expect(quick.comments).toEqual(whole.comments);
      return true;
    };
    expect(compare(sample)).toBe(true);
    fc.assert(
      fc.property(fc.nat(sample.length), fc.nat(4), (at, length) => {
        compare(sample.slice(0, at) + sample.slice(at + length));
      }),
      runs(200),
    );
  });

  it("gives nothing for a syntax error", async () => {
    const { text, cuts } = parsed(sample.replace("return", "return )"));
    expect((await loadGrammar(name)).parseIfSound(text, cuts)).toBeUndefined();
  });
});

it("joins Java's imported names without moving anything", () => {
  const text = "package a.b;\nimport c.d.E;\nimport static f.G.*;\nclass A { c.d.E e; }\n";
  expect(withImportsJoined(text)).toBe(text.replace("c.d.E;", "c_d_E;"));
});
