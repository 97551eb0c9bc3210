import type { Annotation } from "../../../model/declarations.js";
import type { Span } from "../../../model/span.js";
import { annotationOf } from "./attributes.js";
import { invent } from "./lexer.js";
import { EXPORT_ATTRIBUTE } from "./prepared.js";
import { Rewriter } from "./rewriter.js";
import { afterName, startOfName } from "./names.js";
import { scopeOpenedAt, type Scope } from "./scopes.js";
import { at, closerOf, openerOf, type Token } from "./tokens.js";
import { ACCESS_WORDS, CLASS_WORDS, isIdentifier, looksLikeMacro } from "./words.js";
import { SPECIFIERS, TYPE_WORDS, USE, wordSet } from "./words.js";

const EXPORT_NAME = /(?:^|_)(?:DLL|LIB)?(?:EXPORTS?|IMPORT|API|PUBLIC|DECLSPEC)(?:$|_)|API$/;
const CONVENTION_NAME = /(?:API|CALL|CALLBACK|ENTRY|CDECL|EXPORT)$|^_/;
const AFTER_PARAMETERS = wordSet("const volatile noexcept override final & &&");
const AFTER_A_DECLARATOR = wordSet("; { = : , -> ) const noexcept override final try");
const ONLY_AFTER_A_MACRO = wordSet("template namespace using operator ~");

interface Level {
  scope: Scope;
  /** Where the statement or declaration that is being read starts in the output. */
  first: number;
  className: string | undefined;
}

/**
 * Takes out macros whose definitions were never seen. Each rule matches only a shape that could
 * not be C++ without a macro, so types and constants in capitals are safe.
 */
export class UnknownMacros {
  private readonly output = new Rewriter();
  private readonly outer: Level[] = [];
  private level: Level = { scope: "namespace", first: 0, className: undefined };

  /** `skipped` receives the uses that are left out with their arguments. */
  constructor(
    private readonly tokens: readonly Token[],
    private readonly skipped: Span[],
  ) {}

  remove(): Token[] {
    const { tokens } = this;
    for (let index = 0; index < tokens.length; index++) {
      const token = at(tokens, index);
      const last = looksLikeMacro(token) || this.isLoop(index) ? this.handle(index) : -1;
      if (last >= 0) index = last;
      else this.keep(token);
    }
    return this.output.tokens;
  }

  private get atStart(): boolean {
    return this.level.first === this.output.tokens.length;
  }

  private keep(token: Token): void {
    const { output, level } = this;
    output.keep(token);
    if (token.kind === "name") return;
    const next = output.tokens.length;
    if (token.text === "{") {
      const scope = scopeOpenedAt(output.tokens, level.first, next - 1, level.scope);
      const head = scope === "class" ? output.tokens.slice(level.first) : [];
      const word = head.findLastIndex(({ text }) => CLASS_WORDS.has(text));
      this.outer.push(level);
      this.level = { scope, first: next, className: head[word + 1]?.text };
    } else if (token.text === "}") {
      this.level = this.outer.pop() ?? level;
      if (level.scope === "body" || level.scope === "namespace") this.level.first = next;
    } else if (token.text === ";" || token.kind === "branch" || this.endsLabel(token)) {
      level.first = next;
    } else if (token.text === "," && level.scope === "list") level.first = next;
  }

  private endsLabel(token: Token): boolean {
    if (token.text !== ":") return false;
    const { text } = at(this.output.tokens, this.level.first);
    return ACCESS_WORDS.has(text) || text === "case" || text === "default";
  }

  /** `list_for_each(item, list) { … }`: in a body, only a macro's use is followed by a block. */
  private isLoop(index: number): boolean {
    const { tokens } = this;
    if (this.level.scope !== "body" || !this.atStart) return false;
    if (at(tokens, index + 1).text !== "(" || !isIdentifier(at(tokens, index))) return false;
    const name = at(tokens, index).text;
    const next = at(tokens, closerOf(tokens, index + 1) + 1);
    return next.text === "{" || (next.kind === "name" && /for_?each/i.test(name));
  }

  /** Gives the index of the last token that it dealt with, or -1 to leave the name as it is. */
  private handle(index: number): number {
    const { tokens } = this;
    // `if CONSTEXPR (…)`
    if (this.output.back(1).text === "if") return index;
    const last = at(tokens, index + 1).text === "(" ? closerOf(tokens, index + 1) : index;
    if (last < 0 || (last > index && at(tokens, last).text !== ")")) return -1;
    if (this.level.scope === "class" && at(tokens, index).text === this.level.className) return -1;
    if (this.atStart && this.rewriteWhole(index, last)) return last;
    const isAnnotation =
      this.inClassHead(last) ||
      this.followsDeclarator(index, last) ||
      this.precedesType(index, last);
    if (!isAnnotation) return -1;
    this.output.drop(at(tokens, index), [annotationFor(tokens.slice(index, last + 1))]);
    return last;
  }

  /** For a use that is a statement, a declaration, a loop's head or a function's. */
  private rewriteWhole(index: number, last: number): boolean {
    const use = this.tokens.slice(index, last + 1);
    const name = at(use, 0);
    const next = at(this.tokens, last + 1);
    const called = last > index;
    const standsAlone = next.text === "}" || next.text === "" || next.kind === "branch";
    const endsLine =
      standsAlone || (next.startsLine && (next.kind === "name" || next.text === "~"));
    const write = (...parts: (string | Token[])[]): true => {
      for (const part of parts)
        for (const token of typeof part === "string" ? invent(part, name, use.at(-1)) : part)
          this.keep(token);
      return true;
    };
    if (this.level.scope === "list") return called && next.kind === "name" && write(use, ",");
    if (this.level.scope === "body") {
      if (next.text === "{" || (called && next.kind === "name" && /for_?each/i.test(name.text)))
        return write(`while (${USE}`, called ? use.slice(1) : "()", ")");
      if (endsLine && (called || !this.declaresAfterType(last + 1))) return write(use, ";");
      return false;
    }
    if (next.text === "{" && called && !use.some((token) => TYPE_WORDS.has(token.text)))
      return write("void", [name], "()");
    if (!standsAlone && !(called && (endsLine || next.text === ";"))) return false;
    // It may declare something, or be an attribute of the next declaration.
    if (called) this.skipped.push({ start: name.start, end: at(this.tokens, last).end });
    if (standsAlone || next.text === ";") this.output.drop(name);
    else this.output.drop(name, [annotationFor(use)]);
    return true;
  }

  /** `class API Name {` */
  private inClassHead(last: number): boolean {
    const word = this.output.back(1).text;
    if (!CLASS_WORDS.has(word) || /^[<,]$/.test(this.output.back(2).text)) return false;
    let index = last + 1;
    if (at(this.tokens, index).text === "{") return at(this.tokens, last).text === ")";
    if (!isIdentifier(at(this.tokens, index)) || at(this.tokens, index).text === "final")
      return false;
    index = afterName(this.tokens, index);
    const next = at(this.tokens, index);
    if (next.text === "{" || next.text === ":" || next.kind === "name") return true;
    return (next.text === ";" && word === "class") || EXPORT_NAME.test(at(this.tokens, last).text);
  }

  /** `void f() const LOCKS(m);` and `int count GUARDED_BY(m);` */
  private followsDeclarator(index: number, last: number): boolean {
    const { tokens } = this.output;
    const next = at(this.tokens, last + 1);
    if (this.atStart || !(AFTER_A_DECLARATOR.has(next.text) || looksLikeMacro(next))) return false;
    let end = tokens.length - 1;
    while (AFTER_PARAMETERS.has(at(tokens, end).text)) end--;
    const previous = at(tokens, end);
    if (previous.text === ")") {
      if (this.output.back(1).text.startsWith("&") && next.text !== "{") return false;
      const open = openerOf(tokens, end);
      const owner = at(tokens, open - 1);
      const isOperator = [2, 3].some((back) => at(tokens, open - back).text === "operator");
      return isIdentifier(owner) || isOperator || owner.text === "noexcept" || owner.text === "]";
    }
    if (end < tokens.length - 1) return false;
    if (previous.text === "}") return last > index;
    if (previous.text === "]") return this.output.back(3).text !== "delete";
    return isIdentifier(previous) && !looksLikeMacro(previous) && this.endsType(end - 1);
  }

  /** `API int f();`, `API Name f();` and `int WINAPI f();` */
  private precedesType(index: number, last: number): boolean {
    const { tokens } = this;
    const name = at(tokens, index);
    if (/^(?:::|\.|->)$/.test(this.output.back(1).text)) return false;
    let after = last + 1;
    while (/^(?:const|volatile)$/.test(at(tokens, after).text)) after++;
    const next = at(tokens, after);
    if (TYPE_WORDS.has(next.text)) return !name.text.startsWith("__int");
    if (CLASS_WORDS.has(next.text) || SPECIFIERS.has(next.text)) return true;
    if (next.text === "operator") return /^[\w:]+$/.test(at(tokens, after + 1).text);
    if (ONLY_AFTER_A_MACRO.has(next.text) || ACCESS_WORDS.has(next.text))
      return this.atStart && this.level.scope !== "list";
    if (this.endsType(this.output.tokens.length - 1))
      return isIdentifier(next)
        ? !this.isTrailing(after)
        : next.text === "*" && name.text.startsWith("__");
    if (!isIdentifier(next) && !(next.text === "::" && next.spaced)) return false;
    if (this.level.scope === "class" && next.text === this.level.className)
      if (at(tokens, after + 1).text === "(") return true;
    if (CONVENTION_NAME.test(next.text) && !CONVENTION_NAME.test(name.text)) return false;
    return !this.declaresAfterType(after) && this.startsDeclaration(after);
  }

  /** Whether the name at `index` is a macro after a declarator: `int COUNT GUARDED_BY(m);` */
  private isTrailing(index: number): boolean {
    return looksLikeMacro(at(this.tokens, index)) && /_BY$|^__/.test(at(this.tokens, index).text);
  }

  /** Whether a declarator starts here, so that what came before it is its type. */
  private declaresAfterType(index: number): boolean {
    if (!isIdentifier(at(this.tokens, index))) return false;
    const after = afterName(this.tokens, index);
    const next = at(this.tokens, after);
    if (next.kind === "name")
      return at(this.tokens, after - 1).text === "::" || this.isTrailing(after);
    // In a body, a call on the next line is likelier than a declaration split over two.
    if (this.level.scope === "body" && at(this.tokens, index).startsLine) return false;
    return /^[(;=,[{):]$/.test(next.text);
  }

  private startsDeclaration(index: number): boolean {
    const next = at(this.tokens, afterName(this.tokens, index));
    return next.kind === "name" || next.text === "*" || next.text === "&" || next.text === "&&";
  }

  /** Whether the output's token at `index` is the last of a declaration's type. */
  private endsType(index: number): boolean {
    const { tokens } = this.output;
    let end = index;
    while (/^(?:[*&]|&&|const)$/.test(at(tokens, end).text)) end--;
    const token = at(tokens, end);
    if (end < this.level.first) return false;
    if (token.text === ">" || token.text === ">>") return startOfName(tokens, end) >= 0;
    return TYPE_WORDS.has(token.text) || isIdentifier(token);
  }
}

/** The macro's name stays on the declaration, where the configuration can make it a marker. */
function annotationFor(use: readonly Token[]): Annotation {
  const name = at(use, 0);
  const span = name.use ?? { start: name.start, end: at(use, use.length - 1).end };
  const annotation = annotationOf(use, "", span, name.macro ?? name.text);
  annotation.name = use.length === 1 && EXPORT_NAME.test(name.text) ? EXPORT_ATTRIBUTE : name.text;
  return annotation;
}
