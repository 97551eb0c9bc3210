import { expect, test } from "vitest";
import { readBuildFiles } from "../../src/languages/kotlin/build-files.js";

const FULL = "-Xreturn-value-checker=full";

test.each([
  [{ "build.gradle.kts": `freeCompilerArgs.add("${FULL}")` }, { mode: "full" }],
  [{ "build.gradle": `url 'https://a'; freeCompilerArgs += ['${FULL}']` }, { mode: "full" }],
  [{ "build.gradle.kts": `// add("${FULL}")\n/* add("${FULL}") */` }, {}],
  [{ "build.gradle.kts": 'add("-Xreturn-value-checker=check")' }, { mode: "check" }],
  [
    { "pom.xml": `<arg>${FULL}</arg><kotlin.version>2.3.0</kotlin.version>` },
    { mode: "full", version: "2.3" },
  ],
  [{ "pom.xml": `<!-- <arg>${FULL}</arg> -->` }, {}],
  [{ "build.gradle.kts": 'kotlin("jvm") version "2.4.0"' }, {}],
  [
    {
      "build.gradle.kts": `kotlin("jvm") version "2.4.0"\n"${FULL}"\nlanguageVersion.set(KotlinVersion.KOTLIN_2_2)`,
    },
    { mode: "full", version: "2.2" },
  ],
  [
    {
      "build.gradle.kts": `kotlin("jvm") version "2.4.0"\n"${FULL}"\nlanguageVersion = JavaLanguageVersion.of(17)`,
    },
    { mode: "full", version: "2.4" },
  ],
  [
    {
      "build.gradle": `"${FULL}"`,
      "gradle/libs.versions.toml": 'kotlinpoet = "1.0.0"\nkotlin = "2.3.20"',
    },
    { mode: "full", version: "2.3" },
  ],
])("%j says %j", (files, facts) => {
  expect(readBuildFiles((name) => files[name])).toEqual(facts);
});
