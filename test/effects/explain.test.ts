import { expect, test } from "vitest";
import { purityOf } from "../../src/analysis/effects/purity.js";
import { explainLine } from "../../src/rules/explain.js";
import { expectFindings, openProject } from "../support/project.js";

const SOURCE = `class A {
  static int count;
  static int bump() { return ++count; }
  static int relay() { return bump(); }
  static int twice(int n) { return 2 * n; }
  static int checked(int n) { if (n < 0) throw new Error(); return n; }
  static int remote() { return com.acme.Api.get(); }
  static int remoteThenBump() { return com.acme.Api.get() + bump(); }
  int hook() { return 0; }
  void f() {
    relay();
    twice(1);
  }
}`;

async function load() {
  const { program } = await (await openProject({ "A.java": SOURCE })).load();
  return { program, unit: program.units[0] };
}

test("explain says why a callee is pure, or shows what keeps it from being so", async () => {
  const { program, unit } = await load();
  const [relay] = explainLine(program, unit, 11);
  expect(relay.evidence).toBe("not known to be pure: 'A.bump' writes 'count'");
  expect(relay.related.at(-1)).toMatchObject({ line: 3, column: 32 });
  const [twice] = explainLine(program, unit, 12);
  expect(twice.evidence).toContain("inferred to have no effect");
  expect(twice.verdict).toBe("reported as useless-call");
});

test("a sure effect is told from a doubt, even behind one", async () => {
  const { program, unit } = await load();
  const verdicts = program
    .entitiesIn(unit)
    .filter((entity) => entity.is("function") && !entity.has("generated"))
    .map((entity) => [entity.name, purityOf(entity, program.resolverOf(unit)).verdict]);
  expect(Object.fromEntries(verdicts)).toEqual({
    bump: "effect",
    relay: "effect",
    twice: "pure",
    checked: "validates",
    remote: "unknown",
    remoteThenBump: "effect",
    hook: "hook",
    f: "effect",
  });
});

test("the configuration says what unseen code does, and overrules a body", async () => {
  await expectFindings({
    "mustuse.yaml": `languages:
      java:
        functions:
          pure: ["com.acme.Text.{slug, title}"]
          impure: [A.warmUp, java.lang.String.trim]
          status: [{ name: com.acme.Cache.store, unless: { argument: [BEST_EFFORT] } }]`,
    "A.java": `import com.acme.Text; import com.acme.Cache;
      class A {
        static String path(String s) { return "/" + Text.slug(s); }
        static int warmUp(int n) { return n * n; }
        void f(Cache cache, String s) {
          path(s); // expect: useless-call
          Text.title(s); // expect: useless-call
          warmUp(1);
          s.trim();
          cache.store(s); // expect: ignored-status
          cache.store(s, Cache.BEST_EFFORT);
        }
      }`,
  });
});
