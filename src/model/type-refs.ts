import type { Node } from "./nodes.js";

/** A type as it was written. The resolver turns it into a `Type`. */
export type TypeRef = TypeRefShape & {
  nullable?: true;
  const?: true;
  /** A pack expansion, as in `Ts...`. */
  pack?: true;
};

export type TypeRefShape =
  | NamedTypeRef
  /** `void`, `never` and `null` mean the same everywhere; other names are the language's own. */
  | { kind: "primitive"; name: string }
  /** `entries` are the elements whose keys are known, as in PHP's `array{id: int}`. */
  | { kind: "array"; element: TypeRef; key?: TypeRef; entries?: { key: string; type: TypeRef }[] }
  | { kind: "pointer"; target: TypeRef }
  | { kind: "reference"; target: TypeRef; rvalue?: true }
  | { kind: "function"; receiver?: TypeRef; parameters: TypeRef[]; result: TypeRef }
  | { kind: "union" | "intersection"; members: TypeRef[] }
  /** `?` and `*` have no bound; `? super T` and `in T` are `lower`. */
  | { kind: "wildcard"; bound?: TypeRef; lower?: true }
  /** The type of whatever the member is called on: PHP's `static` and `$this`. */
  | { kind: "self" }
  /** `auto` inside a larger type, as in `const auto&`. A bare `var` is an absent type instead. */
  | { kind: "inferred" }
  /** `decltype(expression)`. */
  | { kind: "typeOf"; expression: Node }
  /** A value among type arguments, as in `std::array<int, 4>`. */
  | { kind: "constant"; text: string }
  | { kind: "unknown" };

export interface NamedTypeRef {
  kind: "named";
  /** Segments are joined by `.` in every language. */
  name: string;
  arguments?: TypeRef[];
  /** The name starts at the root namespace, so no scope or import applies. */
  absolute?: true;
  /** The qualifier, when it is more than a name: `Outer<T>` in `Outer<T>::Inner`. */
  owner?: TypeRef;
}

export function namedRef(name: string, typeArguments?: TypeRef[]): TypeRef {
  return typeArguments
    ? { kind: "named", name, arguments: typeArguments }
    : { kind: "named", name };
}

export function absoluteRef(name: string, typeArguments?: TypeRef[]): TypeRef {
  const ref: NamedTypeRef = { kind: "named", name, absolute: true };
  if (typeArguments) ref.arguments = typeArguments;
  return ref;
}

export function primitiveRef(name: string): TypeRef {
  return { kind: "primitive", name };
}
