import type { Annotation } from "../../model/declarations.js";
import type { Unit } from "../../model/files.js";
import { simpleName } from "../../model/names.js";
import type { MarkerMeaning } from "../../model/vocabulary.js";
import type { Entity, TypeEntity } from "../index/entity.js";
import { entityOf, type Scope } from "../index/scope.js";
import type { Resolver } from "../resolver.js";
import { resolveType } from "../types/resolve-type.js";
import { knowledgeIn, type MarkerName } from "./knowledge.js";
import { matchesGlob, matchesName, type Pattern } from "./patterns.js";

/** Annotations on annotations that are followed. */
const MAX_META_DEPTH = 4;

export interface Marker {
  annotation: Annotation;
  /** The file that the annotation is written in. */
  unit: Unit;
}

export interface ResolvedAnnotation {
  /** Qualified where that can be told, and with any import alias undone. */
  name: string;
  /** Absent when the annotation's declaration cannot be seen. */
  entity?: TypeEntity;
}

/** A marker on any declaration of the entity. */
export function markerOn(
  entity: Entity,
  meaning: MarkerMeaning,
  resolver: Resolver,
): Marker | undefined {
  for (const declared of declarationsOf(entity, resolver)) {
    const marker = markerAmong(declared.declaration.annotations, meaning, declared, resolver);
    if (marker) return marker;
  }
  return undefined;
}

/** The entity, what it stands for, and every other declaration of that. */
export function declarationsOf(entity: Entity, resolver: Resolver): readonly Entity[] {
  if (entity.standsFor) return [entity, ...declarationsOf(entity.standsFor, resolver)];
  const own = resolver.program.resolverOf(entity.unit);
  return own.semantics.redeclarationsOf?.(entity, own) ?? [entity];
}

export function markerAmong(
  annotations: Annotation[] | undefined,
  meaning: MarkerMeaning,
  scope: Scope,
  resolver: Resolver,
): Marker | undefined {
  if (!annotations) return undefined;
  for (const annotation of annotations)
    if (meaningsOf(annotation, scope, resolver).includes(meaning))
      return { annotation, unit: entityOf(scope).unit };
  return undefined;
}

/** What an annotation means, by its own name or through the annotations on its declaration. */
export function meaningsOf(
  annotation: Annotation,
  scope: Scope,
  resolver: Resolver,
  depth = 0,
): MarkerMeaning[] {
  const known = resolver.markerMeanings;
  let meanings = depth === 0 ? known.get(annotation) : undefined;
  if (meanings) return meanings;
  const { name, entity } = resolveAnnotation(annotation, scope, resolver);
  meanings = listedMeanings(annotation, name, entityOf(scope).unit, resolver);
  if (meanings.length === 0 && entity && depth < MAX_META_DEPTH) {
    meanings = (entity.declaration.annotations ?? [])
      .flatMap((meta) => meaningsOf(meta, entity, resolver, depth + 1))
      .filter((meaning) => meaning !== "inert");
  }
  if (depth === 0) known.set(annotation, meanings);
  return meanings;
}

export function resolveAnnotation(
  annotation: Annotation,
  scope: Scope,
  resolver: Resolver,
): ResolvedAnnotation {
  const own = resolver.program.resolverOf(entityOf(scope).unit);
  const name = own.semantics.annotationName?.(annotation, scope, own);
  if (name !== undefined || annotation.name.startsWith("@"))
    return { name: name ?? annotation.name };
  const type = resolveType(
    { kind: "named", name: annotation.name, absolute: annotation.absolute },
    scope,
    own,
  );
  if (type.kind === "class") return { name: type.entity.qualifiedName, entity: type.entity };
  return { name: (type.kind === "unknown" && type.name) || annotation.name };
}

/** The user's markers go before the built-in ones, and one that names arguments before one that does not. */
function listedMeanings(
  annotation: Annotation,
  name: string,
  unit: Unit,
  resolver: Resolver,
): MarkerMeaning[] {
  const { configured, builtIn } = knowledgeIn(unit, resolver);
  for (const facts of [configured, builtIn]) {
    const names = [name, annotation.macro ?? name].map((written) => facts.fold(written));
    const matching = facts
      .markersNamed(names)
      .filter(({ pattern }) => matchesAnnotation(pattern, names, annotation));
    const detailed = matching.filter(({ pattern }) => pattern.details);
    const winners: MarkerName[] = detailed.length > 0 ? detailed : matching;
    if (winners.length > 0) return winners.map(({ meaning }) => meaning);
  }
  return [];
}

/** An unqualified pattern matches in any package. `Name(key=value)` and `Name(value)` ask for an argument. */
export function matchesAnnotation(
  pattern: Pattern,
  names: string[],
  annotation: Annotation,
): boolean {
  const anywhere = !pattern.rooted && !pattern.name.includes(".");
  if (!names.some((name) => matchesName(pattern, anywhere ? simpleName(name) : name))) return false;
  return (pattern.details ?? []).every((detail) => {
    const [, key, value = ""] = /^(?:(\w+)\s*=\s*)?"?(.*?)"?$/s.exec(detail) ?? [];
    return annotation.arguments?.some(
      (argument) => (!key || argument.name === key) && matchesGlob(value, argument.value),
    );
  });
}

/** What the author wrote in the marker to say why. */
export function reasonIn({ arguments: given = [] }: Annotation): string | undefined {
  const explains = ({ name }: { name?: string }): boolean =>
    /^(value|message|explanation|reason)?$/.test(name ?? "");
  return given.find(explains)?.value || undefined;
}
