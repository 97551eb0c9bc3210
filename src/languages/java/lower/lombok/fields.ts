import type {
  Declared,
  FieldDeclaration,
  Modifier,
  Parameter,
  TypeDeclaration,
} from "../../../../model/declarations.js";

export function has(declared: Declared, modifier: Modifier): boolean {
  return declared.modifiers?.includes(modifier) ?? false;
}

export function addModifier(declared: Declared, modifier: Modifier): void {
  if (!has(declared, modifier)) declared.modifiers = [...(declared.modifiers ?? []), modifier];
}

export function fieldsOf(type: TypeDeclaration): FieldDeclaration[] {
  return type.members.filter((member) => member.kind === "field");
}

/** The fields that a constructor or a builder can give a value to. */
export function assignableFields(type: TypeDeclaration): FieldDeclaration[] {
  const isFixed = (field: FieldDeclaration): boolean =>
    has(field, "final") &&
    field.body !== undefined &&
    !field.annotations?.some(({ name }) => name.endsWith("Default"));
  return fieldsOf(type).filter((field) => !has(field, "static") && !isFixed(field));
}

export function parameterFor({ name, type, at }: FieldDeclaration): Parameter {
  return { name, type: type ?? { kind: "unknown" }, at };
}

export function capitalise(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
