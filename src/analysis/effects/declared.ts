import type { Entry, FunctionList } from "../../model/vocabulary.js";
import type { Entity } from "../index/entity.js";
import { bodiesOfAll } from "../policy/full-mode.js";
import type { Facts, Knowledge } from "../policy/knowledge.js";
import { listingsOf, type Callee } from "../policy/listings.js";
import { immutableOwner } from "../policy/marked.js";
import { markerOn } from "../policy/markers.js";
import type { Resolver } from "../resolver.js";
import { overriddenBy } from "../types/overrides.js";

/** What the configuration, a marker or library knowledge says that a function does. */
export interface DeclaredEffect {
  kind: "pure" | "validates" | "impure" | "mutatesOnly";
  entry?: Entry;
}

const KINDS: Partial<Record<FunctionList, DeclaredEffect["kind"]>> = {
  pure: "pure",
  validates: "validates",
  impure: "impure",
  status: "impure",
  mutatesOnly: "mutatesOnly",
};

export function declaredEffectOf(
  callee: Callee,
  knowledge: Knowledge,
  resolver: Resolver,
): DeclaredEffect | undefined {
  const { entity } = callee;
  const own = (each: Callee): DeclaredEffect | undefined =>
    listed(each, knowledge.configured, resolver) ?? (each.entity && marked(each.entity, resolver));
  const found = own(callee) ?? listed(callee, knowledge.builtIn, resolver);
  if (found || !entity) return found;
  const { inheritsMarkers } = resolver.program.resolverOf(entity.unit).semantics;
  for (const overridden of overriddenBy(entity, resolver)) {
    const other = { entity: overridden, count: callee.count };
    const promised = inheritsMarkers ? own(other) : undefined;
    // What is known of a library says less about an override than the override's own code does.
    const known = promised ?? listed(other, knowledge.builtIn, resolver);
    if (known) return promised ?? (bodiesOfAll(entity, resolver).length > 0 ? undefined : known);
  }
  return undefined;
}

function listed(callee: Callee, facts: Facts, resolver: Resolver): DeclaredEffect | undefined {
  for (const { list, entry, pattern } of listingsOf(callee, facts.functions, facts, resolver)) {
    const kind = KINDS[list];
    if (kind === "pure" && pattern.wildcard && existsForEffect(callee, resolver)) continue;
    if (kind) return { kind, entry };
  }
  return undefined;
}

/** A wildcard over a class or package is not about these. */
function existsForEffect({ entity }: Callee, resolver: Resolver): boolean {
  if (!entity?.is("function")) return false;
  const { result, form } = entity.declaration;
  if (form) return false;
  if (!result || resolver.typeWrittenIn(result, entity).kind === "void") return true;
  return markerOn(entity, "ignorable", resolver) !== undefined;
}

function marked(entity: Entity, resolver: Resolver): DeclaredEffect | undefined {
  if (markerOn(entity, "impure", resolver)) return { kind: "impure" };
  if (markerOn(entity, "pure", resolver) ?? immutableOwner(entity, resolver))
    return { kind: "pure" };
  return undefined;
}
