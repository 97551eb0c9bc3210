// The evidence that markers give.
import type { MarkerMeaning } from "../../model/vocabulary.js";
import { resultOfDeclaration } from "../calls/signature.js";
import { sameClass, type Entity } from "../index/entity.js";
import { ownerOf } from "../index/scope.js";
import type { Resolver } from "../resolver.js";
import { definitionOf } from "../types/hierarchy.js";
import type { Type } from "../types/type.js";
import { spelledNameOf } from "./callee-names.js";
import type { Answer, Evidence, Question } from "./evidence.js";
import { declarationsOf, markerOn, reasonIn, type Marker } from "./markers.js";

const shown = new WeakMap<Marker["annotation"], string>();

/** A marker as its author spelled it. That takes reading the file, so it is done once. */
export function showMarker({ annotation, unit }: Marker): string {
  let spelling = annotation.macro ?? shown.get(annotation);
  if (spelling === undefined) {
    const written = unit.text()?.slice(annotation.start, annotation.end) ?? "";
    spelling = /^[@#[\w\\.:-]+/.exec(written)?.[0].replace(/^[#[]+/, "") || annotation.name;
    shown.set(annotation, spelling);
  }
  return spelling;
}

function fromMarker(
  entity: Entity,
  meaning: MarkerMeaning & Answer,
  resolver: Resolver,
  subject = "",
): Evidence | undefined {
  const marker = markerOn(entity, meaning, resolver);
  if (!marker) return undefined;
  return {
    answer: meaning,
    source: "marker",
    // Spelling it needs the file's text, which only a finding is worth reading for.
    get description(): string {
      return `${subject}marked ${showMarker(marker)}`;
    },
    reason: meaning === "mustUse" ? reasonIn(marker.annotation) : undefined,
    place: { unit: marker.unit, span: marker.annotation },
  };
}

export function ownMarker({ entity, resolver }: Question): Evidence | undefined {
  if (!entity || !declarationsOf(entity, resolver).some(isAnnotated)) return undefined;
  return (
    fromMarker(entity, "ignorable", resolver) ??
    fromMarker(entity, "mustUse", resolver) ??
    (markerOn(entity, "impure", resolver) ? undefined : fromMarker(entity, "pure", resolver))
  );
}

function isAnnotated(entity: Entity): boolean {
  return entity.declaration.annotations !== undefined;
}

export function enclosingMarker({ entity, resolver }: Question): Evidence | undefined {
  if (!entity) return undefined;
  const real = entity.standsFor ?? entity;
  const { semantics } = resolver.program.resolverOf(real.unit);
  const evidence =
    semantics.inheritsMarkers && real.parent
      ? resolver.memo.getWith(
          resolver.enclosingEvidence,
          real.parent,
          "none",
          markerAround,
          resolver,
        )
      : "none";
  return evidence === "none" ? immutableOwner(real, resolver) : evidence;
}

function markerAround(innermost: Entity, resolver: Resolver): Evidence | "none" {
  const around: Entity[] = [];
  for (let outer: Entity | undefined = innermost; outer; outer = outer.parent)
    if (!outer.is("function")) around.push(outer);
  for (const outer of [
    ...around,
    ...resolver.symbols.annotatedNamespaces(innermost.namespace.qualifiedName),
  ]) {
    const subject = `its ${outer.is("type") ? "class" : outer.parent ? "package" : "file"} is `;
    const evidence =
      fromMarker(outer, "ignorable", resolver, subject) ??
      fromMarker(outer, "mustUse", resolver, subject);
    if (evidence) return evidence;
  }
  return "none";
}

export function immutableOwner(entity: Entity, resolver: Resolver): Evidence | undefined {
  const owner = ownerOf(entity, resolver.program.resolverOf(entity.unit));
  if (
    !owner?.is("type") ||
    !entity.is("function") ||
    entity.declaration.form ||
    entity.has("static")
  )
    return undefined;
  const pure = markerOn(owner, "pure", resolver);
  const marker = pure ?? markerOn(owner, "immutable", resolver);
  if (!marker || markerOn(entity, "impure", resolver)) return undefined;
  const result = resultOfDeclaration(entity, resolver);
  if (
    !pure &&
    result.kind !== "self" &&
    (result.kind !== "class" || !sameClass(result.entity, owner))
  )
    return undefined;
  const place = { unit: marker.unit, span: marker.annotation };
  return {
    answer: "pure",
    source: "marker",
    description: `its class is marked ${showMarker(marker)}`,
    place,
  };
}

export function markedType(result: Type, resolver: Resolver): Evidence | undefined {
  if (!resolver.semantics.marksResultTypes) return undefined;
  for (const entity of [
    result.alias,
    result.kind === "class" ? definitionOf(result, resolver).entity : undefined,
  ]) {
    const evidence =
      entity &&
      markerOn(entity, "mustUse", resolver) &&
      fromMarker(
        entity,
        "mustUse",
        resolver,
        `its result's type ${spelledNameOf(entity, resolver).short} is `,
      );
    if (evidence) return Object.assign(evidence, { source: "type" });
  }
  return undefined;
}
