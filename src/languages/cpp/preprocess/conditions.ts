import { Refusal } from "../../shared/refusal.js";
import { calculate } from "./arithmetic.js";
import type { Branch, Outcome } from "./directives.js";
import { Expander } from "./expander.js";
import type { Compiler } from "./known-macros.js";
import { invent, tokenize } from "./lexer.js";
import type { Macro, MacroTable } from "./macros.js";
import { append, at, closerOf, spell, type Token } from "./tokens.js";

const BUDGET_FOR_A_DIRECTIVE = 20_000;

type HasInclude = (operand: string) => boolean;

/** Evaluates `#if` lines. A header's are met again for each file, nearly always with one result. */
export class Conditions {
  constructor(private readonly compiler: Compiler) {}

  /** The result, if it is known without evaluating. */
  recall({ condition, outcome }: Branch, table: MacroTable): boolean | undefined {
    if (!outcome) return condition === "" ? true : undefined;
    const { ids, macros } = outcome;
    for (let index = 0; index < ids.length; index++)
      if (table.get(ids[index] ?? 0) !== macros[index]) return undefined;
    return outcome.holds;
  }

  evaluate(branch: Branch, table: MacroTable, hasInclude: HasInclude): boolean {
    const guard = /^(!?)defined (\w+)$/.exec(branch.condition);
    if (guard?.[2] && !this.isQuery(guard[2])) {
      const id = table.names.idOf(guard[2]);
      const holds = (table.get(id) === undefined) === (guard[1] === "!");
      branch.outcome = { holds, ids: [id], macros: [table.get(id)] };
      return holds;
    }
    const outcome: Outcome = { holds: false, ids: [], macros: [] };
    const find = (name: string): Macro | undefined => {
      const id = table.names.idOf(name);
      outcome.ids.push(id);
      outcome.macros.push(table.get(id));
      return table.get(id);
    };
    branch.outcome = outcome;
    const tokens = expandDirective(branch.condition, (name, previous) =>
      this.keepsName(name, previous) ? undefined : find(name),
    );
    const answered = this.answerQueries(tokens, find, (operand) => {
      branch.outcome = undefined;
      return hasInclude(operand);
    });
    return (outcome.holds = calculate(answered) !== 0n);
  }

  /** Old code defines `__has_feature` and its kin away, for compilers that lack them. */
  private keepsName(name: string, previous: readonly string[]): boolean {
    const [beforeLast, last] = previous;
    if (last === "defined" || (last === "(" && beforeLast === "defined")) return true;
    return this.isQuery(name);
  }

  private isQuery(name: string): boolean {
    return name.startsWith("__has_include") || this.compiler.hasQuery(name);
  }

  private answerQueries(
    tokens: readonly Token[],
    find: (name: string) => Macro | undefined,
    hasInclude: HasInclude,
  ): Token[] {
    const output: Token[] = [];
    for (let index = 0; index < tokens.length; index++) {
      const token = at(tokens, index);
      const query = token.text;
      if (query !== "defined" && !this.isQuery(query)) {
        output.push(token);
        continue;
      }
      const parenthesised = at(tokens, index + 1).text === "(";
      const last = parenthesised ? Math.max(closerOf(tokens, index + 1), index + 1) : index + 1;
      const operand = spell(parenthesised ? tokens.slice(index + 2, last) : [at(tokens, last)]);
      let answer: number | boolean;
      if (query === "defined") answer = this.isQuery(operand) || find(operand) !== undefined;
      else if (query.startsWith("__has_include")) answer = hasInclude(operand);
      else answer = this.compiler.answer(query, operand);
      append(output, invent(String(Number(answer)), token));
      index = last;
    }
    return output;
  }
}

/** Expands the text of a directive. `find` is also given the two tokens before the name. */
export function expandDirective(
  text: string,
  find: (name: string, previous: readonly string[]) => Macro | undefined,
): Token[] {
  const output: Token[] = [];
  const previous = (): string[] => [2, 1].map((back) => at(output, output.length - back).text);
  const expander = new Expander((name) => find(name.text, previous()), BUDGET_FOR_A_DIRECTIVE);
  try {
    expander.expandInto(output, tokenize(text), false);
    return output;
  } catch (error) {
    // One runaway condition in a header must not cost every file that includes it.
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** Whether a condition has the same value in every build: `#if 0`, `#if 1`, `#if 0 && X`. */
export function isConstant(condition: string): boolean {
  const words = condition.replace(/\/\*.*?\*\/|[\s()]/g, "");
  return /^(?:!*(?:\d+|true|false)$|0&&(?!.*\|\|)|1\|\|)/.test(words);
}
