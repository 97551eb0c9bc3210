import { resolveCall } from "../../../analysis/calls/resolve.js";
import type { Body } from "../../../analysis/index/body.js";
import { knowledgeIn } from "../../../analysis/policy/knowledge.js";
import { isListedFunction } from "../../../analysis/policy/listings.js";
import type { Semantics } from "../../../analysis/semantics.js";
import { isClass } from "../../../analysis/types/type.js";
import { givesValueTo } from "../../../analysis/typing/expected.js";
import type { Node } from "../../../model/nodes.js";
import { PRIMITIVE_CLASSES } from "./mapped-types.js";
import { exits } from "./operators.js";
import { spelling } from "./spelling.js";

export const policy = {
  inheritsMarkers: true,
  reportsFluentMethods: true,
  discardExample: "val unused = …",
  spelling,
  passesDrop,
  isValue: (type) => (isClass(type, "java.lang.Void") ? false : undefined),
  toleratesDrop: (node, body) =>
    guardsExit(node, body) || (isUnderCatch(node, body) && validates(node, body)),
  // The standard library is compiled in `full` mode.
  platformRequires: ({ unit, qualifiedName }) =>
    unit.origin === "platform" && qualifiedName.startsWith("kotlin."),
  failsWhenUnset: (field) => field.has("lateinit"),
  isCopied: (type) => type.kind === "class" && PRIMITIVE_CLASSES.has(type.entity.qualifiedName),
} satisfies Partial<Semantics>;

function passesDrop(parent: Node, child: Node): boolean {
  if (parent.kind === "logical") return parent.operator === "??";
  if (parent.kind !== "operator") return parent.kind === "cast" || parent.kind === "test";
  const isNegatedTest = child.kind === "test" && parent.at >= child.start;
  return parent.operator === "!!" || isNegatedTest;
}

/** In `find() ?: return`, the value does decide something. */
function guardsExit(node: Node, body: Body): boolean {
  let child = node;
  for (let parent = body.parentOf(child); parent; child = parent, parent = body.parentOf(parent)) {
    if (parent.kind === "logical" && parent.left === child && exits(parent.right, body))
      return true;
    if (!passesDrop(parent, child) && !givesValueTo(parent, child)) return false;
  }
  return false;
}

function isUnderCatch(node: Node, body: Body): boolean {
  let child = node;
  for (let parent = body.parentOf(child); parent; child = parent, parent = body.parentOf(parent)) {
    if (parent.kind === "try" && parent.body === child && parent.catches.length > 0) return true;
  }
  return false;
}

function validates(node: Node, body: Body): boolean {
  const { resolver } = body;
  const resolution = resolveCall(node, body);
  if (resolution.kind !== "resolved") return false;
  const knowledge = knowledgeIn(body.owner.unit, resolver);
  return isListedFunction(resolution.targets[0].candidate, "validates", knowledge, resolver);
}
