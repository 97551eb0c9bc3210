// Puts a call in the terms that entries are matched against.
import { CONSTRUCTOR } from "../../model/declarations.js";
import { qualifierOf, qualify, simpleName } from "../../model/names.js";
import type { Node } from "../../model/nodes.js";
import type { Target, Unresolved } from "../calls/invocation.js";
import { resolveCall } from "../calls/resolve.js";
import type { Body } from "../index/body.js";
import { knowledgeIn } from "./knowledge.js";
import { listingsOf, type Callee } from "./listings.js";
import { parsePattern } from "./patterns.js";

/** Links of a chain that are followed through a library that is not at hand. */
const MAX_CHAIN = 40;

export function calleeOfTarget({ candidate, arguments: given }: Target): Callee {
  const { entity } = candidate;
  // Entries name a getter, not the property that another language sees in its place.
  const getter = entity?.is("field") && entity.standsFor?.is("function") && entity.standsFor;
  return { entity: getter || entity, receiver: candidate.receiver, count: given.length };
}

export function calleeOfUnresolved(
  node: Node,
  { presumed }: Unresolved,
  body: Body,
  depth = 0,
): Callee {
  const names = presumed?.length ? presumed : presumedByChain(node, body, depth);
  return {
    presumed: names.map((name) => {
      const owner = qualifierOf(name);
      return simpleName(name) === CONSTRUCTOR ? qualify(owner, simpleName(owner)) : name;
    }),
    count: "arguments" in node ? node.arguments.length : undefined,
  };
}

/** All that a node may call. */
export function calleesOf(node: Node, body: Body): Callee[] {
  const resolution = resolveCall(node, body);
  if (resolution.kind === "resolved") return resolution.targets.map(calleeOfTarget);
  return resolution.kind === "none" ? [] : [calleeOfUnresolved(node, resolution, body)];
}

/** In `a.f().g()`, an entry for `f` may say which type `g` is a member of. */
function presumedByChain(node: Node, body: Body, depth: number): string[] {
  if (node.kind !== "call" || node.callee.kind !== "member" || depth > MAX_CHAIN) return [];
  const { object, name } = node.callee;
  const before = object.kind === "call" ? resolveCall(object, body) : undefined;
  if (before?.kind !== "unresolved") return [];
  const callee = calleeOfUnresolved(object, before, body, depth + 1);
  if (!callee.presumed?.length) return [];
  const { configured, builtIn } = knowledgeIn(body.owner.unit, body.resolver);
  const type = [configured, builtIn]
    .flatMap((facts) => listingsOf(callee, facts.functions, facts, body.resolver))
    .find(({ entry }) => entry.returns)?.entry.returns;
  return type === undefined ? [] : [qualify(parsePattern(type, false).name, name)];
}
