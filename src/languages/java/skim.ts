import { basename } from "node:path";
import { NAMESPACE_ITSELF } from "../../model/outline.js";
import type { SkimmedFile } from "../language.js";
import { skimFile, type Clause } from "../shared/skim.js";

const CLAUSES: Clause[] = [
  { keyword: /\bpackage\b/g, role: "namespace" },
  { keyword: /\b(?:class|interface|enum|record)\b/g, role: "declares" },
  { keyword: /\b(?:extends|implements)\b/g, role: "extends", until: "{;" },
  // An anonymous class extends what follows `new`, and a constant with a body extends its enum.
  { keyword: /\bnew\b/g, role: "extends", until: "([;" },
  { keyword: /\benum\b/g, role: "extends" },
];

export function skim(path: string, text: string): SkimmedFile | undefined {
  // Lombok makes up classes that extend others.
  if (text.includes("SuperBuilder")) return undefined;
  // These files annotate a package or define a class with no keyword.
  const name = basename(path, ".java");
  const skimmed = skimFile(text, CLAUSES, [name === "package-info" ? NAMESPACE_ITSELF : name]);
  if (/\b(?:enum|record|interface)\b/.test(text))
    skimmed?.outline.extends.push("enum", "record", "annotation");
  return skimmed;
}
