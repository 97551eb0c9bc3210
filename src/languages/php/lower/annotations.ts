import type { Annotation, Declared, Modifier } from "../../../model/declarations.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Context } from "./context.js";
import type { Docblock } from "./docblock.js";
import { stringValue } from "./literals.js";

/** A declaration's attributes, and then its docblock's tags. */
export function annotationsOf(context: Context, node: SyntaxNode, doc?: Docblock): Annotation[] {
  const groups = node.find("attribute_list")?.children ?? [];
  const attributes = groups.flatMap((group) => group.findAll("attribute"));
  return [
    ...attributes.map((attribute) => lowerAttribute(context, attribute)),
    ...(doc?.annotations(context.scope.names) ?? []),
  ];
}

function lowerAttribute(context: Context, node: SyntaxNode): Annotation {
  const name = context.scope.names.ofClass(context.text(node.children[0] ?? node));
  const annotation: Annotation = { name, absolute: true, start: node.start, end: node.end };
  const written = node.child("parameters")?.findAll("argument") ?? [];
  if (written.length === 0) return annotation;
  annotation.arguments = written.flatMap((argument) => {
    const label = argument.child("name");
    const given = argument.lastNamed ?? argument;
    const items = given.type === "array_creation_expression" ? given.namedChildren : [argument];
    return items.map((item) => {
      const value = constantText(context, item.lastNamed ?? item);
      return label ? { name: context.text(label), value } : { value };
    });
  });
  return annotation;
}

/** A long reason is often written as strings joined by `.`. */
function constantText(context: Context, node: SyntaxNode): string {
  if (node.child("operator")?.type !== ".") return stringValue(context, node) ?? context.text(node);
  return node.namedChildren.map((part) => constantText(context, part)).join("");
}

/** Sets the optional keys of a declaration, leaving out those that would be empty. */
export function decorate<Target extends Declared>(
  declaration: Target,
  modifiers: Modifier[],
  annotations: Annotation[],
): Target {
  if (modifiers.length > 0) declaration.modifiers = modifiers;
  if (annotations.length > 0) declaration.annotations = annotations;
  return declaration;
}

const MODIFIERS = new Map<string, Modifier>([
  ["private", "private"],
  ["protected", "protected"],
  ["static", "static"],
  ["abstract", "abstract"],
  ["final", "final"],
  ["readonly", "const"],
]);

export function modifiersOf(context: Context, node: SyntaxNode): Modifier[] {
  const written = node.children.filter((child) => child.type.endsWith("_modifier"));
  return modifiersNamed(written.map((modifier) => context.text(modifier)));
}

/** `private(set)` restricts writing only, so it is not among them. */
export function modifiersNamed(words: string[]): Modifier[] {
  return words.flatMap((word) => MODIFIERS.get(word.toLowerCase()) ?? []);
}
