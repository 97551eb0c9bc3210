// An assignment or a stream operator is resolved only if some operator of its name is marked.
import { expect, test } from "vitest";
import { checkProject, expectFindings } from "../support/project.js";

const LOG = "struct Log { int operator<<(int); int operator>>(int); int operator+=(int); };";

const uses = (expected: Record<string, string>) => `#include "log.h"
void run(Log log) {
  log << 1;${expected["<<"] ?? ""}
  log >> 1;${expected[">>"] ?? ""}
  log += 1;${expected["+="] ?? ""}
}`;

const MARKED_ELSEWHERE = {
  "log.h": LOG,
  "log.cc": `#include "log.h"
    [[nodiscard]] int Log::operator<<(int) { return 0; }
    [[gnu::pure]] int Log::operator>>(int) { return 0; }
    [[deprecated]] int Log::operator+=(int) { return 0; }`,
  "use.cc": uses({ "<<": " // expect: discarded-result", ">>": " // expect: useless-call" }),
};

test("a marker counts on a definition that the caller does not include", () =>
  expectFindings(MARKED_ELSEWHERE));

test("and when that file is only skimmed", async () => {
  const others = Array.from({ length: 60 }, (_, index) => [`other${index}.cc`, "int x;"]);
  const files = { ...MARKED_ELSEWHERE, ...Object.fromEntries(others) };
  const { findings } = await checkProject(files, { paths: ["use.cc"] });
  expect(findings.map(({ line }) => line)).toEqual([3, 4]);
});

test("a marker counts in a local class", () =>
  expectFindings({
    "a.cc": `void run() {
      struct Log { [[nodiscard]] int operator=(int); } log;
      log = 1; // expect: discarded-result
    }`,
  }));

test.each(["Log::operator+=", "Log::*"])("the configuration's %s counts as a marker", (name) => {
  const all = name.endsWith("*") ? " // expect: discarded-result" : "";
  return expectFindings({
    "mustuse.yaml": `languages: { cpp: { functions: { mustUse: ["${name}"] } } }`,
    "log.h": LOG,
    "use.cc": uses({ "<<": all, ">>": all, "+=": " // expect: discarded-result" }),
  });
});
