import { expect, test } from "vitest";
import { openLowerer } from "../../src/languages/cpp/lowerer.js";
import { walk } from "../../src/model/walk.js";

async function lower(source: string) {
  const path = "/project/a.cpp";
  const inputs = { includeDirs: [], defines: {}, classpath: [] };
  const read = (wanted: string) => (wanted === path ? source : undefined);
  const lowerer = await openLowerer({ root: "/project", files: [path], inputs, read });
  const file = lowerer.lower(path, source);
  expect(file.problems).toEqual([]);
  return file;
}

/** The names of the locals that are mentioned, and of what is called, as they are written. */
async function usesIn(statements: string) {
  const source = `void run(int a, int b, int* p) { ${statements} }`;
  const { bodies } = await lower(source);
  const uses: string[] = [];
  walk(bodies.bodies[0], (node) => {
    if (node.kind === "local") uses.push(bodies.locals[node.local].name);
    if (node.kind === "call") uses.push(`${source.slice(node.at, node.atEnd)}()`);
    if (node.kind === "opaque" && node.role === "broken") uses.push("broken");
  });
  return uses.join(" ");
}

test.each([
  ["Lock lock(a, p[1], f(b), a * b);", "a p f() b a b"],
  ["Item& item(f(a));", "f() a"],
  ["(std::min)(a, b);", "min() a b"],
  ["a && f();", "a f()"],
  ["if (a < b && b > (a)) {}", "a b b a"],
  ["char buffer[a];", "a"],
  ["new (p) Item[a];", "p a"],
  ["[a, &b, c = f(p)] { return c; };", "a b f() p c"],
  ["Point point{.x = a, .y = f()};", "a f()"],
  ['asm("" : "=r"(a) : "r"(b));', "a b"],
  ["x.template get<0>(a).~Item();", "~Item() get() a"],
])("no read or call is lost in %s", async (statements, uses) => {
  expect(await usesIn(statements)).toBe(uses);
});

test("a local is shared when others can see it", async () => {
  const { bodies } = await lower(`
    void run(int copy, int& out) { int own; static int kept; auto& alias = out; auto [a, b] = f(); }`);
  const shared = bodies.locals.filter((local) => local.shared).map((local) => local.name);
  expect(shared).toEqual(["out", "kept", "alias"]);
});

test("an attribute says which macro made it, and whether it came late", async () => {
  const { declarations } = await lower(`
    #define CHECKED [[nodiscard("why")]]
    #define API __attribute__((visibility("default")))
    template <class T> CHECKED API int first(T);
    API [[nodiscard]] int exportedFirst();
    static [[nodiscard]] int afterStatic();
    int afterName [[nodiscard]] ();`);
  const marks = declarations.members.map(({ name, annotations: [{ macro, late }], modifiers }) => [
    name,
    macro,
    late,
    modifiers?.includes("exported"),
  ]);
  expect(marks).toEqual([
    ["first", "CHECKED", undefined, true],
    ["exportedFirst", undefined, true, true],
    ["afterStatic", undefined, true, false],
    ["afterName", undefined, true, undefined],
  ]);
});

test("a conversion function that is defined outside its class", async () => {
  const { declarations } = await lower(`constexpr Wide::operator bool() const { return true; }`);
  expect(declarations.members).toMatchObject([
    { name: "operator bool", qualifier: { name: "Wide" }, result: { name: "bool" } },
  ]);
});

test("a constructor's body starts with its bases and members", async () => {
  const { bodies } = await lower(`struct A : B { A(int x) : B(x), x(x) { f(); } int x; };`);
  expect(bodies.bodies[0]).toMatchObject({
    statements: [
      { kind: "new", form: "delegate" },
      { kind: "assign", target: { kind: "name", name: "x" }, value: { kind: "local" } },
      { kind: "call" },
    ],
  });
});
