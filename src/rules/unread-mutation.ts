import { isHeldForLifetime } from "../analysis/flow/lifetime.js";
import { isAddress, mutationAt, type Mutation } from "../analysis/flow/mutations.js";
import { handsOut, holdsOnlyNewObjects, isCopied } from "../analysis/flow/ownership.js";
import {
  isFollowed,
  isPrivateTo,
  plainlyReachesRead,
  reachesRead,
  type Variable,
} from "../analysis/flow/variables.js";
import type { Body } from "../analysis/index/body.js";
import { judgeCall } from "../analysis/policy/judgement.js";
import { typeOf } from "../analysis/typing/expressions.js";
import { isUnreadOnPurpose } from "../analysis/usage.js";
import { mapDefined } from "../model/lists.js";
import type { Node } from "../model/nodes.js";
import type { Draft, Rule } from "./rule.js";
import { calleeSpan, draftForCall } from "./support/drafts.js";

export const unreadMutation: Rule = {
  name: "unread-mutation",
  summary: "A local collection or builder is changed and never read afterwards.",
  defaultLevel: "warning",
  check: (file) =>
    file.inEachBody((body) =>
      mapDefined([...body.variables.values()], (variable) => lostChange(variable, body)),
    ),
};

function lostChange(variable: Variable, body: Body): Draft | undefined {
  if (!isFollowed(variable) || !mayBeOwn(variable, body)) return undefined;
  if (!variable.reads.some((read) => mayBeLast(read, variable, body) && mutationAt(read, body)))
    return undefined;
  if (!isOwn(variable, body) || isUnreadOnPurpose(variable.id, body.root, body)) return undefined;
  for (const mention of variable.reads) {
    const mutation = mutationAt(mention, body);
    if (!mutation || !mutation.changed.every((changed) => isLostAfter(changed, mutation, body)))
      continue;
    return draftFor(mutation, mention, body.local(variable.id).name, body);
  }
  return undefined;
}

/** An address that goes straight to a marked mutator is no alias. */
function isOwn(variable: Variable, body: Body): boolean {
  return isPrivateTo(variable, body, (mention) => mutationAt(mention, body)?.declared === true);
}

/** By what is written alone: a parameter is the function's own only where objects are copied. */
function mayBeOwn({ id }: Variable, body: Body): boolean {
  const { shared, parameter, type } = body.local(id);
  if (shared || type?.kind === "primitive" || type?.kind === "pointer") return false;
  return parameter === undefined || !body.resolver.semantics.rootType;
}

/**
 * A cheap test by shape that spares resolving most mentions. If a change is lost, then so is some
 * change that is a statement of its own, with no plain read of the variable after it in its block.
 */
function mayBeLast(read: Node, variable: Variable, body: Body): boolean {
  const holder = holderOfChange(read, body);
  if (!holder) return false;
  if (plainlyReachesRead(read, variable, body, (later) => !holderOfChange(later, body)))
    return false;
  const isReturned = (other: Node): boolean =>
    other.start > read.start && other.end <= holder.end && body.parentOf(other)?.kind === "jump";
  return variable.writes.length > 1 || holder.kind !== "block" || !variable.reads.some(isReturned);
}

/** What the statement stands in, if it has the shape of a change to what is read. */
function holderOfChange(read: Node, body: Body): Node | undefined {
  let statement = read;
  for (
    let parent = body.parentOf(statement);
    parent && isPartOfCall(parent, statement, read);
    parent = body.parentOf(parent)
  ) {
    statement = parent;
  }
  const holder = body.parentOf(statement);
  if (statement === read || !holder || !STATEMENT_HOLDERS.has(holder.kind)) return undefined;
  return holder.kind === "if" && holder.condition === statement ? undefined : holder;
}

const STATEMENT_HOLDERS = new Set([
  "block",
  "if",
  "switch",
  "loop",
  "forEach",
  "label",
  "annotated",
  "lambda",
]);

function isPartOfCall(parent: Node, child: Node, read: Node): boolean {
  switch (parent.kind) {
    case "member":
      return true;
    case "call":
      return parent.callee === child || child === read || isAddress(child);
    case "operator":
      return parent.operands[0] === child;
    case "assign":
      return parent.target === child;
    default:
      return false;
  }
}

/** Whether the changed thing is the function's own, and nothing looks at it afterwards. */
function isLostAfter(mention: Node, mutation: Mutation, body: Body): boolean {
  const variable = mention.kind === "local" ? body.variables.get(mention.local) : undefined;
  if (!variable) return false;
  // A swap moves the contents to the other side, which reads them.
  const onlyChanges = (read: Node): boolean =>
    read === mention || mutationAt(read, body)?.changed.length === 1;
  if (reachesRead(mention, variable, body, (read) => !onlyChanges(read)) || !isOwn(variable, body))
    return false;
  const type = typeOf(mention, body);
  if (!isCopied(type, body.resolver) && !holdsOnlyNewObjects(variable, body, mutation.declared))
    return false;
  const keepsAlive = (added: Node): boolean =>
    typeOf(added, body).kind === "class" && isHeldForLifetime(typeOf(added, body), body);
  if (isHeldForLifetime(type, body) || (type.kind === "array" && mutation.added.some(keepsAlive)))
    return false;
  return !variable.reads.some(
    (read) =>
      !onlyChanges(read) &&
      handsOut(read, body) &&
      reachesRead(read, variable, body, (later) => later === mention),
  );
}

function draftFor({ node }: Mutation, mention: Node, name: string, body: Body): Draft {
  const message = `'${name}' is changed here and never read afterwards`;
  const help = `use '${name}' after the change, or remove the change`;
  if (node.kind !== "call")
    return { span: node.kind === "assign" ? mention : calleeSpan(node), message, help };
  const { span, callee } = draftForCall(judgeCall(node, body), String);
  return { span, callee, message, help, statementStart: node.start };
}
