import type { Resolver } from "../../../analysis/resolver.js";
import { joinAll } from "../../../analysis/types/join.js";
import { resolveType } from "../../../analysis/types/resolve-type.js";
import { primitive, type ClassType, type Type } from "../../../analysis/types/type.js";
import { absoluteRef } from "../../../model/type-refs.js";
import { boxName, isPrimitive } from "../primitives.js";
import { boxed } from "./conversions.js";

/** The packages whose classes Kotlin compiles to the JDK's. */
const KOTLIN_BUILT_INS = ["kotlin", "kotlin.collections"];

const JDK_CLASSES = new Map([
  ["Any", "java.lang.Object"],
  ["Annotation", "java.lang.annotation.Annotation"],
  ["Entry", "java.util.Map.Entry"],
  ...[
    "String",
    "CharSequence",
    "Throwable",
    "Number",
    "Comparable",
    "Enum",
    "Cloneable",
    "Iterable",
  ].map((name): [string, string] => [name, `java.lang.${name}`]),
  ...["Iterator", "ListIterator", "Collection", "List", "Set", "Map"].map(
    (name): [string, string] => [name, `java.util.${name}`],
  ),
]);

export function normalise(type: Type, foreign: boolean, resolver: Resolver): Type | undefined {
  // The variable of a `catch` with several types has what they have in common.
  if (type.kind === "union") return joinAll(type.members, resolver);
  if (!foreign || type.kind !== "class") return undefined;
  const typeArguments = type.arguments.map((argument) => boxed(argument, resolver));
  const adopted = { ...type, arguments: typeArguments };
  const isBuiltIn = KOTLIN_BUILT_INS.includes(type.entity.namespace.qualifiedName);
  return (isBuiltIn && compiledForm(adopted, resolver)) || adopted;
}

function compiledForm(type: ClassType, resolver: Resolver): Type | undefined {
  const name = type.entity.name.replace(/^Mutable/, "");
  const [first] = type.arguments;
  if (name === "Array" && first) return { kind: "array", element: first };
  const element = name.replace(/Array$/, "").toLowerCase();
  if (isPrimitive(element)) {
    if (name.endsWith("Array")) return { kind: "array", element: primitive(element) };
    return type.nullable ? resolver.typeNamed(boxName(element)) : primitive(element);
  }
  const compiled = JDK_CLASSES.get(name);
  const found = compiled && resolveType(absoluteRef(compiled), type.entity, resolver);
  return found && found.kind === "class" ? { ...found, arguments: type.arguments } : undefined;
}
