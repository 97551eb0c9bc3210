import { partsOf, unknown, type Bindings, type Type } from "./type.js";

/** Types in one type. Recursive generics could otherwise double at each step. */
const MAX_TYPE_SIZE = 400;

/** Rebuilds a type with each part replaced, and gives the same object if none was. */
export function mapParts(type: Type, map: (part: Type) => Type): Type {
  switch (type.kind) {
    case "class": {
      const typeArguments = mapAll(type.arguments, map);
      const outer = type.outer && map(type.outer);
      if (typeArguments === type.arguments && outer === type.outer) return type;
      return {
        ...type,
        arguments: typeArguments,
        outer: outer?.kind === "class" ? outer : undefined,
      };
    }
    case "array":
      return {
        ...type,
        element: map(type.element),
        key: type.key && map(type.key),
        entries: type.entries?.map(({ key, type }) => ({ key, type: map(type) })),
      };
    case "pointer": {
      const target = map(type.target);
      return target === type.target ? type : { ...type, target };
    }
    case "reference": {
      // A reference to a reference collapses.
      const target = map(type.target);
      if (target.kind !== "reference") return target === type.target ? type : { ...type, target };
      return type.rvalue ? target : { ...type, target: target.target };
    }
    case "function": {
      const parameters = [...mapAll(type.parameters, map)];
      return {
        ...type,
        receiver: type.receiver && map(type.receiver),
        parameters,
        result: map(type.result),
      };
    }
    case "union":
    case "intersection":
    case "pack":
      return { ...type, members: [...mapAll(type.members, map)] };
    default:
      return type;
  }
}

function mapAll(types: readonly Type[], map: (part: Type) => Type): readonly Type[] {
  if (types.length === 0) return types;
  const mapped = types.map(map);
  if (mapped.every((type, index) => type === types[index])) return types;
  if (!mapped.some((type) => type.kind === "pack")) return mapped;
  return mapped.flatMap((type) => (type.kind === "pack" ? type.members : type));
}

/** Replaces bound type variables, and `self` if it is given. */
export function substitute(type: Type, bindings: Bindings, self?: Type): Type {
  if (bindings.size === 0 && !self) return type;
  const isPlain =
    type.kind === "class"
      ? type.arguments.length === 0 && !type.outer
      : type.kind === "primitive" || type.kind === "void";
  return isPlain ? type : replaceIn(type, bindings, self);
}

function replaceIn(type: Type, bindings: Bindings, self: Type | undefined): Type {
  const replace = (part: Type): Type => {
    if (part.kind === "variable") return qualifiedLike(part, bindings.get(part.parameter));
    if (part.kind === "self") return qualifiedLike(part, self);
    if (part.kind === "unknown") return qualifiedLike(part, part.later?.(bindings));
    return mapParts(part, replace);
  };
  const result = replace(type);
  return result === type || roomLeft(result, MAX_TYPE_SIZE) > 0 ? result : unknown("limit");
}

function roomLeft(type: Type, room: number): number {
  let left = room - 1;
  for (const part of partsOf(type)) if (left > 0) left = roomLeft(part, left);
  return left;
}

/** `replacement` with the qualifiers that `original` adds: `T?` for `String` is `String?`. */
export function qualifiedLike(original: Type, replacement: Type | undefined): Type {
  if (!replacement) return original;
  if (!original.nullable && !original.const && !original.lower) return replacement;
  return {
    ...replacement,
    nullable: original.nullable || replacement.nullable,
    const: original.const || replacement.const,
    lower: original.lower || replacement.lower,
  };
}
