// Building blocks for the members that the compiler or Lombok supplies. A generated member stands
// at the name of what it comes from, and its code has no extent.
import {
  CONSTRUCTOR,
  type FieldDeclaration,
  type FunctionDeclaration,
  type Modifier,
  type Parameter,
  type TypeDeclaration,
} from "../../../model/declarations.js";
import type { Node } from "../../../model/nodes.js";
import type { NamedSpan } from "../../../model/span.js";
import { namedRef, type TypeRef } from "../../../model/type-refs.js";
import { blockOf, type Context } from "./context.js";
import { addBody } from "./members.js";

/** A type as its own members name it: `Pair<A, B>`. */
export function ownType(type: Pick<TypeDeclaration, "name" | "typeParameters">): TypeRef {
  const typeArguments = type.typeParameters?.map((parameter) => namedRef(parameter.name));
  return namedRef(type.name, typeArguments);
}

export function standingAt({ at, atEnd }: NamedSpan): NamedSpan {
  return { start: at, end: atEnd, at, atEnd };
}

export interface Signature {
  name: string;
  parameters?: Parameter[];
  result?: TypeRef;
  modifiers?: Modifier[];
}

export function generatedFunction(origin: NamedSpan, signature: Signature): FunctionDeclaration {
  const { name, parameters = [], result, modifiers = [] } = signature;
  const generated: FunctionDeclaration = {
    kind: "function",
    name,
    parameters,
    modifiers: [...modifiers, "generated"],
    ...standingAt(origin),
  };
  if (result) generated.result = result;
  if (name === CONSTRUCTOR) generated.form = "constructor";
  return generated;
}

export function generatedGetter(
  context: Context,
  field: FieldDeclaration,
  name: string,
  modifiers: Modifier[] = [],
): FunctionDeclaration {
  const getter = generatedFunction(field, { name, result: field.type, modifiers });
  const span = { start: field.at, end: field.at };
  const value: Node = { kind: "name", name: field.name, ...span };
  getter.body = addBody(context, [], () =>
    blockOf([{ kind: "jump", how: "return", value, ...span }], span),
  );
  return getter;
}

/** A constructor that stores each parameter in the field of its name. */
export function generatedConstructor(
  context: Context,
  type: TypeDeclaration,
  parameters: Parameter[],
  modifiers: Modifier[],
): FunctionDeclaration {
  const constructor = generatedFunction(type, { name: CONSTRUCTOR, parameters, modifiers });
  constructor.body = addBody(context, parameters, (locals) =>
    blockOf(assignFields(parameters, locals, type.at), { start: type.at, end: type.at }),
  );
  return constructor;
}

/** `this.name = name`, for each parameter. */
export function assignFields(parameters: Parameter[], locals: number[], at: number): Node[] {
  const span = { start: at, end: at };
  return locals.map((local, index) => {
    const name = parameters[index]?.name ?? "";
    const target: Node = { kind: "member", object: { kind: "this", ...span }, name, ...span };
    const value: Node = { kind: "local", local, ...span };
    return { kind: "assign", operator: "=", target, value, at, atEnd: at, ...span };
  });
}

export function functionsNamed(type: TypeDeclaration, name: string): FunctionDeclaration[] {
  return type.members.filter(
    (member): member is FunctionDeclaration => member.kind === "function" && member.name === name,
  );
}

/** Adds a member, unless the author wrote one of that name and number of parameters. */
export function addUnlessWritten(type: TypeDeclaration, member: FunctionDeclaration): void {
  const isWritten = functionsNamed(type, member.name).some(
    (other) => other.parameters.length === member.parameters.length,
  );
  if (!isWritten) type.members.push(member);
}

export function accessOf(type: TypeDeclaration): Modifier[] {
  const access = ["private", "protected", "package"];
  return type.modifiers?.filter((modifier) => access.includes(modifier)) ?? [];
}
