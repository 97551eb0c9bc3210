import type { Span } from "../../../model/span.js";
import { tokenize } from "./lexer.js";
import type { Macro } from "./macros.js";
import { append, at, closerOf, spell, Token, type TokenKind } from "./tokens.js";

export interface Invocation {
  macro: Macro;
  name: Token;
  use: Span;
  arguments: Token[][];
}

interface Expanding {
  expand(tokens: readonly Token[]): Token[];
  spend(work: number): void;
}

/** A macro's body with its arguments put in, and `#`, `##` and `__VA_OPT__` carried out. */
export function substitute(invocation: Invocation, expander: Expanding): Token[] {
  const tokens = new Substitution(invocation, expander).of(invocation.macro.shape.body);
  const use = invocation.name.use ?? invocation.use;
  for (const token of tokens) token.use = use;
  const first = tokens[0]?.copy();
  if (first) {
    first.spaced = invocation.name.spaced;
    first.startsLine = invocation.name.startsLine;
    tokens[0] = first;
  }
  return tokens;
}

class Substitution {
  private readonly parameters: readonly string[];
  private readonly expanded: Token[][] = [];

  constructor(
    private readonly invocation: Invocation,
    private readonly expander: Expanding,
  ) {
    this.parameters = invocation.macro.shape.parameters ?? [];
  }

  of(body: readonly Token[]): Token[] {
    const output: Token[] = [];
    let leftIsEmpty = true;
    for (let index = 0; index < body.length; index++) {
      const pastes = at(body, index).text === "##" && index + 1 < body.length;
      if (pastes) index++;
      const last = this.operandEnd(body, index);
      const raw = pastes || at(body, last + 1).text === "##";
      const operand = this.operand(body, index, last, raw);
      if (raw || operand.length > 1) this.expander.spend(operand.length);
      if (pastes && at(body, index - 2).text === "," && this.isRest(at(body, index))) {
        // GNU's `, ## __VA_ARGS__` drops the comma when nothing follows it.
        if (operand.length === 0) output.pop();
        append(output, operand);
      } else if (pastes && !leftIsEmpty) this.paste(output, operand);
      else append(output, operand);
      leftIsEmpty = operand.length === 0 && (leftIsEmpty || !pastes);
      index = last;
    }
    return output;
  }

  private operandEnd(body: readonly Token[], index: number): number {
    const stringifies = at(body, index).text === "#" && this.parameters.length > 0;
    const first = stringifies ? index + 1 : index;
    const optional = at(body, first).text === "__VA_OPT__" && at(body, first + 1).text === "(";
    return optional ? Math.max(closerOf(body, first + 1), first) : first;
  }

  private operand(body: readonly Token[], first: number, last: number, raw: boolean): Token[] {
    const token = at(body, first);
    if (first < last && token.text === "#") {
      const text = JSON.stringify(spell(this.operand(body, first + 1, last, true)));
      this.expander.spend(text.length);
      return [this.made("string", text, token.spaced)];
    }
    if (first < last) {
      const present = this.argument(this.parameters.length - 1, false).length > 0;
      const inner = body.slice(first + 2, last).filter(({ text }) => text !== "__VA_OPT__");
      return present ? this.of(inner) : [];
    }
    const parameter = token.kind === "name" ? this.parameters.indexOf(token.text) : -1;
    if (parameter >= 0) return this.argument(parameter, raw);
    return token.text === "" ? [] : [this.made(token.kind, token.text, token.spaced)];
  }

  private argument(index: number, raw: boolean): Token[] {
    const written = this.invocation.arguments[index] ?? [];
    return raw ? written : (this.expanded[index] ??= this.expander.expand(written));
  }

  private isRest(token: Token): boolean {
    return this.invocation.macro.shape.variadic && token.text === this.parameters.at(-1);
  }

  private paste(output: Token[], right: readonly Token[]): void {
    const left = right.length > 0 ? output.pop() : undefined;
    if (!left) return;
    const text = left.text + at(right, 0).text;
    this.expander.spend(text.length);
    for (const token of tokenize(text)) output.push(this.made(token.kind, token.text, left.spaced));
    append(output, right.slice(1));
  }

  private made(kind: TokenKind, text: string, spaced: boolean): Token {
    const { name, macro, use } = this.invocation;
    const token = new Token(kind, text, use.start, use.end);
    token.spaced = spaced;
    token.macro = name.macro ?? macro.name;
    return token;
  }
}
