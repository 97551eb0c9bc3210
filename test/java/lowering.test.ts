import { expect, test } from "vitest";
import { walk } from "../../src/model/walk.js";
import { openLowerer } from "./lower.js";

const lower = await openLowerer();

test("locals that cannot be assigned again are final", () => {
  const { locals } = lower(`class A { void f(final int a, int b) {
    final int c = 0; int d;
    try (var e = g()) {} catch (X | Y h) {} catch (Z i) {}
    if (o instanceof final A j && o instanceof A k) g((final int l) -> 0);
  } }`).bodies;
  expect(locals.flatMap(({ name, final }) => (final ? name : [])).join("")).toBe("acehjl");
});

test("no call is lost, and each spans its own text", () => {
  const source = `enum E { ONE(c1()) { int x = c2(); }; static { c3(); } { c4()[c5()] += c6(); }
    void f() {
      for (int i = c7(); c8(); c9(), c10()) assert c11() : c12();
      do synchronized (c13()) { throw c14().new I(c15()); } while (c16());
      try (var r = c17()) { var _ = new int[c18()][]; } finally { int[] a = { c19() }; }
      out: for (var x : c20()) switch (c21()) { case A a when c22() -> c23(); default -> { break out; } }
      return c24() ? (T) c25() : c26() instanceof T ? c27()::m : () -> -c28();
    } }`;
  const calls: string[] = [];
  for (const body of lower(source).bodies.bodies) {
    walk(body, (node) => {
      if (node.kind === "call") calls.push(source.slice(node.start, node.end));
    });
  }
  expect(calls.sort()).toEqual(source.match(/c\d+\(\)/g).sort());
});

test("a break in an arrow switch leaves the switch, not the loop around it", () => {
  const source = "class A { { while (a) switch (b) { default -> { break; } } } }";
  const [loop] = lower(source).bodies.bodies[0].statements;
  const { label, body } = loop.body;
  expect(body.arms[0].body.statements).toMatchObject([{ how: "break", label }]);
  expect(label).toBeDefined();
});
