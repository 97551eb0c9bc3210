import {
  CONSTRUCTOR,
  type Annotation,
  type FieldDeclaration,
  type Modifier,
  type TypeDeclaration,
} from "../../../../model/declarations.js";
import { simpleName } from "../../../../model/names.js";
import { absoluteRef } from "../../../../model/type-refs.js";
import type { Context } from "../context.js";
import {
  functionsNamed,
  generatedConstructor,
  generatedFunction,
  ownType,
  standingAt,
} from "../generated.js";
import type { Owner } from "../members.js";
import { addAccessors } from "./accessors.js";
import { accessLevel, argumentOf, findLombok } from "./annotations.js";
import { addBuilders } from "./builders.js";
import { addModifier, assignableFields, fieldsOf, has, parameterFor } from "./fields.js";

/** The annotations that add the field `log`, and its type. */
const LOGGERS = new Map([
  ["extern.slf4j.Slf4j", "org.slf4j.Logger"],
  ["extern.slf4j.XSlf4j", "org.slf4j.ext.XLogger"],
  ["extern.java.Log", "java.util.logging.Logger"],
  ["extern.log4j.Log4j", "org.apache.log4j.Logger"],
  ["extern.log4j.Log4j2", "org.apache.logging.log4j.Logger"],
  ["extern.apachecommons.CommonsLog", "org.apache.commons.logging.Log"],
  ["extern.jbosslog.JBossLog", "org.jboss.logging.Logger"],
  ["extern.flogger.Flogger", "com.google.common.flogger.FluentLogger"],
]);

export function addLombokMembers(context: Context, owner: Owner): void {
  const { type } = owner;
  applyDefaults(context, type);
  for (const field of fieldsOf(type)) addAccessors(context, type, field);
  addConstructors(context, type);
  addBuilders(context, owner);
  for (const [annotation, logger] of LOGGERS) {
    if (!findLombok(context, type.annotations, annotation)) continue;
    const modifiers: Modifier[] = ["private", "static", "final", "generated", "written"];
    const log = { name: "log", type: absoluteRef(logger), modifiers };
    type.members.push({ kind: "field", ...log, ...standingAt(type) });
  }
}

/** The modifiers that `@Value`, `@FieldDefaults` and `@UtilityClass` imply. */
function applyDefaults(context: Context, type: TypeDeclaration): void {
  if (findLombok(context, type.annotations, "experimental.UtilityClass")) {
    for (const member of type.members) addModifier(member, "static");
  }
  const isValue = findLombok(context, type.annotations, "Value") !== undefined;
  const defaults = findLombok(context, type.annotations, "experimental.FieldDefaults");
  const makeFinal = isValue || argumentOf(defaults, "makeFinal") === "true";
  const level = isValue ? "PRIVATE" : simpleName(argumentOf(defaults, "level") ?? "");
  for (const field of fieldsOf(type).filter((field) => !has(field, "static"))) {
    const isExempt = findLombok(context, field.annotations, "experimental.NonFinal");
    if (makeFinal && !isExempt) addModifier(field, "final");
    if (level === "PRIVATE" && field.modifiers) {
      field.modifiers = field.modifiers.map((each) => (each === "package" ? "private" : each));
    }
  }
}

function addConstructors(context: Context, type: TypeDeclaration): void {
  const find = (name: string): Annotation | undefined =>
    findLombok(context, type.annotations, name);
  const all = assignableFields(type);
  const required = all.filter(
    (field) =>
      field.body === undefined &&
      (has(field, "final") || findLombok(context, field.annotations, "NonNull")),
  );
  const add = (annotation: Annotation | undefined, fields: FieldDeclaration[]): void => {
    if (annotation) addConstructor(context, type, annotation, fields);
  };
  add(find("NoArgsConstructor"), []);
  add(find("RequiredArgsConstructor"), required);
  add(find("AllArgsConstructor"), all);
  // These supply a constructor only to a class that has none.
  if (functionsNamed(type, CONSTRUCTOR).length > 0) return;
  const needsAll = find("Builder") ?? find("Value");
  add(needsAll ?? find("Data"), needsAll ? all : required);
}

function addConstructor(
  context: Context,
  type: TypeDeclaration,
  annotation: Annotation,
  fields: FieldDeclaration[],
): void {
  const access = accessLevel(annotation, "access");
  if (!access) return;
  for (const field of fields) addModifier(field, "written");
  const parameters = fields.map(parameterFor);
  const name = argumentOf(annotation, "staticName") ?? argumentOf(annotation, "staticConstructor");
  type.members.push(generatedConstructor(context, type, parameters, name ? ["private"] : access));
  if (!name) return;
  const modifiers: Modifier[] = [...access, "static"];
  const factory = generatedFunction(type, { name, parameters, result: ownType(type), modifiers });
  if (type.typeParameters) factory.typeParameters = type.typeParameters;
  type.members.push(factory);
}
