import {
  CONSTRUCTOR,
  type FunctionDeclaration,
  type Parameter,
} from "../../../model/declarations.js";
import type { Node } from "../../../model/nodes.js";
import type { Span } from "../../../model/span.js";
import { primitiveRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { lowerArguments } from "./calls.js";
import { computed, type Context } from "./context.js";
import { declared, memberModifiers, nameOf, typeParametersOf, type Owner } from "./declarations.js";
import { lowerChild, lowerExpression } from "./expressions.js";
import { lowerBlock } from "./statements.js";

/** A parameter with the syntax that it came from. */
export interface WrittenParameter {
  parameter: Parameter;
  node: SyntaxNode;
  defaultValue: SyntaxNode | undefined;
}

export function readParameters(context: Context, list: SyntaxNode | undefined): WrittenParameter[] {
  const written: WrittenParameter[] = [];
  list?.children.forEach((node, position, siblings) => {
    if (node.type !== "parameter" && node.type !== "class_parameter") return;
    const { lead } = context.first(node);
    const name = nameOf(context, node);
    const parameter: Parameter = { name: name.text, type: context.typeIn(node), at: name.start };
    const outside = siblings[position + 1]?.type === "=" ? siblings[position + 2] : undefined;
    const defaultValue = node.find("=") ? node.children.at(-1) : outside;
    if (defaultValue) parameter.optional = true;
    if (lead?.modifiers.includes("vararg")) parameter.variadic = true;
    if (lead?.annotations.length) parameter.annotations = lead.annotations;
    written.push({ parameter, node, defaultValue });
  });
  return written;
}

/** Declares a function's parameters, and gives the code of their default values. */
export function enterFunction(
  context: Context,
  written: WrittenParameter[],
  around: Parameter[] = [],
): Node[] {
  written.forEach(({ parameter: { name, at = 0, type } }, parameter) => {
    context.noteType(context.builder.declare({ name, at, parameter, final: true }), type);
  });
  for (const { name, at = 0, type } of around)
    context.builder.declare({ name, at, type, final: true });
  return written.flatMap(({ parameter, defaultValue }) => {
    if (!defaultValue) return [];
    const value = lowerExpression(context, defaultValue);
    return value.kind === "literal" ? [] : computed([expecting(parameter.type, value)], value);
  });
}

/** A lambda takes its parameters, and whether its result is wanted, from the type it must have. */
function expecting(type: TypeRef | undefined, value: Node): Node {
  if (!type || value.kind !== "lambda") return value;
  const { start, end } = value;
  return { kind: "cast", value, type, start, end, at: start, atEnd: start };
}

export function lowerFunctionBody(context: Context, node: SyntaxNode): Node {
  const block = node.find("block");
  return block ? lowerBlock(context, block, false) : lowerChild(context, node, -1);
}

function withPrologue(prologue: Node[], body: Node): Node {
  if (prologue.length === 0) return body;
  if (body.kind === "block" && !body.yields)
    return { ...body, statements: [...prologue, ...body.statements] };
  return {
    kind: "block",
    statements: [...prologue, body],
    yields: true,
    start: body.start,
    end: body.end,
  };
}

export function lowerFunction(
  context: Context,
  node: SyntaxNode,
  owner: Owner | undefined,
): FunctionDeclaration {
  const lead = context.takeLead(node);
  const code = node.find("function_body");
  const written = readParameters(context, node.find("function_value_parameters"));
  const lowered: FunctionDeclaration = {
    kind: "function",
    ...declared(
      context,
      node,
      nameOf(context, node),
      lead,
      memberModifiers(lead, owner, code !== undefined),
    ),
    ...typeParametersOf(context, node),
    parameters: written.map(({ parameter }) => parameter),
  };
  const receiver = context.first(node).type;
  const result = context.typeIn(node) ?? (code?.find("=") ? undefined : primitiveRef("void"));
  if (receiver) lowered.receiver = receiver;
  if (lead?.context) lowered.context = lead.context;
  if (result) lowered.result = result;
  if (code) {
    lowered.body = context.addBody(() =>
      withPrologue(
        enterFunction(context, written, lead?.context),
        lowerFunctionBody(context, code),
      ),
    );
  }
  return lowered;
}

/** `own` and `parent` are the types that `this(…)` and `super(…)` construct. */
export function lowerSecondaryConstructor(
  context: Context,
  node: SyntaxNode,
  own: TypeRef,
  parent: TypeRef | undefined,
  hasCode: boolean,
): FunctionDeclaration {
  const written = readParameters(context, node.find("function_value_parameters"));
  const lowered: FunctionDeclaration = {
    kind: "function",
    form: "constructor",
    ...declared(context, node, context.first(node), context.takeLead(node)),
    name: CONSTRUCTOR,
    parameters: written.map(({ parameter }) => parameter),
  };
  if (!hasCode) return lowered;
  lowered.body = context.addBody(() => {
    const statements = enterFunction(context, written);
    const call = node.find("constructor_delegation_call");
    const type = call?.find("this") ? own : parent;
    if (call && type) statements.push(lowerDelegation(context, call, type));
    const block = node.find("block");
    return withPrologue(
      statements,
      block ? lowerBlock(context, block, false) : blockOf([], lowered),
    );
  });
  return lowered;
}

export function lowerDelegation(context: Context, node: SyntaxNode, type: TypeRef): Node {
  const { start: at, end: atEnd } = context.first(node);
  const given = lowerArguments(context, node.find("value_arguments"));
  return { kind: "new", form: "delegate", type, ...given, ...context.span(node), at, atEnd };
}

export function blockOf(statements: Node[], { start, end }: Span): Node {
  return { kind: "block", statements, start, end };
}

/** Code that nothing calls by name: an `init` block, or the top level of a script. */
export function initializer(
  context: Context,
  { start, end }: Span,
  lower: () => Node,
): FunctionDeclaration {
  const body = context.addBody(lower);
  const result = primitiveRef("void");
  return {
    kind: "function",
    form: "initializer",
    name: "",
    parameters: [],
    result,
    body,
    start,
    end,
    at: start,
    atEnd: start,
  };
}
