import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test, vi } from "vitest";
import { cart, project, SHOP } from "./run.js";

test("reports on stdout, with status 1", () => {
  const { status, stdout, stderr } = project().run([]);
  expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
  expect(stdout).toMatch(/^warning\[discarded-result\]: .*\n --> Cart\.java:3:7\n/);
  expect(stdout).toContain("Checked 2 files: 1 warning.");
  expect(stdout).not.toContain("\x1b");
});

test("a path narrows the report, not what is known", () => {
  const { places, run } = project();
  expect(places("check", "Cart.java")).toEqual(["Cart.java:3"]);
  expect(run(["Price.java"]).status).toBe(0);
});

test.each([
  ["note", [], 0],
  ["warning", ["--fail-on", "error"], 0],
  ["error", ["--fail-on", "error"], 1],
  ["error", ["--fail-on", "never"], 0],
])("a %s with %j gives status %i", (level, words, status) => {
  const { run } = project({ ...SHOP, "mustuse.yaml": `rules: { discarded-result: ${level} }` });
  expect(run(words).status).toBe(status);
});

test("--quiet leaves only the findings", () => {
  const { run } = project({ ...SHOP, "Binary.java": "\0" });
  expect(run(["--format", "concise"]).stderr).toMatch(/Binary\.java: .*binary[^]*1 warning/);
  const { stdout, stderr } = run(["--format", "concise", "--quiet"]);
  expect(stderr).toBe("");
  expect(stdout).toMatch(/^Cart\.java:3:7: warning: .* \[discarded-result\]\n$/);
});

test("--output writes the report to a file, without colour", () => {
  const { run, read } = project();
  const { status, stdout } = run(["--output", "report.txt"], { env: { FORCE_COLOR: "1" } });
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(read("report.txt")).toMatch(/^warning\[/);
});

test("--color wins over NO_COLOR, and takes no path for its value", () => {
  const { stdout } = project().run(["--color", "Cart.java"], { env: { NO_COLOR: "1" } });
  expect(stdout).toContain("\x1b[1;33mwarning");
  expect(stdout).toContain("Checked 1 file");
});

test("-I and -D are read as a compiler reads them", () => {
  const { places } = project({
    "sdk/a.h": "MARK int f();",
    "other/a.h": "int f();",
    "main.cpp": "#include <a.h>\n#if ON\nvoid g() { f(); }\n#endif\n",
  });
  expect(places("-Isdk", "-DON", "-D", "MARK=[[nodiscard]]", "main.cpp")).toEqual(["main.cpp:3"]);
});

test("--stdin-filename checks the input within the project, and leaves the file", () => {
  const { run, read } = project();
  const input = cart("p.log();", "p.withTax(1);");
  const { stdout } = run(["--stdin-filename", "Cart.java"], { input });
  expect(stdout).toMatch(/Cart\.java:4:7\n.*\n.*p\.withTax\(1\)/);
  expect(read("Cart.java")).toBe(SHOP["Cart.java"]);
});

test.each([
  [["--fromat", "json"], "unknown option '--fromat'; did you mean '--format'?"],
  [["--format", "xml"], "--format cannot be 'xml'; it takes text, concise"],
  [["--baseline"], "--baseline needs a value"],
  [["--quiet=no"], "--quiet takes no value"],
  [["--jobs", "0"], "--jobs takes a whole number"],
  [["-D", "1x"], "-D takes NAME or NAME=BODY"],
  [["--enable", "discarded-reslut"], "did you mean 'discarded-result'?"],
  [["--config", "a.yaml", "--no-config"], "--config cannot be combined with --no-config"],
  [["--fix", "--watch"], "--fix cannot be combined with --watch"],
  [["check", "nowhere"], "cannot read 'nowhere'"],
  [["chekc"], "no such command, file or folder: 'chekc'"],
  [["-"], "--stdin-filename"],
  [["--output", "nowhere/out.txt"], "cannot write the output to nowhere/out.txt"],
  [["--baseline", "none.json"], "the baseline none.json is unreadable"],
  [["--baseline", "Cart.java"], "the baseline Cart.java is damaged"],
  [["--write-baseline", "nowhere/b.json"], "cannot write the baseline nowhere/b.json"],
  [["--since", "HEAD"], "--since"],
  [["rules", "extra"], "'rules' takes no argument"],
  [["explain"], "RULE or FILE:LINE"],
  [["explain", "discarded-reslt"], "did you mean 'discarded-result'?"],
  [["explain", "Cart.java:99"], "Cart.java has no line 99"],
  [["init"], "mustuse.yaml already exists"],
])("%j fails with status 2 and names the cause", (words, cause) => {
  const { status, stdout, stderr } = project().run(words);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(cause);
  expect(stderr).toMatch(/^mustuse: error: (?!internal).*\n$/);
});

test("a reader that leaves early causes no complaint", async () => {
  const many = cart(...Array(500).fill("p.withTax(20);"));
  const child = project({ ...SHOP, "Cart.java": many }).start();
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
});

test("--watch follows markers, new folders and the configuration, until Ctrl-C", async () => {
  const { start, write } = project();
  const child = start("--watch", "--format", "concise");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (part) => (output += part));
  const after = async (files: Record<string, string>, wanted: RegExp) => {
    output = "";
    write(files);
    await vi.waitFor(() => expect(output).toMatch(wanted), 60_000);
  };
  await after({}, /1 warning[^]*watching/);
  await after({ "new/Till.java": cart("p.withTax(1);").replace("Cart", "Till") }, /2 warnings/);
  await after({ "mustuse.yaml": "mdoe: off" }, /error: .*mdoe/);
  await after({ "mustuse.yaml": "rules: { discarded-result: error }" }, /2 errors/);
  await after({ "Price.java": SHOP["Price.java"].replace("@CheckReturnValue", "") }, /no findings/);
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
});
