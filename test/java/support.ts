import { RULES } from "../../src/rules/registry.js";
import { expectFindings, type Files } from "../support/project.js";

/** `book` is marked on `Seat` and not on `Meal`, so a finding shows which type was worked out. */
const MODEL = `
@interface CheckReturnValue {}
class Seat implements Comparable<Seat> {
  int claims;
  @CheckReturnValue boolean book() { return ++claims == 1; }
  public int compareTo(Seat other) { return 0; }
}
class Meal {
  int orders;
  boolean book() { return ++orders < 40; }
}`;

const IMPORTS = "import java.util.*; import java.util.function.*; import java.util.stream.*; ";

/** Other rules would object to examples that only declare things. */
const OTHERS = RULES.filter(({ name }) => name !== "discarded-result");
const ONE_RULE = `rules: { ${OTHERS.map(({ name }) => `${name}: off`).join()} }`;

/** Checks a file that sees `Seat`, `Meal` and the common parts of `java.util`. */
export function expectInFile(source: string, others: Files = {}, allowProblems = false) {
  const files = { "Main.java": IMPORTS + source, "Model.java": MODEL, "mustuse.yaml": ONE_RULE };
  return expectFindings({ ...files, ...others }, { allowProblems });
}

export function expectInClass(members: string, others?: Files) {
  return expectInFile(`class Main {${members}\n}`, others);
}
