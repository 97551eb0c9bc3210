import { readFileSync, readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { RULES } from "../../src/rules/registry.js";
import { expectFindings } from "../support/project.js";

const EXTENSIONS = { java: "java", kotlin: "kt", cpp: "cpp", php: "php" };

it("has a page for each rule, and for nothing else", () => {
  expect(readdirSync("docs/rules").sort()).toEqual(RULES.map(({ name }) => `${name}.md`).sort());
});

describe.each(RULES.map(({ name }) => name))("the page of %s", (rule) => {
  const page = readFileSync(`docs/rules/${rule}.md`, "utf8");
  const examples = [...page.matchAll(/^```(java|kotlin|cpp|php)\n(.*?)^```/gms)];

  it("shows a finding", () => {
    expect(examples.map(([, , source]) => source).join()).toContain(`// expect: ${rule}`);
  });

  it.each(examples.map(([, language, source]) => ({ language, source })))(
    "has a true example in $language",
    async ({ language, source }) => {
      await expectFindings({ [`Example.${EXTENSIONS[language]}`]: source }, { enable: [rule] });
    },
  );
});
