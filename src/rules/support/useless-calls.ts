// Whether a dropped call really does nothing.
import {
  purityOfCall,
  purityOfCallbacks,
  seenEffectOf,
  type Purity,
} from "../../analysis/effects/purity.js";
import { isAccessor, isSink } from "../../analysis/effects/hooks.js";
import type { Site } from "../../analysis/index/body.js";
import type { Evidence } from "../../analysis/policy/evidence.js";
import type { Judgement } from "../../analysis/policy/judgement.js";
import { overriddenBy } from "../../analysis/types/overrides.js";
import { isCall } from "../../analysis/usage.js";
import type { CatchClause, Node } from "../../model/nodes.js";
import { covers } from "../../model/span.js";
import { contains } from "../../model/walk.js";

const INFERRED: Evidence = {
  answer: "pure",
  source: "inference",
  description:
    "inferred to have no effect: it writes nothing but its own, and calls only pure code",
};

/** Infers purity where nothing answers, and withdraws it where the arguments or an override have an effect. */
export function weighPurity(call: Judgement): Judgement & { purity?: Purity } {
  const { node, body, evidence, resolution } = call;
  if (evidence?.answer === "pure") {
    const purity = doubtAbout(call, evidence);
    return purity && purity.verdict !== "pure" ? { ...call, evidence: undefined, purity } : call;
  }
  if (evidence || resolution.kind !== "resolved") return call;
  if (body.resolver.semantics.operatorNeedingMarker?.(node) || node.kind === "assign") return call;
  const purity = purityOfCall(node, body);
  return { ...call, purity, evidence: purity.verdict === "pure" ? INFERRED : undefined };
}

function doubtAbout({ node, body, entity }: Judgement, evidence: Evidence): Purity | undefined {
  const { resolver } = body;
  if (evidence.source !== "library") return purityOfCallbacks(node, body);
  // Exceptions, and the methods that every object has, are pure unless they are seen not to be.
  const isPresumed =
    entity?.is("function") &&
    (entity.declaration.form === "constructor" ||
      overriddenBy(entity, resolver).some(({ parent }) => parent === resolver.rootType?.entity));
  return isPresumed ? seenEffectOf(entity, resolver) : purityOfCall(node, body);
}

/** What a call with no effect is still good for here, if anything. */
export function purposeOf(site: Judgement): string | undefined {
  const { node, body, entity } = site;
  if (catchesAround(site).some((clause) => holdsAnything(clause, site)))
    return "it may be there to see whether it throws";
  const wrapsCall = node.kind === "call" && node.arguments.some((given) => contains(given, isCall));
  if (wrapsCall && entity && isSink(entity, body.resolver))
    return "it is there to take the result of its argument";
  if (closesBuilder(site)) return "it closes a chain of calls that have effects";
  const parent = body.parentOf(node);
  if (parent?.kind === "logical" && parent.left === node) return "it decides what runs next";
  const asserts =
    (parent?.kind === "operator" && parent.operator === "!!") ||
    (parent?.kind === "cast" && !parent.safe && body.resolver.semantics.narrowing === "tests");
  return asserts ? "its value is asserted" : undefined;
}

/** `tree.child("a").end()`: a nested builder's last link steps back out, for the sake of symmetry. */
function closesBuilder({ node, body, entity, result, evidence }: Judgement): boolean {
  const before = node.kind === "call" && node.callee.kind === "member" && node.callee.object;
  if (!before || before.kind !== "call" || !entity || evidence?.source !== "inference")
    return false;
  const isData =
    result?.kind === "primitive" ||
    result?.kind === "array" ||
    (result?.kind === "class" && result.entity.unit.origin === "platform");
  if (isData || !isAccessor(entity, body.resolver)) return false;
  return contains(before, (link) => isCall(link) && purityOfCall(link, body).verdict !== "pure");
}

/** The clauses of every `try` that has the node in its block. */
function catchesAround({ node, body }: Site): CatchClause[] {
  const clauses: CatchClause[] = [];
  let child: Node = node;
  for (let above = body.parentOf(child); above; child = above, above = body.parentOf(above))
    if (above.kind === "try" && above.body === child) clauses.push(...above.catches);
  return clauses;
}

function holdsAnything(clause: CatchClause, { body }: Site): boolean {
  if (clause.body.kind !== "block" || clause.body.statements.length > 0) return true;
  return body.file.comments.some((offset, index) => index % 2 === 0 && covers(clause, offset));
}
