import { CONSTRUCTOR, type FunctionDeclaration } from "../../../model/declarations.js";
import type { NewNode, Node } from "../../../model/nodes.js";
import { absoluteRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { blockOf, type Context } from "./context.js";
import { lowerExpression, lowerExpressions } from "./expressions.js";
import { assignFields, ownType } from "./generated.js";
import { addBody, lowerParameters, type Owner } from "./members.js";
import { modifiersOf, prefixOf, withPrefix } from "./modifiers.js";
import { lowerStatements } from "./statements.js";
import { lowerTypeParameters } from "./types.js";

export function lowerConstructor(
  context: Context,
  owner: Owner,
  node: SyntaxNode,
): FunctionDeclaration {
  const written = node.child("parameters");
  const parameters = written ? lowerParameters(context, written) : (owner.components ?? []);
  const code = node.child("body") ?? node;
  const body = addBody(context, parameters, (locals) => {
    const statements = lowerConstructorBody(context, owner, code);
    const span = context.spanOf(code);
    // A compact constructor ends by storing its parameters.
    if (!written) statements.push(...assignFields(parameters, locals, span.end));
    return blockOf(statements, span);
  });
  const constructor: FunctionDeclaration = {
    kind: "function",
    form: "constructor",
    name: CONSTRUCTOR,
    parameters,
    body,
    ...context.spanOf(node, node.child("name")),
  };
  const typeParameters = node.child("type_parameters");
  if (typeParameters) constructor.typeParameters = lowerTypeParameters(context, typeParameters);
  const prefix = prefixOf(context, node);
  const modifiers = modifiersOf(prefix, owner.type.form === "enum" ? "private" : "package");
  return withPrefix(constructor, modifiers, prefix.annotations);
}

function lowerConstructorBody(context: Context, owner: Owner, body: SyntaxNode): Node[] {
  const { children } = body;
  const calls = children.map((statement) => delegationIn(context, statement));
  const position = calls.findIndex((call) => call !== undefined);
  const call = calls[position];
  if (!call) return [...implicitSuper(owner, body.start), ...lowerStatements(context, children)];
  return [
    ...lowerStatements(context, children.slice(0, position)),
    lowerDelegation(context, owner, call),
    ...lowerStatements(context, children.slice(position + 1)),
  ];
}

/** After other statements, `this(…)` and `super(…)` were parsed as calls of methods. */
function delegationIn(context: Context, statement: SyntaxNode): SyntaxNode | undefined {
  if (statement.type === "explicit_constructor_invocation") return statement;
  const call = statement.type === "expression_statement" ? statement.firstNamed : undefined;
  const name = context.textOf(call?.child("name"));
  return name === "this" || name === "super" ? call : undefined;
}

function lowerDelegation(context: Context, owner: Owner, call: SyntaxNode): Node {
  const keyword = call.child("constructor") ?? call.child("name");
  const type = context.textOf(keyword) === "this" ? ownType(owner.type) : superclassOf(owner);
  const outer = call.child("object");
  const operand = outer && lowerExpression(context, outer);
  const delegation: NewNode = {
    kind: "new",
    form: "delegate",
    type,
    arguments: lowerExpressions(context, call.child("arguments")),
    ...context.spanOf(call, keyword),
  };
  if (operand) delegation.operand = operand;
  return delegation;
}

function superclassOf(owner: Owner): TypeRef {
  return owner.superclass ?? absoluteRef("java.lang.Object");
}

/** The `super()` that the compiler supplies, unless it is `Object`'s, which does nothing. */
export function implicitSuper({ superclass: type }: Owner, at: number): Node[] {
  if (!type) return [];
  return [
    { kind: "new", form: "delegate", type, arguments: [], start: at, end: at, at, atEnd: at },
  ];
}
