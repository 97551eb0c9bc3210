import { describe, expect, test } from "vitest";
import { Preprocessor } from "../../src/languages/cpp/preprocess/preprocessor.js";
import { expand, grammar, inProject, prepare, viewOf } from "./preprocess-support.js";

describe("expansion", () => {
  test.each([
    ["#define a b + a\n#define b a\na", "a + a"],
    ["#define f(x) x * g\n#define g(x) f(x)\nf(2)(9)", "2 * 9 * g"],
    ["#define f(x) [x]\nf + f (1)", "f + [ 1 ]"],
    ['#define s(x) #x\ns(a  + "b")', '"a + \\"b\\""'],
    ["#define n 4\n#define s(x) #x\n#define t(x) s(x)\ns(n) t(n)", '"n" "4"'],
    ["#define j(a, b, c) a ## b ## c\nj(x,y,z), j(x,,z), j(,,z), j(,,)", "xyz , xz , z ,"],
    ["#define ab 1\n#define j(a, b) a##b\nj(a, b)", "1"],
    [
      "#define v(f, ...) f(0 __VA_OPT__(,) __VA_ARGS__)\nv(a) + v(b, 1, 2)",
      "a ( 0 ) + b ( 0 , 1 , 2 )",
    ],
    ["#define v(f, rest...) f(0, ## rest)\nv(a) + v(b, 1)", "a ( 0 ) + b ( 0 , 1 )"],
    ["#define a 1 \\\r\n + 2 /* one\n two */ + 3\r\na", "1 + 2 + 3"],
    ["#define a 1\ra\r#undef a\ra", "1 a"],
    ['#define a 1\n#pragma push_macro("a")\n#undef a\na\n#pragma pop_macro("a")\na', "a 1"],
    ["#define f(a, b) b a\nf(1,\n#if 0\n2\n#else\n3\n#endif\n)", "3 1"],
    ['R"x(\n#define a 1\n)x" + a', 'R"x(\n#define a 1\n)x" + a'],
    ["1'000 + '\"' // \\\n#define a 1\n/* */ #define b 2\na + b", "1'000 + '\"' a + 2"],
  ])("%j", (source, expected) => expect(expand(source)).toBe(expected));

  test("an argument keeps its place, and a macro's own tokens stand for its use", () => {
    const source = "#define IN(x) inner(x)\n#define OUT(x) IN(x)\nint a = OUT(value);";
    const { text, map, macroUses } = prepare(source);
    const written = (word) => {
      const { start, end } = map.span(text.indexOf(word), text.indexOf(word) + word.length);
      return [source.slice(start, end), map.macroAt(text.indexOf(word))];
    };
    expect(written("value")).toEqual(["value", undefined]);
    expect(written("inner")).toEqual(["OUT(value)", "OUT"]);
    expect(macroUses.map((use) => source.slice(use.start, use.end))).toEqual(["OUT(value)"]);
  });

  test("embedded data is cut short", () => {
    const { text, problems } = prepare(`int data[] = { ${"7, ".repeat(5000)}last };`);
    expect([text.match(/7/g).length, text.includes("last"), problems]).toEqual([256, true, []]);
  });

  test("a macro that doubles is given up, and the rest of the file stays", () => {
    const levels = Array.from({ length: 40 }, (_, n) => `#define M${n + 1} M${n} + M${n}\n`);
    const { text, problems } = prepare(`${levels.join("")}int a = M40; int b;`);
    expect(text.trim()).toBe("int a = M40; int b;");
    expect(problems).toMatchObject([{ message: "M40 is over the budget for expanding macros" }]);
  });
});

describe("conditions", () => {
  const holds = (condition) =>
    expand(`#define ONE 1\n#define ADD(a, b) (a + b)\n#if ${condition}\n#define R 1\n#endif\nR`);

  test.each([
    "defined ONE && !defined(TWO) && ADD(ONE, 2) * 2 == 6",
    "(1 << 4 | 1) == 0x11 && 010 == 8 && -1 < 0 && 'a' == 97 && 1'0UL == 10",
    "UNSEEN(1, 2) ? 0 : not UNSEEN",
    "1 || 1 / 0",
    "__cplusplus >= 201703L && defined(__clang__) && defined(__linux__)",
    "defined(__has_cpp_attribute) && __has_cpp_attribute(nodiscard) >= 201907L",
    "__has_attribute(__warn_unused_result__) && __has_cpp_attribute(gnu::pure)",
    "__has_include(<optional>) && !__has_include(<absent.h>)",
    "!__has_feature(address_sanitizer) && !__has_cpp_attribute(made_up)",
  ])("%s", (condition) => {
    expect([holds(condition), holds(`!(${condition})`)]).toEqual(["1", "R"]);
  });

  test("a branch for another platform is kept, and its macros end with it", () => {
    const source = "#define N 1\n#ifdef _WIN32\n#define N 2\nint a = N;\n#endif\nint b = N;";
    expect(expand(source)).toBe("#if 0 int a = 2 ; #endif int b = 1 ;");
  });

  test("a branch that no build takes is neither kept nor counted as skipped", () => {
    const { text, skipped } = prepare("#if 0\nit's old;\n#elif 1\nint a;\n#else\nint b;\n#endif");
    expect([text.trim(), skipped]).toEqual(["int a;", []]);
  });

  test("half a statement for another platform is skipped", () => {
    const source = "void f() {\n#ifdef _WIN32\nif (a) {\n#else\nif (b) {\n#endif\n} }";
    const { skipped, problems } = prepare(source);
    expect(skipped.map(({ start, end }) => source.slice(start, end).trim())).toEqual(["if (a) {"]);
    expect(problems).toEqual([]);
  });

  test("another platform's branch need not be C++", () => {
    expect(prepare("#ifdef __OBJC__\n@class Window;\n#endif\nint a;").problems).toEqual([]);
  });

  test("a missing #endif is listed", () => {
    expect(prepare("#if 1\nint a;").problems).toMatchObject([{ offset: 0 }]);
  });
});

describe("includes", () => {
  const value = (n) => `#define VALUE ${n}`;

  test("beside the file, then in include folders, then nearest by suffix", () => {
    const main = { "app/src/main.cc": '#include "x/v.h"\nVALUE' };
    const others = { "lib/x/v.h": value(4), "app/include/x/v.h": value(3) };
    const outside = { "../sdk/x/v.h": value(2) };
    const inputs = { includeDirs: [inProject("../sdk")] };
    expect(expand({ ...main, ...outside, "app/src/x/v.h": value(1) }, inputs)).toBe("1");
    expect(expand({ ...main, ...outside, ...others }, inputs)).toBe("2");
    expect(expand({ ...main, ...others })).toBe("3");
  });

  test("a system header is not mistaken for the project's of the same name", () => {
    expect(prepare({ "a.cc": "#include <time.h>", "util/time.h": "" }).includes).toEqual([]);
  });

  test("a header sees the macros before it, and may be named by one", () => {
    const header = "#ifdef FAST\n#define VALUE 1\n#else\n#define VALUE 2\n#endif";
    const main = '#define FAST\n#define NAME "v.h"\n#include NAME\nVALUE';
    expect(expand({ "a.cc": main, "v.h": header })).toBe("1");
  });

  test("cycles end, and #pragma once holds", () => {
    const files = {
      "a.cc": '#include "b.h"\nVALUE\n#undef VALUE\n#include "b.h"\nVALUE',
      "b.h": `#pragma once\n#include "c.h"\n${value(1)}`,
      "c.h": '#include "b.h"\n#include "c.h"',
    };
    expect(expand(files)).toBe("1 VALUE");
  });

  test("headers that each include the next twice run out of budget", () => {
    const levels = Array.from({ length: 40 }, (_, n) => [
      `${n}.h`,
      `#include "${n + 1}.h"\n`.repeat(2),
    ]);
    const { problems } = prepare(Object.fromEntries(levels));
    expect(problems).toMatchObject([{ message: expect.stringContaining("budget") }]);
  });

  test("a macro that is not included is the project's, if it has only one", () => {
    const files = { "a.cc": "void f() { RUN(a); }", "b.h": "#define RUN(x) x()" };
    expect(expand(files)).toBe("void f ( ) { a ( ) ; }");
    expect(expand({ ...files, "c.h": "#define RUN(x) !x" })).toBe("void f ( ) { RUN ( a ) ; }");
  });

  test("an enumerator is not replaced by a stray macro of its name", () => {
    const files = { "a.cc": "enum E { DEBUG, INFO }; E e = DEBUG;", "b.h": "#define DEBUG" };
    expect(expand(files)).toBe("enum E { DEBUG , INFO } ; E e = DEBUG ;");
  });
});

describe("compile_commands.json", () => {
  const database = (entry) => JSON.stringify([{ directory: inProject("build"), ...entry }]);
  const source = "#include <v.h>\n+ VALUE + NAME + __cplusplus";
  const headers = { "../my sdk/v.h": "#define VALUE 1" };

  test.each([
    { command: 'c++ -I "../../my sdk" -DNAME=\\"x\\" -std=gnu++17 -c ../src/a.cc' },
    { arguments: ["c++", "-isystem", "../../my sdk", "-D", 'NAME="x"', "-std=c++17"] },
    { arguments: ["cl.exe", "/I../../my sdk", '/DNAME="x"', "/std:c++17"] },
    { command: "c++ @flags.rsp" },
  ])("%j", (entry) => {
    const files = {
      ...headers,
      "build/compile_commands.json": database({ file: "../src/a.cc", ...entry }),
      "build/flags.rsp": "-I../../my\\ sdk\n'-DNAME=\"x\"' -std=c++17",
    };
    expect(expand({ "src/a.cc": source, ...files })).toBe('+ 1 + "x" + 201703L');
    expect(expand({ "src/unlisted.h": source, ...files })).toBe('+ 1 + "x" + 201703L');
  });

  test("the user's own definitions win", () => {
    const commands = database({ file: "../a.cc", command: "c++ -DNAME=1" });
    const inputs = { compileCommands: inProject("db.json"), defines: { NAME: "2" } };
    expect(expand({ "a.cc": "NAME", "db.json": commands }, inputs)).toBe("2");
  });
});

describe("what a cached file depends on", () => {
  const project = () => ({
    "a.cc": '#include "b.h"\nvoid f() { RUN(1); }',
    "b.h": "#define A 1\nint b;",
    "c.h": "#define RUN(x) x",
    "d.h": "#define OTHER",
  });

  function holdsAfter(path, text) {
    const files = project();
    const preprocessor = new Preprocessor(viewOf(files));
    const { inputs } = preprocessor.parse(inProject("a.cc"), files["a.cc"], grammar);
    const holds = () =>
      Object.keys(inputs).every((key) => preprocessor.answer(key) === inputs[key]);
    expect(holds()).toBe(true);
    files[path] = text;
    preprocessor.forget(inProject(path));
    return holds();
  }

  test("not a header's code, nor macros that it does not see", () => {
    expect(holdsAfter("b.h", "int c;\n#define A 1")).toBe(true);
    expect(holdsAfter("d.h", "#define OTHER 2")).toBe(true);
  });

  test("its headers' directives, and the macros that it borrows", () => {
    expect(holdsAfter("b.h", "#define A 2")).toBe(false);
    expect(holdsAfter("c.h", "#define RUN(x) !x")).toBe(false);
    expect(holdsAfter("d.h", "#define RUN(x) !x")).toBe(false);
  });
});
