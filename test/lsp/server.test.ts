import { once } from "node:events";
import { expect, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { cart, PRICE, SHOP } from "../cli/run.js";
import { openEditor } from "./editor.js";

const WARNING = { code: "discarded-result", severity: lsp.DiagnosticSeverity.Warning };
const ERROR = { ...WARNING, severity: lsp.DiagnosticSeverity.Error };

test("checks unsaved text, in a folder with no configuration or git", async () => {
  const editor = await openEditor({ "a/Price.java": PRICE });
  await editor.open("né w/Cart.java", cart("/* 😀 */ p.withTax(20);"));
  await editor.shows("né w/Cart.java", [{ ...WARNING, range: lsp.Range.create(2, 15, 2, 22) }]);
  await editor.close("né w/Cart.java");
  await editor.shows("né w/Cart.java", []);
});

test("an unsaved change of a marker reaches other files, and closing undoes it", async () => {
  const editor = await openEditor(SHOP);
  await editor.open("Cart.java");
  await editor.open("Price.java");
  await editor.shows("Cart.java", [WARNING]);
  await editor.edit("Price.java", [lsp.TextEdit.del(lsp.Range.create(1, 0, 2, 0))]);
  await editor.shows("Cart.java", []);
  await editor.close("Price.java");
  await editor.shows("Cart.java", [WARNING]);
});

test.each([
  ["quickfix", "p = p.withTax(20);"],
  ["quickfix", " unused = p.withTax(20);"],
  ["quickfix", "p.withTax(20); // mustuse-ignore[discarded-result]"],
  ["source.fixAll", "p = p.withTax(20);"],
])("a %s action writes `%s`, which ends the finding", async (kind, written) => {
  const editor = await openEditor(SHOP);
  await editor.open("Cart.java");
  await editor.shows("Cart.java", [WARNING]);
  const offers = (await editor.actions("Cart.java", 2, [kind])).map(
    (action) => action.edit.changes[editor.uriOf("Cart.java")],
  );
  const edits = offers.find((offer) => editor.preview("Cart.java", offer).includes(written));
  await editor.edit("Cart.java", edits);
  await editor.shows("Cart.java", []);
});

test("a suppression stays out of a string that the line opens", async () => {
  const editor = await openEditor(SHOP);
  await editor.open("Cart.java", cart('p.withTax("""', 'a""".length());'));
  await editor.shows("Cart.java", [WARNING]);
  const edits = (await editor.actions("Cart.java", 2)).at(-1).edit.changes[
    editor.uriOf("Cart.java")
  ];
  expect(editor.preview("Cart.java", edits)).toContain('*/ withTax("""\n');
  await editor.edit("Cart.java", edits);
  await editor.shows("Cart.java", []);
});

test("a hover says why a result must be used, and is silent on other calls", async () => {
  const editor = await openEditor({ ...SHOP, "Cart.java": cart("p = p.withTax(20).log();") });
  await editor.open("Cart.java");
  const { contents } = await editor.hover("Cart.java", 2, 12);
  expect(contents.value).toMatch(/Price\.withTax[^]*CheckReturnValue/);
  expect(await editor.hover("Cart.java", 2, 23)).toBeNull();
});

test("watches the configuration itself, and outlives a broken one", async () => {
  const editor = await openEditor({ ...SHOP, "mustuse.yaml": "mdoe: off" });
  await editor.open("Cart.java");
  await editor.says("mdoe");
  editor.write({ "mustuse.yaml": "rules: { discarded-result: error }" });
  await editor.shows("Cart.java", [ERROR]);
  editor.write({ "Price.java": PRICE.replace("@CheckReturnValue", "") });
  await editor.shows("Cart.java", []);
});

test("takes news of files from an editor that watches them", async () => {
  const watching = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const editor = await openEditor(SHOP, watching);
  await editor.open("Cart.java");
  await editor.shows("Cart.java", [WARNING]);
  editor.write({ "mustuse.yaml": "rules: { discarded-result: error }" });
  await editor.connection.sendNotification(lsp.DidChangeWatchedFilesNotification.type, {
    changes: [{ uri: editor.uriOf("mustuse.yaml"), type: lsp.FileChangeType.Changed }],
  });
  await editor.shows("Cart.java", [ERROR]);
});

test("passes over other files, and ends when told to", async () => {
  const editor = await openEditor(SHOP);
  await editor.open("notes.txt", "p.withTax(20);");
  expect(await editor.actions("notes.txt", 0)).toEqual([]);
  await editor.connection.sendRequest(lsp.ShutdownRequest.type);
  await editor.connection.sendNotification(lsp.ExitNotification.type);
  expect(await once(editor.server, "exit")).toEqual([0, null]);
  expect(editor.messages).toEqual([]);
});
