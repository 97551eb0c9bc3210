import { absoluteRef, primitiveRef, type TypeRef } from "../../../model/type-refs.js";
import type { Names } from "./names.js";

/** What a name in a type can mean at one place. */
export interface TypeScope {
  names: Names;
  /** `@template` parameters and `@phpstan-type` aliases. */
  local: ReadonlyMap<string, TypeRef>;
  self?: TypeRef;
  parent?: TypeRef;
}

export const UNKNOWN: TypeRef = { kind: "unknown" };
export const ANY_ARRAY: TypeRef = { kind: "array", element: UNKNOWN };
export const STATIC: TypeRef = { kind: "self" };

/** The generic type of `Foo::class`. Its name is one that no class can have. */
export const CLASS_STRING = "class-string";

const PRIMITIVES = "bool callable false float int mixed never null object string true void";

const BUILT_IN = new Map<string, TypeRef>([
  ...PRIMITIVES.split(" ").map((name): [string, TypeRef] => [name, primitiveRef(name)]),
  ["array", ANY_ARRAY],
  ["iterable", ANY_ARRAY],
  ["static", STATIC],
]);

/** A type that the language itself names, in any letter case. */
export function keywordType(written: string, scope: TypeScope): TypeRef | undefined {
  const word = written.toLowerCase();
  if (word === "self") return scope.self ?? UNKNOWN;
  if (word === "parent") return scope.parent ?? UNKNOWN;
  return BUILT_IN.get(word);
}

export function typeNamed(written: string, scope: TypeScope): TypeRef {
  return keywordType(written, scope) ?? absoluteRef(scope.names.ofClass(written));
}

export function isPrimitive(type: TypeRef | undefined, ...names: string[]): boolean {
  return type?.kind === "primitive" && names.includes(type.name);
}

export function alternativesOf(type: TypeRef): TypeRef[] {
  return type.kind === "union" ? type.members : [type];
}

/** Flat, without repeats, and with `null` as the flag `nullable`. */
export function unionOf(types: TypeRef[]): TypeRef {
  if (types.length === 1 && types[0]) return types[0];
  const distinct = new Map<string, TypeRef>();
  let nullable = types.some((type) => type.nullable);
  for (const type of types.flatMap(alternativesOf)) {
    if (type.kind === "unknown" || isPrimitive(type, "mixed")) return type;
    if (isPrimitive(type, "null", "void")) nullable = true;
    else if (!isPrimitive(type, "never")) distinct.set(JSON.stringify(type), type);
  }
  const members = [...distinct.values()];
  if (!members[0]) return types[0] ?? UNKNOWN;
  const union: TypeRef = members.length === 1 ? members[0] : { kind: "union", members };
  return nullable ? { ...union, nullable: true } : union;
}
