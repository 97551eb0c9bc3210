import { it } from "vitest";
import { expectFindings } from "../support/project.js";

it("covers the next statement or declaration, and no more", () =>
  expectFindings({
    "A.java": `class A {
      @CheckReturnValue native A f();
      void g(int n) {
        // mustuse-ignore
        // Another comment may come between.
        for (int i = 0; i < n; i++) {
          f();
        }
        f(); // expect: discarded-result
        switch (n) {
          case 1:
            /* mustuse-ignore[useless-call, discarded-result]: two rules */
            f();
            f(); // expect: discarded-result
        }
        f()
          // mustuse-ignore: inside a chain
          .f();
        f(); /* mustuse-ignored */ // expect: discarded-result
      }
      // mustuse-ignore
      @Deprecated
      void h() {
        f();
      }
      void i() { f(); } // expect: discarded-result
    }`,
  }));

it("takes other tools' names for the same check only", () =>
  expectFindings({
    "a.cpp": `[[nodiscard]] int f();
      void g() {
        f(); // NOLINT(bugprone-*)
        f(); /* NOLINT() */ // expect: discarded-result
        f(); /* NOLINT(readability-*) */ // expect: discarded-result
        // NOLINTBEGIN(misc-other)
        // NOLINTBEGIN
        f();
        // NOLINTEND
        f(); // expect: discarded-result
        // NOLINTEND(misc-other)
      }`,
  }));

it("disregards suppressions on request, but not explicit discards", () =>
  expectFindings(
    {
      "a.cpp": `[[nodiscard]] int f();
        void g() {
          f(); /* mustuse-ignore */ // expect: discarded-result
          (void)f();
        }`,
    },
    { ignoreSuppressions: true },
  ));

it("takes a user's own suppression names", () =>
  expectFindings({
    "mustuse.yaml":
      "languages: { java: { suppressions: { names: { discarded-result: [AcmeResult] } } } }",
    "A.java": `class A { @CheckReturnValue native int f(); @SuppressWarnings("AcmeResult") void g() { f(); } }`,
  }));
