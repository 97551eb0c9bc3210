import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Lines } from "../../src/model/lines.js";
import { fitTogether, writeChange } from "../../src/project/apply-fixes.js";
import { encodeSource } from "../../src/project/source-text.js";
import { writeProject } from "../support/project.js";

const CHANGE = { path: "a", before: "é€ f();\r\n", after: "é€ x = f();\r\n", fixes: 1 };

test.each(["utf-8", "utf-8-bom", "utf-16le", "utf-16be", "windows-1252"] as const)(
  "a file in %s stays so",
  (encoding) => {
    const folder = writeProject({ a: encodeSource({ text: CHANGE.before, encoding }) });
    writeChange(folder, CHANGE);
    expect(readFileSync(join(folder, "a"))).toEqual(encodeSource({ text: CHANGE.after, encoding }));
  },
);

test.skipIf(process.platform === "win32")("permissions and links are kept", () => {
  const folder = writeProject({ real: CHANGE.before });
  chmodSync(join(folder, "real"), 0o767);
  symlinkSync("real", join(folder, "a"));
  writeChange(folder, CHANGE);
  expect(lstatSync(join(folder, "a")).isSymbolicLink()).toBe(true);
  expect(statSync(join(folder, "real")).mode & 0o777).toBe(0o767);
  expect(readFileSync(join(folder, "real"), "utf8")).toBe(CHANGE.after);
  expect(readdirSync(folder)).toEqual(["a", "real"]);
});

test.each([
  ["changed after it was read", Buffer.from("someone else's work"), CHANGE.before],
  ["not valid utf-8", Buffer.from([0xef, 0xbb, 0xbf, 0xe9]), "\ufffd"],
])("a file that is %s is left alone", (why, bytes, before) => {
  const folder = writeProject({ a: bytes });
  expect(() => writeChange(folder, { ...CHANGE, before })).toThrow(why);
  expect(readFileSync(join(folder, "a"))).toEqual(bytes);
});

test("a fix that meets another waits whole, and a shared edit is made once", () => {
  const lines = new Lines("a b c d\r\n");
  const edit = (start: number, end: number, text: string) => ({
    ...lines.rangeOf({ start, end }),
    text,
  });
  const shared = edit(0, 0, "import\n");
  const fixes = [
    { edits: [shared, edit(2, 5, "B")] },
    { edits: [edit(7, 7, "!"), edit(4, 5, "C")] },
    { edits: [edit(6, 7, "D"), shared] },
  ];
  const { replacements, taken } = fitTogether(lines, fixes);
  expect(taken).toBe(2);
  expect(replacements.map(({ text }) => text)).toEqual(["import\r\n", "B", "D"]);
});
