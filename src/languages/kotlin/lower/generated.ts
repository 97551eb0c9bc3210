// The members that the compiler adds to a class.
import type {
  Declaration,
  Declared,
  FieldDeclaration,
  FunctionDeclaration,
  Modifier,
  Parameter,
  TypeDeclaration,
} from "../../../model/declarations.js";
import { absoluteRef, namedRef, type TypeRef } from "../../../model/type-refs.js";

export function ownType({ name, typeParameters }: TypeDeclaration): TypeRef {
  return namedRef(
    name,
    typeParameters?.map((parameter) => namedRef(parameter.name)),
  );
}

/** A generated member is shown at the name of what it was generated from. */
export function generatedFrom(
  { at, atEnd }: Declared,
  name: string,
  ...modifiers: Modifier[]
): Declared {
  return { name, modifiers: ["generated", ...modifiers], start: at, end: atEnd, at, atEnd };
}

function method(
  declared: Declared,
  parameters: Parameter[],
  result: TypeRef | undefined,
): FunctionDeclaration {
  return { kind: "function", ...declared, parameters, result };
}

export function dataMembers(type: TypeDeclaration, properties: FieldDeclaration[]): Declaration[] {
  const components = properties.map((property, position) =>
    method(
      generatedFrom(property, `component${position + 1}`, "kotlin:operator"),
      [],
      property.type,
    ),
  );
  const parameters = properties.map(({ name, type }): Parameter => ({
    name,
    type,
    optional: true,
  }));
  return [...components, method(generatedFrom(type, "copy"), parameters, ownType(type))];
}

export function enumMembers(type: TypeDeclaration): Declaration[] {
  const own = ownType(type);
  const name = { name: "value", type: absoluteRef("kotlin.String") };
  return [
    method(generatedFrom(type, "values", "static"), [], absoluteRef("kotlin.Array", [own])),
    method(generatedFrom(type, "valueOf", "static"), [name], own),
    {
      kind: "field",
      ...generatedFrom(type, "entries", "static", "final", "written"),
      type: absoluteRef("kotlin.enums.EnumEntries", [own]),
    },
  ];
}
