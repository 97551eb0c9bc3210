import { basename } from "node:path";
import type { SkimmedFile } from "../language.js";
import { skimFile, type Clause } from "../shared/skim.js";

const DECLARING = new Set(["class", "interface", "object", "fun", "val", "var", "typealias"]);

const CLAUSES: Clause[] = [
  { keyword: /\bpackage\b/g, role: "namespace" },
  { keyword: /\b(?:class|interface|object|typealias)\b/g, role: "declares" },
  // The name comes after any type parameters and receiver.
  {
    keyword: /\b(?:fun|val|var)\b/g,
    role: "declares",
    until: ":={};",
    angles: true,
    before: DECLARING,
  },
  { keyword: /\b(?:class|interface|object)\b/g, role: "extends", until: "{}=", before: DECLARING },
  // What an import renames may be a supertype under its new name.
  { keyword: /\bimport\b(?=.*\bas\b)/g, role: "extends" },
];

export function skim(path: string, text: string): SkimmedFile | undefined {
  const stem = basename(path).replace(/\.kts?$/, "");
  const chosen = /\bJvmName\s*\([^")]*"([^"]*)"/.exec(text)?.[1];
  const facades = [`${stem.replace(/[^\p{L}\d_$]/gu, "_")}Kt`, ...(chosen ? [chosen] : [])];
  const skimmed = skimFile(text, CLAUSES, facades);
  if (/\benum\b/.test(text)) skimmed?.outline.extends.push("enum");
  return skimmed;
}
