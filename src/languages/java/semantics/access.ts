import { isVisible } from "../../../analysis/calls/candidates.js";
import type { Site } from "../../../analysis/index/body.js";
import type { Entity } from "../../../analysis/index/entity.js";
import { levelsOf } from "../../../analysis/index/scope.js";
import { asInstanceOf, lineageOf, selfType } from "../../../analysis/types/hierarchy.js";
import type { ClassType, Type } from "../../../analysis/types/type.js";

/** The classes around a place, innermost first. */
export function enclosingClasses({ body: { owner, resolver } }: Site): ClassType[] {
  const classes: ClassType[] = [];
  for (const level of levelsOf(owner, resolver)) {
    if (level.kind !== "enclosing" || !level.entity.is("type")) continue;
    classes.push(selfType(level.entity, resolver));
  }
  return classes;
}

/** Whether code at `site` can use `entity` as a member of `receiver`. */
export function isUsable(entity: Entity, receiver: Type, site: Site): boolean {
  if (!entity.declaration.modifiers) return true;
  const isInherited = receiver.kind === "class" && receiver.entity !== entity.parent;
  if (isInherited && isNeverInherited(entity)) return false;
  return entity.has("protected") ? seesProtected(entity, site) : isVisible(entity, site);
}

function isNeverInherited(entity: Entity): boolean {
  const { parent } = entity;
  const inInterface = parent?.is("type") === true && parent.declaration.form === "interface";
  return entity.has("private") || (inInterface && entity.is("function") && entity.has("static"));
}

function seesProtected(entity: Entity, site: Site): boolean {
  const { owner, resolver } = site.body;
  const { parent } = entity;
  if (!parent || entity.namespace.qualifiedName === owner.namespace.qualifiedName) return true;
  return enclosingClasses(site).some(
    (type) => asInstanceOf(type, parent, resolver) ?? lineageOf(type, resolver).unseen.length > 0,
  );
}
