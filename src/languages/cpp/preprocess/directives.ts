import { createHash } from "node:crypto";
import type { FileProblem } from "../../../model/files.js";
import type { Span } from "../../../model/span.js";
import { Refusal } from "../../shared/refusal.js";
import { Lexer } from "./lexer.js";
import { Macro, type MacroNames } from "./macros.js";

const MAX_NESTED_CONDITIONS = 1000;
const DIRECTIVE = /^#(?:\s|\/\*.*?\*\/)*(\w*)(?:\s|\/\*.*?\*\/)*/;
const MACRO_NAME = /^[\w$\u0080-\uffff]+/;

export type Directive = Span &
  (
    | { kind: "define"; macro: Macro }
    | { kind: "undef"; id: number }
    | { kind: "include" | "include_next" | "pragma" | "other"; text: string }
    | { kind: "group"; branches: Branch[] }
  );

export type Group = Extract<Directive, { kind: "group" }>;

/** Its span is the text between its own directive and the next one of its group. */
export interface Branch extends Span {
  /** As for `#if`, whichever directive it was written with. Empty for `#else`. */
  condition: string;
  directives: Directive[];
  /** What the condition came to when it was last evaluated. */
  outcome: Outcome | undefined;
}

/** A result, and the macros that it rests on. */
export interface Outcome {
  holds: boolean;
  ids: number[];
  macros: (Macro | undefined)[];
}

/** What the preprocessor needs of a file in order to include it. */
export class ScannedFile {
  readonly directives: Directive[] = [];
  /** Every definition, in whichever branch. */
  readonly macros: Macro[] = [];
  readonly problems: FileProblem[] = [];
  private readonly lines: string[] = [];
  private readonly open: Group[] = [];
  private hash: string | undefined;

  /** `comments` receives the start and end of each comment. */
  constructor(
    readonly path: string,
    text: string,
    private readonly names: MacroNames,
    comments?: number[],
  ) {
    const lexer = new Lexer(text);
    lexer.comments = comments;
    while (lexer.nextDirective()) {
      const { start } = lexer;
      const end = lexer.finishLine();
      this.add(text.slice(start, end), start, end);
    }
    for (const group of this.open) {
      this.problems.push({ offset: group.start, message: "this condition has no #endif" });
      endGroup(group, text.length, text.length);
    }
  }

  /** Changes when any directive does. */
  get digest(): string {
    return (this.hash ??= digestOf([this.path, ...this.lines]));
  }

  private add(written: string, start: number, end: number): void {
    // Joining makes a copy. A slice would keep the whole file in memory.
    const line = ["#", written.slice(1).replace(/\\[ \t]*(?:\r\n?|\n)/g, "")].join("");
    const [head = "", word = ""] = DIRECTIVE.exec(line) ?? [];
    const text = line.slice(head.length);
    this.lines.push(line);
    if (/^(?:(?:el)?if(?:n?def)?|else|endif)$/.test(word))
      this.addCondition(word, text, start, end);
    else this.current().push(this.simpleDirective(word, text, start, end));
  }

  private simpleDirective(word: string, text: string, start: number, end: number): Directive {
    const name = MACRO_NAME.exec(text)?.[0];
    if (word === "define" && name) {
      const macro = new Macro(name, this.names.idOf(name), text.slice(name.length));
      this.macros.push(macro);
      return { kind: "define", start, end, macro };
    }
    if (word === "undef" && name) return { kind: "undef", start, end, id: this.names.idOf(name) };
    if (word === "include" || word === "import") return { kind: "include", start, end, text };
    return {
      kind: word === "pragma" || word === "include_next" ? word : "other",
      start,
      end,
      text,
    };
  }

  private addCondition(word: string, text: string, start: number, end: number): void {
    if (word.startsWith("if")) {
      if (this.open.length >= MAX_NESTED_CONDITIONS)
        throw new Refusal(`conditions nested deeper than ${MAX_NESTED_CONDITIONS} levels`);
      const group: Group = { kind: "group", start, end, branches: [] };
      this.current().push(group);
      this.open.push(group);
    }
    const group = this.open.at(-1);
    if (!group) {
      this.problems.push({ offset: start, message: `this #${word} has no #if` });
      this.current().push({ kind: "other", start, end, text });
      return;
    }
    endGroup(group, start, end);
    if (word === "endif") this.open.pop();
    else {
      const condition = conditionOf(word, text);
      group.branches.push({ condition, start: end, end, directives: [], outcome: undefined });
    }
  }

  private current(): Directive[] {
    return this.open.at(-1)?.branches.at(-1)?.directives ?? this.directives;
  }
}

function endGroup(group: Group, branchEnd: number, end: number): void {
  const last = group.branches.at(-1);
  if (last) last.end = branchEnd;
  group.end = end;
}

function conditionOf(word: string, text: string): string {
  if (word === "else") return "";
  if (!word.endsWith("def")) return text || "0";
  return `${word.endsWith("ndef") ? "!" : ""}defined ${MACRO_NAME.exec(text)?.[0] ?? ""}`;
}

export function digestOf(parts: readonly string[]): string {
  return createHash("sha1").update(parts.join("\n")).digest("base64url").slice(0, 16);
}
