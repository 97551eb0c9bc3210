// Calls and assignments that do nothing but change what they are given.
import type { Node } from "../../model/nodes.js";
import type { Target } from "../calls/invocation.js";
import { resolveCall } from "../calls/resolve.js";
import type { Body } from "../index/body.js";
import type { Entity } from "../index/entity.js";
import { knowledgeIn } from "../policy/knowledge.js";
import { inheritedListingsOf, listingsOf } from "../policy/listings.js";
import { declarationsOf, markerAmong, markerOn } from "../policy/markers.js";
import { overriddenBy } from "../types/overrides.js";
import { typeOf } from "../typing/expressions.js";
import { usageOf } from "../usage.js";

export interface Mutation {
  /** The call or assignment. */
  node: Node;
  /** All that it changes: two things, for a swap. */
  changed: Node[];
  /** What it puts in. */
  added: Node[];
  /** A marker or the configuration says so, and not only what is known of a library's class. */
  declared: boolean;
}

/** The mutation that a mention of a variable is the object of, if its result goes unused. */
export function mutationAt(mention: Node, body: Body): Mutation | undefined {
  const mutation = mutationOf(mention, body);
  if (!mutation) return undefined;
  if (usageOf(mutation.node, body).kind === "dropped") return mutation;
  // A dropped chain of mutators is one mutation, provided that each link returns the object.
  const returnsIt = (): boolean => {
    const [result, object] = [typeOf(mutation.node, body), typeOf(mention, body)];
    return result.kind === "class" && object.kind === "class" && result.entity === object.entity;
  };
  const parent = body.parentOf(mutation.node);
  const isLink =
    parent?.kind === "member" ||
    (parent?.kind === "operator" && parent.operands[0] === mutation.node);
  return isLink && returnsIt() && mutationAt(mutation.node, body) ? mutation : undefined;
}

function mutationOf(mention: Node, body: Body): Mutation | undefined {
  const parent = body.parentOf(mention);
  if (parent?.kind === "operator" && parent.operator === "[]") return itemAssignment(mention, body);
  if (parent && isAddress(parent)) {
    const mutation = mutationOf(parent, body);
    const changed = mutation?.changed.map((each) => (each === parent ? mention : each));
    return mutation?.declared && changed ? { ...mutation, changed } : undefined;
  }
  const node = parent?.kind === "member" ? body.parentOf(parent) : parent;
  const calls =
    node?.kind === "call" ||
    node?.kind === "operator" ||
    (node?.kind === "assign" && node.operator !== "=");
  if (!calls || (parent?.kind === "member" && (node.kind !== "call" || node.callee !== parent)))
    return undefined;
  const resolution = resolveCall(node, body);
  if (resolution.kind !== "resolved") return undefined;
  const [first, ...others] = resolution.targets.map((target) => changedBy(target, node, body));
  const changes = (mutation: Mutation | undefined): boolean =>
    mutation?.changed.includes(mention) ?? false;
  return changes(first) && others.every(changes) ? first : undefined;
}

export function isAddress(node: Node): boolean {
  return node.kind === "operator" && node.operator === "&" && node.operands.length === 1;
}

/** The last of a run of indices, and how many they are. */
function lastIndex(node: Node, body: Body, depth = 0): { index: Node; depth: number } {
  const parent = body.parentOf(node);
  return parent?.kind === "operator" && parent.operator === "[]" && parent.operands[0] === node
    ? lastIndex(parent, body, depth + 1)
    : { index: node, depth };
}

/** Whether `rows[a][b] = …` stays within the variable: no row can be an object that others hold. */
function holdsOnlyArrays(mention: Node, depth: number, body: Body): boolean {
  const variable = mention.kind === "local" ? body.variables.get(mention.local) : undefined;
  if (!variable || body.local(variable.id).parameter !== undefined) return false;
  const isPlain = (value: Node | undefined): boolean =>
    value?.kind === "literal" || (value?.kind === "list" && value.items.every(isPlain));
  return [...variable.writes, ...variable.reads].every((other) => {
    const last = lastIndex(other, body);
    const store = body.parentOf(last.index);
    if (store?.kind !== "assign" || store.target !== last.index) return last.depth > 0;
    return last.depth >= depth || isPlain(store.value);
  });
}

/** `items[key] = value`: on an array that is a value, or on a class whose indexing is listed. */
function itemAssignment(mention: Node, body: Body): Mutation | undefined {
  const { index, depth } = lastIndex(mention, body);
  const node = body.parentOf(index);
  if (depth === 0 || node?.kind !== "assign" || node.target !== index || node.operator !== "=")
    return undefined;
  const mutation = {
    node,
    changed: [mention],
    added: node.value ? [node.value] : [],
    declared: false,
  };
  const type = typeOf(mention, body);
  if (depth > 1 && (type.kind !== "array" || !holdsOnlyArrays(mention, depth, body)))
    return undefined;
  if (type.kind === "array")
    return body.resolver.semantics.narrowing === "assignments" ? mutation : undefined;
  const resolution = [node, index]
    .map((part) => resolveCall(part, body))
    .find(({ kind }) => kind === "resolved");
  const listed =
    resolution?.kind === "resolved" &&
    resolution.targets.every((target) => listedChanges(target, body));
  return listed ? mutation : undefined;
}

type Position = number | "receiver";

function changedBy(target: Target, node: Node, body: Body): Mutation | undefined {
  const marked = target.candidate.entity ? markedChanges(target.candidate.entity, body) : [];
  const listed =
    marked.length > 0 ? { positions: marked, declared: true } : listedChanges(target, body);
  if (!listed) return undefined;
  const given = target.arguments.flatMap((argument) => argument.node ?? []);
  const receiver =
    target.candidate.receiverNode ?? (node.kind === "assign" ? node.target : undefined);
  const changed = listed.positions.flatMap((position) =>
    position === "receiver"
      ? (receiver ?? [])
      : (target.arguments[target.positions.indexOf(position)]?.node ?? []),
  );
  // A function that it is given may do anything.
  const calledBack = given.some(
    (argument) => argument.kind === "lambda" && hasStatements(argument.body),
  );
  if (changed.length < listed.positions.length || calledBack) return undefined;
  return {
    node,
    changed,
    added: given.filter((argument) => !changed.includes(argument)),
    declared: listed.declared,
  };
}

function hasStatements(code: Node): boolean {
  return code.kind === "block" && code.statements.length > 1;
}

function markedChanges(entity: Entity, { resolver }: Body): Position[] {
  const inherited = resolver.semantics.inheritsMarkers ? overriddenBy(entity, resolver) : [];
  const positions = new Set<Position>();
  for (const declared of [entity, ...inherited].flatMap((each) => declarationsOf(each, resolver))) {
    if (!declared.is("function")) continue;
    if (declared.declaration.annotations && markerOn(declared, "mutatesOnly", resolver))
      positions.add("receiver");
    declared.declaration.parameters.forEach(({ annotations }, index) => {
      if (markerAmong(annotations, "mutatesOnly", declared, resolver)) positions.add(index);
    });
  }
  return [...positions];
}

function listedChanges(
  { candidate }: Target,
  body: Body,
): { positions: Position[]; declared: boolean } | undefined {
  const { resolver } = body;
  const { configured, builtIn } = knowledgeIn(body.owner.unit, resolver);
  const isMutator = ({ list }: { list: string }): boolean => list === "mutatesOnly";
  const name = candidate.entity?.name ?? "";
  if (!builtIn.mayListAsMutator(name) && !configured.mayListAsMutator(name)) return undefined;
  const own = inheritedListingsOf(candidate, configured.functions, configured, resolver).find(
    isMutator,
  );
  // The project's override of a library's mutator may do more than mutate.
  const find = candidate.entity?.unit.origin === "project" ? listingsOf : inheritedListingsOf;
  const listing = own ?? find(candidate, builtIn.functions, builtIn, resolver).find(isMutator);
  return (
    listing && { positions: listing.entry.changes ?? ["receiver"], declared: own !== undefined }
  );
}
