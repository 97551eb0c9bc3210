import {
  CONSTRUCTOR,
  type FieldDeclaration,
  type Parameter,
  type TypeDeclaration,
} from "../../../model/declarations.js";
import { simpleName } from "../../../model/names.js";
import { absoluteRef, namedRef, type TypeRef } from "../../../model/type-refs.js";
import { implicitSuper } from "./constructors.js";
import { blockOf, type Context } from "./context.js";
import {
  accessOf,
  functionsNamed,
  generatedConstructor,
  generatedFunction,
  generatedGetter,
} from "./generated.js";
import { addBody, type Owner } from "./members.js";
import { withPrefix } from "./modifiers.js";
import { arrayOf } from "./types.js";

export function addDefaultConstructor(context: Context, owner: Owner): void {
  const { type } = owner;
  if (functionsNamed(type, CONSTRUCTOR).length > 0) return;
  const constructor = generatedFunction(type, {
    name: CONSTRUCTOR,
    modifiers: type.form === "enum" ? ["private"] : accessOf(type),
  });
  constructor.body = addBody(context, [], () =>
    blockOf(implicitSuper(owner, type.at), { start: type.at, end: type.at }),
  );
  type.members.push(constructor);
}

export function addEnumMembers(type: TypeDeclaration): void {
  const own = namedRef(type.name);
  const parameters = [{ name: "name", type: absoluteRef("java.lang.String") }];
  type.members.push(
    generatedFunction(type, { name: "values", result: arrayOf(own), modifiers: ["static"] }),
    generatedFunction(type, { name: "valueOf", parameters, result: own, modifiers: ["static"] }),
  );
}

/** A record's instance fields are its components, in order. */
export function addRecordMembers(
  context: Context,
  type: TypeDeclaration,
  components: Parameter[],
): void {
  for (const field of components.map(fieldOfComponent)) {
    type.members.push(field);
    if (functionsNamed(type, field.name).some((method) => method.parameters.length === 0)) continue;
    const accessor = generatedGetter(context, field, field.name);
    type.members.push(withPrefix(accessor, [], field.annotations));
  }
  const signature = signatureOf(components);
  const constructors = functionsNamed(type, CONSTRUCTOR);
  if (!constructors.some(({ parameters }) => signatureOf(parameters) === signature)) {
    type.members.push(generatedConstructor(context, type, components, accessOf(type)));
  }
}

function fieldOfComponent(component: Parameter): FieldDeclaration {
  const { name, at = 0, type = { kind: "unknown" } } = component;
  const atEnd = at + name.length;
  const field: FieldDeclaration = {
    kind: "field",
    name,
    type: component.variadic ? arrayOf(type) : type,
    ...{ start: at, end: atEnd, at, atEnd },
  };
  return withPrefix(field, ["private", "final", "generated", "written"], component.annotations);
}

function signatureOf(parameters: Parameter[]): string {
  return parameters.map(({ type, variadic }) => erasedName(type) + (variadic ? "[]" : "")).join();
}

function erasedName(type: TypeRef | undefined): string {
  if (type?.kind === "array") return `${erasedName(type.element)}[]`;
  return type && "name" in type ? simpleName(type.name) : "";
}
