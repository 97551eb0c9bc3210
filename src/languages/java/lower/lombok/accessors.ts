import type {
  Annotation,
  FieldDeclaration,
  Modifier,
  TypeDeclaration,
} from "../../../../model/declarations.js";
import { primitiveRef } from "../../../../model/type-refs.js";
import { blockOf, type Context } from "../context.js";
import {
  addUnlessWritten,
  assignFields,
  generatedFunction,
  generatedGetter,
  ownType,
} from "../generated.js";
import { addBody } from "../members.js";
import { accessLevel, argumentOf, argumentsOf, findLombok } from "./annotations.js";
import { addModifier, capitalise, has, parameterFor } from "./fields.js";

/** A field's getter, setter and `with` method, as its annotations and its class's ask. */
export function addAccessors(
  context: Context,
  type: TypeDeclaration,
  field: FieldDeclaration,
): void {
  const isStatic = has(field, "static");
  const find = (name: string, ...implying: string[]): Annotation | undefined =>
    findLombok(context, field.annotations, name) ??
    (isStatic ? [] : [name, ...implying])
      .map((each) => findLombok(context, type.annotations, each))
      .find((found) => found !== undefined);
  const modifiersFor = (annotation: Annotation | undefined): Modifier[] | undefined => {
    const access = annotation && accessLevel(annotation, "value");
    return access && (isStatic ? [...access, "static"] : access);
  };
  const style = find("experimental.Accessors");
  const nameWith = (verb: string): string => accessorName(field, verb, style);

  const getter = modifiersFor(find("Getter", "Data", "Value"));
  if (getter) addUnlessWritten(type, generatedGetter(context, field, nameWith("get"), getter));

  const parameters = [parameterFor(field)];
  const wither = modifiersFor(find("With"));
  if (wither) {
    const signature = { name: nameWith("with"), parameters, result: ownType(type) };
    const modifiers: Modifier[] = [...wither, "const"];
    addUnlessWritten(type, generatedFunction(field, { ...signature, modifiers }));
  }

  const modifiers = modifiersFor(find("Setter", "Data"));
  if (!modifiers || has(field, "final")) return;
  const chains = (argumentOf(style, "chain") ?? argumentOf(style, "fluent")) === "true";
  const result = chains && !isStatic ? ownType(type) : primitiveRef("void");
  const setter = generatedFunction(field, { name: nameWith("set"), parameters, result, modifiers });
  const span = { start: field.at, end: field.at };
  setter.body = addBody(context, parameters, (locals) => {
    const statements = assignFields(parameters, locals, field.at);
    if (result.kind === "named") {
      statements.push({ kind: "jump", how: "return", value: { kind: "this", ...span }, ...span });
    }
    return blockOf(statements, span);
  });
  addUnlessWritten(type, setter);
  addModifier(field, "written");
}

function accessorName(field: FieldDeclaration, verb: string, style?: Annotation): string {
  const name = withoutPrefix(field.name, argumentsOf(style, "prefix"));
  if (argumentOf(style, "fluent") === "true" && verb !== "with") return name;
  const isBoolean = field.type?.kind === "primitive" && field.type.name === "boolean";
  if (!isBoolean) return verb + capitalise(name);
  return (verb === "get" ? "is" : verb) + capitalise(name.replace(/^is(?=\p{Lu})/u, ""));
}

function withoutPrefix(name: string, prefixes: string[]): string {
  for (const prefix of prefixes) {
    const rest = name.slice(prefix.length);
    const startsWord = !/\p{L}$/u.test(prefix) || /^\p{Lu}/u.test(rest);
    if (name.startsWith(prefix) && startsWord) return rest.charAt(0).toLowerCase() + rest.slice(1);
  }
  return name;
}
