import { simpleName } from "../../model/names.js";
import type { Node } from "../../model/nodes.js";
import { resolveCall } from "../calls/resolve.js";
import type { Body } from "../index/body.js";
import type { Resolver } from "../resolver.js";
import { knowledgeIn, type Facts, type Knowledge, type Listed } from "./knowledge.js";
import { listingsOf, type Callee } from "./listings.js";
import type { PatternIndex } from "./patterns.js";

/** The lists of functions that say nothing about whether a result must be used. */
type PlainList = "fresh" | "deserialisers" | "commands";

const indexes = new WeakMap<Facts, Map<PlainList, PatternIndex<Listed<PlainList>>>>();

function indexOf(facts: Facts, list: PlainList): PatternIndex<Listed<PlainList>> {
  const byList = indexes.get(facts) ?? new Map<PlainList, PatternIndex<Listed<PlainList>>>();
  const index =
    byList.get(list) ?? facts.index([list], (vocabulary) => vocabulary.functions?.[list]);
  indexes.set(facts, byList.set(list, index));
  return index;
}

export function isListed(
  callee: Callee,
  list: PlainList,
  { configured, builtIn }: Knowledge,
  resolver: Resolver,
): boolean {
  return [configured, builtIn].some(
    (facts) => listingsOf(callee, indexOf(facts, list), facts, resolver).length > 0,
  );
}

/** A callee that stayed unknown is judged by the names that it could have. */
export function isListedCall(node: Node, list: PlainList, body: Body): boolean {
  const { resolver } = body;
  const knowledge = knowledgeIn(body.owner.unit, resolver);
  const resolution = resolveCall(node, body);
  if (resolution.kind === "resolved")
    return resolution.targets.every(({ candidate }) =>
      isListed(candidate, list, knowledge, resolver),
    );
  if (resolution.kind === "none") return false;
  const written =
    node.kind === "call" && "name" in node.callee && node.callee.name
      ? [`?.${simpleName(node.callee.name)}`]
      : [];
  return isListed(
    { presumed: [...(resolution.presumed ?? []), ...written] },
    list,
    knowledge,
    resolver,
  );
}
