import type { FileProblem, MacroUse } from "../../../model/files.js";
import type { Span } from "../../../model/span.js";
import { MAX_TOKENS, Refusal, TOO_MANY_TOKENS } from "../../shared/refusal.js";
import type { BranchRole, BranchWalk, TextListener } from "./directive-run.js";
import type { Branch, Group } from "./directives.js";
import { Expander, OverBudget } from "./expander.js";
import { Lexer, tokenize } from "./lexer.js";
import type { Macro } from "./macros.js";
import type { Pragma } from "./pragmas.js";
import { append, at, nesting, Token } from "./tokens.js";
import type { VisibleMacros } from "./visible-macros.js";
import { ACCESS_WORDS, looksLikeMacro, wordSet } from "./words.js";

const MAX_RUNAWAYS = 3;
const BUDGET_FOR_ANY_FILE = 500_000;
const BUDGET_PER_CHARACTER = 10;
const MAX_BUDGET = 3_000_000;
const BOUNDARIES = new Set(["", ";", "{", "}", ":"]);
const CONTINUATIONS = wordSet("else catch , )");

interface BranchText {
  branch: Branch;
  role: BranchRole;
  tokens: Token[];
}

/** Turns the text of one file into expanded tokens, as its directives are carried out. */
export class FileText implements TextListener {
  readonly uses: MacroUse[] = [];
  readonly problems: FileProblem[] = [];
  readonly pragmas: Pragma[] = [];
  readonly skipped: Span[] = [];
  /** Macros that used up the budget, and are treated as unknown from then on. */
  private readonly runaways = new Set<string>();
  private expander: Expander;
  private read = 0;
  private output: Token[] = [];
  /** The start of a macro's use that a directive interrupts. */
  private unfinished: Token[] = [];
  /** The token before `output`, inside a branch. */
  private before = at([], 0);

  constructor(
    private readonly source: string,
    private readonly macros: VisibleMacros,
  ) {
    this.expander = this.newExpander();
  }

  text(start: number, end: number): void {
    const tokens = tokenize(this.source, start, end);
    if (tokens.length === 0) return;
    if ((this.read += tokens.length) > MAX_TOKENS) throw new Refusal(TOO_MANY_TOKENS);
    const all = this.unfinished.length > 0 ? this.unfinished.concat(tokens) : tokens;
    this.unfinished = this.expand(all, true);
  }

  pragma(text: string, offset: number): void {
    this.pragmas.push({ text, offset });
  }

  group(group: Group, branches: BranchWalk[]): void {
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
    this.expand(this.unfinished, false);
    return this.output;
  }

  private newExpander(): Expander {
    const allowance = BUDGET_FOR_ANY_FILE + this.source.length * BUDGET_PER_CHARACTER;
    const budget = Math.min(allowance, MAX_BUDGET);
    return new Expander(
      (name, previous, next) => this.lookUp(name, previous, next),
      budget,
      this.uses,
    );
  }

  private expand(tokens: readonly Token[], moreToCome: boolean): Token[] {
    const [written, used] = [this.output.length, this.uses.length];
    try {
      return this.expander.expandInto(this.output, tokens, moreToCome);
    } catch (error) {
      if (!(error instanceof OverBudget) || this.runaways.size >= MAX_RUNAWAYS) throw error;
      const { text, start } = error.culprit;
      this.problems.push({
        offset: start,
        message: `${text} is over the budget for expanding macros`,
      });
      this.runaways.add(text);
      [this.output.length, this.uses.length] = [written, used];
      this.expander = this.newExpander();
      return this.expand(tokens, moreToCome);
    }
  }

  private lookUp(name: Token, previous: Token, next: Token): Macro | undefined {
    const macro = this.macros.find(name, previous, next);
    return macro && !this.runaways.has(name.text) ? macro : undefined;
  }

  /** Keeps the branches for other platforms if the grammar can take them where they stand. */
  private join(group: Group, texts: readonly BranchText[], atBoundary: boolean): void {
    if (atBoundary && texts.every(({ tokens }) => tokens.length === 0 || areCases(tokens))) {
      for (const { tokens } of texts) append(this.output, tokens);
      return;
    }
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
}

function isBoundary(token: Token): boolean {
  if (BOUNDARIES.has(token.text) || token.kind === "branch") return true;
  return token.startsLine && looksLikeMacro(token);
}

/** Whole arms of a `switch`. They exclude each other as they are, and need no directive. */
function areCases(tokens: readonly Token[]): boolean {
  return at(tokens, 0).text === "case" && isComplete(tokens);
}

/** Whether these are complete statements or declarations, with no label that reaches outside. */
function isWhole(tokens: readonly Token[]): boolean {
  let depth = 0;
  const hasLabel = tokens.some((token, index) => {
    depth += nesting(token);
    const isLabel = ACCESS_WORDS.has(token.text) || token.text === "default";
    return (
      depth === 0 && (token.text === "case" || (isLabel && at(tokens, index + 1).text === ":"))
    );
  });
  return !hasLabel && isComplete(tokens);
}

function isComplete(tokens: readonly Token[]): boolean {
  let depth = 0;
  for (const token of tokens) if ((depth += nesting(token)) < 0) return false;
  const last = at(tokens, tokens.length - 1);
  const ends = last.kind === "branch" || /^[;}]?$/.test(last.text);
  return depth === 0 && ends && !CONTINUATIONS.has(at(tokens, 0).text);
}
