// The order of evidence: whether a callee's result must be used, and what says so.
import type { Unit } from "../../model/files.js";
import type { Span } from "../../model/span.js";
import type { Entry, FunctionList, MarkerMeaning } from "../../model/vocabulary.js";
import { resultOfDeclaration } from "../calls/signature.js";
import { sameClass, type Entity } from "../index/entity.js";
import { ownerOf } from "../index/scope.js";
import type { Resolver } from "../resolver.js";
import { definitionOf } from "../types/hierarchy.js";
import { overriddenBy } from "../types/overrides.js";
import type { Type } from "../types/type.js";
import { spelledNameOf } from "./callee-names.js";
import { isLeftAloneInFullMode } from "./full-mode.js";
import type { Facts, Knowledge, Listed } from "./knowledge.js";
import { inheritedListingsOf, listingsOf, listingsOfType, type Callee } from "./listings.js";
import { markerOn, reasonIn, type Marker } from "./markers.js";

/** `tolerated` is ignorable outside `full` mode. The other three each have a rule of their own. */
export type Answer = "mustUse" | "status" | "pure" | "ignorable" | "tolerated";

export interface Evidence {
  answer: Answer;
  source: "configuration" | "marker" | "type" | "library" | "mode" | "inference";
  /** A phrase such as "marked @CheckReturnValue", for messages and `explain`. */
  description: string;
  /** The author's own words. */
  reason?: string;
  /** Where it is written, when that is in source code. */
  place?: { unit: Unit; span: Span };
  entry?: Entry;
}

/** All that the order of evidence looks at. */
export interface Question extends Callee {
  /** The call's result. Absent when the question is about a declaration alone. */
  result?: Type;
  knowledge: Knowledge;
  resolver: Resolver;
}

/** The first answer wins. Inferred purity, which comes last, is asked apart: see `judgeCall`. */
export function evidenceFor(question: Question): Evidence | undefined {
  const { knowledge } = question;
  const known = listed(question, knowledge.builtIn, "library");
  const excused = known?.answer === "ignorable" ? known : undefined;
  return (
    listed(question, knowledge.configured, "configuration") ??
    ownMarker(question) ??
    // A library's override may be listed precisely because it differs from what it overrides.
    (known ? undefined : inherited(question)) ??
    enclosingMarker(question) ??
    excused ??
    resultType(question) ??
    known ??
    knownOfOverridden(question) ??
    platformMark(question) ??
    fullMode(question)
  );
}

const LIST_DESCRIPTIONS: Record<Answer, string> = {
  mustUse: "as must-use",
  status: "as returning a status",
  pure: "as having no effect",
  ignorable: "as ignorable",
  tolerated: "as ignorable outside full mode",
};

function isAnswer(list: string): list is Answer {
  return list in LIST_DESCRIPTIONS;
}

function fromListings(
  listings: Listed<FunctionList>[],
  source: "configuration" | "library",
): Evidence | undefined {
  for (const { list, entry } of listings) {
    if (list === "validates" || list === "impure") return undefined;
    if (!isAnswer(list)) continue;
    const where = source === "library" ? "known" : "listed in the configuration";
    return {
      answer: list,
      source,
      description: `${where} ${LIST_DESCRIPTIONS[list]}`,
      reason: entry.reason,
      entry,
    };
  }
  return undefined;
}

function listed(
  question: Question,
  facts: Facts,
  source: "configuration" | "library",
): Evidence | undefined {
  return fromListings(listingsOf(question, facts.functions, facts, question.resolver), source);
}

/** Where overrides start afresh, what is known of a library's function still holds for the library's overrides. */
function knownOfOverridden(question: Question): Evidence | undefined {
  const { entity, resolver, knowledge } = question;
  if (!entity || resolver.semantics.inheritsMarkers || entity.unit.origin === "project")
    return undefined;
  const { builtIn } = knowledge;
  return fromListings(
    inheritedListingsOf(question, builtIn.functions, builtIn, resolver),
    "library",
  );
}

export function showMarker({ annotation, unit }: Marker): string {
  const written = unit.text()?.slice(annotation.start, annotation.end) ?? "";
  return (
    annotation.macro ??
    (/^[@#[\w\\.:-]+/.exec(written)?.[0].replace(/^[#[]+/, "") || annotation.name)
  );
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

function ownMarker({ entity, resolver }: Question): Evidence | undefined {
  if (!entity) return undefined;
  return (
    fromMarker(entity, "ignorable", resolver) ??
    fromMarker(entity, "mustUse", resolver) ??
    (markerOn(entity, "impure", resolver) ? undefined : fromMarker(entity, "pure", resolver))
  );
}

function inherited(question: Question): Evidence | undefined {
  const { entity, resolver } = question;
  if (!entity || !resolver.program.resolverOf(entity.unit).semantics.inheritsMarkers)
    return undefined;
  for (const overridden of overriddenBy(entity, resolver)) {
    const evidence = evidenceOfOverridden(overridden, question);
    if (evidence) return evidence;
  }
  return undefined;
}

const overriddenEvidence = new WeakMap<Knowledge, WeakMap<Entity, Evidence | "none">>();

function evidenceOfOverridden(
  entity: Entity,
  { knowledge, resolver }: Question,
): Evidence | undefined {
  const table = overriddenEvidence.get(knowledge) ?? new WeakMap<Entity, Evidence | "none">();
  overriddenEvidence.set(knowledge, table);
  const evidence = resolver.memo.get(
    table,
    entity,
    "none",
    () => evidenceFor({ entity, knowledge, resolver }) ?? "none",
  );
  return evidence === "none" ? undefined : evidence;
}

function enclosingMarker({ entity, resolver }: Question): Evidence | undefined {
  if (!entity) return undefined;
  const real = entity.standsFor ?? entity;
  const { semantics } = resolver.program.resolverOf(real.unit);
  if (!semantics.inheritsMarkers) return immutableOwner(real, resolver);
  const around: Entity[] = [];
  for (let outer = real.parent; outer; outer = outer.parent)
    if (!outer.is("function")) around.push(outer);
  for (const outer of [
    ...around,
    ...resolver.symbols.annotatedNamespaces(real.namespace.qualifiedName),
  ]) {
    const subject = `its ${outer.is("type") ? "class" : outer.parent ? "package" : "file"} is `;
    const evidence =
      fromMarker(outer, "ignorable", resolver, subject) ??
      fromMarker(outer, "mustUse", resolver, subject);
    if (evidence) return evidence;
  }
  return immutableOwner(real, resolver);
}

function immutableOwner(entity: Entity, resolver: Resolver): Evidence | undefined {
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

/** References and pointers are other kinds of type, so only a result by value gets this far. */
function resultType({ result, knowledge, resolver }: Question): Evidence | undefined {
  if (!result) return undefined;
  const fromFacts = (facts: Facts, where: string): Evidence | undefined => {
    const found = listingsOfType(result, facts.types, facts, resolver).find(
      ({ list }) => list === "mustUse",
    );
    const description = `its result's type is ${where} as must-use`;
    return (
      found && {
        answer: "mustUse",
        source: "type",
        description,
        reason: found.entry.reason,
        entry: found.entry,
      }
    );
  };
  return (
    fromFacts(knowledge.configured, "listed in the configuration") ??
    markedType(result, resolver) ??
    fromFacts(knowledge.builtIn, "known")
  );
}

function markedType(result: Type, resolver: Resolver): Evidence | undefined {
  if (!resolver.semantics.marksResultTypes) return undefined;
  for (const entity of [
    result.alias,
    result.kind === "class" ? definitionOf(result, resolver).entity : undefined,
  ]) {
    const evidence =
      entity &&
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

function platformMark({ entity, resolver }: Question): Evidence | undefined {
  const real = entity?.standsFor ?? entity;
  if (!real || !resolver.program.resolverOf(real.unit).semantics.platformRequires?.(real))
    return undefined;
  return {
    answer: "mustUse",
    source: "library",
    description: "its library requires its results to be used",
  };
}

function fullMode({ entity, resolver }: Question): Evidence | undefined {
  if (entity?.unit.origin !== "project") return undefined;
  const { mode } = resolver.program.settings.forFile(entity.unit.path, entity.unit.language);
  return mode === "full" && !isLeftAloneInFullMode(entity.standsFor ?? entity, resolver)
    ? FULL_MODE
    : undefined;
}

const FULL_MODE: Evidence = {
  answer: "mustUse",
  source: "mode",
  description: "declared in a file that is in full mode",
};
