import type { BuildFacts } from "../language.js";

const STRING_OR_COMMENT = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\/.*|\/\*[^]*?\*\//g;
const XML_COMMENT = /<!--[^]*?-->/g;

const CHECKER = /-Xreturn-value-checker=(\w+)/g;

/** An explicit language version goes before the version of the compiler, which is its default. */
const VERSIONS = [
  /languageVersion\b[^\n]*?\bKOTLIN_(\d+)_(\d+)/,
  /languageVersion\s*=\s*["'](\d+)\.(\d+)/,
  /-language-version[=", '\s]+(\d+)\.(\d+)/,
  /<(?:kotlin\.compiler\.)?languageVersion>\s*(\d+)\.(\d+)/,
  /\bkotlin\("(?:jvm|multiplatform|android|js)"\)\s*\.?version\s*\(?"(\d+)\.(\d+)/,
  /org\.jetbrains\.kotlin\.(?:jvm|multiplatform|android|js)["']\)?\s*\.?version\s*\(?["'](\d+)\.(\d+)/,
  /kotlin-gradle-plugin:(\d+)\.(\d+)/,
  /<artifactId>kotlin-maven-plugin<\/artifactId>\s*<version>(\d+)\.(\d+)/,
  /<kotlin\.version>\s*(\d+)\.(\d+)/,
  /^\s*(?:ext\.|val |def )?kotlin(?:[._-]?[vV]ersion)?\s*=\s*["']?(\d+)\.(\d+)/m,
];

export function readBuildFiles(read: (fileName: string) => string | undefined): BuildFacts {
  const gradle = read("build.gradle.kts") ?? read("build.gradle") ?? "";
  const scripts = `${gradle.replace(STRING_OR_COMMENT, "$1")}\n${read("pom.xml")?.replace(XML_COMMENT, "") ?? ""}`;
  const facts: BuildFacts = {};
  const checker = [...scripts.matchAll(CHECKER)].at(-1)?.[1];
  if (checker === undefined) return facts;
  // A module that turns the compiler's checker off has said nothing about ours.
  facts.mode = checker === "full" ? "full" : "check";
  // The version only decides whether a fix may write `val _`, which needs that checker too.
  if (checker === "disable") return facts;
  const texts = [scripts, read("gradle.properties"), read("gradle/libs.versions.toml")].join("\n");
  for (const pattern of VERSIONS) {
    const found = pattern.exec(texts);
    if (found) return { ...facts, version: `${found[1]}.${found[2]}` };
  }
  return facts;
}
