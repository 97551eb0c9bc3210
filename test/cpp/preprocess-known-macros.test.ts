import { expect, test } from "vitest";
import { expectFindings } from "../support/project.js";
import { expand, prepare } from "./preprocess-support.js";

const DROP = "// expect: discarded-result";

test.each([
  "Q_REQUIRED_RESULT",
  'Q_NODISCARD_X("why")',
  "ABSL_MUST_USE_RESULT",
  "BOOST_ATTRIBUTE_NODISCARD",
  "LLVM_NODISCARD",
  "__must_check",
  "_Check_return_",
])("%s marks without its header", (macro) =>
  expectFindings({ "a.cc": `${macro} int f();\nvoid g() {\nf(); ${DROP}\n}` }),
);

test("Qt", () =>
  expectFindings({
    "a.cc": `class Q_WIDGETS_EXPORT Poller {
      Q_OBJECT
      Q_PROPERTY(int period READ period)
    public slots:
      [[nodiscard]] bool start();
      void run(Poller (&all)[2]) {
        Q_UNUSED(start())
        Q_ASSERT(start());
        emit done(start());
        foreach (Poller& each, all) each.start(); ${DROP}
      }
    signals:
      void done(bool);
    };`,
  }));

test("Qt's lower-case words are plain names elsewhere", () => {
  const source = "void emit ( int signals , int slots ) ;";
  expect(expand(source)).toBe(source);
  expect(expand(`#include <QObject>\n${source}`)).toBe(source);
});

test("GoogleTest's real definitions give way", () =>
  expectFindings({
    "a.cc": `#include <gtest/gtest.h>
      struct Fixture { [[nodiscard]] bool start(); };
      TEST_F(Fixture, Starts) {
        EXPECT_TRUE(start()) << "why";
        EXPECT_NO_THROW(start()); ${DROP}
        start(); ${DROP}
      }`,
    "third_party/gtest/gtest.h": "#define EXPECT_TRUE(x) x; real_stream()",
  }));

test("a well-known macro's use is found through a wrapper", () => {
  const { macroUses } = prepare("#define FAILS(x) EXPECT_THROW(x, E)\nvoid f() { FAILS(g()); }");
  expect(macroUses).toEqual(
    ["FAILS", "EXPECT_THROW"].map((name) => ({ name, start: 47, end: 57 })),
  );
});

test("Catch2", () =>
  expectFindings({
    "a.cc": `#include <catch2/catch_test_macros.hpp>
      [[nodiscard]] bool start();
      TEST_CASE("starts", "[tag]") {
        REQUIRE(start());
        CHECK_THROWS_AS(start(), const Error&);
        SECTION("again") {
          start(); ${DROP}
        }
      }`,
  }));

test("the project's own macro wins over a well-known one", () => {
  const files = { "a.cc": "void f() { CHECK(a); }", "b.h": "#define CHECK(x) x()" };
  expect(expand(files)).toBe("void f ( ) { a ( ) ; }");
});

test("a configured marker may be a macro, defined or not", () =>
  expectFindings({
    "mustuse.yaml": "languages: { cpp: { markers: { mustUse: [CHECKED, UNSEEN] } } }",
    "a.cc": `#define CHECKED
      CHECKED int f();
      UNSEEN int g();
      void h() {
        f(); ${DROP}
        g(); ${DROP}
      }`,
  }));

test("_Pragma turns a warning off until its pop", () =>
  expectFindings({
    "a.cc": `[[nodiscard]] int f();
      void g() {
        QT_WARNING_PUSH
        QT_WARNING_DISABLE_GCC("-Wunused-result")
        f();
        QT_WARNING_POP
        f(); ${DROP}
      }`,
  }));

test("attributes keep their reasons, and the macros that wrote them", () => {
  const source =
    '#define A __attribute__((__pure__, visibility("default")))\n[[nodiscard("a" "b")]] A int f();';
  expect(prepare(source).attributes.map(({ annotation }) => annotation)).toMatchObject([
    { name: "nodiscard", arguments: [{ value: "ab" }] },
    { name: "gnu.pure", macro: "A" },
    { name: "exported", macro: "A" },
  ]);
});
