// An editor, as far as the tests need one: the protocol's own client library, over stdio.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, vi } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { project } from "../cli/run.js";
import type { Files } from "../support/project.js";

const PATIENCE_MS = 60_000;

export async function openEditor(files: Files, capabilities: lsp.ClientCapabilities = {}) {
  const { folder, start, write, read } = project(files);
  const server = start("lsp", "--stdio");
  const connection = lsp.createProtocolConnection(server.stdout, server.stdin);
  onTestFinished(() => connection.dispose());
  const uriOf = (path: string) => pathToFileURL(join(folder, path)).href;
  const documents = new Map<string, TextDocument>();
  const published = new Map<string, lsp.Diagnostic[]>();
  const messages: string[] = [];
  connection.onNotification(lsp.PublishDiagnosticsNotification.type, ({ uri, diagnostics }) => {
    published.set(uri, diagnostics);
  });
  connection.onNotification(lsp.ShowMessageNotification.type, ({ message }) => {
    messages.push(message);
  });
  connection.onRequest(lsp.RegistrationRequest.type, () => undefined);
  connection.listen();
  await connection.sendRequest(lsp.InitializeRequest.type, {
    processId: null,
    rootUri: uriOf("."),
    capabilities,
  });
  await connection.sendNotification(lsp.InitializedNotification.type, {});

  return {
    ...{ server, connection, uriOf, write, messages },
    preview: (path: string, edits: lsp.TextEdit[]) =>
      TextDocument.applyEdits(documents.get(path), edits),
    open(path: string, text = read(path)) {
      const textDocument = { uri: uriOf(path), languageId: "any", version: 1, text };
      documents.set(path, TextDocument.create(textDocument.uri, "any", 1, text));
      return connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, {
        textDocument,
      });
    },
    close(path: string) {
      const textDocument = { uri: uriOf(path) };
      return connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, {
        textDocument,
      });
    },
    edit(path: string, edits: lsp.TextEdit[]) {
      const document = documents.get(path);
      const contentChanges = edits
        .toReversed()
        .map(({ range, newText }) => ({ range, text: newText }));
      TextDocument.update(document, contentChanges, document.version + 1);
      const textDocument = { uri: document.uri, version: document.version };
      return connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
        textDocument,
        contentChanges,
      });
    },
    actions: (path: string, line: number, only?: string[]) =>
      connection.sendRequest(lsp.CodeActionRequest.type, {
        textDocument: { uri: uriOf(path) },
        range: lsp.Range.create(line, 0, line, 0),
        context: { diagnostics: [], only },
      }),
    hover: (path: string, line: number, character: number) =>
      connection.sendRequest(lsp.HoverRequest.type, {
        textDocument: { uri: uriOf(path) },
        position: { line, character },
      }),
    /** Waits until the file's diagnostics are these. */
    shows: (path: string, wanted: object[]) =>
      vi.waitFor(() => expect(published.get(uriOf(path))).toMatchObject(wanted), PATIENCE_MS),
    says: (wanted: string) =>
      vi.waitFor(() => expect(messages.join()).toContain(wanted), PATIENCE_MS),
  };
}
