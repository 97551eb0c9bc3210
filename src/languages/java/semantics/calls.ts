import { argumentsOf } from "../../../analysis/calls/candidates.js";
import { unresolved, type Invocation } from "../../../analysis/calls/invocation.js";
import type { Body } from "../../../analysis/index/body.js";
import { resolveType } from "../../../analysis/types/resolve-type.js";
import type { CallNode, Node } from "../../../model/nodes.js";
import { constructorGroups } from "./constructors.js";
import { isClosed, methodsInScope, methodsOf, qualifierAt } from "./methods.js";
import { invocationOfReference } from "./references.js";

export function invocationOf(node: Node, body: Body): Invocation | undefined {
  switch (node.kind) {
    case "call":
      return invocationOfCall(node, body);
    case "new": {
      const site = { node, body };
      const groups = constructorGroups(resolveType(node.type, site, body.resolver), site);
      return { arguments: argumentsOf(node), groups, closed: true };
    }
    case "reference":
      return invocationOfReference(node, body);
    default:
      return undefined;
  }
}

function invocationOfCall(node: CallNode, body: Body): Invocation {
  const { callee } = node;
  const site = { node, body };
  if (callee.kind !== "name" && callee.kind !== "member") {
    return { arguments: [], groups: [unresolved("unsupported")] };
  }
  const groups =
    callee.kind === "name"
      ? methodsInScope(callee.name, site)
      : methodsOf(qualifierAt(callee.object, site), callee.name, site);
  const typeArguments = callee.typeArguments?.map((ref) => resolveType(ref, site, body.resolver));
  return { arguments: argumentsOf(node), typeArguments, groups, closed: isClosed(groups) };
}
