import type { Type } from "./type.js";

/** A type for people to read, with simple names. */
export function showType(type: Type): string {
  return `${type.const ? "const " : ""}${showShape(type)}${type.nullable ? "?" : ""}`;
}

function showShape(type: Type): string {
  const list = (types: readonly Type[], separator = ", "): string =>
    types.map(showType).join(separator);
  switch (type.kind) {
    case "class": {
      const name = type.entity.name || "(anonymous)";
      return type.arguments.length > 0 ? `${name}<${list(type.arguments)}>` : name;
    }
    case "unknown":
      return type.name ?? "?";
    case "variable":
      return type.parameter.name;
    case "primitive":
      return type.name;
    case "constant":
      return type.text;
    case "array":
      return `${showType(type.element)}[]`;
    case "pointer":
      return `${showType(type.target)}*`;
    case "reference":
      return `${showType(type.target)}${type.rvalue ? "&&" : "&"}`;
    case "function": {
      const receiver = type.receiver ? `${showType(type.receiver)}.` : "";
      return `${receiver}(${list(type.parameters)}) -> ${showType(type.result)}`;
    }
    case "union":
      return list(type.members, " | ");
    case "intersection":
      return list(type.members, " & ");
    case "pack":
      return list(type.members);
    default:
      return type.kind;
  }
}
