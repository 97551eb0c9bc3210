import type { Resolver } from "../../../analysis/resolver.js";
import { inputsOf } from "../../../analysis/types/fit.js";
import { joinAll } from "../../../analysis/types/join.js";
import { resolveType } from "../../../analysis/types/resolve-type.js";
import { primitive, type ClassType, type Type } from "../../../analysis/types/type.js";
import { absoluteRef } from "../../../model/type-refs.js";
import { JAVA_CLASS_OF, KOTLIN_PRIMITIVES } from "../../shared/jvm-types.js";
import { boxed } from "./conversions.js";

export function normalise(type: Type, foreign: boolean, resolver: Resolver): Type | undefined {
  // The variable of a `catch` with several types has what they have in common.
  if (type.kind === "union") return joinAll(type.members, resolver);
  if (foreign && type.kind === "function") {
    const parameters = inputsOf(type).map((input) => boxed(input, resolver));
    return { kind: "function", parameters, result: type.result };
  }
  if (!foreign || type.kind !== "class") return undefined;
  const typeArguments = type.arguments.map((argument) => boxed(argument, resolver));
  const adopted = { ...type, arguments: typeArguments };
  return compiledForm(adopted, resolver) ?? adopted;
}

/** What Kotlin compiles one of its built-in classes to. */
function compiledForm(type: ClassType, resolver: Resolver): Type | undefined {
  const name = type.entity.qualifiedName;
  const [first] = type.arguments;
  if (name === "kotlin.Array" && first) return { kind: "array", element: first };
  for (const [java, kotlin] of KOTLIN_PRIMITIVES) {
    if (name === `${kotlin}Array`) return { kind: "array", element: primitive(java) };
    if (name === kotlin && !type.nullable) return primitive(java);
  }
  const compiled = JAVA_CLASS_OF.get(name);
  const found = compiled && resolveType(absoluteRef(compiled), type.entity, resolver);
  return found && found.kind === "class" ? { ...found, arguments: type.arguments } : undefined;
}
