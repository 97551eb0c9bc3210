import { CONSTRUCTOR } from "../../../model/declarations.js";
import type { Arguments, NewNode, Node } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import { absoluteRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { named, sequence } from "./build.js";
import { lowerClass } from "./classes.js";
import { lowerConstruct } from "./constructs.js";
import type { Context } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { stringValue } from "./literals.js";
import { isClassName, lowerMember, methodName } from "./members.js";
import { dotted } from "./names.js";
import { keywordType, typeNamed, UNKNOWN } from "./type-scope.js";

/** What is called, and the name that a finding underlines. */
interface Target {
  callee: Node;
  name: Span;
}

export function lowerArguments(context: Context, written: readonly SyntaxNode[]): Arguments {
  const result: Arguments = { arguments: [] };
  for (const [position, argument] of written.entries()) {
    let value = argument.lastNamed;
    if (value?.type === "variadic_unpacking") {
      (result.spread ??= []).push(position);
      value = value.firstNamed;
    }
    const label = argument.child("name");
    if (label) (result.argumentNames ??= written.map(() => ""))[position] = context.text(label);
    result.arguments.push(lowerExpression(context, value));
  }
  return result;
}

export function argumentsOf(node: SyntaxNode): SyntaxNode[] {
  return node.find("arguments")?.findAll("argument") ?? [];
}

/** `f(...)` names a function and does not call it. */
function isReference(node: SyntaxNode): boolean {
  return node.find("arguments")?.children[1]?.type === "variadic_placeholder";
}

function apply(context: Context, node: SyntaxNode, { callee, name }: Target): Node {
  if (isReference(node)) return { kind: "reference", target: callee, ...named(node, name) };
  return {
    kind: "call",
    callee,
    ...lowerArguments(context, argumentsOf(node)),
    ...named(node, name),
  };
}

export function lowerFunctionCall(context: Context, node: SyntaxNode): Node {
  const written = node.children[0] ?? node;
  if (!isClassName(written)) return apply(context, node, targetOf(context, written));
  const resolved = context.scope.names.ofValue("function", context.text(written));
  const callee: Node = { kind: "name", ...resolved, start: written.start, end: written.end };
  const call = (): Node => apply(context, node, { callee, name: written.lastNamed ?? written });
  if (isReference(node)) return call();
  return lowerConstruct(context, node, resolved.name.toLowerCase(), call);
}

export function lowerMethodCall(context: Context, node: SyntaxNode): Node {
  const callee = lowerMember(context, node, true);
  const name = node.child("name") ?? node;
  callee.name = methodName(callee.name);
  const { object } = callee;
  if (object.kind === "type") {
    if (callee.name === CONSTRUCTOR && !isReference(node)) {
      const given = lowerArguments(context, argumentsOf(node));
      return { kind: "new", form: "delegate", type: object.type, ...given, ...named(node, name) };
    }
    if (context.text(object).toLowerCase() === "parent" && object.type.kind === "named") {
      const { start, end } = object;
      callee.object = { kind: "this", super: true, label: object.type.name, start, end };
      delete callee.via;
    }
  }
  return apply(context, node, { callee, name });
}

/** A call of whatever a callable names, as `|>` and `call_user_func` make. */
export function lowerCallable(
  context: Context,
  node: Span,
  callable: SyntaxNode | undefined,
  given: Arguments,
): Node {
  const { callee, name } = targetOf(context, callable);
  return { kind: "call", callee, ...given, ...named(node, name) };
}

function targetOf(context: Context, node: SyntaxNode | undefined): Target {
  if (node?.type === "parenthesized_expression") return targetOf(context, node.firstNamed);
  const spelled = node && (stringTarget(context, node) ?? arrayTarget(context, node));
  if (spelled) return spelled;
  const value = lowerExpression(context, node);
  if (value.kind === "reference")
    return { callee: value.target, name: { start: value.at, end: value.atEnd } };
  // Bare, a property or constant in a callee's place would be taken for a method or function.
  const isNamed = value.kind === "member" || value.kind === "name";
  const name = (value.kind === "member" && node?.child("name")) || value;
  return { callee: isNamed ? sequence(value, [value]) : value, name };
}

function insideQuotes({ start, end }: Span): Span {
  return { start: start + 1, end: end - 1 };
}

/** `'function'` or `'Type::method'`. A name in a string is always absolute. */
function stringTarget(context: Context, node: SyntaxNode): Target | undefined {
  const parts = /^([\w\\]+)(?:::(\w+))?$/.exec(stringValue(context, node) ?? "");
  if (!parts?.[1]) return undefined;
  const { start, end } = node;
  const callee: Node = parts[2]
    ? {
        kind: "member",
        object: classInString(context, parts[1], node),
        name: parts[2],
        via: "::",
        start,
        end,
      }
    : { kind: "name", name: dotted(parts[1]), absolute: true, start, end };
  return { callee, name: insideQuotes(node) };
}

/** `[$object, 'method']` or `[Type::class, 'method']`. */
function arrayTarget(context: Context, node: SyntaxNode): Target | undefined {
  if (node.type !== "array_creation_expression") return undefined;
  const [first, second, third] = node.namedChildren.map((element) => element.lastNamed);
  const name = second && stringValue(context, second);
  if (!first || !name || third || !/^\w+$/.test(name)) return undefined;
  const owner = /^__CLASS__$/i.test(context.text(first)) ? "self" : stringValue(context, first);
  let object = owner ? classInString(context, owner, first) : lowerExpression(context, first);
  if (object.kind === "opaque" && object.name === "class") object = object.operands[0] ?? object;
  const callee: Node = {
    kind: "member",
    object,
    name: methodName(name),
    start: node.start,
    end: node.end,
  };
  if (object.kind === "type") callee.via = "::";
  return { callee, name: insideQuotes(second) };
}

function classInString(context: Context, name: string, { start, end }: Span): Node {
  const type = keywordType(name, context.scope) ?? absoluteRef(dotted(name));
  return { kind: "type", type, start, end };
}

export function lowerNew(context: Context, node: SyntaxNode): Node {
  const written = node.firstNamed ?? node;
  if (written.type === "anonymous_class") return lowerAnonymous(context, node, written);
  const operand = isClassName(written) ? undefined : lowerExpression(context, written);
  const creation: NewNode = {
    kind: "new",
    type: operand ? UNKNOWN : typeNamed(context.text(written), context.scope),
    ...lowerArguments(context, argumentsOf(node)),
    ...named(node, (!operand && written.lastNamed) || written),
  };
  if (operand) creation.operand = operand;
  return creation;
}

function lowerAnonymous(context: Context, node: SyntaxNode, written: SyntaxNode): Node {
  const given = lowerArguments(context, argumentsOf(written));
  const declaration = lowerClass(context, written);
  return {
    kind: "new",
    type: UNKNOWN,
    ...given,
    declaration: { kind: "declaration", declaration, start: written.start, end: written.end },
    ...named(node, written.find("class") ?? written),
  };
}
