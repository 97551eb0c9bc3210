import type { Annotation } from "../../../model/declarations.js";
import type { TokenReader } from "./token.js";

type Arguments = NonNullable<Annotation["arguments"]>;

/**
 * Reads the annotations that come next into `found`, whatever their use-site targets. In a type,
 * parentheses that stand apart from the name belong to a function type.
 */
export function readAnnotations(reader: TokenReader, found: Annotation[], inType = false): void {
  while (reader.current.is("@") && readGroup(reader, found, inType));
}

/** Reads each `@file:` annotation that comes next. */
export function readFileAnnotations(reader: TokenReader): Annotation[] {
  const found: Annotation[] = [];
  while (reader.current.is("@") && reader.peek().isWord("file") && readGroup(reader, found, false));
  return found;
}

function readGroup(reader: TokenReader, found: Annotation[], inType: boolean): boolean {
  const distance = reader.peek(2).is(":") ? 3 : 1;
  const first = reader.peek(distance);
  if (first.kind !== "word" && !first.is("[")) return false;
  const { start } = reader.current;
  reader.index += distance;
  if (reader.accept("[")) {
    while (reader.current.kind === "word") found.push(readOne(reader, reader.current.start, false));
    reader.index = first.closer + 1;
  } else {
    found.push(readOne(reader, start, inType));
  }
  return true;
}

function readOne(reader: TokenReader, start: number, inType: boolean): Annotation {
  let name = reader.take().text;
  while (reader.current.is(".") && reader.peek().kind === "word") {
    name += `.${reader.peek().text}`;
    reader.index += 2;
  }
  skipTypeArguments(reader);
  const open = reader.current;
  const adjacent = open.start === reader.previous.end && !reader.at(open.closer + 1).is("->");
  const values: Arguments = [];
  if (open.is("(") && (inType ? adjacent : !open.startsLine)) readValues(reader, undefined, values);
  const { end } = reader.previous;
  return values.length > 0 ? { name, start, end, arguments: values } : { name, start, end };
}

function skipTypeArguments(reader: TokenReader): void {
  if (!reader.current.is("<") || reader.current.start !== reader.previous.end) return;
  let depth = 0;
  do {
    const token = reader.take();
    depth += Number(token.is("<")) - Number(token.is(">"));
  } while (depth > 0 && !reader.current.startsLine);
}

/** Reads the list that the next bracket opens. */
function readValues(reader: TokenReader, outerName: string | undefined, values: Arguments): void {
  const { closer } = reader.take();
  while (reader.index < closer) {
    const name = reader.peek().is("=") ? reader.take().text : outerName;
    reader.accept("=");
    reader.accept("*");
    if (reader.current.isWord("arrayOf") && reader.peek().is("(")) reader.index++;
    const first = reader.current;
    const isList = first.is("[") || reader.previous.isWord("arrayOf");
    if (isList && first.closer > 0) readValues(reader, name, values);
    while (reader.index < closer && !reader.current.is(",")) reader.skip();
    if (!isList) {
      const text = reader.source.slice(first.start, reader.previous.end);
      const value = text.replace(/"\s*\+\s*"/g, "").replace(/^"+|"+$/g, "");
      values.push(name === undefined ? { value } : { name, value });
    }
    reader.accept(",");
  }
  reader.index = closer + 1;
}
