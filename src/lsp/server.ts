import { TextDocument } from "vscode-languageserver-textdocument";
import * as lsp from "vscode-languageserver/node";
import { ACTION_KINDS, codeActions } from "./code-actions.js";
import { SOURCE } from "./convert.js";
import { hover } from "./hover.js";
import type { ServerOptions } from "./open-project.js";
import { pathOf, Session } from "./session.js";

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: ACTION_KINDS },
  hoverProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Serves standard input and output. The library ends the process when the editor says so. */
export function serve(options: ServerOptions, version: string): void {
  const connection = lsp.createConnection(process.stdin, process.stdout);
  const documents = new lsp.TextDocuments(TextDocument);
  const session = new Session(connection, documents, options);
  followWorkspace(connection, session, version);

  documents.onDidChangeContent(({ document }) => session.refresh(document.uri));
  documents.onDidSave(({ document }) => session.filesChanged(pathsOf([document])));
  documents.onDidClose(({ document }) => {
    void connection.sendDiagnostics({ uri: document.uri, diagnostics: [] });
    session.refresh();
  });
  connection.onCodeAction(async (request) => {
    const checked = await session.check(request.textDocument.uri);
    return checked ? codeActions(checked.text, checked.findings, request) : [];
  });
  connection.onHover(({ textDocument, position }) =>
    session.ask(textDocument.uri, (workspace, path) => hover(workspace, path, position)),
  );
  connection.onShutdown(() => session.close());
  documents.listen(connection);
  connection.listen();
}

function followWorkspace(connection: lsp.Connection, session: Session, version: string): void {
  let foldersMayChange = false;
  connection.onInitialize(({ capabilities: { workspace }, workspaceFolders, rootUri }) => {
    session.folders = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    session.editorWatchesFiles = workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
    foldersMayChange = workspace?.workspaceFolders === true;
    return { capabilities: CAPABILITIES, serverInfo: { name: SOURCE, version } };
  });
  connection.onInitialized(() => {
    if (session.editorWatchesFiles) {
      // Build files, ignore files and jars matter as well as sources; each project picks its own.
      const watchers = [{ globPattern: "**/*" }];
      connection.client
        .register(lsp.DidChangeWatchedFilesNotification.type, { watchers })
        .catch(() => (session.editorWatchesFiles = false));
    }
    if (!foldersMayChange) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const kept = session.folders.filter((folder) => !pathsOf(removed).includes(folder));
      session.folders = [...kept, ...pathsOf(added)];
      session.refresh();
    });
  });
  connection.onDidChangeWatchedFiles(({ changes }) => session.filesChanged(pathsOf(changes)));
}

function pathsOf(things: { uri: string }[]): string[] {
  return things.flatMap(({ uri }) => pathOf(uri) ?? []);
}
