import type {
  Annotation,
  Declaration,
  Declared,
  Modifier,
  TypeParameter,
} from "../../../model/declarations.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Lead, Token } from "../prepare/token.js";
import { lowerClass } from "./classes.js";
import type { Context } from "./context.js";
import { lowerFunction } from "./functions.js";
import { lowerProperty } from "./properties.js";

/** What a member needs to know of its class. */
export interface Owner {
  isInterface: boolean;
  isFinal: boolean;
  isExpected: boolean;
  /** Runs code that can see the parameters of the primary constructor. */
  initialising<Result>(lower: () => Result): Result;
}

const MODIFIERS = new Map<string, Modifier>([
  ["private", "private"],
  ["protected", "protected"],
  ["abstract", "abstract"],
  ["override", "override"],
  ["lateinit", "lateinit"],
  ["external", "native"],
  ...[
    "internal",
    "companion",
    "expect",
    "actual",
    "operator",
    "const",
    "fun",
    "data",
    "sealed",
  ].map((word): [string, Modifier] => [word, `kotlin:${word}`]),
]);

const LOWERERS: Record<
  string,
  (context: Context, node: SyntaxNode, owner?: Owner) => Declaration | undefined
> = {
  class_declaration: (context, node, owner) => lowerClass(context, node, owner),
  object_declaration: (context, node, owner) => lowerClass(context, node, owner),
  companion_object: (context, node, owner) => lowerClass(context, node, owner),
  function_declaration: (context, node, owner) => lowerFunction(context, node, owner),
  property_declaration: (context, node, owner) => lowerProperty(context, node, owner),
  type_alias: (context, node) => lowerAlias(context, node),
};

export function isDeclaration(node: SyntaxNode): boolean {
  return node.type in LOWERERS;
}

export function lowerDeclaration(
  context: Context,
  node: SyntaxNode,
  owner: Owner | undefined,
): Declaration | undefined {
  return LOWERERS[node.type]?.(context, node, owner);
}

/** The parts that every declaration has. `implied` are modifiers that hold without being written. */
export function declared(
  context: Context,
  node: SyntaxNode,
  name: Token,
  lead: Lead | undefined,
  implied: Modifier[] = [],
): Declared {
  const result: Declared = {
    name: name.text,
    start: lead?.start ?? context.first(node).start,
    end: context.last(node).end,
    at: name.start,
    atEnd: name.end,
  };
  const modifiers = new Set(implied);
  for (const word of lead?.modifiers ?? []) {
    const modifier = MODIFIERS.get(word);
    if (modifier) modifiers.add(modifier);
  }
  if (lead?.annotations.some(hides)) modifiers.add("kotlin:hidden");
  if (modifiers.size > 0) result.modifiers = [...modifiers];
  if (lead?.annotations.length) result.annotations = lead.annotations;
  return result;
}

/** A declaration that is kept for old binaries, and that no source can name. */
function hides({ name, arguments: values }: Annotation): boolean {
  return (
    name.endsWith("Deprecated") &&
    values?.some(({ value }) => /^[\w.]*HIDDEN$/.test(value)) === true
  );
}

export function nameOf(context: Context, node: SyntaxNode): Token {
  return context.first(node.find("identifier") ?? node);
}

/** What follows for a function or property from its owner, and from whether it has code. */
export function memberModifiers(
  lead: Lead | undefined,
  owner: Owner | undefined,
  hasCode: boolean,
): Modifier[] {
  const words = lead?.modifiers ?? [];
  if (!owner) return words.includes("private") ? ["fileLocal"] : [];
  if (owner.isFinal || words.includes("private") || words.includes("final")) return [];
  if (owner.isInterface) return hasCode ? ["overridable"] : ["overridable", "abstract"];
  return words.some((word) => word === "open" || word === "abstract" || word === "override")
    ? ["overridable"]
    : [];
}

export function typeParametersOf(
  context: Context,
  node: SyntaxNode,
): { typeParameters?: TypeParameter[] } {
  const list = node.find("type_parameters")?.findAll("type_parameter");
  if (!list) return {};
  const constraints = [
    ...list,
    ...(node.find("type_constraints")?.findAll("type_constraint") ?? []),
  ];
  const typeParameters = list.map((item): TypeParameter => {
    const name = context.first(item).text;
    const bounds = constraints
      .filter((constraint) => context.first(constraint).text === name)
      .flatMap((constraint) => context.typeIn(constraint) ?? []);
    const parameter: TypeParameter = bounds.length > 0 ? { name, bounds } : { name };
    if (context.takeLead(item)?.modifiers.includes("in")) parameter.contravariant = true;
    return parameter;
  });
  return { typeParameters };
}

function lowerAlias(context: Context, node: SyntaxNode): Declaration {
  const lead = context.takeLead(node);
  return {
    kind: "alias",
    ...declared(context, node, nameOf(context, node), lead, memberModifiers(lead, undefined, true)),
    ...typeParametersOf(context, node),
    target: context.typeIn(node) ?? { kind: "unknown" },
  };
}
