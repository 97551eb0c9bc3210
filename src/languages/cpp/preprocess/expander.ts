import type { MacroUse } from "../../../model/files.js";
import { Refusal } from "../../shared/refusal.js";
import type { Macro } from "./macros.js";
import { substitute, type Invocation } from "./substitute.js";
import { at, NOTHING, type Token } from "./tokens.js";

const MAX_NESTED_ARGUMENTS = 200;

/** Finds the macro that a name stands for. Its neighbours help to judge one that is not included. */
export type MacroLookUp = (name: Token, previous: Token, next: Token) => Macro | undefined;

/** `culprit` is the macro in the text whose expansion was under way. */
export class OverBudget extends Refusal {
  constructor(readonly culprit: Token) {
    super("over the budget for expanding macros in one file");
  }
}

/** Tokens being read: the text itself, or what a macro became. */
interface Frame {
  tokens: readonly Token[];
  index: number;
  macro: Macro | undefined;
}

/** Expands macros as the standard describes it. */
export class Expander {
  private readonly active = new Set<Macro>();
  private outermost = NOTHING;
  private depth = 0;

  /** `budget` counts the tokens, and the characters of new tokens, that expansion may handle. */
  constructor(
    private readonly lookUp: MacroLookUp,
    private budget: number,
    private readonly uses: MacroUse[] = [],
  ) {}

  expand(tokens: readonly Token[]): Token[] {
    const output: Token[] = [];
    this.expandInto(output, tokens, false);
    return output;
  }

  /**
   * When more text is to come, a use whose arguments are still open is not expanded but returned,
   * to be given again with what follows it.
   */
  expandInto(output: Token[], tokens: readonly Token[], moreToCome: boolean): Token[] {
    if (++this.depth > MAX_NESTED_ARGUMENTS)
      throw new Refusal(`macro arguments nested deeper than ${MAX_NESTED_ARGUMENTS} levels`);
    const frames: Frame[] = [{ tokens, index: 0, macro: undefined }];
    let unfinished: Token[] = [];
    for (let token = this.take(frames); token !== NOTHING; token = this.take(frames)) {
      const macro =
        token.kind === "name" && !token.painted
          ? this.lookUp(token, at(output, output.length - 1), peek(frames))
          : undefined;
      if (macro && this.depth === 1 && frames.length === 1) this.outermost = token;
      if (!macro) output.push(token);
      else if (this.active.has(macro)) output.push(painted(token));
      else if (!macro.shape.parameters) this.enter(frames, macro, token, token, []);
      else if (peek(frames).text !== "(") output.push(token);
      else {
        const list = this.takeArguments(frames);
        const close = at(list, list.length - 1);
        if (isClosed(list)) this.enter(frames, macro, token, close, splitArguments(list, macro));
        else if (moreToCome && peek(frames) === NOTHING) unfinished = [token, ...list];
        else {
          output.push(token);
          frames.push({ tokens: list, index: 0, macro: undefined });
        }
      }
    }
    this.depth--;
    return unfinished;
  }

  spend(work: number): void {
    this.budget -= work;
    if (this.budget < 0) throw new OverBudget(this.outermost);
  }

  private enter(frames: Frame[], macro: Macro, name: Token, last: Token, list: Token[][]): void {
    const use = { start: name.start, end: Math.max(name.end, last.end) };
    // A well-known macro counts through a wrapper too, since rules look for it by name.
    const isListed = name.verbatim || (macro.replaces && !macro.name.startsWith("__"));
    if (name !== last && isListed) this.uses.push({ name: macro.name, ...use });
    const invocation: Invocation = { macro, name, use, arguments: list };
    const tokens = substitute(invocation, this);
    this.spend(tokens.length + 1);
    this.active.add(macro);
    frames.push({ tokens, index: 0, macro });
  }

  private take(frames: Frame[]): Token {
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      if (frame.index < frame.tokens.length) return at(frame.tokens, frame.index++);
      if (frame.macro) this.active.delete(frame.macro);
      frames.pop();
    }
    return NOTHING;
  }

  /** From `(` to its `)`. A `}` that closes nothing ends it early: the line is half typed. */
  private takeArguments(frames: Frame[]): Token[] {
    const list: Token[] = [];
    let parentheses = 0;
    let braces = 0;
    do {
      const { text } = peek(frames);
      if (text === "(") parentheses++;
      else if (text === ")") parentheses--;
      else if (text === "{") braces++;
      else if (text === "" || (text === "}" && --braces < 0 && peek(frames).startsLine)) break;
      list.push(this.take(frames));
    } while (parentheses > 0);
    this.spend(list.length);
    return list;
  }
}

function peek(frames: readonly Frame[]): Token {
  for (let depth = frames.length - 1; depth >= 0; depth--) {
    const frame = frames[depth];
    if (frame && frame.index < frame.tokens.length) return at(frame.tokens, frame.index);
  }
  return NOTHING;
}

function painted(token: Token): Token {
  const copy = token.copy();
  copy.painted = true;
  return copy;
}

function isClosed(list: readonly Token[]): boolean {
  let depth = 0;
  for (const { text } of list) depth += text === "(" ? 1 : text === ")" ? -1 : 0;
  return depth === 0;
}

/** Only parentheses protect a comma. Surplus arguments join the last, so that none is lost. */
function splitArguments(list: readonly Token[], macro: Macro): Token[][] {
  const count = macro.shape.parameters?.length ?? 0;
  let argument: Token[] = [];
  const all = [argument];
  let depth = 0;
  for (let index = 1; index < list.length - 1; index++) {
    const token = at(list, index);
    depth += token.text === "(" ? 1 : token.text === ")" ? -1 : 0;
    if (token.text === "," && depth === 0 && all.length < count) all.push((argument = []));
    else argument.push(token);
  }
  return all;
}
