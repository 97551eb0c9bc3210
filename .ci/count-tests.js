// Prints the totals of a JSON report from vitest. A test file that could not load counts as failed.
import { readFileSync } from "node:fs";

const { numPassedTests, numFailedTests, testResults } = JSON.parse(
  readFileSync(process.argv[2], "utf8"),
);
const broken = testResults.filter(
  ({ status, assertionResults }) =>
    status === "failed" && !assertionResults.some((test) => test.status === "failed"),
);
console.log(`${numPassedTests} passed, ${numFailedTests + broken.length} failed`);
