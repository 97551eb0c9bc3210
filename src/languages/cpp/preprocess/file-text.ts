import type { Span } from "../../../model/span.js";
import type { BorrowedMacros } from "./borrowed-macros.js";
import type { BranchRole, DirectiveRun, TextListener } from "./directive-run.js";
import type { Branch, Group } from "./directives.js";
import { Expander } from "./expander.js";
import type { KnownMacros } from "./known-macros.js";
import { Lexer, tokenize } from "./lexer.js";
import type { Macro } from "./macros.js";
import type { Pragma } from "./pragmas.js";
import { append, at, nesting, Token } from "./tokens.js";
import { ACCESS_WORDS, looksLikeMacro, wordSet } from "./words.js";

const BUDGET_FOR_ANY_FILE = 1_000_000;
const BUDGET_PER_CHARACTER = 2;
const BOUNDARIES = new Set(["", ";", "{", "}", ":"]);
const CONTINUATIONS = wordSet("else catch , )");
const BEFORE_AN_OPERAND = wordSet(":: . -> ( , = == != < <= >= + - | ? [ case return");

interface BranchText {
  branch: Branch;
  role: BranchRole;
  tokens: Token[];
}

/** Turns the text of one file into expanded tokens, as its directives are carried out. */
export class FileText implements TextListener {
  readonly expander: Expander;
  readonly pragmas: Pragma[] = [];
  readonly skipped: Span[] = [];
  /** The names for which the rest of the project was searched. */
  readonly sought = new Set<string>();
  private output: Token[] = [];
  /** The start of a macro's use that a directive interrupts. */
  private unfinished: Token[] = [];
  /** The token before `output`, inside a branch. */
  private before = at([], 0);

  constructor(
    private readonly source: string,
    private readonly run: DirectiveRun,
    private readonly known: KnownMacros,
    private readonly borrowed: BorrowedMacros,
  ) {
    this.expander = new Expander(
      (name, previous, next) => run.macros.find(name.text) ?? this.guess(name, previous, next),
      BUDGET_FOR_ANY_FILE + source.length * BUDGET_PER_CHARACTER,
    );
  }

  text(start: number, end: number): void {
    const tokens = tokenize(this.source, start, end);
    if (tokens.length === 0) return;
    const all = this.unfinished.length > 0 ? this.unfinished.concat(tokens) : tokens;
    this.unfinished = this.expander.expandInto(this.output, all, true);
  }

  pragma(text: string, offset: number): void {
    this.pragmas.push({ text, offset });
  }

  group(group: Group, branches: Parameters<TextListener["group"]>[1]): void {
    if (branches.every(({ role }) => role === "taken")) return branches[0]?.walk();
    const { output, before } = this;
    const previous = output.at(-1) ?? before;
    const startsWhole = this.unfinished.length === 0 && isBoundary(previous);
    const texts = branches.map(({ branch, role, walk }): BranchText => {
      const { unfinished } = this;
      const tokens: Token[] = (this.output = []);
      this.before = previous;
      if (role === "other") this.unfinished = [];
      walk();
      if (role === "other") append(tokens, this.unfinished);
      if (role === "other") this.unfinished = unfinished;
      return { branch, role, tokens };
    });
    this.output = output;
    this.before = before;
    this.join(group, texts, startsWhole && this.unfinished.length === 0);
  }

  finish(): Token[] {
    this.expander.expandInto(this.output, this.unfinished, false);
    return this.output;
  }

  /** Keeps the branches for other platforms if the grammar can take them where they stand. */
  private join(group: Group, texts: readonly BranchText[], atBoundary: boolean): void {
    const taken = texts.find(({ role }) => role === "taken");
    const possible = atBoundary && isWhole(taken?.tokens ?? []) && !this.continuesAfter(group);
    const kept = texts.filter((text) => {
      if (text === taken) return true;
      if (text.tokens.length === 0) return false;
      if (possible && isWhole(text.tokens)) return true;
      this.skipped.push({ start: text.branch.start, end: text.branch.end });
      return false;
    });
    if (kept.every((text) => text === taken)) return append(this.output, taken?.tokens ?? []);
    kept.forEach(({ branch, role, tokens }, index) => {
      const line = `${index === 0 ? "#if" : "#elif"} ${role === "taken" ? 1 : 0}`;
      this.output.push(new Token("branch", line, branch.start, branch.start));
      append(this.output, tokens);
    });
    this.output.push(new Token("branch", "#endif", group.end, group.end));
  }

  private continuesAfter(group: Group): boolean {
    const lexer = new Lexer(this.source, group.end);
    return lexer.next() && CONTINUATIONS.has(lexer.token().text);
  }

  /** For a name that no included header defines: the project's definition, or a well-known one. */
  private guess(name: Token, previous: Token, next: Token): Macro | undefined {
    if (!looksLikeMacro(name)) return undefined;
    const isOperand = next.kind === "sign" && BEFORE_AN_OPERAND.has(previous.text);
    if (isOperand && (next.text !== "(" || /^(?:::|\.|->)$/.test(previous.text))) return undefined;
    if (previous.text === "{" && (next.text === "," || next.text === "=")) return undefined;
    this.sought.add(name.text);
    const known = this.known.find(name.text);
    const own = this.borrowed.find(name.text);
    // A short name such as `CHECK` or `TEST` is the project's own, if the project has one.
    if (own && !(known?.macro.replaces && name.text.includes("_"))) return own;
    if (known && name.text.includes("_")) this.run.adopt(known.library, false);
    return known?.macro;
  }
}

function isBoundary(token: Token): boolean {
  return BOUNDARIES.has(token.text) || token.kind === "branch" || looksLikeMacro(token);
}

/** Whether these are complete statements or declarations, with no label that reaches outside. */
function isWhole(tokens: readonly Token[]): boolean {
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    depth += nesting(token);
    if (depth < 0) return false;
    if (depth > 0) continue;
    const isLabel = ACCESS_WORDS.has(token.text) || token.text === "default";
    if (token.text === "case" || (isLabel && at(tokens, index + 1).text === ":")) return false;
  }
  const last = at(tokens, tokens.length - 1);
  const ends = last.kind === "branch" || last.text === "" || last.text === ";" || last.text === "}";
  return depth === 0 && ends && !CONTINUATIONS.has(at(tokens, 0).text);
}
