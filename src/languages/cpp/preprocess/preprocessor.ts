import type { ProjectView } from "../../language.js";
import type { Grammar } from "../../shared/grammar.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { liftAttributes } from "./attributes.js";
import { BorrowedMacros } from "./borrowed-macros.js";
import { checkNesting } from "./braces.js";
import { DirectiveRun } from "./directive-run.js";
import { ScannedFile } from "./directives.js";
import { FileText } from "./file-text.js";
import { repairForGrammar } from "./grammar-repairs.js";
import { hideKeywordsUsedAsNames } from "./plain-c.js";
import { suppressedRegions } from "./pragmas.js";
import type { PreparedFile } from "./prepared.js";
import { Recovery } from "./recovery.js";
import { SourceMap } from "./source-map.js";
import type { Token } from "./tokens.js";
import { UnknownMacros } from "./unknown-macros.js";
import { VisibleMacros } from "./visible-macros.js";
import { Workspace } from "./workspace.js";

/** Followed by a path: all that the file's flags and includes add up to. */
const CONTEXT = "context ";
/** Followed by a path: all that the file can change in other files. */
const DIRECTIVES = "directives ";
/** Followed by names: how the rest of the project defines them. */
const BORROWED = "borrowed ";

export interface ExpandedFile extends Omit<PreparedFile, "text" | "map" | "attributes"> {
  tokens: readonly Token[];
  inputs: Record<string, string>;
}

export interface ParsedFile {
  prepared: PreparedFile;
  root: SyntaxNode;
  /** For `LoweredFile.inputs`. */
  inputs: Record<string, string>;
}

/** Prepares and parses the files of one project. No file's result depends on those before it. */
export class Preprocessor {
  private readonly workspace: Workspace;
  private borrowed: BorrowedMacros;
  private readonly answers = new Map<string, string>();

  constructor(project: ProjectView) {
    this.workspace = new Workspace(project);
    this.borrowed = new BorrowedMacros(this.workspace);
  }

  /** All the work before parsing. */
  expand(path: string, source: string): ExpandedFile {
    const comments: number[] = [];
    const file = new ScannedFile(path, source, this.workspace.names, comments);
    const run = new DirectiveRun(this.workspace, file);
    const macros = new VisibleMacros(run, this.workspace, this.borrowed);
    const text = new FileText(source, macros);
    run.run(source.length, text);
    const tokens = text.finish();
    checkNesting(tokens);
    const expanded = liftAttributes(tokens, text.pragmas);
    hideKeywordsUsedAsNames(expanded, run.build.plainC);

    const inputs = { [DIRECTIVES + path]: file.digest, [CONTEXT + path]: run.digest };
    const sought = [...macros.sought];
    if (sought.length > 0) inputs[BORROWED + sought.join(" ")] = this.borrowed.digest(sought);
    return {
      tokens: repairForGrammar(new UnknownMacros(expanded, text.skipped).remove()),
      inputs,
      comments,
      includes: [...run.includes],
      macroUses: text.uses,
      suppressed: suppressedRegions(text.pragmas, source.length),
      skipped: text.skipped,
      problems: [...file.problems, ...run.problems, ...text.problems],
    };
  }

  parse(path: string, source: string, grammar: Grammar): ParsedFile {
    const { tokens, inputs, ...facts } = this.expand(path, source);
    const recovery = new Recovery(grammar, source, facts.problems, facts.skipped);
    const { root, text, segments, attributes } = recovery.parse(tokens);
    facts.skipped.sort((a, b) => a.start - b.start);
    return { prepared: { ...facts, text, attributes, map: new SourceMap(segments) }, root, inputs };
  }

  /** Today's answer to a question from `inputs`. It reads directives only. */
  answer(question: string): string {
    const answer = this.answers.get(question) ?? this.workOut(question);
    this.answers.set(question, answer);
    return answer;
  }

  /** Notes that a file was edited. Most edits leave its directives alone, and cost nothing. */
  forget(path: string): void {
    if (!this.workspace.hasChanged(path)) return;
    this.workspace.forget(path);
    this.borrowed = new BorrowedMacros(this.workspace);
    this.answers.clear();
  }

  private workOut(question: string): string {
    if (question.startsWith(BORROWED))
      return this.borrowed.digest(question.slice(BORROWED.length).split(" "));
    if (question.startsWith(DIRECTIVES))
      return this.workspace.file(question.slice(DIRECTIVES.length))?.digest ?? "";
    const file = this.workspace.file(question.slice(CONTEXT.length));
    return file ? new DirectiveRun(this.workspace, file).run().digest : "";
  }
}
