import { describe, expect, test } from "vitest";
import { cart, HAS_GIT, project, SHOP } from "./run.js";

const REPAIRED = cart("p = p.withTax(20);");

test("--fix repairs, and takes no path for its value", () => {
  const { run, read } = project();
  const { status, stderr } = run(["--fix", "Cart.java"]);
  expect({ status, stderr }).toEqual({
    status: 0,
    stderr: "mustuse: applied 1 repair in 1 file\n",
  });
  expect(read("Cart.java")).toBe(REPAIRED);
});

test("--fix never discards, and reports what it left", () => {
  const source = cart("new Price().withTax(20);");
  const { places, read } = project({ ...SHOP, "Cart.java": source });
  expect(places("--fix")).toEqual(["Cart.java:3"]);
  expect(read("Cart.java")).toBe(source);
});

test("--fix discard only discards, and a second run changes nothing", () => {
  const { run, read } = project();
  expect(run(["--fix", "discard"]).status).toBe(0);
  const fixed = read("Cart.java");
  expect(fixed).toMatch(/ unused = p\.withTax\(20\);/);
  expect(run(["--fix", "discard"]).stderr).toContain("applied no discards");
  expect(read("Cart.java")).toBe(fixed);
});

test("--fix leaves what a baseline hides", () => {
  const { run, read, write } = project();
  run(["--write-baseline", "known.json"]);
  write({ "Cart.java": cart("p.withTax(20);", "p.withTax(1);") });
  run(["--fix", "--baseline", "known.json"]);
  expect(read("Cart.java")).toBe(cart("p.withTax(20);", "p = p.withTax(1);"));
});

test("with --stdin-filename, the fixed text is printed", () => {
  const { run, read } = project();
  const { stdout } = run(["--fix", "--stdin-filename", "Cart.java"], { input: SHOP["Cart.java"] });
  expect(stdout).toBe(REPAIRED);
  expect(read("Cart.java")).toBe(SHOP["Cart.java"]);
});

describe("--diff", () => {
  test("prints the fixes and writes nothing", () => {
    const { run, read } = project();
    const { status, stdout } = run(["--diff"]);
    expect(status).toBe(1);
    expect(stdout).toContain("\n-    p.withTax(20);\n+    p = p.withTax(20);\n");
    expect(read("Cart.java")).toBe(SHOP["Cart.java"]);
  });

  test.skipIf(!HAS_GIT)("gives a patch that git applies, whatever the encoding and name", () => {
    const source = Buffer.from(cart("p.withTax(20); // café").replaceAll("\n", "\r\n"), "latin1");
    const { run, git, places } = project({ ...SHOP, "Cart.java": "", "é 漢/Cart.java": source });
    run(["--diff", "--output", "fix.patch"]);
    git("apply", "fix.patch");
    expect(places()).toEqual([]);
  });
});
