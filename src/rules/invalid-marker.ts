import { isCopied } from "../analysis/flow/ownership.js";
import { resultOfDeclaration, signatureOf } from "../analysis/calls/signature.js";
import type { Body } from "../analysis/index/body.js";
import type { Entity, FunctionEntity } from "../analysis/index/entity.js";
import { spelledNameOf } from "../analysis/policy/callee-names.js";
import { evidenceFor, showMarker } from "../analysis/policy/evidence.js";
import { markerAmong, type Marker } from "../analysis/policy/markers.js";
import { overriddenBy } from "../analysis/types/overrides.js";
import { resolveType } from "../analysis/types/resolve-type.js";
import type { Type } from "../analysis/types/type.js";
import { nameSpan } from "../model/span.js";
import type { Draft, Note, Rule } from "./rule.js";
import type { CheckedFile } from "./support/checked-file.js";
import { declarationNote } from "./support/drafts.js";

export const invalidMarker: Rule = {
  name: "invalid-marker",
  summary: "A marker cannot mean anything where it stands, or contradicts another.",
  defaultLevel: "warning",
  *check(file) {
    for (const entity of file.entities) {
      if (entity.has("generated")) continue;
      const draft = entity.declaration.annotations && misplacedMustUse(entity, file);
      if (draft) yield draft;
      if (entity.is("function")) yield* mutatedCopies(entity, file);
    }
    yield* file.inEachBody((body) => (body.hasLambdas ? markedVoidClosures(body) : []));
  },
};

function misplacedMustUse(entity: Entity, file: CheckedFile): Draft | undefined {
  const { resolver } = file;
  const { annotations } = entity.declaration;
  const mustUse = entity.is("namespace")
    ? undefined
    : markerAmong(annotations, "mustUse", entity, resolver);
  if (!mustUse) return undefined;
  const draft = (fault: string, ...more: Note[]): Draft => ({
    span: nameSpan(entity.declaration),
    message: `'${spelledNameOf(entity, resolver).short}' is marked ${showMarker(mustUse)}, ${fault}`,
    notes: [markerNote(mustUse), ...more],
  });
  const rejected = rejectedPlace(entity, file);
  if (rejected) return draft(`which the language does not allow on ${rejected}`);
  if (entity.is("function") && returnsNothing(entity, file)) return draft("but it returns nothing");
  const ignorable = markerAmong(annotations, "ignorable", entity, resolver);
  if (ignorable)
    return draft(
      `and also ${showMarker(ignorable)}, which says the opposite`,
      markerNote(ignorable),
    );
  const lenient = ignorableOverridden(entity, file);
  return (
    lenient &&
    draft(
      "but it overrides a function whose result may be dropped",
      declarationNote(lenient, "this one is ignorable"),
    )
  );
}

function* markedVoidClosures(body: Body): Iterable<Draft> {
  for (const node of body.nodes) {
    if (node.kind !== "lambda" || !node.annotations || !node.result) continue;
    const marker = markerAmong(node.annotations, "mustUse", { node, body }, body.resolver);
    if (!marker || !isNothing(resolveType(node.result, { node, body }, body.resolver))) continue;
    yield {
      span: marker.annotation,
      message: `This closure is marked ${showMarker(marker)}, but it returns nothing`,
    };
  }
}

function isNothing(type: Type): boolean {
  return (type.kind === "void" && !type.nullable) || type.kind === "never";
}

function markerNote({ unit, annotation }: Marker): Note {
  return { unit, span: annotation, message: "marked here" };
}

function rejectedPlace({ declaration }: Entity, { resolver }: CheckedFile): string | undefined {
  const rejects = resolver.semantics.rejectsMarkerOn ?? [];
  if (declaration.kind === "type") return rejects.includes("type") ? "a class" : undefined;
  const form = declaration.kind === "function" ? declaration.form : undefined;
  if (form === "constructor" && rejects.includes("constructor")) return "a constructor";
  return (form === "getter" || form === "setter") && rejects.includes("accessor")
    ? "a property hook"
    : undefined;
}

function returnsNothing(entity: FunctionEntity, { resolver }: CheckedFile): boolean {
  const { result, form } = entity.declaration;
  // Where results need no declaring, a body without a `return` is no promise to return nothing.
  if (!result && form !== "destructor" && resolver.semantics.narrowing === "assignments")
    return false;
  return isNothing(resultOfDeclaration(entity, resolver));
}

function ignorableOverridden(
  entity: Entity,
  { resolver, knowledge }: CheckedFile,
): Entity | undefined {
  if (!resolver.semantics.inheritsMarkers) return undefined;
  const [nearest] = overriddenBy(entity, resolver).flatMap((overridden) => {
    const evidence = evidenceFor({ entity: overridden, knowledge, resolver });
    return evidence ? { overridden, evidence } : [];
  });
  return nearest?.evidence.answer === "ignorable" && nearest.evidence.source === "marker"
    ? nearest.overridden
    : undefined;
}

function* mutatedCopies(entity: FunctionEntity, { resolver }: CheckedFile): Iterable<Draft> {
  if (!entity.declaration.parameters.some((parameter) => parameter.annotations)) return;
  for (const { annotations, type, byReference, name, at } of signatureOf(entity, resolver)
    .parameters) {
    const marker = markerAmong(annotations, "mutatesOnly", entity, resolver);
    const copied = !byReference && isCopied(type, resolver);
    if (!marker || !copied) continue;
    yield {
      span: at === undefined ? marker.annotation : { start: at, end: at + name.length },
      message: `'${name}' is marked as an output, but it is a copy, so no caller sees a change to it`,
      notes: [markerNote(marker)],
    };
  }
}
