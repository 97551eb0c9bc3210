// The part of a declaration that comes before its body or initialiser.
import { readLead } from "./leads.js";
import type { Printer } from "./printer.js";
import { Run } from "./run.js";
import { readReceiver } from "./types.js";

/** Prints a class, an interface, or an object with or without a name, body included. */
export function printClass(printer: Printer, end: number): void {
  const { reader, output } = printer;
  const modifiers = output.lead?.modifiers ?? [];
  const isCompanion = modifiers.includes("companion");
  const keyword = printer.copy(isCompanion ? "companion object" : undefined);
  if (!keyword.is("object")) printer.printName();
  else if (reader.current.kind === "word" && !reader.current.startsLine) printer.copy();
  printTypeParameters(printer);
  if (!keyword.is("object")) printPrimaryConstructor(printer);
  if (reader.current.is(":")) printSupertypes(printer, end);
  printConstraints(printer);
  if (!reader.current.is("{")) return;
  const { closer } = reader.current;
  const isEnum = modifiers.includes("enum");
  printer.printBraces("class", isEnum ? () => printEnumEntries(printer, closer) : undefined);
}

function printPrimaryConstructor(printer: Printer): void {
  const { reader, output } = printer;
  output.lead = readLead(reader, (token) => token.isWord("constructor") && reader.peek().is("("));
  const isSpelled = output.lead !== undefined && reader.index++ > 0;
  const { current } = reader;
  if (current.is("(") && (isSpelled || !current.startsLine || reader.peek(2).kind === "word")) {
    printer.printParameters();
  }
}

function printSupertypes(printer: Printer, end: number): void {
  const { reader } = printer;
  do {
    printer.printMarkAndType();
    if (reader.current.is("(") && !reader.current.startsLine) printer.printGroup();
    if (!reader.current.isWord("by")) continue;
    // Without parentheses the grammar takes the class's body for a trailing lambda.
    printer.copy("by");
    printer.output.insert("(", reader.current);
    new Run(printer, "delegate", end).print();
    printer.insert(")");
  } while (reader.current.is(",") && !printer.rejected);
}

function printEnumEntries(printer: Printer, end: number): void {
  const { reader, output } = printer;
  for (let count = 0; reader.index < end; count++) {
    output.lead = readLead(reader, (token) => token.kind === "word");
    if (!output.lead) break;
    if (count > 0) printer.insert(",");
    printer.copy();
    if (reader.current.is("(")) printer.printGroup();
    if (reader.current.is("{")) printer.printBraces("class");
    if (!reader.accept(",")) break;
  }
  printer.insert(";");
}

/** Prints the head of a function, constructor, property or alias. `run` goes on from there. */
export function printDeclaration(printer: Printer, run: Run): void {
  const { reader } = printer;
  if (reader.current.is("val") || reader.current.is("var")) {
    printVariable(printer);
    run.afterVariable();
  } else if (reader.current.is("typealias")) {
    printer.copy();
    printer.printName();
    printTypeParameters(printer);
    if (reader.current.is("=")) printer.printMarkAndType();
    run.afterHeader();
  } else {
    printFunction(printer);
    run.afterHeader();
  }
}

function printVariable(printer: Printer): void {
  const { reader } = printer;
  const keyword = printer.copy();
  printTypeParameters(printer);
  keyword.type = readReceiver(reader);
  if (!printer.printTargets() && printer.printName()) printer.declaring(reader.previous);
  if (reader.current.is(":")) printer.printMarkAndType();
  printConstraints(printer);
}

/** Also prints a secondary constructor, an accessor, or a function with no name. */
export function printFunction(printer: Printer): void {
  const { reader } = printer;
  const keyword = printer.copy(reader.current.text);
  if (keyword.is("fun")) {
    printTypeParameters(printer);
    keyword.type = readReceiver(reader);
    if (reader.current.kind === "word") printer.copy();
    if (!reader.current.is("(")) return printer.reject();
  }
  if (!reader.current.is("(")) return;
  printer.printParameters(keyword.is("fun") && reader.previous.kind !== "word");
  if (reader.current.is(":") && keyword.isWord("constructor")) {
    printer.copy();
    printer.copy();
    if (reader.current.is("(")) printer.printGroup();
  } else if (reader.current.is(":")) {
    printer.printMarkAndType();
  }
  printConstraints(printer);
}

function printTypeParameters(printer: Printer): void {
  const { reader } = printer;
  if (!reader.current.is("<")) return;
  do {
    printer.copy();
    const lead = readLead(reader, () => true);
    if (reader.accept("in")) lead?.modifiers.push("in");
    printer.output.lead = lead;
    printer.printName();
    if (reader.current.is(":")) printer.printMarkAndType();
    if (reader.peek().is(">")) reader.accept(",");
  } while (reader.current.is(","));
  if (reader.current.is(">")) printer.copy();
  else printer.reject();
}

function printConstraints(printer: Printer): void {
  const { reader } = printer;
  if (!reader.current.isWord("where") || reader.peek().kind === "symbol") return;
  do {
    printer.copy(reader.current.text);
    printer.printName();
    if (reader.current.is(":")) printer.printMarkAndType();
  } while (reader.current.is(","));
}
