import { argumentsOf, constructorsOf } from "../../../analysis/calls/candidates.js";
import { resultOfTarget } from "../../../analysis/calls/instantiate.js";
import {
  unresolved,
  type Argument,
  type Candidate,
  type Invocation,
} from "../../../analysis/calls/invocation.js";
import { signatureOf } from "../../../analysis/calls/signature.js";
import type { Body, Site } from "../../../analysis/index/body.js";
import { inputsOf } from "../../../analysis/types/fit.js";
import { selfType } from "../../../analysis/types/hierarchy.js";
import { resolveType } from "../../../analysis/types/resolve-type.js";
import { FREE, type Type } from "../../../analysis/types/type.js";
import { meaningOf, typeOf } from "../../../analysis/typing/expressions.js";
import { expectedCallable } from "../../../analysis/typing/lambdas.js";
import type {
  CallNode,
  MemberNode,
  NameNode,
  NewNode,
  Node,
  ReferenceNode,
} from "../../../model/nodes.js";
import { callable, functionsOnly, functionValue, invoked } from "./callees.js";
import { Lookup, type Group } from "./lookup.js";
import { chooseProperty, groupsFor, read, typeArgumentsOf } from "./meanings.js";
import { takingNullFirst } from "./nullability.js";
import { operatorInvocation } from "./operators.js";

/** Extensions of every type that take one lambda. No class declares members of these names. */
const SCOPE_FUNCTIONS = new Set(["let", "run", "apply", "also"]);

export function invocationOf(node: Node, body: Body): Invocation | undefined {
  switch (node.kind) {
    case "call":
      return call(node, body);
    case "new":
      return construction(node, body);
    case "reference":
      return reference(node, body);
    case "name":
    case "member":
      return propertyRead(node, body);
    default:
      return operatorInvocation(node, body);
  }
}

function call(node: CallNode, body: Body): Invocation {
  const { callee } = node;
  const isNamed = callee.kind === "name" || callee.kind === "member";
  return {
    arguments: argumentsOf(node),
    typeArguments: isNamed ? typeArgumentsOf(callee, body) : undefined,
    groups: isNamed
      ? takingNullFirst(named(callee, node, body), node, body)
      : valueCalled(callee, { node, body }),
  };
}

function* named(callee: NameNode | MemberNode, node: CallNode, body: Body): Generator<Group> {
  const site = { node, body };
  const qualifier = callee.kind === "member" ? meaningOf(callee.object, body) : undefined;
  if (callee.kind === "member" && qualifier?.kind === "value") {
    const { type } = qualifier;
    if (type.kind === "function" && callee.name === "invoke")
      yield functionValue(type, site, callee.object);
    if (
      type.kind === "unknown" &&
      SCOPE_FUNCTIONS.has(callee.name) &&
      node.trailing &&
      node.arguments.length === 1
    ) {
      yield* functionsOnly(
        new Lookup(callee.name, site).extensions(type, callee.object),
        body.resolver,
      );
    }
  }
  yield* callable(groupsFor(callee, body), callee.name, site);
  if (callee.kind === "member" && qualifier?.kind === "value")
    yield* extensionValue(callee, node, body);
}

/** `page.build()`, where `build` is a property in sight of the type `Page.() -> Unit`. */
function* extensionValue(callee: MemberNode, node: CallNode, body: Body): Generator<Group> {
  const site = { node, body };
  for (const group of new Lookup(callee.name, site).bare(true)) {
    const property = Array.isArray(group) ? chooseProperty(group, body) : undefined;
    const type = property && resultOfTarget(property, body);
    if (type?.kind !== "function" || !type.receiver) continue;
    const given = [{ node: callee.object }, ...argumentsOf(node)];
    yield functionValue(type, site)
      .slice(0, 1)
      .map((candidate) => ({ ...candidate, arguments: given }));
  }
}

/** A variable that cannot be called hides no function: `val size = size()`. */
function* valueCalled(callee: Node, site: Site): Generator<Group> {
  const { body } = site;
  const type = typeOf(callee, body);
  if (callee.kind !== "local") return yield* invoked(type, site, callee);
  const { name } = body.local(callee.local);
  // Few classes have an `invoke`, so a function of this name is the likelier callee of the two.
  if (type.kind !== "unknown" || type.name === undefined) yield* invoked(type, site, callee);
  yield* callable(new Lookup(name, site).bare(true), name, site);
}

function construction(node: NewNode, body: Body): Invocation {
  const { resolver } = body;
  const anonymous = node.declaration && body.declarations.get(node.declaration);
  const type = resolveType(node.type, { node, body }, resolver);
  const given = argumentsOf(node);
  if (anonymous?.is("type") && given.length === 0) {
    return { arguments: given, groups: [constructorsOf(selfType(anonymous, resolver), resolver)] };
  }
  if (type.kind !== "class") return { arguments: given, groups: [unresolved("unseen-type")] };
  return { arguments: given, groups: [constructorsOf(type, resolver)], closed: true };
}

function propertyRead(node: NameNode | MemberNode, body: Body): Invocation | undefined {
  const reading = read(node, body);
  return reading?.kind === "property"
    ? { arguments: [], groups: [[reading.target.candidate]] }
    : undefined;
}

function reference(node: ReferenceNode, body: Body): Invocation | undefined {
  const { target } = node;
  if (target.kind !== "name" && target.kind !== "member") return undefined;
  const expected = expectedCallable(node, body);
  const inputs = expected.kind === "function" ? inputsOf(expected) : undefined;
  return { arguments: [], groups: referenced(target, inputs, body) };
}

/** In `Type::name`, the first input is the receiver unless the member needs none. */
function* referenced(
  target: NameNode | MemberNode,
  inputs: Type[] | undefined,
  body: Body,
): Generator<Group> {
  const site = { node: target, body };
  const qualifier = target.kind === "member" ? meaningOf(target.object, body) : undefined;
  const taking = (group: Group, types: Type[] | undefined): Group =>
    Array.isArray(group)
      ? group.map((candidate) => ({ ...candidate, arguments: supplied(candidate, types, body) }))
      : group;
  if (qualifier?.kind === "type" && inputs?.length !== 0) {
    for (const group of new Lookup(target.name, site).on(qualifier.type)) {
      for (const part of apart(group)) yield taking(part, inputs?.slice(1));
    }
  }
  for (const group of groupsFor(target, body)) {
    const [others, properties] = apart(group);
    for (const callees of callable(only(others), target.name, site)) yield taking(callees, inputs);
    yield taking(properties, inputs);
  }
}

/** Where a function and a property of one name both fit, code that compiles means the function. */
function apart(group: Group): [others: Group, properties: Candidate[]] {
  if (!Array.isArray(group)) return [group, []];
  const properties = group.filter(({ entity }) => entity?.is("field"));
  return [group.filter((candidate) => !properties.includes(candidate)), properties];
}

function* only<Item>(item: Item): Generator<Item, void> {
  yield item;
}

/** With nothing expected, a reference fits whatever its function takes. */
function supplied(
  { entity, signature }: Candidate,
  inputs: Type[] | undefined,
  body: Body,
): Argument[] {
  const parameters =
    (signature ?? (entity && signatureOf(entity, body.resolver)))?.parameters ?? [];
  return (inputs ?? parameters.map(() => FREE)).map((type) => ({ type }));
}
