import type { Parameter } from "../../../model/declarations.js";
import { namedRef, primitiveRef, type TypeRef } from "../../../model/type-refs.js";
import { readAnnotations } from "./annotations.js";
import type { TokenReader } from "./token.js";

const MAX_TYPE_DEPTH = 64;

const PRIMITIVES = new Map([
  ["Unit", "void"],
  ["kotlin.Unit", "void"],
  ["Nothing", "never"],
  ["kotlin.Nothing", "never"],
]);

/** Reads a type, or nothing and stays where it was. */
export function readType(reader: TokenReader, depth = 0): TypeRef | undefined {
  if (depth > MAX_TYPE_DEPTH) return undefined;
  return reader.attempt(() => {
    skipTypeModifiers(reader);
    let type = readOperand(reader, depth, false);
    if (type && reader.current.is(".") && reader.peek().is("(")) {
      reader.index++;
      const signature = readParenthesised(reader, depth);
      return signature?.kind === "function" ? { ...signature, receiver: type } : undefined;
    }
    // `T & Any` is `T`, known not to be null.
    if (type && reader.accept("&") && !readType(reader, depth + 1)) type = undefined;
    return type;
  });
}

/** Reads the `List<T>.` of `fun List<T>.name`, if there is one. */
export function readReceiver(reader: TokenReader): TypeRef | undefined {
  return reader.attempt(() => {
    skipTypeModifiers(reader);
    const type = readOperand(reader, 0, true);
    return type && reader.accept(".") ? type : undefined;
  });
}

export function readTypeArguments(reader: TokenReader, depth = 0): TypeRef[] | undefined {
  if (!reader.current.is("<")) return undefined;
  return reader.attempt(() => {
    const types: TypeRef[] = [];
    do {
      reader.index++;
      if (types.length > 0 && reader.current.is(">")) break;
      const type = readProjection(reader, depth + 1);
      if (!type) return undefined;
      types.push(type);
    } while (reader.current.is(","));
    return reader.accept(">") ? types : undefined;
  });
}

/** Reads `(name: Type, Type)`, as in a function type or after `context`. */
export function readTypeList(reader: TokenReader, depth = 0): Parameter[] | undefined {
  const { closer } = reader.take();
  const parameters: Parameter[] = [];
  while (reader.index < closer) {
    readAnnotations(reader, [], true);
    const name = reader.peek().is(":") ? reader.take() : undefined;
    if (name) reader.index++;
    const type = readType(reader, depth + 1);
    if (!type || (reader.index < closer && !reader.accept(","))) return undefined;
    parameters.push(name ? { name: name.text, type, at: name.start } : { name: "_", type });
  }
  reader.index++;
  return parameters;
}

function readProjection(reader: TokenReader, depth: number): TypeRef | undefined {
  readAnnotations(reader, [], true);
  if (reader.accept("*")) return { kind: "wildcard" };
  const lower = reader.accept("in");
  const upper = reader.current.isWord("out") && startsType(reader, 1);
  if (upper) reader.index++;
  const bound = readType(reader, depth);
  if (!bound) return undefined;
  if (lower) return { kind: "wildcard", bound, lower };
  if (upper) return { kind: "wildcard", bound };
  return bound.kind === "named" && bound.name === "_" ? { kind: "inferred" } : bound;
}

function startsType(reader: TokenReader, distance: number): boolean {
  const token = reader.peek(distance);
  return token.kind === "word" || token.is("(") || token.is("@");
}

function skipTypeModifiers(reader: TokenReader): void {
  for (;;) {
    readAnnotations(reader, [], true);
    const { current } = reader;
    if (current.isWord("suspend") && startsType(reader, 1)) reader.index++;
    else if (current.isWord("context") && reader.peek().is("("))
      reader.index = reader.peek().closer + 1;
    else return;
  }
}

function readOperand(reader: TokenReader, depth: number, beforeName: boolean): TypeRef | undefined {
  const type = reader.current.is("(")
    ? readParenthesised(reader, depth)
    : readNamed(reader, depth, beforeName);
  while (type && !reader.current.startsLine && reader.accept("?")) type.nullable = true;
  return type;
}

function readParenthesised(reader: TokenReader, depth: number): TypeRef | undefined {
  const parameters = readTypeList(reader, depth)?.flatMap(({ type }) => type ?? []);
  if (!parameters) return undefined;
  if (!reader.accept("->")) return parameters.length === 1 ? parameters[0] : undefined;
  const result = readType(reader, depth + 1);
  return result && { kind: "function", parameters, result };
}

/** With `beforeName`, the last segment is left when it is the name being declared. */
function readNamed(reader: TokenReader, depth: number, beforeName: boolean): TypeRef | undefined {
  if (reader.current.kind !== "word") return undefined;
  let name = reader.take().text;
  let typeArguments = readTypeArguments(reader, depth);
  while (reader.current.is(".") && reader.peek().kind === "word") {
    const after = reader.peek(2);
    if (beforeName && !after.is(".") && !after.is("<") && !after.is("?")) break;
    reader.index++;
    name += `.${reader.take().text}`;
    typeArguments = readTypeArguments(reader, depth);
  }
  if (name === "dynamic") return { kind: "unknown" };
  const primitive = PRIMITIVES.get(name);
  return primitive ? primitiveRef(primitive) : namedRef(name, typeArguments);
}
