import { it } from "vitest";
import { expectFindings } from "../support/project.js";

it("audits every named call, and no call of a function value", () =>
  expectFindings(
    {
      "a.cpp": `int total; int next() { return ++total; }
        void f() {
          auto step = [] { return ++total; };
          step();
          next(); // expect: discarded-result
          next(), total++; // expect: discarded-result
        }`,
    },
    { mode: "all" },
  ));
