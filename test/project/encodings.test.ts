import { describe, expect, test } from "vitest";
import { decodeSource, encodeSource } from "../../src/project/source-text.js";
import { checkProject, expectFindings } from "../support/project.js";
import { places, POLYGLOT } from "./samples.js";

const SAVED_AS = {
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16, little end first": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16, big end first": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "tabs for spaces": (text) => Buffer.from(text.replace(/^ +/gm, (run) => "\t".repeat(run.length))),
  "emoji of the same length": (text) => Buffer.from(text.replaceAll("déjà", "😀😀")),
};

const FILES = {
  ...POLYGLOT,
  "mustuse.yaml": "# réglages\nrules:\n  discarded-result: error\n",
};

describe.each(Object.entries(SAVED_AS))("%s", (name, save) => {
  test("gives the clean files' findings at the same places", async () => {
    const clean = await expectFindings(FILES);
    const keepsYaml = (path) => path.endsWith(".yaml") && name.startsWith("tabs");
    const saved = Object.entries(FILES).map(([path, text]) => [
      path,
      keepsYaml(path) ? text : save(text),
    ]);
    const report = await checkProject(Object.fromEntries(saved));
    expect(report.problems).toEqual([]);
    expect(places(report)).toEqual(places(clean));
    expect(report.findings.map(({ level }) => level)).toEqual(Array(4).fill("error"));
  });

  test("is written back as it was read", () => {
    const bytes = save("  déjà\n  vu\n");
    expect(encodeSource(decodeSource(bytes))).toEqual(bytes);
  });
});

test("every byte of Windows-1252 survives", () => {
  const bytes = Buffer.from(Array.from({ length: 255 }, (_, index) => index + 1));
  const source = decodeSource(bytes);
  expect(source.text).toContain("€");
  expect(encodeSource(source)).toEqual(bytes);
  expect(() => encodeSource({ ...source, text: "→" })).toThrow("cannot be written");
});

test("compile_commands.json may be UTF-16", async () => {
  const commands = JSON.stringify([
    { directory: ".", file: "a.cpp", command: "c++ -DSTRICT -c a.cpp" },
  ]);
  const files = {
    "commands.json": SAVED_AS["UTF-16, little end first"](commands),
    "a.cpp": `#if STRICT
[[nodiscard]] int value();
#else
int value();
#endif
void run() { value(); } // expect: discarded-result
`,
  };
  await expectFindings(files, { compileCommands: "commands.json" });
});
