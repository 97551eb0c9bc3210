import type {
  Annotation,
  FieldDeclaration,
  FunctionDeclaration,
  Parameter,
  TypeDeclaration,
  TypeParameter,
} from "../../../../model/declarations.js";
import { simpleName } from "../../../../model/names.js";
import { absoluteRef, namedRef, type TypeRef } from "../../../../model/type-refs.js";
import type { Context } from "../context.js";
import {
  addUnlessWritten,
  generatedFunction,
  ownType,
  standingAt,
  type Signature,
} from "../generated.js";
import type { Owner } from "../members.js";
import { argumentOf, findLombok } from "./annotations.js";
import { addModifier, assignableFields, capitalise, parameterFor } from "./fields.js";

/** What a builder collects, and what it makes of that. */
interface Product {
  properties: Parameter[];
  result: TypeRef;
  typeParameters?: TypeParameter[];
}

/** `@Builder` and `@SuperBuilder` on a class, and `@Builder` on its constructors and methods. */
export function addBuilders(context: Context, { type, superclass }: Owner): void {
  const inheriting = findLombok(context, type.annotations, "experimental.SuperBuilder");
  const onClass = inheriting ?? findLombok(context, type.annotations, "Builder");
  const { typeParameters } = type;
  if (onClass) {
    const fields = assignableFields(type);
    for (const field of fields) addModifier(field, "written");
    const properties = fields.map(propertyOf);
    const product = { properties, result: ownType(type), typeParameters };
    const builder = addBuilder(context, type, onClass, product);
    if (inheriting && superclass?.kind === "named") {
      const name = `${superclass.name}.${simpleName(superclass.name)}Builder`;
      builder.supertypes ??= [namedRef(name, superclass.arguments)];
    }
  }
  for (const member of type.members.filter((member) => member.kind === "function")) {
    const annotation = findLombok(context, member.annotations, "Builder");
    if (annotation) addBuilder(context, type, annotation, productOf(type, member));
  }
}

function propertyOf(field: FieldDeclaration): Parameter {
  const { annotations } = field;
  return { ...parameterFor(field), ...(annotations && { annotations }) };
}

function productOf(type: TypeDeclaration, maker: FunctionDeclaration): Product {
  return {
    properties: maker.parameters,
    result: maker.result ?? ownType(type),
    typeParameters: maker.result ? maker.typeParameters : type.typeParameters,
  };
}

function addBuilder(
  context: Context,
  type: TypeDeclaration,
  annotation: Annotation,
  { properties, result, typeParameters }: Product,
): TypeDeclaration {
  const option = (name: string): string | undefined => argumentOf(annotation, name);
  const productName = "name" in result ? capitalise(simpleName(result.name)) : type.name;
  const builder = builderClass(type, option("builderClassName") ?? `${productName}Builder`);
  if (typeParameters) builder.typeParameters ??= typeParameters;
  const own = ownType(builder);
  const prefix = option("setterPrefix");
  for (const property of properties) {
    for (const setter of settersOf(context, property)) {
      const isPrefixed = prefix !== undefined && setter.parameters?.length !== 0;
      const name = isPrefixed ? prefix + capitalise(setter.name) : setter.name;
      const signature: Signature = { ...setter, name, result: { kind: "self" } };
      addUnlessWritten(builder, generatedFunction(type, signature));
    }
  }
  const build = { name: option("buildMethodName") ?? "build", result };
  addUnlessWritten(builder, generatedFunction(type, build));

  const name = option("builderMethodName") ?? "builder";
  const start = generatedFunction(type, { name, result: own, modifiers: ["static"] });
  if (typeParameters) start.typeParameters = typeParameters;
  if (name !== "") addUnlessWritten(type, start);
  if (option("toBuilder") === "true") {
    addUnlessWritten(type, generatedFunction(type, { name: "toBuilder", result: own }));
  }
  return builder;
}

/** The author may have written part of the builder. */
function builderClass(type: TypeDeclaration, name: string): TypeDeclaration {
  const written = type.members.find((member) => member.kind === "type" && member.name === name);
  if (written?.kind === "type") return written;
  const builder: TypeDeclaration = {
    kind: "type",
    form: "class",
    name,
    modifiers: ["static", "generated"],
    members: [],
    ...standingAt(type),
  };
  type.members.push(builder);
  return builder;
}

function settersOf(context: Context, property: Parameter): Signature[] {
  const { name, type = { kind: "unknown" } } = property;
  const singular = findLombok(context, property.annotations, "Singular");
  if (!singular) return [{ name, parameters: [{ name, type }] }];
  const parts = (type.kind === "named" && type.arguments) || [absoluteRef("java.lang.Object")];
  const whole = absoluteRef(
    parts.length === 2 ? "java.util.Map" : "java.lang.Iterable",
    parts.map((part) => (part.kind === "wildcard" ? part : { kind: "wildcard", bound: part })),
  );
  return [
    { name, parameters: [{ name, type: whole }] },
    { name: `clear${capitalise(name)}`, parameters: [] },
    {
      name: argumentOf(singular, "value") ?? singularOf(name),
      parameters: parts.map((part) => ({ name, type: part })),
    },
  ];
}

function singularOf(plural: string): string {
  return plural.replace(/ies$|(?<=ss|[sc]h|x|us)es$|s$/, (ending) => (ending === "ies" ? "y" : ""));
}
