// The structure of a file: where each statement ends, and which braces hold members or arms.
import { printClass, printDeclaration } from "./headers.js";
import { declares, readLead } from "./leads.js";
import { Output, type Region, type Statement } from "./output.js";
import { Run } from "./run.js";
import { indentAt, TEMPLATE_OPEN, Token, type TokenReader } from "./token.js";
import { readType } from "./types.js";

/** Every name and type reaches the grammar as this one. */
export const NAME = "x";

export class Printer {
  readonly output = new Output();
  readonly statements: Statement[] = [];
  private statement: Statement | undefined;

  constructor(readonly reader: TokenReader) {}

  /** Prints the next token, in another spelling if one is given. */
  copy(spelling?: string): Token {
    const token = this.reader.take();
    if (token.kind === "broken") this.reject();
    this.output.print(spelling ?? (token.kind === "word" ? NAME : token.text), token);
    return token;
  }

  insert(piece: string): void {
    this.output.insert(piece, this.reader.previous);
  }

  /** The statement being printed is not Kotlin. */
  reject(): void {
    if (this.statement) this.statement.broken = true;
  }

  get rejected(): boolean {
    return this.statement?.broken === true;
  }

  declaring(variable: Token): void {
    if (this.statement) this.statement.variable ??= variable;
  }

  printType(): void {
    const { start } = this.reader.current;
    const type = readType(this.reader);
    if (!type) return this.reject();
    const token = new Token("word", NAME, start, this.reader.previous.end, false);
    token.type = type;
    this.output.print(NAME, token);
  }

  /** Prints the name that comes next, or rejects the statement. */
  printName(): Token | undefined {
    if (this.reader.current.kind === "word") return this.copy();
    this.reject();
    return undefined;
  }

  /** Prints `(…)`, `[…]` or a template. Line breaks mean nothing in them. */
  printGroup(printItemStart?: () => void): void {
    const { reader } = this;
    const { closer, text } = reader.current;
    if (text === TEMPLATE_OPEN) this.output.print("0", reader.current);
    this.copy(text === "(" ? "(" : "[");
    while (reader.index < closer) {
      printItemStart?.();
      new Run(this, "list", closer).print();
      if (reader.index === closer - 1) reader.accept(",");
      if (reader.index < closer) this.copy();
    }
    this.close(closer, text === "(" ? ")" : "]");
  }

  /** With `mayBeUntyped`, a parameter with no type gets one for the grammar's sake. */
  printParameters(mayBeUntyped = false): void {
    const { reader } = this;
    this.printGroup(() => {
      this.output.lead = readLead(reader, () => true);
      if (!mayBeUntyped || reader.peek().is(":") || !this.printName()) return;
      this.insert(`: ${NAME}`);
    });
  }

  /**
   * Prints `(a, b)`, `[a, b]` or `(val a, val b = name)` if one is next, always as the first of
   * these. A target that takes a property by name has that name as its label.
   */
  printTargets(): boolean {
    const { reader } = this;
    const { closer, text } = reader.current;
    if (!reader.current.is("(") && !reader.current.is("[")) return false;
    this.copy("(");
    while (reader.index < closer) {
      this.output.lead = readLead(reader, () => true);
      const byName = (reader.accept("val") || reader.accept("var")) && text === "(";
      const target = this.copy();
      if (reader.current.is(":")) this.printMarkAndType();
      if (reader.accept("=")) target.label = reader.take().text;
      else if (byName) target.label = target.text;
      if (reader.accept(",") && reader.index < closer) this.insert(",");
    }
    this.close(closer, ")");
    return true;
  }

  printBraces(region: Region, printStart?: () => void): void {
    const { closer } = this.copy();
    printStart?.();
    this.printStatements(region, closer);
    this.close(closer, "}");
  }

  private close(closer: number, piece: string): void {
    this.reader.index = closer;
    this.output.lead = undefined;
    this.copy(piece);
  }

  printStatements(region: Region, end: number): void {
    const { reader, output, statement: outer } = this;
    while (reader.index < end) {
      if (reader.accept(";")) continue;
      const { index } = reader;
      const { start } = reader.current;
      const from = output.pieces.length;
      const statement: Statement = { region, start, end: start, from, to: from, inner: [] };
      (outer?.inner ?? this.statements).push(statement);
      this.statement = statement;
      this.printStatement(region, end);
      if (reader.index === index) this.copy();
      if (statement.broken) this.skipContinuation(start, end);
      this.insert(";");
      output.lead = undefined;
      statement.end = reader.previous.end;
      statement.to = output.pieces.length;
      if (statement.broken) output.erase(statement);
    }
    this.statement = outer;
  }

  /** A broken statement takes the rest of its line, and the lines that are indented under it. */
  private skipContinuation(start: number, end: number): void {
    const { reader } = this;
    const indent = indentAt(reader.source, start);
    const isConflictMarker = "<=|>".includes(reader.source.charAt(start));
    while (reader.index < end) {
      const token = reader.current;
      if (token.startsLine && (isConflictMarker || indentAt(reader.source, token.start) <= indent))
        return;
      reader.skip();
    }
  }

  private printStatement(region: Region, end: number): void {
    const { reader } = this;
    const run = new Run(this, region, end);
    const leadsTo = (token: Token): boolean =>
      declares(token) || (region === "class" && token.isWord("constructor"));
    const lead = region === "when" ? undefined : readLead(reader, leadsTo, region === "code");
    const { current } = reader;
    const next = reader.peek();
    this.output.lead = lead;
    if (lead && current.is("object") && (next.kind === "word" || region === "class")) {
      return printClass(this, end);
    }
    if (current.is("class") || current.is("interface")) return printClass(this, end);
    if (region === "file" && (current.is("package") || current.isWord("import"))) {
      return this.printDirective();
    }
    if (region === "class" && current.isWord("init") && next.is("{")) this.copy("init");
    else if (current.closer > 0 && !current.is("{") && (next.is("val") || next.is("var"))) {
      this.output.insert("val", current);
      this.printTargets();
      run.afterHeader();
    } else if (lead && !current.is("object")) printDeclaration(this, run);
    run.print();
  }

  private printDirective(): void {
    const { reader } = this;
    this.copy(reader.current.text);
    while (!reader.current.startsLine && !reader.current.is(";")) {
      const isSegment = reader.current.kind === "keyword" && reader.previous.is(".");
      this.copy(isSegment ? NAME : undefined);
    }
  }

  /** Prints `a, (b, c): T ->` if it opens the lambda. */
  printLambdaParameters(): void {
    const { reader } = this;
    const arrow = this.findLambdaArrow();
    while (reader.index < arrow) {
      this.output.lead = readLead(reader, () => true);
      if (this.printTargets()) {
        if (reader.accept(":")) readType(reader);
      } else {
        this.copy();
        if (reader.current.is(":")) this.printMarkAndType();
      }
      if (reader.accept(",") && reader.index < arrow) this.insert(",");
    }
    if (reader.index === arrow) this.copy();
  }

  /** Prints the `:`, `is`, `as` or the like that comes next, and the type after it. */
  printMarkAndType(): void {
    this.copy();
    this.printType();
  }

  private findLambdaArrow(): number {
    const { reader } = this;
    const start = reader.index;
    do {
      if (reader.current.is("@")) readLead(reader, () => true);
      if (reader.current.kind !== "word" && !reader.current.is("(") && !reader.current.is("["))
        break;
      reader.skip();
      if (reader.accept(":")) readType(reader);
    } while (reader.accept(","));
    const arrow = reader.current.is("->") ? reader.index : -1;
    reader.index = start;
    return arrow;
  }
}
