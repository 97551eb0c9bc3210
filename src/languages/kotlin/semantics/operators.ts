// Syntax that stands for a call of a function with an agreed name.
import type { Argument, Invocation } from "../../../analysis/calls/invocation.js";
import { resultOfInvocation } from "../../../analysis/calls/resolve.js";
import type { Body, Site } from "../../../analysis/index/body.js";
import { FREE, NO_BINDINGS, VOID, type Type } from "../../../analysis/types/type.js";
import { typeOf } from "../../../analysis/typing/expressions.js";
import type { AssignNode, Node, OperatorNode } from "../../../model/nodes.js";
import { builtInOperation, functionsOnly } from "./callees.js";
import { Lookup, type Group } from "./lookup.js";

const UNARY: Record<string, string | undefined> = {
  "+": "unaryPlus",
  "-": "unaryMinus",
  "!": "not",
};

const BINARY: Record<string, string | undefined> = {
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "div",
  "%": "rem",
  "..": "rangeTo",
  "..<": "rangeUntil",
  "[]": "get",
  "<": "compareTo",
  "<=": "compareTo",
  ">": "compareTo",
  ">=": "compareTo",
  in: "contains",
  "!in": "contains",
};

export function operatorInvocation(node: Node, body: Body): Invocation | undefined {
  if (node.kind === "operator") return operator(node, body);
  if (node.kind === "assign") return assignment(node, body);
  if (node.kind !== "logical" || node.operator === "??" || exits(node.right, body))
    return undefined;
  return builtInTest("kotlin.Boolean", node.operator, body);
}

function builtInTest(className: string, name: string, body: Body): Invocation {
  const entity = builtInOperation(className, name, body.resolver);
  return {
    arguments: [],
    groups: [
      [{ entity, bindings: NO_BINDINGS, result: body.resolver.typeNamed("kotlin.Boolean") }],
    ],
  };
}

export function exits(node: Node, body: Body): boolean {
  const type = typeOf(node, body);
  return type.kind === "never" && !type.nullable;
}

function operator(node: OperatorNode, body: Body): Invocation | undefined {
  if (node.operator === "==" || node.operator === "!=") return equality(node, body);
  const name = (node.operands.length === 1 ? UNARY : BINARY)[node.operator];
  const [receiver, ...others] = name === "contains" ? node.operands.toReversed() : node.operands;
  // `a !is B` is written as one test, and calls nothing.
  if (name === undefined || !receiver || (receiver.kind === "test" && node.at >= receiver.start))
    return undefined;
  const given = others.map((operand) => ({ node: operand }));
  return convention(name, typeOf(receiver, body), given, { node, body }, receiver);
}

/** The compiler reports a comparison that stands alone, unless its right side is an `Int` literal. */
function equality(node: OperatorNode, body: Body): Invocation | undefined {
  const [, right] = node.operands;
  if (right?.kind === "literal" && right.type === "Int") return undefined;
  const parent = body.parentOf(node);
  const standsAlone =
    parent?.kind === "block" && !(parent.yields && parent.statements.at(-1) === node);
  return standsAlone ? builtInTest("kotlin.Any", node.operator, body) : undefined;
}

/** `a[i] = b` and `a += b` call functions, whose results they never have. */
function assignment(node: AssignNode, body: Body): Invocation | undefined {
  const { target, value } = node;
  const site = { node, body };
  if (!value) return undefined;
  if (node.operator === "=") {
    const [container, ...indices] =
      target.kind === "operator" && target.operator === "[]" ? target.operands : [];
    if (!container) return undefined;
    const given = [...indices, value].map((operand) => ({ node: operand }));
    return { arguments: given, groups: withoutResults(["set"], container, site) };
  }
  const name = BINARY[node.operator.charAt(0)] ?? "";
  return {
    arguments: [{ node: value }],
    groups: withoutResults([`${name}Assign`, name], target, site),
  };
}

function* withoutResults(names: string[], receiver: Node, site: Site): Generator<Group> {
  for (const name of names) {
    for (const group of convention(name, typeOf(receiver, site.body), [], site, receiver).groups) {
      yield Array.isArray(group)
        ? group.map((candidate) => ({ ...candidate, result: VOID }))
        : group;
    }
  }
}

function convention(
  name: string,
  receiver: Type,
  given: Argument[],
  site: Site,
  node?: Node,
): Invocation {
  return {
    arguments: given,
    groups: functionsOnly(new Lookup(name, site).on(receiver, node), site.body.resolver),
  };
}

function resultOf(name: string, receiver: Type, site: Site, given: Argument[] = []): Type {
  return resultOfInvocation(convention(name, receiver, given, site), site.body);
}

export function itemType(items: Type, _role: "item" | "key", site: Site): Type {
  return resultOf("next", resultOf("iterator", items, site), site);
}

export function partType(whole: Type, index: number, site: Site): Type {
  return resultOf(`component${index + 1}`, whole, site);
}

/** The type of a property or variable that is declared `by` this expression. */
export function delegatedType(node: Node, body: Body): Type {
  const site = { node, body };
  const owners = [{ type: FREE }, { type: FREE }];
  const written = typeOf(node, body);
  const provided = resultOf("provideDelegate", written, site, owners);
  return resultOf("getValue", provided.kind === "unknown" ? written : provided, site, owners);
}
