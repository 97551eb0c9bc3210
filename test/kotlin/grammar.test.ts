import { describe, expect, test } from "vitest";
import { declarationsOf, lower, statementsOf } from "./lowered.js";

describe("what the grammar misreads without an error", () => {
  test.each([
    ["a line that starts with a sign", "a\n-b\n+c", ["a", "(- b)", "(+ c)"]],
    ["a line that starts with a bracket", "a\n(b).f()", ["a", "(call b.f)"]],
    ["a line that starts with ::", "a\n::f", ["a", "(reference f)"]],
    ["a trailing operator", "a -\nb", ["(- a b)"]],
    ["a leading operator", "a\n?.f()\n?: b\n&& c", ["(&& (?? (call a?.f) b) c)"]],
    [
      "a comment between statements",
      "a()\n/* b */ c()\n// d\n.e()",
      ["(call a)", "(call (call c).e)"],
    ],
    ["a prefix operator on a chain", "!x.f()", ["(! (call x.f))"]],
    ["a prefix operator in a sum", "-a[0] * -b.c", ["(* (- ([] a 0)) (- b.c))"]],
    ["a double negation", "!!a", ["(! (! a))"]],
    ["type arguments", "foo<Int>(1)", ["(call foo<Int> 1)"]],
    ["type arguments in an operand", "a + b.c<Int>(1)", ["(+ a (call b.c<Int> 1))"]],
    ["two comparisons", "f(a < b, c > d)", ["(call f (< a b) (> c d))"]],
    ["a trailing lambda after arguments", "f(1) { it }", ["(call f 1 (lambda@f {$it}))"]],
    ["a lambda on the next line", "f(1)\n{ g() }", ["(call f 1 (lambda@f {(call g)}))"]],
    [
      "a name in a template",
      'val a = 1\n"$a ${f()} \\$b"',
      ["(declare a 1)", "(template $a (call f))"],
    ],
    ["a jump with a label", "o@ while (a) break@o", ["(label@o (loop a (break@o)))"]],
    ["a return before a line", "return\nf()", ["(return)", "(call f)"]],
    ["a name that starts like !in", "when { !inside -> f() }", ["(switch (! inside) (call f))"]],
    ["an assignment as a branch", "if (a) b = 1 else c = 2", ["(if a (= 1 b) (= 2 c))"]],
    ["an annotated statement", '@Suppress("x")\nf() + 1', ["(annotated (+ (call f) 1))"]],
  ])("%s", (_, code, expected) => expect(statementsOf(code)).toEqual(expected));

  test("annotations above a top-level function stay on it", () => {
    const [first, second] = declarationsOf('@A\n@B("x")\nfun f() {}\n@C @D(1) class K');
    expect(first.annotations).toMatchObject([
      { name: "A" },
      { name: "B", arguments: [{ value: "x" }] },
    ]);
    expect(second.annotations.map(({ name }) => name)).toEqual(["C", "D"]);
  });

  test("a class's body is no lambda of its delegate", () => {
    const [type] = declarationsOf("class A(b: B) : B by b { fun f() = 1 }");
    expect(type.members.map(({ name }) => name)).toContain("f");
  });
});

describe("what the grammar rejects", () => {
  test.each([
    ["names that start like keywords", "a\nin1.f()\nopen(1)\nisolator\nvalue\nset(1)", 6],
    ["guards", "when (a) {\nis B if c -> f()\nelse if d -> g()\nelse -> h()\n}", 1],
    ["a loop as a bare branch", "if (a) for (b in c) f()\ng()", 2],
    ["an empty loop", "while (a());\nfor (b in c);\ndo while (d)\nf()", 4],
    ["a semicolon before else", "if (a) f(); else g()\nh()", 2],
    ["an if that ends an arm", "when {\na -> if (b) f()\nelse -> g()\n}", 1],
    ["newer destructuring", "val [a, b] = c\n(val d, val e = f) = g\nfor ([h, i] in j) {}", 3],
    ["a qualified super", "super<A>@B.f()\nString?::length", 2],
    ["a parameter with no type", "f(fun(a) = a)", 1],
    ["trailing commas", "f(a,)\nb[1,]\ng { c, -> }", 3],
  ])("%s", (_, code, count) => {
    const statements = statementsOf(code);
    expect(statements).toHaveLength(count);
    expect(statements.join()).not.toContain("broken");
  });

  test("only as many dollars as the prefix interpolate", () => {
    expect(statementsOf('$$"${a()} $b $${c()} $$$d"')).toEqual(["(template (call c) d)"]);
    expect(statementsOf('"""a "" ${f("}")} """""')).toEqual(["(template (call f }))"]);
  });

  test.each([
    ["a one-line class", "class A {fun f()=1}", ["<init>", "f"]],
    [
      "a constructor on its own line",
      "class A\n@Inject\ninternal constructor(val b: B)",
      ["<init>", "b"],
    ],
    [
      "annotated setters",
      "class A {\nvar b = 1\n@C set\nvar d = 1; private set\n}",
      ["<init>", "b", "d"],
    ],
    ["context parameters", "object A {\ncontext(b: B, _: C)\nfun f() {}\n}", ["<init>", "f"]],
    [
      "an explicit backing field",
      "class A {\nval b: List<C>\nfield = mutableListOf()\n}",
      ["<init>", "b"],
    ],
    [
      "an enum with no entries",
      "enum class A { ; fun f() {} }",
      ["<init>", "f", "values", "valueOf", "entries"],
    ],
  ])("%s", (_, source, names) => {
    expect(declarationsOf(source)[0].members.map(({ name }) => name)).toEqual(names);
  });

  test("lines may end in a lone CR", () => {
    expect(statementsOf("a() // b\rc()")).toEqual(["(call a)", "(call c)"]);
  });
});

describe("code that does not parse", () => {
  test.each([
    ["an open parenthesis", "f(a,"],
    ["an open string", 'f("a'],
    ["a stray bracket", "f())"],
    ["two operators", "a + / b"],
    ["an open brace", "if (a) {"],
    ["a stray brace", "}"],
    ["a half-typed variable", "val x ="],
    ["a stray character", "a # b"],
  ])("%s costs its own statement", (_, line) => {
    const source = `class A {\n  fun f() {\n    before()\n    ${line}\n    val y = after()\n  }\n  fun g() {}\n}`;
    const { declarations, bodies, problems } = lower(source);
    const [, f, g] = declarations.members[0].members[0].members;
    const statements = bodies.bodies[f.body].statements;
    expect(statements.map(({ kind, role }) => role ?? kind)).toEqual(["call", "broken", "declare"]);
    expect(g.name).toBe("g");
    expect(problems.map(({ offset }) => source.slice(offset).split("\n")[0])).toEqual([line]);
  });

  test("a half-typed member costs only itself", () => {
    const { declarations, problems } = lower(
      "class A {\n  fun f(a: \n  fun g() {}\n  val\n  val h = 1\n}",
    );
    const names = declarations.members[0].members[0].members.map(({ name }) => name);
    expect(names).toEqual(["<init>", "g", "h"]);
    expect(problems).toHaveLength(2);
  });

  test("of a merge conflict, the first side stays, as broken code", () => {
    const code = "a()\n<<<<<<< HEAD\n  if (b) {\n=======\n  if (c) {\n>>>>>>> other\n  d() }\ne()";
    expect(statementsOf(code)).toEqual([
      "(call a)",
      "(broken)",
      "(broken (if b {(broken); (call d)}))",
      "(call e)",
    ]);
  });

  test("a file that is cut short keeps what it has", () => {
    const { declarations, problems } = lower("class A {\n  fun f() {\n    g()\n");
    expect(declarations.members[0].members[0].members[1].name).toBe("f");
    expect(problems).toHaveLength(1);
  });

  test("nesting has a limit, and a long chain is within it", () => {
    expect(() => lower(`val a = ${"(".repeat(5000)}1${")".repeat(5000)}`)).toThrow(/nested/);
    expect(lower(`val a = b${".f()".repeat(900)}`).problems).toEqual([]);
  });
});
