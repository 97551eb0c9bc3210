// The order of evidence: whether a callee's result must be used, and what says so.
import type { Unit } from "../../model/files.js";
import type { Span } from "../../model/span.js";
import type { Entry, FunctionList } from "../../model/vocabulary.js";
import { resultOfDeclaration, signatureOf } from "../calls/signature.js";
import type { Entity } from "../index/entity.js";
import type { Resolver } from "../resolver.js";
import { overriddenBy } from "../types/overrides.js";
import { sameType, withoutReference, type Type } from "../types/type.js";
import { isLeftAloneInFullMode, returnsReceiver } from "./full-mode.js";
import type { Facts, Knowledge, Listed } from "./knowledge.js";
import { inheritedListingsOf, listingsOf, listingsOfType, type Callee } from "./listings.js";
import { enclosingMarker, markedType, ownMarker } from "./marked.js";
import { declarationsOf } from "./markers.js";

export { showMarker } from "./marked.js";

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

/** The first answer wins. Inferred purity, which comes last, is asked apart: see `purityOfCall`. */
export function evidenceFor(question: Question): Evidence | undefined {
  const { knowledge, resolver } = question;
  const listingsIn = (facts: Facts): Listed<FunctionList>[] =>
    listingsOf(question, facts.functions, facts, resolver).filter(({ list }) => isDecisive(list));
  const configured = listingsIn(knowledge.configured);
  const stated = fromListings(configured, "configuration") ?? ownMarker(question);
  if (stated) return stated;
  const listings = listingsIn(knowledge.builtIn);
  const known = fromListings(listings, "library");
  const unlessDenied = (evidence: Evidence | undefined): Evidence | undefined =>
    evidence?.answer === "pure" && configured.length > 0 ? undefined : evidence;
  // A library's override may be listed precisely because it differs from what it overrides.
  // Being pure is no difference from a result that must be used.
  const overridden =
    listings.length === 0 || known?.answer === "pure" ? inherited(question) : undefined;
  return (
    (!known || overridden?.answer === "mustUse" ? unlessDenied(overridden) : undefined) ??
    enclosingMarker(question) ??
    (known?.answer === "ignorable" ? known : undefined) ??
    resultType(question) ??
    (known?.answer === "pure" ? undefined : known) ??
    platformMark(question) ??
    unlessDenied(known ?? knownOfOverridden(question)) ??
    fullMode(question) ??
    unlessDenied(madeToBeThrown(question))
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

/** The two that are no answers keep a wider pattern from calling the function pure. */
function isDecisive(list: FunctionList): boolean {
  return isAnswer(list) || list === "validates" || list === "impure";
}

function fromListings(
  listings: Listed<FunctionList>[],
  source: "configuration" | "library",
): Evidence | undefined {
  const first = listings.find(({ list }) => isDecisive(list));
  if (!first || !isAnswer(first.list)) return undefined;
  const where = source === "library" ? "known" : "listed in the configuration";
  const description = `${where} ${LIST_DESCRIPTIONS[first.list]}`;
  const { entry } = first;
  return { answer: first.list, source, description, reason: entry.reason, entry };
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
  let table = overriddenEvidence.get(knowledge);
  if (!table) overriddenEvidence.set(knowledge, (table = new WeakMap()));
  const evidence = resolver.memo.get(
    table,
    entity,
    "none",
    () => evidenceFor({ entity, knowledge, resolver }) ?? "none",
  );
  return evidence === "none" ? undefined : evidence;
}

/** References and pointers are other kinds of type, so only a result by value gets this far. */
function resultType(question: Question): Evidence | undefined {
  const { entity, result, knowledge, resolver } = question;
  const fromFacts = (type: Type, facts: Facts, where: string): Evidence | undefined => {
    const listings = listingsOfType(type, facts.types, facts, resolver);
    const entry = listings.find(({ list }) => list === "mustUse")?.entry;
    const description = `its result's type is ${where} as must-use`;
    return entry && { answer: "mustUse", source: "type", description, reason: entry.reason, entry };
  };
  const stated =
    result &&
    (fromFacts(result, knowledge.configured, "listed in the configuration") ??
      markedType(result, resolver));
  if (stated) return stated;
  if (entity && result && declarationsOf(entity, resolver).some((each) => each.has("generator")))
    return GENERATOR;
  const known = result && fromFacts(result, knowledge.builtIn, "known");
  return known && !(entity && handsBack(entity, resolver)) ? known : undefined;
}

const GENERATOR: Evidence = {
  answer: "mustUse",
  source: "type",
  description: "it is a generator",
  reason: "a generator runs only when it is iterated",
};

/** Whether a function gives its caller what the caller has already: an argument, or the receiver. */
function handsBack(entity: Entity, resolver: Resolver): boolean {
  const result = resultOfDeclaration(entity, resolver);
  const { receiver, parameters } = signatureOf(entity, resolver);
  const given = [...(receiver ? [receiver] : []), ...parameters.map(({ type }) => type)];
  if (result.kind === "variable" && given.some((type) => sameType(withoutReference(type), result)))
    return true;
  return entity.is("function") && returnsReceiver(entity, resolver);
}

function madeToBeThrown({ entity, result, knowledge, resolver }: Question): Evidence | undefined {
  if (!result || !entity?.is("function") || entity.declaration.form !== "constructor")
    return undefined;
  for (const facts of [knowledge.configured, knowledge.builtIn]) {
    const listings = listingsOfType(result, facts.types, facts, resolver);
    const entry = listings.find(({ list }) => list === "errors")?.entry;
    const description = "it makes an exception";
    if (entry)
      return { answer: "pure", source: "library", description, reason: entry.reason, entry };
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
