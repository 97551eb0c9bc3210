import type { Node } from "../../model/nodes.js";
import { annotatedOperator } from "../../model/outline.js";
import type { Body } from "../index/body.js";
import type { Entity } from "../index/entity.js";
import type { Resolver } from "../resolver.js";
import { knowledgeIn } from "./knowledge.js";
import { markerAmong } from "./markers.js";

/**
 * Whether a node is reported only for a marker on its callee, and no operator of its name has one.
 * That spares resolving nearly every assignment and stream output of a project.
 */
export function lacksOwnMarker(node: Node, { resolver, owner }: Body): boolean {
  const name = resolver.semantics.operatorNeedingMarker?.(node);
  if (name === undefined) return false;
  const { configured } = knowledgeIn(owner.unit, resolver);
  if (configured.functions.endingIn(name).length > 0) return false;
  let isMarked = resolver.markedOperators.get(name);
  if (isMarked === undefined)
    resolver.markedOperators.set(name, (isMarked = isMarkedAnywhere(name, resolver)));
  return !isMarked;
}

function isMarkedAnywhere(name: string, resolver: Resolver): boolean {
  const isMarked = (entity: Entity): boolean =>
    entity.name === name &&
    (["mustUse", "pure"] as const).some((meaning) =>
      markerAmong(entity.declaration.annotations, meaning, entity, resolver),
    );
  return resolver.symbols
    .unitsDeclaring(annotatedOperator(name))
    .some((unit) => resolver.program.entitiesIn(unit).some(isMarked));
}
