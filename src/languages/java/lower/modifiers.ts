import type { Annotation, Modifier } from "../../../model/declarations.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Context } from "./context.js";

/** The keywords and annotations before a declaration, as written. */
export interface Prefix {
  keywords: string[];
  annotations: Annotation[];
}

export function prefixOf(context: Context, declaration: SyntaxNode): Prefix {
  const prefix: Prefix = { keywords: [], annotations: [] };
  for (const child of declaration.children) {
    // A package's annotations, and those after type parameters, are not among the modifiers.
    if (isAnnotation(child)) prefix.annotations.push(lowerAnnotation(context, child));
    if (child.type !== "modifiers") continue;
    for (const modifier of child.children) {
      if (isAnnotation(modifier)) prefix.annotations.push(lowerAnnotation(context, modifier));
      else prefix.keywords.push(modifier.type);
    }
  }
  return prefix;
}

function isAnnotation(node: SyntaxNode): boolean {
  return node.type === "marker_annotation" || node.type === "annotation";
}

function lowerAnnotation(context: Context, node: SyntaxNode): Annotation {
  const { start, end } = node;
  const annotation: Annotation = { name: context.nameOf(node.child("name")), start, end };
  const written = node.child("arguments")?.namedChildren ?? [];
  const lowered = written.flatMap((argument) => {
    if (argument.type !== "element_value_pair") {
      return valuesOf(context, argument).map((value) => ({ value }));
    }
    const name = context.textOf(argument.child("key"));
    return valuesOf(context, argument.child("value")).map((value) => ({ name, value }));
  });
  if (lowered.length > 0) annotation.arguments = lowered;
  return annotation;
}

function valuesOf(context: Context, node: SyntaxNode | undefined): string[] {
  if (node?.type === "element_value_array_initializer") {
    return node.namedChildren.flatMap((item) => valuesOf(context, item));
  }
  const text = context.textOf(node);
  return [node?.type === "string_literal" ? unquote(text) : text];
}

export function unquote(literal: string): string {
  return literal.startsWith('"""') ? literal.slice(3, -3).trim() : literal.slice(1, -1);
}

const KEPT_KEYWORDS = new Map<string, Modifier>([
  ["private", "private"],
  ["protected", "protected"],
  ["static", "static"],
  ["abstract", "abstract"],
  ["final", "final"],
  ["native", "native"],
  ["transient", "java:transient"],
]);

/** The written modifiers and the implied ones. With no word on access, `otherwise` holds. */
export function modifiersOf(
  { keywords }: Prefix,
  otherwise: "public" | "package" | "private",
  implied: Modifier[] = [],
): Modifier[] {
  const modifiers = [...implied];
  let hasAccess = false;
  for (const keyword of keywords) {
    hasAccess ||= keyword === "public" || keyword === "private" || keyword === "protected";
    const modifier = KEPT_KEYWORDS.get(keyword);
    if (modifier && !modifiers.includes(modifier)) modifiers.push(modifier);
  }
  if (!hasAccess && otherwise !== "public") modifiers.push(otherwise);
  return modifiers;
}

/** Sets the keys that have something to say. */
export function withPrefix<Target extends { modifiers?: Modifier[]; annotations?: Annotation[] }>(
  target: Target,
  modifiers: Modifier[],
  annotations: Annotation[] = [],
): Target {
  if (modifiers.length > 0) target.modifiers = modifiers;
  if (annotations.length > 0) target.annotations = annotations;
  return target;
}
