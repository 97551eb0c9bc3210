import type { Entity } from "../../analysis/index/entity.js";
import { unitsMentioning } from "../../analysis/index/text-search.js";
import { markerAmong, resolveAnnotation } from "../../analysis/policy/markers.js";
import type { Resolver } from "../../analysis/resolver.js";
import type { Unit } from "../../model/files.js";
import { simpleName } from "../../model/names.js";
import type { DraftFix } from "../rule.js";
import type { CheckedFile } from "../support/checked-file.js";
import { insert } from "./position.js";

const habitByResolver = new WeakMap<Resolver, string | undefined>();

/** Adds the marker that the file uses on its functions, else the project's, else the language's own. */
export function addMarkerFix(entity: Entity, file: CheckedFile): DraftFix | undefined {
  const { declaration } = entity;
  const { lines, resolver, unit } = file;
  const { spelling } = resolver.semantics;
  // Another file's macro may not be defined in this one, so a built-in marker goes first.
  const marker =
    markerUsedIn(unit, true, resolver) ?? spelling?.builtInMarker ?? projectsMarker(file);
  if (!marker) return undefined;
  const at =
    declaration.start +
    (spelling?.beforeMarker?.(lines.text.slice(declaration.start, declaration.at)) ?? 0);
  const indent = lines.text.slice(lines.startOf(lines.lineAt(at)), at);
  // An annotation or a PHP attribute goes on a line of its own; a C++ attribute stays in front.
  const ownLine = indent.trim() === "" && !resolver.semantics.marksResultTypes;
  const gap = ownLine ? (/\r\n?|\n/.exec(lines.text)?.[0] ?? "\n") + indent : " ";
  // A declaration that a macro wrote has no text of its own to mark.
  const automatic =
    declaration.start < declaration.at || lines.text.startsWith(entity.parent?.name ?? "", at);
  return { kind: "repair", title: `Add ${marker}`, automatic, edits: [insert(at, marker + gap)] };
}

function markerUsedIn(unit: Unit, sameFile: boolean, resolver: Resolver): string | undefined {
  for (const entity of resolver.program.entitiesIn(unit)) {
    const marker =
      entity.is("function") &&
      markerAmong(entity.declaration.annotations, "mustUse", entity, resolver);
    if (!marker || marker.annotation.arguments) continue;
    const { annotation } = marker;
    if (annotation.macro) return annotation.macro;
    if (sameFile && resolver.semantics.spelling?.builtInMarker) return undefined;
    return resolver.semantics.spelling?.marker(
      sameFile ? annotation.name : resolveAnnotation(annotation, entity, resolver).name,
    );
  }
  return undefined;
}

function projectsMarker({ resolver, knowledge }: CheckedFile): string | undefined {
  if (!habitByResolver.has(resolver)) {
    const markers = [...knowledge.configured.markers, ...knowledge.builtIn.markers].filter(
      ({ meaning }) => meaning === "mustUse",
    );
    const units = markers.flatMap(({ pattern }) =>
      unitsMentioning(simpleName(pattern.name), resolver.symbols),
    );
    const used = (unit: Unit): string | undefined => markerUsedIn(unit, false, resolver);
    const example = units.find(used);
    habitByResolver.set(resolver, example && used(example));
  }
  return habitByResolver.get(resolver);
}
