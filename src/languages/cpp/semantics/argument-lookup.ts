import type { Argument } from "../../../analysis/calls/invocation.js";
import { functionLiteralIn, typeOfArgument } from "../../../analysis/calls/match.js";
import type { Site } from "../../../analysis/index/body.js";
import type { Entity } from "../../../analysis/index/entity.js";
import type { Resolver } from "../../../analysis/resolver.js";
import { lineageOf } from "../../../analysis/types/hierarchy.js";
import { partsOf, type Type } from "../../../analysis/types/type.js";
import { FRIEND } from "../modifiers.js";
import { declaredIn } from "./namespaces.js";

/** The functions of a name in the namespaces of the arguments' classes, and those classes' friends. */
export function argumentDependent(name: string, given: Argument[], site: Site): Entity[] {
  const { body } = site;
  const { resolver } = body;
  const classes = new Set<Entity>();
  for (const argument of given)
    if (!functionLiteralIn(argument)) associate(typeOfArgument(argument, body), classes, resolver);
  const namespaces = new Set<string>();
  const found: Entity[] = [];
  for (const entity of classes) {
    namespaces.add(entity.namespace.qualifiedName);
    found.push(...entity.membersNamed(name).filter((member) => member.has(FRIEND)));
  }
  const query = { name, typesOnly: false, scope: site, resolver };
  for (const namespace of namespaces)
    found.push(...declaredIn(namespace, query).filter((entity) => entity.is("function")));
  return found;
}

function associate(type: Type, classes: Set<Entity>, resolver: Resolver): void {
  if (type.kind === "class") {
    for (const { entity } of lineageOf(type, resolver).ancestors) classes.add(entity);
    if (type.entity.parent?.is("type")) classes.add(type.entity.parent);
  }
  for (const part of partsOf(type)) associate(part, classes, resolver);
}
