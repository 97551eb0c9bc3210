import type { Node } from "../../../model/nodes.js";
import type { Body } from "../../../analysis/index/body.js";
import { enclosingType, type Scope } from "../../../analysis/index/scope.js";
import type { Resolver } from "../../../analysis/resolver.js";
import { selfType, supertypesOf } from "../../../analysis/types/hierarchy.js";
import { isClass, nonNull, UNTYPED, type Type } from "../../../analysis/types/type.js";
import { meaningOf } from "../../../analysis/typing/expressions.js";
import { CLASS_STRING } from "../lower/type-scope.js";

/** These say that a value may be an object, and not of which class. */
const OPEN_TYPES = new Set(["mixed", "object", "callable"]);

export function isVague(type: Type): boolean {
  return type.kind === "unknown" || (type.kind === "primitive" && OPEN_TYPES.has(type.name));
}

export function alternativesOf(type: Type): Type[] {
  return type.kind === "union" ? type.members.flatMap(alternativesOf) : [nonNull(type)];
}

/**
 * The objects that a value may be. Using a member of `null`, `false` or an array is an error, so
 * in code that runs they are not among them. Never empty.
 */
export function objectsOf(type: Type, resolver: Resolver): Type[] {
  const objects = alternativesOf(type).flatMap((part): Type[] => {
    if (part.kind === "function") return [resolver.typeNamed("Closure")];
    if (part.kind === "primitive") return isVague(part) ? [UNTYPED] : [];
    if (part.kind === "class" && isClass(part, CLASS_STRING))
      return part.arguments[0] ? objectsOf(part.arguments[0], resolver) : [UNTYPED];
    return ["class", "intersection", "variable", "unknown"].includes(part.kind) ? [part] : [];
  });
  return objects.length > 0 ? objects : [UNTYPED];
}

/** The objects, or classes, that stand before `->` or `::`. */
export function receiversOf(object: Node, body: Body): Type[] {
  const meaning = meaningOf(object, body);
  return meaning.kind === "namespace" ? [UNTYPED] : objectsOf(meaning.type, body.resolver);
}

export function typeOfThis(scope: Scope, resolver: Resolver): Type {
  const owner = enclosingType(scope, resolver);
  return owner ? selfType(owner, resolver) : UNTYPED;
}

/** Lowering labels `parent` with its name, since traits are among the supertypes too. */
export function typeOfParent(label: string | undefined, { owner, resolver }: Body): Type {
  const type = enclosingType(owner, resolver);
  const written = type?.declaration.supertypes ?? [];
  const position = written.findIndex((ref) => ref.kind === "named" && ref.name === label);
  return (type && supertypesOf(type, resolver)[position]) ?? UNTYPED;
}
