import { expectFindings } from "../support/project.js";

/** Checks one file in `full` mode. `// !` ends each line that kotlinc 2.4 reports in that mode. */
export function expectLikeCompiler(source) {
  const expecting = source.replace(/\/\/ !(.*)$/gm, "// expect: discarded-result$1");
  return expectFindings({ "Sample.kt": expecting }, { mode: "full" });
}
