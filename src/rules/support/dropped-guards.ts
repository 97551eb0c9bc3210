import { guardKindOf, type GuardKind } from "../../analysis/effects/guards.js";
import type { Body } from "../../analysis/index/body.js";
import type { Entity } from "../../analysis/index/entity.js";
import { calleesOf } from "../../analysis/policy/callees.js";
import type { Evidence } from "../../analysis/policy/evidence.js";
import { bodyOfAny } from "../../analysis/policy/full-mode.js";
import type { Judgement } from "../../analysis/policy/judgement.js";
import { knowledgeIn } from "../../analysis/policy/knowledge.js";
import { listingsOf } from "../../analysis/policy/listings.js";
import { unknown } from "../../analysis/types/type.js";
import { returnedBy } from "../../analysis/typing/lambdas.js";
import { qualifierOf } from "../../model/names.js";

const EVIDENCE: Record<GuardKind, Evidence> = {
  guard: {
    answer: "mustUse",
    source: "library",
    description: "it makes a guard",
    reason: "it protects nothing after this statement",
  },
  owner: {
    answer: "mustUse",
    source: "library",
    description: "it makes a smart pointer",
    reason: "it frees what it points to at once",
  },
};

/** The call with that as its evidence, if it makes a guard or a smart pointer. */
export function guardMadeBy(call: Judgement): Judgement | undefined {
  const { node, body, evidence } = call;
  if (!body.resolver.semantics.holdsObjectsByValue) return undefined;
  if (node.kind === "assign" || (node.kind === "new" && node.form)) return undefined;
  if (evidence?.answer === "ignorable" && evidence.source === "configuration") return undefined;
  const kind = kindMadeBy(call);
  if (!kind) return undefined;
  // The author's own reason and marker are worth more than ours.
  const own = evidence?.answer === "mustUse" && evidence.reason ? evidence : undefined;
  return { ...call, givesValue: true, evidence: own ?? EVIDENCE[kind] };
}

function kindMadeBy(call: Judgement): GuardKind | undefined {
  const { node, body, entity, result, presumed } = call;
  const { resolver } = body;
  const knowledge = knowledgeIn(body.owner.unit, resolver);
  if (!entity) {
    // With the class not at hand, `Lock(&m);` looks like any call.
    const names =
      presumed === undefined
        ? []
        : [presumed, ...(node.kind === "new" ? [qualifierOf(presumed)] : [])];
    return names
      .map((name) => guardKindOf(unknown("unseen-type", name), knowledge, resolver))
      .find(Boolean);
  }
  const kind = result && guardKindOf(result, knowledge, resolver);
  if (!kind || entity.isConstructor) return kind;
  const isListedMaker = calleesOf(node, body).some((callee) =>
    [knowledge.configured, knowledge.builtIn].some(
      (facts) => listingsOf(callee, facts.types, facts, resolver).length > 0,
    ),
  );
  if (isListedMaker) return kind;
  // A smart pointer that a function hands out may be meant to die, as after `pop()`.
  if (kind === "owner") return undefined;
  const isLibraryGuard = result?.kind !== "class" || result.entity.unit.origin === "platform";
  return isLibraryGuard || call.evidence?.answer === "mustUse" || onlyConstructs(entity, body)
    ? kind
    : undefined;
}

/** Whether a function is a named constructor. */
function onlyConstructs(entity: Entity, { resolver }: Body): boolean {
  const body = bodyOfAny(entity, resolver);
  if (!body) return false;
  return returnedBy(body.root, undefined, body).every(
    (value) =>
      value?.kind === "list" ||
      (value && calleesOf(value, body).some((callee) => callee.entity?.isConstructor)),
  );
}

/** A temporary lives to the end of its whole expression, so on the left of a comma it does its job. */
export function guardsWhatFollows({ node, body }: Judgement): boolean {
  let child = node;
  for (let parent = body.parentOf(node); parent; child = parent, parent = body.parentOf(parent)) {
    if (parent.kind === "cast") continue;
    if (parent.kind !== "block" || !parent.yields) return false;
    if (parent.statements.at(-1) !== child) return body.parentOf(parent)?.kind !== "opaque";
  }
  return false;
}
