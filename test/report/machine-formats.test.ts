import { createHash } from "node:crypto";
import { SaxesParser } from "saxes";
import { describe, expect, test } from "vitest";
import { AWKWARD, finding, rangeIn, render, SOURCES } from "./sample.js";

/** The elements in document order. Throws if the XML is not well formed. */
function elementsOf(xml: string) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.write(xml).close();
  return elements;
}

const AWKWARD_IN_XML = AWKWARD.replace("\x1b", "\ufffd").replace("\0", "\ufffd");

describe("sarif", () => {
  const runOf = async (...args: [findings: unknown[], options?: object]) =>
    JSON.parse(await render("sarif", ...args)).runs[0];

  test("has the rule's help, the related place and the fix", async () => {
    const run = await runOf([finding()]);
    const [result] = run.results;
    expect(run.tool.driver.rules[result.ruleIndex]).toMatchObject({
      id: "discarded-result",
      help: { markdown: expect.stringContaining("# discarded-result") },
      defaultConfiguration: { level: "warning" },
    });
    expect(result.locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: "src/Cart.java", uriBaseId: "SRCROOT" },
      region: { startLine: 3, startColumn: 7, endLine: 3, endColumn: 14 },
    });
    expect(result.relatedLocations[0].message.text).toBe("marked here");
    expect(result.fixes[0].artifactChanges[0].replacements).toEqual([
      {
        deletedRegion: { startLine: 3, startColumn: 5, endLine: 3, endColumn: 5 },
        insertedContent: { text: "p = " },
      },
    ]);
  });

  test("escapes paths, placeholders and links", async () => {
    const [result] = (await runOf([finding({ path: "a b/é#.java", message: "{0} [a](1)" })]))
      .results;
    expect(result.locations[0].physicalLocation.artifactLocation.uri).toBe("a%20b/%C3%A9%23.java");
    expect(result.message.text).toBe("{{0}} \\[a\\](1)");
  });

  test("lists problems as notifications", async () => {
    const run = await runOf([], { problems: [{ path: "big.h", message: "too large" }] });
    expect(run.invocations[0].toolExecutionNotifications[0].message.text).toBe("too large");
  });
});

describe("gitlab", () => {
  const issuesIn = async (source: string, ...calls: string[]) => {
    const findings = calls.map((call) => finding(rangeIn(source, call, "withTax".length)));
    return JSON.parse(await render("gitlab", findings, { sources: { "src/Cart.java": source } }));
  };

  test("has the keys that GitLab requires", async () => {
    expect(await issuesIn(SOURCES["src/Cart.java"], "withTax")).toEqual([
      {
        description: "The result of 'Price.withTax' is dropped",
        check_name: "discarded-result",
        fingerprint: expect.stringMatching(/^[0-9a-f]{32}$/),
        severity: "major",
        location: { path: "src/Cart.java", lines: { begin: 3, end: 3 } },
      },
    ]);
  });

  test("fingerprints differ between twins and outlast a move", async () => {
    const prints = async (source: string) =>
      (await issuesIn(source, "withTax(20);", "withTax(20) ;")).map((issue) => issue.fingerprint);
    const before = await prints("p.withTax(20); p.withTax(20) ;");
    expect(before[0]).not.toBe(before[1]);
    expect(await prints("\n\np\n.withTax(20);\nother();\np.withTax(20) ;")).toEqual(before);
  });
});

test("github escapes properties and messages", async () => {
  const sample = finding({ path: "a,b:c%.java", level: "note", message: "50%\n::error::no" });
  expect(await render("github", [sample])).toBe(
    "::notice file=a%2Cb%3Ac%25.java,line=3,endLine=3,col=7,endColumn=14," +
      "title=mustuse%3A discarded-result::a,b:c%25.java:3:7: 50%25 ::error::no" +
      "%0Asrc/Price.java:2:3: marked here\n",
  );
});

test("checkstyle groups by file and keeps any message", async () => {
  const xml = await render("checkstyle", [
    finding({ message: AWKWARD }),
    finding({ level: "note" }),
  ]);
  expect(elementsOf(xml)).toMatchObject([
    { tag: "checkstyle" },
    { tag: "file", name: "src/Cart.java" },
    { line: "3", column: "7", message: AWKWARD_IN_XML, source: "mustuse.discarded-result" },
    { severity: "info" },
  ]);
});

test("junit fails a test for each finding, and passes one when there are none", async () => {
  expect(elementsOf(await render("junit", [finding({ message: AWKWARD })]))).toMatchObject([
    { tag: "testsuites", tests: "1", failures: "1" },
    { tag: "testsuite", name: "src/Cart.java", tests: "1", failures: "1" },
    { tag: "testcase", name: "discarded-result at 3:7", classname: "src/Cart.java" },
    { tag: "failure", message: AWKWARD_IN_XML },
  ]);
  expect(elementsOf(await render("junit", []))).toMatchObject([
    { tests: "1", failures: "0" },
    { tag: "testsuite" },
    { tag: "testcase" },
  ]);
});

describe("html", () => {
  test("source text cannot leave the page's data", async () => {
    const sources = { "src/Cart.java": "\n<!-- <script>\n    p.withTax(20); // </script><img>" };
    const page = await render("html", [finding({ message: AWKWARD })], { sources });
    const data = /<script id="data"[^>]*>(.*?)<\/script>/s.exec(page)[1];
    expect(data).not.toContain("<");
    const [shown] = JSON.parse(data).findings;
    expect(shown.message).toBe(AWKWARD);
    expect(shown.code.at(-1).text).toBe("    p.withTax(20); // </script><img>");
  });

  test("the policy allows the page's own style and script, and nothing else", async () => {
    const page = await render("html", [finding()]);
    const [style, script] = [/<style>(.*)<\/style>/s, /"module">(.*)<\/script>/s].map((pattern) =>
      createHash("sha256").update(pattern.exec(page)[1]).digest("base64"),
    );
    expect(page).toContain(
      `"default-src 'none'; style-src 'sha256-${style}'; script-src 'sha256-${script}'"`,
    );
  });
});
