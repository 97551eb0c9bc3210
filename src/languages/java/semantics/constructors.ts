import { constructorsOf, isVisible, unseenMember } from "../../../analysis/calls/candidates.js";
import { unresolved } from "../../../analysis/calls/invocation.js";
import { Entity } from "../../../analysis/index/entity.js";
import type { Site } from "../../../analysis/index/body.js";
import type { Scope } from "../../../analysis/index/scope.js";
import type { Resolver } from "../../../analysis/resolver.js";
import {
  applyArguments,
  asType,
  findInside,
  resolveType,
} from "../../../analysis/types/resolve-type.js";
import type { Type } from "../../../analysis/types/type.js";
import { typeOf } from "../../../analysis/typing/expressions.js";
import { CONSTRUCTOR } from "../../../model/declarations.js";
import type { TypeRef } from "../../../model/type-refs.js";
import type { Groups } from "./methods.js";

export function constructorGroups(type: Type, site: Site): Groups {
  if (type.kind === "unknown") return [unseenMember(type, [type], CONSTRUCTOR)];
  if (type.kind !== "class") return [unresolved("unsupported")];
  const all = constructorsOf(type, site.body.resolver);
  return [all.filter(({ entity }) => entity && isVisible(entity, site))];
}

/** In `outer.new Inner()`, the name is looked up in the type of `outer`. */
export function resolveInnerClass(
  ref: TypeRef,
  scope: Scope,
  resolver: Resolver,
): Type | undefined {
  if (scope instanceof Entity || ref.kind !== "named") return undefined;
  const { node, body } = scope;
  if (node.kind !== "new" || node.type !== ref || !node.operand || node.form) return undefined;
  const found = findInside(typeOf(node.operand, body), ref.name, scope, resolver);
  const given = ref.arguments?.map((argument) => resolveType(argument, scope, resolver));
  return asType(applyArguments(found, given, resolver));
}
