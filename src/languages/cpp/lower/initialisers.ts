import type { NewNode, Node } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import type { TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { lowerArguments } from "./calls.js";
import type { Lowering } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { readName, typeRefOf } from "./names.js";
import type { Place } from "./place.js";

/** The value that a variable starts with: `= value`, `(arguments)` or `{items}`. */
export function lowerInitialiser(
  context: Lowering,
  type: TypeRef,
  value: SyntaxNode,
  name: SyntaxNode,
): Node {
  if (value.type !== "argument_list" && value.type !== "initializer_list")
    return lowerExpression(context, value);
  const { arguments: items, spread } = lowerArguments(context, value);
  const whole = { start: name.start, end: value.end };
  const node = initialisedFrom(context, type, items, whole, name);
  if (node.kind === "new" && node.type === type) {
    if (spread) node.spread = spread;
    if (value.type === "initializer_list") node.braces = true;
  }
  return node;
}

/** Only a class is constructed. Anything else takes its one argument as it is. */
export function initialisedFrom(
  context: Lowering,
  type: TypeRef,
  items: Node[],
  whole: Span,
  name: Span,
): Node {
  if (type.kind === "named" || type.kind === "typeOf")
    return { kind: "new", type, arguments: items, ...context.named(whole, name) };
  if (items.length === 1 && items[0] && type.kind !== "array") return items[0];
  return { kind: "list", items, ...context.span(whole) };
}

/**
 * `: Base(a), member(b)`. Outside its class a base looks like a member, so it too becomes an
 * assignment, to a name that turns out to be a type.
 */
export function lowerMemberInitialisers(
  context: Lowering,
  list: SyntaxNode,
  owner: Place["owner"],
): Node[] {
  return list.namedChildren.map((node): Node => {
    const [first, values] = node.namedChildren;
    if (node.hasError || !first || !values) return context.opaque("broken", node);
    const name = readName(context, first);
    const span = context.named(node, name.node);
    const given = lowerArguments(context, values);
    const isType = name.name === owner?.name || owner?.bases.includes(name.name);
    if (isType || name.qualifier || name.arguments)
      return { kind: "new", form: "delegate", type: typeRefOf(name), ...given, ...span };
    const target: Node = { kind: "name", name: name.name, ...context.span(first) };
    const type: TypeRef = { kind: "typeOf", expression: { ...target } };
    const built: NewNode = { kind: "new", type, ...given, ...span };
    const empty: Node = { kind: "list", items: [], ...context.span(values) };
    const value = given.arguments.length > 1 ? built : (given.arguments[0] ?? empty);
    return { kind: "assign", operator: "=", target, value, ...span };
  });
}
