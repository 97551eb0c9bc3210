import { resultOfDeclaration } from "../analysis/calls/signature.js";
import type { Body } from "../analysis/index/body.js";
import { spelledNameOf } from "../analysis/policy/callee-names.js";
import { overriddenBy } from "../analysis/types/overrides.js";
import { comparedWithNull } from "../analysis/typing/narrowing.js";
import { usageOf } from "../analysis/usage.js";
import type { IfNode, Node } from "../model/nodes.js";
import { covers, nameSpan, type Span } from "../model/span.js";
import { contains } from "../model/walk.js";
import type { Draft, Rule } from "./rule.js";

export const silentFailure: Rule = {
  name: "silent-failure",
  summary: "A function changes something only if it finds it, and does not say whether it did.",
  defaultLevel: "off",
  check: (file) => file.inEachBody((body) => (failsSilently(body) ? [draftFor(body)] : [])),
};

/** The code that runs only when the search succeeds, and the variable that holds what was found. */
interface Find {
  then: Span;
  found: number;
  /** It was looked up. Passing it on is then no change to it, since it may just as well have been made. */
  byKey?: boolean;
}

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
    const find = node.kind === "if" && findBy(node, body);
    if (!find || !actions.every((action) => covers(find.then, action.start))) return false;
    return actions.some((action) => mentions(find.byKey ? subjectOf(action) : action, find.found));
  });
}

/** A statement that does something that a caller could notice. */
function isAction(node: Node, body: Body): boolean {
  if (node.kind === "assign")
    return node.target.kind !== "local" || body.local(node.target.local).shared === true;
  if (node.kind === "opaque") return node.role !== "value" && node.role !== "unevaluated";
  return node.kind === "call" && usageOf(node, body).kind === "dropped";
}

/** What an action is done to. */
function subjectOf(action: Node): Node {
  return action.kind === "assign" ? action.target : action.kind === "call" ? action.callee : action;
}

/** A method of something, or an index into it, that is given a parameter as the key. */
function isLookUp(value: Node, body: Body): boolean {
  if (value.kind === "logical") return isLookUp(value.left, body);
  const keys =
    value.kind === "call"
      ? value.arguments
      : value.kind === "operator" && value.operator === "[]"
        ? value.operands.slice(1)
        : [];
  return keys.some((key) => mentionsParameter(key, body));
}

function mentions(root: Node, id: number): boolean {
  return contains(root, (node) => node.kind === "local" && node.local === id);
}

function mentionsParameter(root: Node, body: Body): boolean {
  return contains(
    root,
    (node) =>
      node.kind === "local" &&
      body.local(node.local).parameter !== undefined &&
      !body.definitionOf(node.local),
  );
}

function findBy(test: IfNode, body: Body): Find | undefined {
  return test.else ? undefined : (findInLoop(test, body) ?? findByLookUp(test, body));
}

/** `for (item : items) if (item.key == wanted) { change(item); break; }` */
function findInLoop(test: IfNode, body: Body): Find | undefined {
  const loop = body.findAbove(test, (above) => above.kind === "loop" || above.kind === "forEach");
  if (!loop || !mentionsParameter(test.condition, body)) return undefined;
  // Without an exit it is a filter, for which finding nothing is no failure, unless it looks for one key.
  const stops = contains(test.then, (node) => node.kind === "jump" && node.how !== "continue");
  const isEquality = test.condition.kind === "operator" && test.condition.operator === "==";
  if (!stops && !isEquality) return undefined;
  const varies = [...body.variables.values()].filter(({ writes }) =>
    writes.some((write) => covers(loop, write.start)),
  );
  const found = varies.find(({ id }) => mentions(test.condition, id) && mentions(test.then, id));
  return found && { then: test.then, found: found.id };
}

/** `item = find(wanted); if (item != null) change(item);`, or the same with an early return. */
function findByLookUp(test: IfNode, body: Body): Find | undefined {
  const { condition } = test;
  const negated =
    condition.kind === "operator" && condition.operator === "!" ? condition.operands[0] : undefined;
  const tested = comparedWithNull(condition) ?? negated ?? condition;
  if (tested.kind !== "local") return undefined;
  const [write, again] = body.variables.get(tested.local)?.writes ?? [];
  const store = write?.kind === "declare" ? write : write && body.parentOf(write);
  const value = (store?.kind === "declare" || store?.kind === "assign") && store.value;
  if (!value || again || !isLookUp(value, body)) return undefined;
  const whenMissing =
    negated !== undefined || (condition.kind === "operator" && condition.operator === "==");
  if (!whenMissing) return { then: test.then, found: tested.local, byKey: true };
  const leaves = contains(test.then, (node) => node.kind === "jump" && node.how === "return");
  return leaves
    ? { then: { start: test.end, end: body.root.end }, found: tested.local, byKey: true }
    : undefined;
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
