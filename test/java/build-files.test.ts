import { expect, test } from "vitest";
import { readBuildFiles } from "../../src/languages/java/build-files.js";

test.each([
  ["pom.xml", "<maven.compiler.source>1.8</maven.compiler.source>", "8"],
  ["pom.xml", "<jdk>22</jdk><!-- <release>9</release> --><release>${jdk}</release>", "22"],
  ["pom.xml", "<release>${fromParent}</release><java.version>17</java.version>", "17"],
  ["pom.xml", "<a>${a}</a><release>${a}</release><source>src/gen</source>", undefined],
  ["build.gradle", "sourceCompatibility = '1.8'", "8"],
  ["build.gradle", "// jvmToolchain(25)\nsourceCompatibility JavaVersion.VERSION_11", "11"],
  ["build.gradle.kts", "languageVersion = JavaLanguageVersion.of(25)", "25"],
  ["build.gradle.kts", "JavaLanguageVersion.of(25)\noptions.release.set(17)", "17"],
])("%s with %j states %s", (name, text, version) => {
  expect(readBuildFiles((wanted) => (wanted === name ? text : undefined)).version).toBe(version);
});
