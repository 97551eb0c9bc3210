// The JVM's types that Kotlin replaces with its own.
import type { Resolver } from "../../../analysis/resolver.js";
import { NEVER, VOID, orNull, type ClassType, type Type } from "../../../analysis/types/type.js";
import { KOTLIN_CLASS_OF, KOTLIN_PRIMITIVES } from "../../shared/jvm-types.js";

const FUNCTION_CLASS = /^kotlin\.(?:jvm\.functions\.)?Function\d+$/;
export const PRIMITIVE_CLASSES = new Set(KOTLIN_PRIMITIVES.values());

export function normalise(type: Type, foreign: boolean, resolver: Resolver): Type | undefined {
  switch (type.kind) {
    case "primitive":
      return resolver.typeNamed(KOTLIN_PRIMITIVES.get(type.name) ?? type.name);
    case "array":
      return arrayOf(type.element, resolver);
    case "class":
      return normaliseClass(type, foreign, resolver);
    default:
      return undefined;
  }
}

function arrayOf(element: Type, resolver: Resolver): Type {
  const name = element.kind === "class" && !element.nullable ? element.entity.qualifiedName : "";
  return PRIMITIVE_CLASSES.has(name)
    ? resolver.typeNamed(`${name}Array`)
    : resolver.typeNamed("kotlin.Array", [element]);
}

function normaliseClass(type: ClassType, foreign: boolean, resolver: Resolver): Type | undefined {
  const name = type.entity.qualifiedName;
  if (name === "kotlin.Unit") return VOID;
  if (name === "kotlin.Nothing") return NEVER;
  const result = type.arguments.at(-1);
  if (result && FUNCTION_CLASS.test(name))
    return { kind: "function", parameters: type.arguments.slice(0, -1), result };
  const own = foreign ? KOTLIN_CLASS_OF.get(name) : undefined;
  if (own === undefined) return undefined;
  const mapped = builtIn(own, type.arguments, resolver);
  // A box may be null, which also keeps `Integer[]` from becoming an `IntArray`.
  return PRIMITIVE_CLASSES.has(own) ? orNull(mapped) : mapped;
}

/** Like `Resolver.typeNamed`, and also finds the entry of a map. */
export function builtIn(name: string, typeArguments: readonly Type[], resolver: Resolver): Type {
  const [, outer, inner = ""] = /^(.*\.[A-Z]\w*)\.(\w+)$/.exec(name) ?? [];
  const entity =
    outer === undefined ? undefined : resolver.classNamed(outer)?.membersNamed(inner)[0];
  if (entity?.is("type")) return { kind: "class", entity, arguments: typeArguments };
  return resolver.typeNamed(name, typeArguments.length > 0 ? [...typeArguments] : undefined);
}

export function classOf(type: Type, resolver: Resolver): ClassType | undefined {
  let found: Type | undefined;
  if (type.kind === "function") found = resolver.typeNamed("kotlin.Function", [type.result]);
  else if (type.kind === "void" || type.kind === "null") found = resolver.rootType;
  return found?.kind === "class" ? found : undefined;
}
