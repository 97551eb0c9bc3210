import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cart, HAS_GIT, PRICE, project, SHOP } from "./run.js";

describe("a baseline", () => {
  function recorded(files: Record<string, string>) {
    const shop = project({ ...SHOP, ...files });
    expect(shop.run(["--write-baseline", "known.json"]).status).toBe(0);
    return { ...shop, fresh: () => shop.places("--baseline", "known.json") };
  }

  test("is stored in version 1 of its format", () => {
    const { read } = recorded({
      "Cart.java": cart("p.withTax(2);", "p.log().withTax(1);", "p.withTax(2);"),
    });
    expect(read("known.json")).toBe(`{
  "version": 1,
  "entries": [
    {"path":"Cart.java","rule":"discarded-result","within":"total","code":"p.log().withTax(1)","count":1},
    {"path":"Cart.java","rule":"discarded-result","within":"total","code":"p.withTax(2)","count":2}
  ]
}
`);
  });

  test("outlasts moved lines and reformatting, and is written the same after them", () => {
    const shop = recorded({ "Cart.java": cart("p.log().withTax(1 + 2);", "p.withTax(3);") });
    const before = shop.read("known.json");
    const moved = cart("p . withTax( 3 );", "p // why", ".log()", ".withTax(", "1+2 /* sum */);");
    shop.write({ "Cart.java": `\n\n${moved}`.replaceAll("\n", "\r\n") });
    expect(shop.fresh()).toEqual([]);
    shop.run(["--write-baseline", "known.json"]);
    expect(shop.read("known.json")).toBe(before);
  });

  test("lets through a new call, and one more of the same", () => {
    const { write, fresh } = recorded({});
    write({ "Cart.java": cart("p.withTax(5);", "p.withTax(20);", "p.withTax(20);") });
    expect(fresh()).toEqual(["Cart.java:3", "Cart.java:5"]);
  });

  test("of two calls that are alike, the one in another function is the new one", () => {
    const { write, fresh } = recorded({});
    write({ "Cart.java": SHOP["Cart.java"].replace("{", "{ void f(Price p) { p.withTax(20); }") });
    expect(fresh()).toEqual(["Cart.java:1"]);
    write({ "Cart.java": SHOP["Cart.java"].replace("total", "renamed") });
    expect(fresh()).toEqual([]);
  });

  test("names its stale entries, but only under the checked paths", () => {
    const { run, folder } = recorded({});
    expect(run(["--baseline", "known.json", "Price.java"]).stderr).not.toContain("stale");
    rmSync(join(folder, "Cart.java"));
    const { status, stderr } = run(["--baseline", "known.json"]);
    expect(status).toBe(0);
    expect(stderr).toContain("stale baseline entry: Cart.java: p.withTax(20) [discarded-result]");
  });

  test("works from another folder, and renewing that folder keeps the rest", () => {
    const { run, fresh } = recorded({
      "a/Till.java": cart("p.withTax(1);").replace("Cart", "Till"),
    });
    expect(run(["--baseline", "../known.json"], { cwd: "a" }).status).toBe(0);
    expect(run(["--write-baseline", "../known.json"], { cwd: "a" }).status).toBe(0);
    expect(fresh()).toEqual([]);
  });

  test.each([
    ['{"version": 2}', "has version 2"],
    ['{"version": 1}', "no list of entries"],
    ['{"version": 1, "entries": [{"path": "a"}]}', "entry 1 needs"],
    ["null", "no version"],
  ])("is refused when it reads %s", (content, cause) => {
    const { status, stderr } = project({ "b.json": content }).run(["--baseline", "b.json"]);
    expect(status).toBe(2);
    expect(stderr).toContain(cause);
  });
});

describe.skipIf(!HAS_GIT)("--since", () => {
  function committed(files = {}) {
    const shop = project({ ...SHOP, ...files });
    shop.git("init", "-q");
    shop.git("add", ".");
    shop.git("commit", "-qm", "start");
    shop.git("branch", "start");
    return { ...shop, changed: () => shop.places("--since", "start") };
  }

  test("reports changed lines and new files, committed or not", () => {
    const { write, git, changed } = committed();
    expect(changed()).toEqual([]);
    write({ "Cart.java": cart("p.withTax(1);", "p.withTax(20);") });
    git("commit", "-qam", "more");
    write({ "né e/Till.java": cart("p.withTax(2);").replace("Cart", "Till") });
    expect(changed()).toEqual(["Cart.java:3", "né e/Till.java:3"]);
  });

  test("reports old calls of a function that gained a marker", () => {
    const { write, changed } = committed({ "Cart.java": cart("p.withTax(20);", "p.log();") });
    write({ "Price.java": PRICE.replace("  Price log", "  @CheckReturnValue\n  Price log") });
    expect(changed()).toEqual(["Cart.java:4"]);
  });

  test("reports old calls of a function that stopped being ignorable", () => {
    const marked = `@CheckReturnValue\n${PRICE}`;
    const { write, changed } = committed({
      "Price.java": marked.replace("  Price log", "  @CanIgnoreReturnValue\n  Price log"),
      "Cart.java": cart("p.withTax(20);", "p.log();"),
    });
    write({ "Price.java": marked });
    expect(changed()).toEqual(["Cart.java:4"]);
  });

  test("reports old calls of a marked function whose signature changed", () => {
    const { write, changed } = committed();
    write({ "Price.java": PRICE.replace("int percent", "long percent") });
    expect(changed()).toEqual(["Cart.java:3"]);
  });

  test("a renamed file is not new", () => {
    const { git, changed } = committed();
    git("mv", "Cart.java", "Basket.java");
    expect(changed()).toEqual([]);
  });

  test("what the other branch has done meanwhile is not ours", () => {
    const { git, write, changed } = committed();
    git("checkout", "-q", "start");
    write({ "Cart.java": cart() });
    git("commit", "-qam", "mend");
    git("checkout", "-q", "-");
    expect(changed()).toEqual([]);
  });

  test("sees lines in UTF-16, which git takes for binary", () => {
    const wide = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
    const { write, changed } = committed({ "Cart.java": wide(cart("p.withTax(20);")) });
    write({ "Cart.java": wide(cart("p.withTax(20);", "p.withTax(1);")) });
    expect(changed()).toEqual(["Cart.java:4"]);
  });

  test("an unknown revision gives status 2", () => {
    const { status, stderr } = committed().run(["--since", "nope"]);
    expect(status).toBe(2);
    expect(stderr).toContain("unknown revision 'nope'");
  });
});
