import { readAnnotations } from "./annotations.js";
import { printClass, printFunction } from "./headers.js";
import { declares, readLead } from "./leads.js";
import type { Region } from "./output.js";
import { NAME, type Printer } from "./printer.js";
import { TEMPLATE_OPEN, type Token, type TokenReader } from "./token.js";
import { readTypeArguments } from "./types.js";

/** A statement, one item of a bracketed list, or what a class delegates to. */
type Place = Region | "list" | "delegate";

/** What has just been printed. After `return` an operand may follow, and after a header a body. */
type State = "operator" | "operand" | "return" | "condition" | "header";

const CONTINUES_LINE = new Set([".", "?", "?:", "&&", "||", "as", "as?", "=", ",", "->"]);
const PREFIXES = new Set(["!", "!!", "-", "+", "++", "--", "*"]);
const POSTFIXES = new Set(["!!", "++", "--"]);
const FOLLOWS_TYPE_ARGUMENTS = new Set(["(", "{", "::", ".", "?", ")", ",", "}", ";"]);

/** Prints the tokens of one statement or expression, and finds where Kotlin ends it. */
export class Run {
  private readonly reader: TokenReader;
  private state: State = "operator";
  private isVariable = false;
  private beforeArrow: boolean;
  private openIfs = 0;
  private openDos = 0;
  private hasTry = false;
  private bracesAdded = 0;

  constructor(
    private readonly printer: Printer,
    private readonly place: Place,
    private readonly end: number,
  ) {
    this.reader = printer.reader;
    this.beforeArrow = place === "when";
  }

  afterHeader(): void {
    this.state = "header";
  }

  afterVariable(): void {
    this.state = "header";
    this.isVariable = true;
  }

  print(): void {
    const { reader, printer } = this;
    const start = reader.index;
    while (reader.index < this.end && !printer.rejected) {
      if (this.isVariable && this.printAccessor()) continue;
      const isFirst = reader.index === start && this.state === "operator";
      if (this.endsBefore(reader.current, isFirst)) break;
      this.printToken(reader.current);
    }
    for (; this.bracesAdded > 0; this.bracesAdded--) printer.insert("}");
  }

  private get isComplete(): boolean {
    return this.state !== "operator" && this.state !== "condition";
  }

  private endsBefore(token: Token, isFirst: boolean): boolean {
    const { place, reader } = this;
    if (token.is(";")) {
      if (this.state === "condition") this.printEmptyBody();
      if (!this.isOwnElse(1) && place !== "list") return true;
      reader.index++;
      return reader.index >= this.end;
    }
    if (place === "list") return token.is(",");
    if (place === "delegate" && this.isComplete) {
      if (token.is("{") || token.is(",") || token.isWord("where")) return true;
    }
    if (isFirst) return false;
    if (place === "when" && !this.beforeArrow && token.is("else")) return !this.isOwnElse(0);
    if (!token.startsLine) return this.state === "header" && declares(token);
    if (token.kind === "broken" && token.text === "") return true;
    return this.isComplete ? !this.continuesWith(token) : this.startsDeclaration();
  }

  private continuesWith(token: Token): boolean {
    if (token.kind === "word") return this.softKeyword(token) !== undefined;
    if (token.is("{")) return this.state !== "return" && this.reader.previous.kind !== "literal";
    if (token.is("else")) return this.isOwnElse(0);
    if (token.is("while")) return this.openDos > 0;
    return this.beforeArrow || (token.kind !== "label" && CONTINUES_LINE.has(token.text));
  }

  /** A half-typed line does not take in the declaration below it. */
  private startsDeclaration(): boolean {
    const { reader } = this;
    const start = reader.index;
    const isNamed = (token: Token): boolean =>
      declares(token) && reader.peek().kind === "word" && !reader.peek(3).is("(");
    const found = readLead(reader, isNamed, true) !== undefined;
    reader.index = start;
    return found;
  }

  private isOwnElse(distance: number): boolean {
    const { reader } = this;
    return (
      this.openIfs > 0 && reader.peek(distance).is("else") && !reader.peek(distance + 1).is("->")
    );
  }

  private printEmptyBody(): void {
    this.printer.insert("{ }");
    this.state = "operand";
  }

  private printAccessor(): boolean {
    const { reader, printer } = this;
    if (!this.isComplete || this.place === "code") return false;
    const lead = reader.attempt(() => {
      reader.accept(";");
      return readLead(reader, (token) => this.isAccessor(token));
    });
    if (!lead) return this.skipBackingField();
    printer.output.lead = lead;
    printFunction(printer);
    this.state = "header";
    return true;
  }

  /** `field = value` under a property is its initialiser. */
  private skipBackingField(): boolean {
    const { reader } = this;
    if (this.state !== "header" || !reader.current.isWord("field")) return false;
    if (!reader.peek().is("=") && !reader.peek().is(":")) return false;
    while (reader.index < this.end && !reader.current.is("=") && !reader.peek().startsLine)
      reader.skip();
    if (!reader.current.is("=")) reader.skip();
    this.state = "operand";
    return true;
  }

  private isAccessor(token: Token): boolean {
    if (!token.isWord("get") && !token.isWord("set")) return false;
    const next = this.reader.peek();
    if (!next.is("(")) return next.startsLine || next.is(";") || next.is("}");
    const after = this.reader.at(next.closer + 1);
    return after.is("=") || after.is("{") || after.is(":");
  }

  private softKeyword(token: Token): string | undefined {
    const { text } = token;
    if (text === "by") return this.isVariable && this.state === "header" ? text : undefined;
    if (!this.hasTry || !this.reader.previous.is("}")) return undefined;
    return text === "catch" || text === "finally" ? text : undefined;
  }

  private printToken(token: Token): void {
    if (token.kind === "word") this.printWord(token);
    else if (token.kind === "keyword") this.printKeyword(token);
    else if (token.kind === "symbol") this.printSymbol(token);
    else if (token.kind === "label")
      this.printer.output.leadFrom(token).label = this.reader.take().text;
    else this.copy("operand", "0");
  }

  private copy(state: State, spelling?: string): void {
    this.printer.copy(spelling);
    this.state = state;
  }

  private printWord(token: Token): void {
    const { reader } = this;
    const keyword = this.softKeyword(token);
    if (keyword === "catch") return this.printCondition(keyword);
    if (keyword) return this.copy("operator", keyword);
    if (token.text === "suspend" && reader.peek().is("fun")) return reader.skip();
    if (this.state === "operand") return this.copy("operator");
    this.copy("operand");
    token.typeArguments = reader.current.is("<") ? this.readCallTypeArguments() : undefined;
  }

  /** Kotlin reads `<` after a name as the start of type arguments wherever it can. */
  private readCallTypeArguments(): Token["typeArguments"] {
    const { reader } = this;
    return reader.attempt(() => {
      const types = readTypeArguments(reader);
      const { kind, text } = reader.current;
      return kind === "label" || (kind === "symbol" && FOLLOWS_TYPE_ARGUMENTS.has(text))
        ? types
        : undefined;
    });
  }

  private printKeyword(token: Token): void {
    const { printer, reader } = this;
    if (reader.previous.is("::")) return this.copy("operand", NAME);
    switch (token.text) {
      case "if":
      case "else":
        return this.printBranch(token);
      case "for":
      case "while":
      case "do":
        return this.printLoop(token);
      case "when":
        printer.copy();
        if (reader.current.is("(")) printer.printGroup();
        if (reader.current.is("{")) printer.printBraces("when");
        break;
      case "object":
        printClass(printer, this.end);
        break;
      case "fun":
        printFunction(printer);
        break;
      case "is":
      case "as":
      case "as?":
        printer.printMarkAndType();
        break;
      case "return":
        return this.copy("return");
      case "try":
        this.hasTry = true;
        return this.copy("operator");
      case "throw":
      case "in":
      case "val":
      case "var":
        return this.copy("operator");
      case "this":
      case "super":
      case "null":
      case "true":
      case "false":
      case "break":
      case "continue":
        printer.copy(NAME);
        if (token.is("super")) this.readSuperQualifiers(token);
        break;
      default:
        printer.copy();
        printer.reject();
    }
    this.state = "operand";
  }

  private readSuperQualifiers(token: Token): void {
    const { reader } = this;
    token.typeArguments = readTypeArguments(reader);
    if (reader.accept("@")) token.label = reader.take().text;
  }

  /** A guard reaches the grammar as one more condition of its arm. */
  private printBranch(token: Token): void {
    const isGuard = this.beforeArrow && this.openIfs === 0;
    if (token.is("else")) {
      if (this.state === "condition") this.printEmptyBody();
      this.openIfs = Math.max(0, this.openIfs - 1);
      if (isGuard) this.copy("operand", this.reader.peek().is("if") ? NAME : "else");
      else this.copy("condition");
    } else if (isGuard && this.state === "operand") {
      this.copy("operator", ",");
    } else {
      this.openIfs++;
      this.printCondition("if");
    }
  }

  private printLoop(token: Token): void {
    if (token.is("while") && this.reader.previous.is("do")) this.printEmptyBody();
    if (token.is("while") && this.openDos > 0 && this.state !== "condition") {
      this.openDos--;
      this.printCondition("while");
      this.state = "operand";
      return;
    }
    // The grammar has no loop as the bare branch of an `if`.
    if (this.state === "condition") {
      this.printer.output.insert("{", token);
      this.bracesAdded++;
    }
    if (!token.is("do")) return this.printCondition(token.text);
    this.openDos++;
    this.copy("condition");
  }

  private printCondition(keyword: string): void {
    this.copy("condition", keyword);
    if (!this.reader.current.is("(")) return;
    this.printer.printGroup(keyword === "for" ? () => this.printer.printTargets() : undefined);
  }

  private printSymbol(token: Token): void {
    const { printer, reader } = this;
    const afterOperand = this.state === "operand";
    if (!afterOperand && PREFIXES.has(token.text)) {
      printer.output.leadFrom(token).operators.push(reader.take());
      this.state = "operator";
      return;
    }
    switch (token.text) {
      case "@":
        readAnnotations(reader, printer.output.leadFrom(token).annotations);
        if (reader.current === token) this.copy("operator");
        return;
      case "[":
        // A collection literal holds only constants.
        if (!afterOperand) return this.printCollectionLiteral(token);
        printer.printGroup();
        break;
      case "(":
      case TEMPLATE_OPEN:
        printer.printGroup();
        break;
      case "{":
        printer.printBraces("code", () => printer.printLambdaParameters());
        break;
      case ":":
      case "!is":
        printer.printMarkAndType();
        break;
      default:
        return this.printOperator(token, afterOperand);
    }
    this.state = "operand";
  }

  private printCollectionLiteral(token: Token): void {
    this.copy("operand", "0");
    this.reader.index = token.closer + 1;
    token.end = this.reader.previous.end;
  }

  private printOperator(token: Token, afterOperand: boolean): void {
    const { printer, reader } = this;
    const next = reader.peek();
    switch (token.text) {
      case "?":
        // `String?::length` is about the same members as `String::length`.
        if (next.is("::")) return reader.skip();
        if (next.is(".")) reader.skip();
        this.printer.output.print(next.is(".") ? "." : "?", token);
        this.state = "operator";
        return reader.skip();
      case "::":
        if (!afterOperand) printer.output.print(NAME, token);
        return this.copy("operator", ".");
      case "<":
        return this.copy("operator", ">");
      case "->":
        this.beforeArrow = false;
        return this.copy("operator");
      case ",":
        return next.is("->") ? reader.skip() : this.copy("operator");
      default:
        return this.copy(POSTFIXES.has(token.text) ? "operand" : "operator");
    }
  }
}
