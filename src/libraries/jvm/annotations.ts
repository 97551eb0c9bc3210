import type { Annotation } from "../../model/declarations.js";
import { ByteReader, DamagedClass } from "./byte-reader.js";
import { MAX_NESTING, sourceName, type Attributes, type ClassFile } from "./class-file.js";

// Markers are mostly kept in class files without being visible at run time.
const RETENTIONS = ["RuntimeVisible", "RuntimeInvisible"];

export function annotationsIn(file: ClassFile, attributes: Attributes): Annotation[] {
  return readersOf(attributes, "Annotations").flatMap((reader) =>
    reader.list(() => readAnnotation(file, reader, 0)),
  );
}

/** By position from the last parameter, since the compiler may leave out leading ones. */
export function parameterAnnotationsIn(file: ClassFile, attributes: Attributes): Annotation[][] {
  const merged: Annotation[][] = [];
  for (const reader of readersOf(attributes, "ParameterAnnotations")) {
    reader
      .list(() => reader.list(() => readAnnotation(file, reader, 0)), reader.u1())
      .reverse()
      .forEach((annotations, index) => (merged[index] = annotations.concat(merged[index] ?? [])));
  }
  return merged;
}

function readersOf(attributes: Attributes, kind: string): ByteReader[] {
  return RETENTIONS.flatMap((retention) => {
    const bytes = attributes.get(retention + kind);
    return bytes ? new ByteReader(bytes) : [];
  });
}

function readAnnotation(file: ClassFile, reader: ByteReader, depth: number): Annotation {
  const name = readTypeName(file, reader);
  const annotation: Annotation = { name, absolute: true, start: 0, end: 0 };
  const pairs = reader.list(() => {
    const key = file.pool.text(reader.u2());
    // Source code leaves the name `value` out.
    const named = key === "value" ? {} : { name: key };
    return readValues(file, reader, depth + 1).map((value) => ({ ...named, value }));
  });
  if (pairs.some((values) => values.length > 0)) annotation.arguments = pairs.flat();
  return annotation;
}

function readTypeName(file: ClassFile, reader: ByteReader): string {
  return sourceName(file, file.pool.text(reader.u2()).replace(/^L(.*);$/, "$1"));
}

/** An element's value as source code would spell it, or an array's values. */
function readValues(file: ClassFile, reader: ByteReader, depth: number): string[] {
  if (depth > MAX_NESTING) throw new DamagedClass("its annotations are nested too deeply");
  switch (String.fromCharCode(reader.u1())) {
    case "s":
      return [file.pool.text(reader.u2())];
    case "Z":
      return [String(file.pool.integer(reader.u2()) === 1)];
    case "e":
      return [`${readTypeName(file, reader)}.${file.pool.text(reader.u2())}`];
    case "c":
      return [`${readTypeName(file, reader)}.class`];
    case "@":
      return [`@${readAnnotation(file, reader, depth).name}`];
    case "[":
      return reader.list(() => readValues(file, reader, depth + 1)).flat();
    default:
      return [String(file.pool.integer(reader.u2()) ?? "")];
  }
}
