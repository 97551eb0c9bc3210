import { DESTRUCTOR } from "../../../model/declarations.js";
import type { NamedTypeRef, TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Lowering } from "./context.js";
import { lowerSpecifier, lowerTypeArguments } from "./types.js";

/** A possibly qualified name, such as `::a::B<int>::c<T>`. */
export interface Name {
  /** The last segment. */
  name: string;
  /** The last segment's syntax, without its arguments. */
  node: SyntaxNode;
  arguments: TypeRef[] | undefined;
  /** All that stands before the last `::`. */
  qualifier: TypeRef | undefined;
  /** It is one segment after a leading `::`. In a longer name the qualifier says so. */
  absolute: boolean;
}

export function readName(context: Lowering, node: SyntaxNode): Name {
  let qualifier: TypeRef | undefined;
  let absolute = false;
  let last = node;
  while (last.type === "qualified_identifier") {
    const scope = last.child("scope");
    if (scope?.type === "decltype") qualifier = lowerSpecifier(context, scope);
    else if (scope) qualifier = typeRefOf(readSegment(context, scope, qualifier, absolute));
    absolute = !scope;
    const next = last.lastNamed;
    if (!next || next === scope) break;
    last = next;
  }
  return readSegment(context, last, qualifier, absolute);
}

function readSegment(
  context: Lowering,
  segment: SyntaxNode,
  qualifier: TypeRef | undefined,
  absolute: boolean,
): Name {
  const whole = segment.type === "dependent_name" ? (segment.firstNamed ?? segment) : segment;
  const list = whole.type.startsWith("template_") ? whole.child("arguments") : undefined;
  const node = (list && whole.child("name")) ?? whole;
  return {
    name: spell(context, node),
    node,
    arguments: list && lowerTypeArguments(context, list),
    qualifier,
    absolute,
  };
}

function spell(context: Lowering, node: SyntaxNode): string {
  if (node.type === "destructor_name") return DESTRUCTOR;
  const text = context.text(node);
  return node.type === "operator_name" ? operatorName(text.slice("operator".length)) : text;
}

/** `operator==`, `operator new[]`, `operator bool`: with a space only before a word. */
export function operatorName(symbol: string): string {
  const compact = symbol.replace(/\s+(?!\w)|(?<!\w)\s+|\./g, "");
  return /^\w/.test(compact) ? `operator ${compact}` : `operator${compact}`;
}

export function typeRefOf(name: Name): NamedTypeRef {
  const ref: NamedTypeRef = { kind: "named", name: name.name };
  const { qualifier } = name;
  if (qualifier?.kind === "named" && !qualifier.arguments) {
    ref.name = `${qualifier.name}.${name.name}`;
    if (qualifier.absolute) ref.absolute = true;
    if (qualifier.owner) ref.owner = qualifier.owner;
  } else if (qualifier) {
    ref.owner = qualifier;
  }
  if (name.absolute) ref.absolute = true;
  if (name.arguments) ref.arguments = name.arguments;
  return ref;
}
