import {
  CONSTRUCTOR,
  DESTRUCTOR,
  type Declaration,
  type FunctionDeclaration,
  type Modifier,
  type Parameter,
} from "../../../model/declarations.js";
import type { Local, Node } from "../../../model/nodes.js";
import { lastNameOf } from "../../../model/outline.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import * as cpp from "../modifiers.js";
import { conversionInFunction } from "./ambiguities.js";
import type { Lowering } from "./context.js";
import { lowerDeclaration } from "./declarations.js";
import { attributesOf, type Declarator } from "./declarators.js";
import { lowerMemberInitialisers } from "./initialisers.js";
import { operatorName, readName, type Name } from "./names.js";
import { declared, type Place } from "./place.js";
import { lowerStatement } from "./statements.js";
import { hasKeyword, UNKNOWN_REF, unlessInferred } from "./types.js";

export function lowerFunction(
  context: Lowering,
  node: SyntaxNode,
  child: SyntaxNode,
  declarator: Declarator,
  place: Place,
): FunctionDeclaration | undefined {
  if (!declarator.name || declarator.type.kind !== "function") return undefined;
  // `static Limit (max)();` reads as a constructor that returns a function.
  if (declarator.type.result.kind === "function") return undefined;
  const misread = conversionInFunction(context, node, declarator.name);
  const name = misread?.name ?? readName(context, declarator.name);
  const written = misread?.result ?? declarator.type.result;
  const modelName = modelNameOf(context, node, name, place);
  if (modelName === undefined) return undefined;
  const heading = {
    name: modelName,
    node,
    nameNode: name.node.type === "operator_cast" ? (name.node.children[0] ?? name.node) : name.node,
    modifiers: modifiersOf(context, node, declarator, name, place),
    attributes: attributesOf(context, node, child, declarator, place.friend),
  };
  const { parameters } = declarator;
  const result: FunctionDeclaration = {
    kind: "function",
    ...declared(context, place, heading),
    parameters,
  };
  if (modelName === CONSTRUCTOR) result.form = "constructor";
  else if (modelName === DESTRUCTOR) result.form = "destructor";
  else if (node.child("type")?.hasError || node.find("ERROR")) result.result = UNKNOWN_REF;
  else if (unlessInferred(written)) result.result = written;
  if (place.typeParameters?.length) result.typeParameters = place.typeParameters;
  if (name.qualifier) result.qualifier = name.qualifier;
  const body = lowerBody(context, node, declarator, ownerOf(name, place));
  if (body !== undefined) result.body = body;
  return result;
}

/** With no type before it, a name that is not its class's is a deduction guide or a macro's use. */
function modelNameOf(
  context: Lowering,
  node: SyntaxNode,
  name: Name,
  place: Place,
): string | undefined {
  if (name.node.type === "operator_cast") {
    const head = context.text(name.node).slice("operator".length);
    return operatorName(head.slice(0, head.indexOf("(")));
  }
  if (node.child("type") || name.name === DESTRUCTOR) return name.name;
  if (name.name === ownerOf(name, place)?.name) return CONSTRUCTOR;
  return node.child("body") ? name.name : undefined;
}

function ownerOf(name: Name, place: Place): Place["owner"] {
  return name.qualifier ? { name: lastNameOf(name.qualifier), bases: [] } : place.owner;
}

/** What follows `=` in a function's declaration. The grammar often takes it for a value. */
function endingOf(
  context: Lowering,
  node: SyntaxNode,
  { value }: Declarator,
): "pure" | "default" | "delete" | undefined {
  const written = value && context.text(value);
  if (written === "0" || node.find("pure_virtual_clause")) return "pure";
  if (written === "default" || node.find("default_method_clause")) return "default";
  return (written ?? node.find("delete_method_clause")) ? "delete" : undefined;
}

function modifiersOf(
  context: Lowering,
  node: SyntaxNode,
  declarator: Declarator,
  name: Name,
  place: Place,
): Modifier[] {
  const tail = declarator.function ?? node;
  const modifiers: Modifier[] = [];
  const overrides = hasKeyword(tail, "override");
  const isFinal = hasKeyword(tail, "final");
  if (hasKeyword(node, "static")) modifiers.push(place.owner ? "static" : "fileLocal");
  if ((hasKeyword(node, "virtual") || overrides) && !isFinal) modifiers.push("overridable");
  if (overrides || isFinal) modifiers.push("override");
  const ending = endingOf(context, node, declarator);
  if (ending === "pure") modifiers.push("abstract");
  if (hasKeyword(tail, "const")) modifiers.push("const");
  if (hasKeyword(tail, "&")) modifiers.push(cpp.ON_LVALUE);
  if (hasKeyword(tail, "&&")) modifiers.push(cpp.ON_RVALUE);
  if (tail.find("requires_clause")) modifiers.push(cpp.CONSTRAINED);
  if (hasKeyword(node, "explicit")) modifiers.push(cpp.EXPLICIT);
  if (ending === "delete") modifiers.push(cpp.DELETED, "generated");
  if (ending === "default") modifiers.push("generated");
  if (name.node.type === "operator_cast") modifiers.push(cpp.CONVERSION);
  if (place.typeParameters?.length === 0) modifiers.push(cpp.SPECIALISATION);
  return modifiers;
}

function lowerBody(
  context: Lowering,
  node: SyntaxNode,
  declarator: Declarator,
  owner: Place["owner"],
): number | undefined {
  const { parameters } = declarator;
  const defaulted = endingOf(context, node, declarator) === "default" ? node : undefined;
  const body = node.child("body") ?? node.find("try_statement") ?? defaulted;
  if (!body) return undefined;
  // What was left out before this function is not part of it.
  while (context.takeSkipped(node.start));
  return context.builder.addBody((): Node => {
    declareParameters(context, parameters, body);
    if (defaulted) return { kind: "block", statements: [], ...context.span(defaulted) };
    const list = node.find("field_initializer_list") ?? body.find("field_initializer_list");
    if (!list) return lowerStatement(context, body);
    const statements = lowerMemberInitialisers(context, list, owner);
    const code = lowerStatement(context, body);
    statements.push(...(code.kind === "block" ? code.statements : [code]));
    const start = Math.min(list.start, body.start);
    return { kind: "block", statements, ...context.span({ start, end: body.end }) };
  });
}

/** Gives the locals' indices. A lambda has no declaration, so its parameters carry their types. */
export function declareParameters(
  context: Lowering,
  parameters: Parameter[],
  body: SyntaxNode,
  withTypes = false,
): number[] {
  return parameters.map(({ name, at, type, annotations }, parameter) => {
    const local: Omit<Local, "body"> = { name, at: at ?? context.span(body).start, parameter };
    if (type?.kind === "reference") local.shared = true;
    if (withTypes && type) local.type = type;
    if (annotations) local.annotations = annotations;
    return context.builder.declare(local);
  });
}

/** Only a friend that is defined here is kept: any other has a declaration in its namespace. */
export function lowerFriend(
  context: Lowering,
  node: SyntaxNode,
  place: Place,
  into: Declaration[],
): void {
  const definition = node.find("function_definition");
  if (!definition) return;
  const modifiers: Modifier[] = ["static", cpp.FRIEND];
  const start = place.start ?? node.start;
  lowerDeclaration(context, definition, { ...place, modifiers, start, friend: node.start }, into);
}
