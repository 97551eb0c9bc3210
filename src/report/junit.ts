// JUnit's XML: a suite for each file, and a failed test for each finding.
import type { Finding, Report } from "../model/findings.js";
import { groupBy } from "../model/lists.js";
import { detailsOf } from "./details.js";
import { placeOf } from "./words.js";
import { toXml, type Element } from "./xml.js";

export function format({ findings }: Report): string {
  const suites = Array.from(
    groupBy(findings, (finding) => finding.path),
    ([path, group]) => suite(path, group.map(failedTest), group.length),
  );
  // Jenkins and others take a report with no tests for a broken build.
  if (suites.length === 0) {
    const attributes = { name: "no findings", classname: "mustuse" };
    suites.push(suite("mustuse", [{ name: "testcase", attributes }], 0));
  }
  const totals = { tests: Math.max(1, findings.length), failures: findings.length, errors: 0 };
  return toXml({ name: "testsuites", attributes: { name: "mustuse", ...totals }, content: suites });
}

function suite(name: string, tests: Element[], failures: number): Element {
  const attributes = { name, tests: tests.length, failures, errors: 0, skipped: 0 };
  return { name: "testsuite", attributes, content: tests };
}

function failedTest(finding: Finding): Element {
  const { path, line, column, rule, level, message } = finding;
  const details = [`${placeOf(finding)}: ${level}: ${message}`, ...detailsOf(finding)];
  return {
    name: "testcase",
    // Consumers merge tests that share a class and a name.
    attributes: { name: `${rule} at ${line}:${column}`, classname: path, file: path, line },
    content: [
      { name: "failure", attributes: { type: rule, message }, content: details.join("\n") },
    ],
  };
}
