import { resultOfDeclaration } from "../analysis/calls/signature.js";
import type { Body } from "../analysis/index/body.js";
import { spelledNameOf } from "../analysis/policy/callee-names.js";
import { calleesOf } from "../analysis/policy/callees.js";
import { overriddenBy } from "../analysis/types/overrides.js";
import { usageOf } from "../analysis/usage.js";
import type { Node } from "../model/nodes.js";
import { covers, nameSpan } from "../model/span.js";
import { contains } from "../model/walk.js";
import type { Draft, Rule } from "./rule.js";
import { rootOf, searchAt, type Search } from "./support/searches.js";

export const silentFailure: Rule = {
  name: "silent-failure",
  summary: "A function changes something only if it finds it, and does not say whether it did.",
  defaultLevel: "off",
  check: (file) => file.inEachBody((body) => (failsSilently(body) ? [draftFor(body)] : [])),
};

function failsSilently(body: Body): boolean {
  const { owner, resolver } = body;
  if (!owner.is("function") || owner.declaration.form || owner.declaration.parameters.length === 0)
    return false;
  if (resultOfDeclaration(owner, resolver).kind !== "void") return false;
  if (
    body.nodes.some((node) => node.kind === "jump" && (node.how === "throw" || node.how === "exit"))
  )
    return false;
  // An override cannot change its result.
  if (owner.has("override") || overriddenBy(owner, resolver).length > 0) return false;
  const actions = body.nodes.filter((node) => isAction(node, body));
  return body.nodes.some((node) => {
    const search = searchAt(node, body);
    if (!search) return false;
    // A call that the search stands in, such as `forEach`, is only its loop.
    const own = actions.filter(
      (action) => action === node || !contains(action, (it) => it === node),
    );
    return (
      own.every((action) => covers(search.then, action.start)) &&
      own.some((action) => changesFound(action, search, body))
    );
  });
}

/** A statement that does something that a caller could notice. */
function isAction(node: Node, body: Body): boolean {
  if (node.kind === "assign")
    return node.target.kind !== "local" || body.local(node.target.local).shared === true;
  if (node.kind === "opaque") return node.role !== "value" && node.role !== "unevaluated";
  const calls = node.kind === "call" || (node.kind === "operator" && node.operator === "<<");
  return calls && usageOf(node, body).kind === "dropped";
}

/** It is done to what was found, or with that to the place where it was found. */
function changesFound(action: Node, { isFound, places, scans }: Search, body: Body): boolean {
  const subject = subjectOf(action);
  if (!subject) return false;
  if (contains(subject, isFound)) return true;
  const root = rootOf(subject);
  if (root !== undefined && places.includes(root)) return contains(action, isFound);
  if (!scans || action.kind !== "call" || !action.arguments.some(isFound)) return false;
  // The project's own function may well change an item; a library's prints or collects it.
  return calleesOf(action, body).some(({ entity }) => entity?.unit.origin === "project");
}

/** What an action is done to. Output is done to nothing. */
function subjectOf(action: Node): Node | undefined {
  if (action.kind === "opaque")
    return action.role === "writes" || action.name === "delete" ? action : undefined;
  if (action.kind === "assign") return action.target;
  return action.kind === "call" ? action.callee : undefined;
}

function draftFor({ owner, resolver }: Body): Draft {
  const name = spelledNameOf(owner, resolver);
  return {
    span: nameSpan(owner.declaration),
    message: `'${name.short}' does nothing when it finds nothing, and its caller cannot tell`,
    callee: name.full,
    help: "return whether it worked, or what it changed, or throw",
  };
}
