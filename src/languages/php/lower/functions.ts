import {
  CONSTRUCTOR,
  DESTRUCTOR,
  type FunctionDeclaration,
  type Modifier,
  type Parameter,
} from "../../../model/declarations.js";
import type { LambdaNode, Local, Node } from "../../../model/nodes.js";
import { absoluteRef, primitiveRef, type TypeRef } from "../../../model/type-refs.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { annotationsOf, decorate } from "./annotations.js";
import { block, named, opaque } from "./build.js";
import { newFrame, type Context, type Frame } from "./context.js";
import type { Docblock } from "./docblock.js";
import { lowerExpression } from "./expressions.js";
import { methodName } from "./members.js";
import { lowerBody } from "./statements.js";
import { UNKNOWN } from "./type-scope.js";
import { declaredType } from "./types.js";
import { declareIn, lowerVariable, share, variableName } from "./variables.js";

/** Magic methods that return nothing, whether or not they say so. */
const RETURNS_NOTHING = /^__(?:clone|set|unset|wakeup|unserialize)$/i;

export function lowerFunction(
  context: Context,
  node: SyntaxNode,
  modifiers: Modifier[],
): FunctionDeclaration {
  const doc = context.docblockOf(node);
  const { scope, typeParameters } = doc.generics(context.scope);
  const frame = newFrame();
  return context.within(scope, frame, () => {
    const nameNode = node.child("name") ?? node;
    const written = context.text(nameNode);
    const name = node.type === "method_declaration" ? methodName(written) : written;
    const parameters = lowerParameters(context, node, doc);
    const declaration: FunctionDeclaration = {
      kind: "function",
      name,
      parameters,
      ...named(node, nameNode),
    };
    if (typeParameters.length > 0) declaration.typeParameters = typeParameters;
    if (node.child("body")) {
      declaration.body = context.bodies.addBody(() => {
        declareParameters(context, parameters, false);
        return withDefaults(context, node, lowerBody(context, node.child("body")));
      });
    }
    if (name === CONSTRUCTOR) declaration.form = "constructor";
    else if (name === DESTRUCTOR) declaration.form = "destructor";
    const result =
      name === CONSTRUCTOR
        ? undefined
        : (resultOf(context, node, doc) ?? impliedResult(declaration));
    if (result) declaration.result = result;
    const all: Modifier[] = frame.generator ? [...modifiers, "generator"] : [...modifiers];
    if (result && doc.all("return").length > 0 && !node.child("return_type"))
      all.push("documented");
    return decorate(declaration, all, annotationsOf(context, node, doc));
  });
}

function resultOf(context: Context, node: SyntaxNode, doc: Docblock): TypeRef | undefined {
  const written = node.child("return_type");
  const type = declaredType(context, written, doc.types(context.scope, "return")[0]);
  if (!context.frame.generator || written || type?.kind === "named") return type;
  // A generator is often documented as the array that it stands in for.
  return absoluteRef(
    "Generator",
    type?.kind === "array" ? [type.key ?? UNKNOWN, type.element] : undefined,
  );
}

function impliedResult({ name, form, body }: FunctionDeclaration): TypeRef | undefined {
  if (form === "destructor" || RETURNS_NOTHING.test(name)) return primitiveRef("void");
  return body === undefined ? UNKNOWN : undefined;
}

export function parameterNodes(node: SyntaxNode): SyntaxNode[] {
  return node.child("parameters")?.namedChildren ?? [];
}

export function lowerParameters(context: Context, node: SyntaxNode, doc: Docblock): Parameter[] {
  const documented = doc.typedNames("param", context.scope);
  return parameterNodes(node).map((written) => {
    const reference = written.find("by_ref");
    const nameNode = (reference ?? written).find("variable_name") ?? written;
    const name = variableName(context, nameNode);
    const parameter: Parameter = { name, at: nameNode.start };
    const own = context.docblockOf(written);
    const fromDoc =
      own.types(context.scope, "var")[0] ?? documented.find((tag) => tag.name === name)?.type;
    const type = declaredType(context, written.child("type"), fromDoc);
    if (type) parameter.type = type;
    if (written.child("default_value")) parameter.optional = true;
    if (written.type === "variadic_parameter") parameter.variadic = true;
    if (reference ?? written.child("reference_modifier")) parameter.byReference = true;
    const annotations = annotationsOf(context, written, own);
    if (annotations.length > 0) parameter.annotations = annotations;
    return parameter;
  });
}

/** A closure has no declaration, so its parameters carry their types themselves. */
export function declareParameters(
  context: Context,
  parameters: Parameter[],
  typed: boolean,
): number[] {
  return parameters.map(({ name, at = 0, type, variadic, byReference }, position) => {
    const local: Omit<Local, "body"> = { name, at, parameter: position };
    if (typed && (type || variadic))
      local.type = variadic ? { kind: "array", element: type ?? UNKNOWN } : type;
    if (byReference) local.shared = true;
    return declareIn(context, context.frame, local);
  });
}

/** A default value can construct an object, or hold a closure. */
function withDefaults(context: Context, node: SyntaxNode, body: Node): Node {
  const defaults = parameterNodes(node)
    .flatMap((parameter) => parameter.child("default_value") ?? [])
    .filter((value) => /\b(?:new|function)\b/i.test(context.text(value)))
    .map((value) => opaque(value, "value", "default", [lowerExpression(context, value)]));
  return defaults.length === 0 || body.kind !== "block"
    ? body
    : block(body, [...defaults, ...body.statements]);
}

export function lowerClosure(context: Context, node: SyntaxNode): Node {
  const isArrow = node.type === "arrow_function";
  const frame: Frame = isArrow ? { ...newFrame(), outer: context.frame } : newFrame();
  const used = node.find("anonymous_function_use_clause")?.namedChildren ?? [];
  const captures = used.map((variable) => capture(context, frame, variable));
  const doc = context.docblockOf(node);
  return context.within(context.scope, frame, () => {
    const parameters = declareParameters(context, lowerParameters(context, node, doc), true);
    const body = (isArrow ? lowerExpression : lowerBody)(context, node.child("body"));
    const lambda: LambdaNode = {
      kind: "lambda",
      parameters,
      body,
      start: node.start,
      end: node.end,
    };
    const result = resultOf(context, node, doc);
    const annotations = annotationsOf(context, node, doc);
    if (result) lambda.result = result;
    if (captures.length > 0) lambda.captures = captures;
    if (annotations.length > 0) lambda.annotations = annotations;
    if (frame.generator) lambda.generator = true;
    return lambda;
  });
}

/** `use (&$x)` shares the variable, and `use ($x)` declares a copy. */
function capture(context: Context, frame: Frame, node: SyntaxNode): Node {
  const written = node.find("variable_name") ?? node;
  const name = variableName(context, written);
  const value = lowerVariable(context, written);
  if (node.type === "by_ref" && value.kind === "local") {
    frame.variables.set(name, value.local);
    return share(context, value);
  }
  const local = declareIn(context, frame, { name, at: node.start });
  return { kind: "declare", local, value, start: node.start, end: node.end };
}
