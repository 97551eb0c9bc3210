import type { SkimmedFile } from "../language.js";
import { skimFile, type Clause } from "../shared/skim.js";

const CLAUSES: Clause[] = [
  { keyword: /\bnamespace\b/gi, role: "namespace" },
  { keyword: /\b(?:class|interface|trait|enum)\b/gi, role: "declares" },
  // A function with a visibility is a method.
  {
    keyword: /\bfunction\b(?<!(?:public|protected|private|static) function)\s*&?/gi,
    role: "declares",
  },
  { keyword: /\bconst\b(?<!(?:public|protected|private) const)/gi, role: "declares", until: ";" },
  { keyword: /\b(?:extends|implements)\b/gi, role: "extends", until: "{;" },
  { keyword: /\buse\b/gi, after: "{", role: "extends", until: ";{" },
  // What an import renames may be a supertype under its new name.
  { keyword: /\buse\b(?=[^;]{0,2000}\bas\b)/gi, role: "extends", until: ";" },
];

export function skim(_path: string, text: string): SkimmedFile | undefined {
  const skimmed = skimFile(text, CLAUSES);
  if (/\benum\b/i.test(text)) skimmed?.outline.extends.push("unitenum", "backedenum");
  return skimmed;
}
