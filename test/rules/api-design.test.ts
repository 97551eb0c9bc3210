import { expect, it } from "vitest";
import { collectStats } from "../../src/rules/stats.js";
import { expectFindings, openProject } from "../support/project.js";

const times = (count, code) => code.repeat(count);

it("counts each overload on its own, across files, with prototypes joined", () =>
  expectFindings(
    {
      "log.h": `int emit(int code); // expect: mostly-ignored
        int emit(const char* text);
        struct Line { Line& add(int) { return *this; } };`,
      "log.cpp": `#include "log.h"\nint total; int emit(int code) { return total += code; }`,
      "a.cpp": `#include "log.h"\nvoid a(Line& line) { ${times(5, "emit(1);")} ${times(5, 'emit("a");')} ${times(10, "line.add(1);")} }`,
      "b.cpp": `#include "log.h"\nint b() { ${times(4, "(void)emit(1);")} return emit(1); }`,
    },
    { enable: ["mostly-ignored"], disable: ["useless-call"] },
  ));

it("finds a silent failure after a look-up, and not one that reports", () =>
  expectFindings(
    {
      "A.java": `import java.util.Map;
      class A {
        static class User { boolean admin = false; }
        void promote(Map<String, User> users, String name) { // expect: silent-failure
          User user = users.get(name);
          if (user == null) return;
          user.admin = true;
        }
        void logged(Map<String, User> users, String name) {
          User user = users.get(name);
          if (user == null) { System.err.println(name); return; }
          user.admin = true;
        }
        void filter(java.util.List<User> users, int n) { for (User user : users) if (user.hashCode() > n) user.admin = true; }
      }`,
    },
    { enable: ["silent-failure"] },
  ));

it("asks for a marker on a guard's constructors, but not on its copy constructor", () =>
  expectFindings(
    {
      "a.h": `struct Gate { void lock(); void unlock(); };
        class Hold {
          Gate& gate;
         public:
          explicit Hold(Gate& g) : gate(g) { gate.lock(); } // expect: missing-marker
          Hold(const Hold&) = delete;
          ~Hold() { gate.unlock(); }
        };`,
    },
    { enable: ["missing-marker"] },
  ));

it("does not let a suppression cover a finding about itself", () =>
  expectFindings(
    {
      "A.java": `// mustuse-ignore-file[discarded-result] // expect: unexplained-discard, unused-suppression
        class A {
          int n = 0; // mustuse-ignore // expect: unexplained-discard, unused-suppression
        }`,
    },
    { enable: ["unexplained-discard", "unused-suppression"] },
  ));

it("gives the counts, and what stayed unknown, as statistics", async () => {
  const workspace = await openProject({
    "A.java": `class A {
      int n = 0;
      int next() { return ++n; }
      int f(org.vendor.Client client) { next(); int unused = next(); client.a(); client.b(); return next(); }
    }`,
  });
  const { program, units } = await workspace.load();
  const { functions, unresolved, droppedCalls } = collectStats(program, units);
  expect(functions).toMatchObject([
    { callee: "A.next", line: 3, used: 1, dropped: 1, discarded: 1 },
  ]);
  expect(unresolved).toMatchObject([
    { cause: "unseen-type", calls: 2, names: [{ name: "org.vendor.Client", calls: 2 }] },
  ]);
  expect(droppedCalls).toBe(3);
});

it("asks for a marker on a copying method that validates, and not on a named constant", () =>
  expectFindings(
    {
      "Tag.java": `final class Tag {
          final String text;
          Tag(String text) { this.text = text; }
          Tag withText(String other) { return new Tag(java.util.Objects.requireNonNull(other)); } // expect: missing-marker
          Tag without(String part) { return new Tag(text.replace(part, "")); } // expect: missing-marker
          static Tag empty() { return new Tag(""); }
        }`,
    },
    { enable: ["missing-marker"] },
  ));

it("sees an export macro that expands to nothing, and asks no reason of an enum", () =>
  expectFindings(
    {
      "a.h": `#define GRID_EXPORT
        GRID_EXPORT [[nodiscard]] int rows(); // expect: marker-style
        [[nodiscard]] GRID_EXPORT int columns();
        class
        [[nodiscard("it may hold an error")]]
        GRID_EXPORT Loaded {}; // expect: marker-style
        enum class [[nodiscard]] Status { ok };`,
    },
    { enable: ["marker-style"] },
  ));

it("rejects a marker on a closure that returns nothing", () =>
  expectFindings({
    "a.php": `<?php
        $log = #[\\NoDiscard] function (): void {}; // expect: invalid-marker
        $count = #[\\NoDiscard] fn (): int => 1;`,
  }));

it("takes only a native void for a promise to return nothing", () =>
  expectFindings({
    "a.php": `<?php
        /** @method void magic() */
        class A {
          /** @return void */
          function loose() { echo 1; }
          /** @return void */
          function strict(): void { echo 1; }
          function quiet() { return [$this->loose(), $this->magic()]; }
          function loud() { return $this->strict(); } // expect: void-result-used
        }`,
  }));
