// The `unless` of an entry: calls whose failure is impossible, or is checked some other way.
import { simpleName } from "../../model/names.js";
import type { CallNode, Node } from "../../model/nodes.js";
import type { Entry } from "../../model/vocabulary.js";
import { contains } from "../../model/walk.js";
import { isSameExpression, originsOf } from "../effects/origins.js";
import type { Body, Site } from "../index/body.js";
import { typeOf } from "../typing/expressions.js";
import { isCall, usageOf } from "../usage.js";
import { calleesOf } from "./callees.js";
import { knowledgeIn } from "./knowledge.js";
import { inheritedListingsOf, isListedFunction, listingsOf, listingsOfType } from "./listings.js";

/** Why an entry does not hold for this call, if it does not. */
export function exceptionTo({ unless }: Entry, site: Site): string | undefined {
  if (!unless) return undefined;
  const { node, body } = site;
  if (unless.callee && callsOneOf(unless.callee, site))
    return "it only hands back what it was given";
  if (unless.silenced && isSilenced(site)) return SILENCED;
  if (node.kind !== "call") return undefined;
  if (unless.argument && mentions(node, unless.argument))
    return "with this argument, its result says little";
  if (unless.receiver && hasReceiver(unless.receiver, node, body))
    return "on this object, it cannot fail";
  return checkedNearby(unless, node, body);
}

export const SILENCED = "its errors are silenced, which says that it may fail";

export function isSilenced({ node, body }: Site): boolean {
  const silences = (above: Node): above is Node =>
    above.kind === "operator" && above.operator === "@";
  return body.findAbove(node, silences) !== undefined;
}

function checkedNearby(
  { before, after, within }: NonNullable<Entry["unless"]>,
  call: CallNode,
  body: Body,
): string | undefined {
  if (!before && !after && !within) return undefined;
  const related = body.nodes.filter((other) => isSameExpression(subjectOf(other), subjectOf(call)));
  const isDropped = (other: Node): boolean => usageOf(other, body).kind === "dropped";
  const asks = (names: string[] | undefined, other: Node): boolean =>
    names !== undefined && callsOneOf(names, { node: other, body });
  // Another command to the same thing ends the stretch in which a question is about this call.
  const upToCommand = (others: Node[], isCommand: (other: Node) => boolean): Node[] => {
    const end = others.findIndex((other) => isDropped(other) && isCommand(other));
    return end < 0 ? others : others.slice(0, end);
  };
  const knowledge = knowledgeIn(body.owner.unit, body.resolver);
  const mayFail = (other: Node): boolean =>
    calleesOf(other, body).some((each) =>
      isListedFunction(each, "status", knowledge, body.resolver),
    );
  const later = upToCommand(
    related.filter((other) => other.start >= call.end),
    mayFail,
  );
  if (later.some((other) => asks(before, other))) return "its outcome is tested afterwards";
  const earlier = upToCommand(related.filter((other) => other.end <= call.start).reverse(), isCall);
  if (earlier.some((other) => asks(after, other) && isHandedOn(other, body)))
    return "its result was handed on before";
  const decides = (above: Node): above is Node =>
    above.kind === "if" &&
    contains(above.condition, (other) => related.includes(other) && asks(within, other));
  return body.findAbove(call, decides) && "its outcome was tested beforehand";
}

function callsOneOf(names: string[], { node, body }: Site): boolean {
  const { builtIn } = knowledgeIn(body.owner.unit, body.resolver);
  const index = builtIn.indexOf(names);
  return calleesOf(node, body).some(
    (callee) => inheritedListingsOf(callee, index, builtIn, body.resolver).length > 0,
  );
}

/** What a call is about: its receiver, or else its first argument. */
function subjectOf(node: Node): Node | undefined {
  // In some languages a getter is read as a property.
  if (node.kind === "member") return node.object;
  if (node.kind !== "call") return undefined;
  const { callee, arguments: given } = node;
  return callee.kind === "member" && callee.via !== "::" ? callee.object : given[0];
}

function mentions(call: CallNode, constants: string[]): boolean {
  const isConstant = (node: Node): boolean =>
    node.kind === "literal"
      ? node.value !== undefined && constants.includes(node.value)
      : (node.kind === "name" || node.kind === "member") &&
        constants.includes(simpleName(node.name));
  return call.arguments.some((argument) => contains(argument, isConstant));
}

/** By the receiver's type, or by every value that its variable is given. */
function hasReceiver(names: string[], { callee }: CallNode, body: Body): boolean {
  if (callee.kind !== "member") return false;
  const { builtIn } = knowledgeIn(body.owner.unit, body.resolver);
  const index = builtIn.indexOf(names);
  const isListed = (site: Site): boolean => {
    const { resolver } = site.body;
    const listings = listingsOfType(typeOf(site.node, site.body), index, builtIn, resolver);
    return listings.some(({ pattern }) => !pattern.details || isMadeWith(pattern.details, site));
  };
  const receiver = { node: callee.object, body };
  if (isListed(receiver)) return true;
  const origins = originsOf(receiver)?.filter(({ node }) => node.kind !== "literal") ?? [];
  return origins.length > 0 && origins.every(isListed);
}

function isMadeWith(parameters: string[], { node, body }: Site): boolean {
  const { builtIn } = knowledgeIn(body.owner.unit, body.resolver);
  const index = builtIn.indexOf([`**(${parameters.join()})`]);
  return calleesOf(node, body).some((callee) => {
    const { entity } = callee;
    const constructs = entity?.isConstructor;
    return constructs && listingsOf(callee, index, builtIn, body.resolver).length > 0;
  });
}

/** Given to a function or stored, instead of only tested or called on. */
function isHandedOn(node: Node, body: Body): boolean {
  const parent = body.parentOf(node);
  if (parent?.kind === "cast") return isHandedOn(parent, body);
  return ["call", "new", "assign", "declare", "list"].includes(parent?.kind ?? "");
}
