import { readFileSync, readdirSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, it } from "vitest";
import { LANGUAGES } from "../src/languages/index.js";

/** What each folder of `src/` may import besides itself. docs/architecture.md gives the reasons. */
const ALLOWED = {
  model: [],
  libraries: ["model"],
  analysis: ["model", "libraries"],
  languages: ["model", "libraries", "analysis"],
  rules: ["model", "libraries", "analysis"],
  project: ["model", "libraries", "analysis", "languages", "rules"],
  report: ["model", "libraries", "rules", "project"],
  lsp: ["model", "libraries", "languages", "rules", "project", "report"],
  cli: ["model", "libraries", "languages", "rules", "project", "report", "lsp"],
  "index.ts": ["model", "project"],
};

const files = readdirSync("src", { recursive: true })
  .filter((path) => path.endsWith(".ts"))
  .map((path) => {
    const text = readFileSync(join("src", path), "utf8");
    const imports = [...text.matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, target]) => target);
    const inSource = (target) => relative("src", join("src", dirname(path), target));
    const local = imports.filter((target) => target.startsWith(".")).map(inSource);
    return {
      path,
      parts: path.split(/[/\\]/),
      text,
      imports,
      local: local.map((to) => to.split(/[/\\]/)),
    };
  });
const names = LANGUAGES.map(({ name }) => name);

function offenders(test) {
  expect(files.length).toBeGreaterThan(100);
  return files.filter(test).map(({ path }) => path);
}

it("imports only from the layers below", () => {
  const isAllowed = (from, to) => from === to || ALLOWED[from].includes(to);
  expect(offenders(({ parts, local }) => local.some(([to]) => !isAllowed(parts[0], to)))).toEqual(
    [],
  );
});

it("keeps the parser inside the shared part of the front ends", () => {
  const outside = ({ parts }) => parts[0] !== "languages" || parts[1] !== "shared";
  expect(offenders((file) => outside(file) && file.imports.includes("web-tree-sitter"))).toEqual(
    [],
  );
  const seesTree = ({ local }) => local.some((to) => to.at(-1) === "syntax-node.js");
  expect(offenders((file) => file.parts[0] !== "languages" && seesTree(file))).toEqual([]);
});

it("reaches a language's folder only through the list of languages", () => {
  const entersOther = ({ parts, local }) =>
    local.some(
      ([layer, folder]) => layer === "languages" && names.includes(folder) && folder !== parts[1],
    );
  expect(
    offenders((file) => file.parts.join("/") !== "languages/index.ts" && entersOther(file)),
  ).toEqual([]);
});

it("never asks which language it is in the analysis or the rules", () => {
  const mentions = new RegExp(`"(${names.join("|")})(:\\w+)?"`);
  const asks = ({ text }) => mentions.test(text.replace(/^ {2}languages: \[.*\],$/m, ""));
  expect(offenders((file) => ["analysis", "rules"].includes(file.parts[0]) && asks(file))).toEqual(
    [],
  );
});

it("prints and exits only in the command line and the language server", () => {
  const speaks = ({ text }) => /process\.(stdout|stderr|exit)\b/.test(text);
  expect(offenders((file) => !["cli", "lsp"].includes(file.parts[0]) && speaks(file))).toEqual([]);
});
