import type { Annotation, Modifier } from "../../../../model/declarations.js";
import { qualifierOf, simpleName } from "../../../../model/names.js";
import type { Context } from "../context.js";

/** Whether a written name is Lombok's `name`, which is relative to the package `lombok`. */
export function isLombokName(context: Context, written: string, name: string): boolean {
  if (!context.usesLombok) return false;
  const qualified = `lombok.${name}`;
  if (written !== simpleName(name)) return written === qualified;
  const imports = context.lombokImports;
  return imports.has(qualified) || imports.has(`${qualifierOf(qualified)}.*`);
}

export function findLombok(
  context: Context,
  annotations: Annotation[] | undefined,
  name: string,
): Annotation | undefined {
  return annotations?.find((annotation) => isLombokName(context, annotation.name, name));
}

export function argumentsOf(annotation: Annotation | undefined, name: string): string[] {
  const written = annotation?.arguments ?? [];
  return written.filter((entry) => (entry.name ?? "value") === name).map((entry) => entry.value);
}

export function argumentOf(annotation: Annotation | undefined, name: string): string | undefined {
  return argumentsOf(annotation, name)[0];
}

const ACCESS_LEVELS = new Map<string, Modifier[]>([
  ["PUBLIC", []],
  ["PROTECTED", ["protected"]],
  ["PACKAGE", ["package"]],
  ["MODULE", ["package"]],
  ["PRIVATE", ["private"]],
]);

/** The modifiers that an `AccessLevel` argument asks for, or nothing for `NONE`. */
export function accessLevel(annotation: Annotation, argument: string): Modifier[] | undefined {
  return ACCESS_LEVELS.get(simpleName(argumentOf(annotation, argument) ?? "PUBLIC"));
}
