import { cpp } from "./cpp/index.js";
import { java } from "./java/index.js";
import { kotlin } from "./kotlin/index.js";
import type { Language } from "./language.js";
import { php } from "./php/index.js";

export const LANGUAGES: readonly Language[] = [java, kotlin, cpp, php];

const byExtension = new Map(
  LANGUAGES.flatMap((language) => language.extensions.map((extension) => [extension, language])),
);

/** The language that a file's name suggests. */
export function languageOf(path: string): Language | undefined {
  return byExtension.get(path.slice(path.lastIndexOf(".")).toLowerCase());
}

export function languageNamed(name: string): Language {
  const language = LANGUAGES.find((candidate) => candidate.name === name);
  if (!language) throw new Error(`no language is named '${name}'`);
  return language;
}
