import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { MessageType, ShowMessageNotification, type Connection } from "vscode-languageserver";
import type { TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { languageOf } from "../languages/index.js";
import type { Finding } from "../model/findings.js";
import { markedRootOf } from "../project/files/locate.js";
import { isWithin } from "../project/files/paths.js";
import { UserError } from "../project/user-error.js";
import type { Workspace } from "../project/workspace.js";
import { refusalToDiagnostic, toDiagnostic } from "./convert.js";
import { OpenProject, type ServerOptions } from "./open-project.js";

const PAUSE_MS = 5;

/** The open documents, their projects, and the order in which they are checked. */
export class Session {
  /** The folders that the editor has open. */
  folders: string[] = [];
  editorWatchesFiles = false;

  private readonly projects = new Map<string, OpenProject>();
  /** The addresses of the documents to check again, the most urgent first. */
  private outdated: string[] = [];
  private draining = false;
  private lastTask: Promise<unknown> = Promise.resolve();
  private lastComplaint: string | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly documents: TextDocuments<TextDocument>,
    private readonly options: ServerOptions,
  ) {}

  /** Any change may add or remove a marker, so every open document is checked again. */
  refresh(first?: string): void {
    this.outdated = [...new Set([...(first ? [first] : []), ...this.documents.keys()])];
    if (!this.draining) void this.drain();
  }

  filesChanged(paths: string[]): void {
    const affected = [...this.projects.values()].filter((project) => project.filesChanged(paths));
    if (affected.length > 0) this.refresh();
  }

  /** The findings of a document, with the text that they are for. */
  check(uri: string): Promise<{ findings: Finding[]; text: string } | undefined> {
    return this.inTurn(uri, async (project, path, texts) => {
      const { findings } = await project.check(path, texts);
      return { findings, text: texts.get(path) ?? "" };
    });
  }

  ask<Answer>(
    uri: string,
    question: (workspace: Workspace, path: string) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    return this.inTurn(uri, async (project, path, texts) =>
      question(await project.withTexts(texts), path),
    );
  }

  close(): void {
    for (const project of this.projects.values()) project.close();
  }

  private async drain(): Promise<void> {
    this.draining = true;
    for (;;) {
      // Lets in the keystrokes that arrived meanwhile, so that only the latest text is checked.
      await new Promise((resume) => setTimeout(resume, PAUSE_MS));
      const uri = this.outdated.shift();
      if (uri === undefined) break;
      await this.publish(uri);
    }
    this.draining = false;
  }

  private publish(uri: string): Promise<void> {
    return this.inTurn(uri, async (project, path, texts) => {
      const version = this.documents.get(uri)?.version;
      const { findings, problems } = await project.check(path, texts);
      if (this.documents.get(uri)?.version !== version) return;
      // Half-typed code is no news. A whole file that goes unchecked is.
      const refusals = problems.filter(
        (each) => each.line === undefined && resolve(each.path) === path,
      );
      const diagnostics = [...findings.map(toDiagnostic), ...refusals.map(refusalToDiagnostic)];
      await this.connection.sendDiagnostics({ uri, version, diagnostics });
    });
  }

  /** Runs one task at a time, so that no text changes under a check. A failure is shown. */
  private inTurn<Answer>(
    uri: string,
    task: (project: OpenProject, path: string, texts: Map<string, string>) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    const turn = this.lastTask
      .then(async () => {
        const path = pathOf(uri);
        if (path === undefined || !languageOf(path) || !this.documents.get(uri)) return undefined;
        const root = this.rootOf(path);
        const answer = await task(this.projectAt(root), path, this.textsUnder(root));
        this.lastComplaint = undefined;
        return answer;
      })
      .catch((error: unknown) => this.complain(error));
    this.lastTask = turn;
    return turn;
  }

  /** As on the command line, but a file outside git belongs to the editor's folder, not its own. */
  private rootOf(path: string): string {
    return markedRootOf(path) ?? this.folders.find((open) => isWithin(open, path)) ?? dirname(path);
  }

  private projectAt(root: string): OpenProject {
    const listener = {
      changed: (paths: string[]) => this.filesChanged(paths),
      failed: (folder: string, why: string) =>
        this.connection.console.warn(`cannot watch ${folder}: ${why}`),
    };
    const project =
      this.projects.get(root) ??
      new OpenProject(root, this.options, this.editorWatchesFiles ? undefined : listener);
    this.projects.set(root, project);
    return project;
  }

  private textsUnder(root: string): Map<string, string> {
    const texts = new Map<string, string>();
    for (const document of this.documents.all()) {
      const path = pathOf(document.uri);
      if (path && languageOf(path) && isWithin(root, path)) texts.set(path, document.getText());
    }
    return texts;
  }

  private complain(error: unknown): undefined {
    const known = error instanceof UserError;
    const message = `mustuse: ${known ? error.message : `internal error: ${String(error)}`}`;
    if (message === this.lastComplaint) return;
    this.lastComplaint = message;
    if (!known && error instanceof Error) this.connection.console.error(error.stack ?? message);
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Error,
      message,
    });
  }
}

/** Nothing for a document that is no local file, such as a new buffer or an old revision. */
export function pathOf(uri: string): string | undefined {
  try {
    return resolve(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}
