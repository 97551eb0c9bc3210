import { expectFindings, type Files } from "../support/project.js";

/** `Invoice::submit` is marked and `Quote::submit` is not, so a finding shows which was reached. */
export const MODEL = `<?php
class Invoice { #[\\NoDiscard] public function submit(): bool { echo 1; return true; } }
class Quote { public function submit(): bool { echo 2; return true; } }
#[\\NoDiscard] function save($value = null): bool { echo 3; return true; }
`;

/** Checks code beside `MODEL`. A line that ends in `// !` must get a `discarded-result`. */
export function expectDrops(code: string, others: Files = {}, options = {}) {
  const source = code.replaceAll(/\/\/ !$/gm, "// expect: discarded-result");
  const main = source.includes("<?") ? source : `<?php\n${source}`;
  return expectFindings({ "model.php": MODEL, "main.php": main, ...others }, options);
}

/** A template tag that leaves backslashes alone. */
export const php = String.raw;
