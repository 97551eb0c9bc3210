import type { TypeParameter } from "../../model/declarations.js";
import { sameClass, type AliasEntity, type Entity, type TypeEntity } from "../index/entity.js";

export type Type =
  | UnknownType
  | ClassType
  | VariableType
  | FunctionType
  | (Qualifiers &
      (
        | { kind: "void" | "never" | "null" }
        | { kind: "primitive"; name: string }
        | { kind: "array"; element: Type; key?: Type; entries?: { key: string; type: Type }[] }
        | { kind: "pointer"; target: Type }
        | { kind: "reference"; target: Type; rvalue?: true }
        | { kind: "union" | "intersection"; members: Type[] }
        /** What a parameter pack is bound to. */
        | { kind: "pack"; members: Type[] }
        | { kind: "constant"; text: string }
        /** The receiver's type, until a call supplies it. */
        | { kind: "self" }
      ));

export interface Qualifiers {
  nullable?: boolean;
  const?: boolean;
  /** As a type argument, this or any supertype: `? super T`. */
  lower?: boolean;
  /** The alias that named it, if that carries annotations. */
  alias?: AliasEntity;
}

export type Cause =
  /** A type that is named, and whose declaration is not at hand. */
  | "unseen-type"
  | "unseen-supertype"
  /** A function, variable or member that nothing at hand declares. */
  | "undeclared"
  /** The code does not say: no declared type, a computed name, `mixed`. */
  | "untyped"
  /** It depends on a template's arguments. */
  | "dependent"
  /** A type argument that nothing constrains, or a wildcard. It fits anywhere. */
  | "free"
  | "no-overload"
  | "ambiguous"
  /** It led back to itself, or ran into a limit. */
  | "limit"
  | "unsupported";

export interface UnknownType extends Qualifiers {
  kind: "unknown";
  cause: Cause;
  /** For an unseen type, its name: qualified when an import says how. */
  name?: string;
  /** Tries again once type arguments are known, as `typename T::value_type` needs. */
  later?: (bindings: Bindings) => Type;
}

export interface ClassType extends Qualifiers {
  kind: "class";
  entity: TypeEntity;
  /** Empty when none were given. */
  arguments: readonly Type[];
  /** The enclosing class, when its type arguments matter to this one. */
  outer?: ClassType;
}

export interface VariableType extends Qualifiers {
  kind: "variable";
  parameter: TypeParameter;
  owner: Entity;
  /** It is being inferred for a call, so anything within its bounds fits it. */
  open?: boolean;
}

export interface FunctionType extends Qualifiers {
  kind: "function";
  receiver?: Type;
  parameters: Type[];
  result: Type;
  /** The function or closure that this value is known to be. */
  entity?: Entity;
}

export type Bindings = ReadonlyMap<TypeParameter, Type>;

export const NO_BINDINGS: Bindings = new Map();
export const VOID: Type = { kind: "void" };
export const NEVER: Type = { kind: "never" };
export const NULL: Type = { kind: "null" };
export const FREE = unknown("free");
export const LIMIT = unknown("limit");
export const UNTYPED = unknown("untyped");

export function unknown(cause: Cause, name?: string): UnknownType {
  return { kind: "unknown", cause, name };
}

export function primitive(name: string): Type {
  return { kind: "primitive", name };
}

export function isFree(type: Type): boolean {
  return type.kind === "unknown" && type.cause === "free";
}

export function isClass(type: Type, qualifiedName: string): boolean {
  return type.kind === "class" && type.entity.qualifiedName === qualifiedName;
}

export function withoutReference(type: Type): Type {
  return type.kind === "reference" ? withoutReference(type.target) : type;
}

export function nonNull(type: Type): Type {
  return type.nullable ? { ...type, nullable: false } : type;
}

export function orNull(type: Type): Type {
  return type.nullable ? type : { ...type, nullable: true };
}

export function nonConst(type: Type): Type {
  return type.const ? { ...type, const: false } : type;
}

/** The types directly inside a type. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "class":
      return type.outer ? [...type.arguments, type.outer] : type.arguments;
    case "array":
      return type.key ? [type.element, type.key] : [type.element];
    case "pointer":
    case "reference":
      return [type.target];
    case "function":
      return [...(type.receiver ? [type.receiver] : []), ...type.parameters, type.result];
    case "union":
    case "intersection":
    case "pack":
      return type.members;
    default:
      return [];
  }
}

export function someWithin(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || partsOf(type).some((part) => someWithin(part, test));
}

/** Qualifiers at the top are ignored. Unknown types are the same only when they have one name. */
export function sameType(first: Type, second: Type): boolean {
  if (first === second) return true;
  if (!sameHead(first, second)) return false;
  const others = partsOf(second);
  const parts = partsOf(first);
  return (
    parts.length === others.length &&
    parts.every((part, index) => {
      const other = others[index];
      return other !== undefined && !part.const === !other.const && sameType(part, other);
    })
  );
}

/** Whether two types are the same when what is inside them is left aside. */
export function sameHead(first: Type, second: Type): boolean {
  switch (first.kind) {
    case "class":
      return second.kind === "class" && sameClass(first.entity, second.entity);
    case "variable":
      return second.kind === "variable" && first.parameter === second.parameter;
    case "primitive":
      return second.kind === "primitive" && first.name === second.name;
    case "constant":
      return second.kind === "constant" && first.text === second.text;
    case "reference":
      return second.kind === "reference" && first.rvalue === second.rvalue;
    case "unknown":
      if (second.kind !== "unknown") return false;
      return isFree(first)
        ? isFree(second)
        : first.name !== undefined && first.name === second.name;
    default:
      return first.kind === second.kind;
  }
}
