import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import * as protocol from "vscode-languageserver-protocol/node";
import { packagePath } from "../src/libraries/package-files.js";

const KEYSTROKES = 21;

/** Types into a file through the language server, and gives the milliseconds to each answer. */
export async function timeKeystrokes(root: string, path: string, cache: string): Promise<number[]> {
  const args = [packagePath("dist/cli.js"), "lsp", "--cache-dir", cache];
  const server = spawn(process.execPath, args, { cwd: root, stdio: ["pipe", "pipe", "inherit"] });
  const connection = protocol.createProtocolConnection(
    new protocol.StreamMessageReader(server.stdout),
    new protocol.StreamMessageWriter(server.stdin),
  );
  const diagnostics = (): Promise<unknown> =>
    new Promise((arrived) =>
      connection.onNotification(protocol.PublishDiagnosticsNotification.type, arrived),
    );
  connection.listen();
  const rootUri = pathToFileURL(root).href;
  await connection.sendRequest(protocol.InitializeRequest.type, {
    processId: null,
    rootUri,
    capabilities: {},
  });
  await connection.sendNotification(protocol.InitializedNotification.type, {});

  const uri = pathToFileURL(path).href;
  const text = readFileSync(path, "utf8");
  const opened = diagnostics();
  await connection.sendNotification(protocol.DidOpenTextDocumentNotification.type, {
    textDocument: { uri, languageId: "", version: 0, text },
  });
  await opened;
  const times = [];
  for (let version = 1; version <= KEYSTROKES; version++) {
    const start = performance.now();
    const answered = diagnostics();
    await connection.sendNotification(protocol.DidChangeTextDocumentNotification.type, {
      textDocument: { uri, version },
      contentChanges: [{ text: `${text}\n// ${"x".repeat(version)}\n` }],
    });
    await answered;
    times.push(performance.now() - start);
  }
  connection.dispose();
  server.kill();
  await once(server, "exit");
  return times;
}
