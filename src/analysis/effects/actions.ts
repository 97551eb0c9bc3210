// What a constructor or a destructor does, by the name of the field or global that it does it to.
import type { AssignNode, CallNode, Node } from "../../model/nodes.js";
import type { Body } from "../index/body.js";
import type { Type } from "../types/type.js";
import { usageOf } from "../usage.js";

export interface Actions {
  /** Fields that are set from a parameter. */
  stored: Set<string>;
  /** Fields that are set to a new object. */
  allocated: Set<string>;
  freed: Set<string>;
  /** What is changed outside the object. */
  written: Set<string>;
  /** Each function that is called on a thing, or given it. Calls with no arguments are about `""`. */
  calls: { subject: string; name: string }[];
  /** How many calls stand as statements. */
  commands: number;
}

interface Reading {
  actions: Actions;
  fields: Map<string, Type>;
  /** The field that keeps each parameter. */
  aliases: Map<number, string>;
}

export function actionsIn(body: Body, fields: Map<string, Type>): Actions {
  const actions: Actions = {
    stored: new Set(),
    allocated: new Set(),
    freed: new Set(),
    written: new Set(),
    calls: [],
    commands: 0,
  };
  const reading: Reading = { actions, fields, aliases: new Map() };
  const constructs = body.owner.isConstructor;
  const unbound = new Set(constructs ? fields.keys() : []);
  for (const node of body.nodes) {
    if (node.kind === "opaque" && node.name === "delete") {
      const name = rootName(node.operands[0], reading.aliases);
      if (name !== undefined) actions.freed.add(name);
    } else if (node.kind === "assign") {
      noteAssignment(node, unbound, reading);
    } else if (node.kind === "call") {
      noteCall(node, reading);
      if (usageOf(node, body).kind === "dropped") actions.commands++;
    }
  }
  return actions;
}

/** The object's own parts, such as a logger's stream, are nothing that it could acquire. */
function isOutside(name: string | undefined, { fields }: Reading): name is string {
  return name !== undefined && fields.get(name)?.kind !== "class";
}

/** A constructor's first assignment to a reference binds it, and later ones write through it. */
function noteAssignment(
  { target, value }: AssignNode,
  unbound: Set<string>,
  reading: Reading,
): void {
  const { actions, fields, aliases } = reading;
  const name = rootName(target, aliases);
  if (name === undefined) return;
  const isField = fields.has(name) && (target.kind === "name" || isOwnMember(target));
  const binds = isField && unbound.delete(name);
  if (!isField || (fields.get(name)?.kind === "reference" && !binds)) {
    if (isOutside(name, reading)) actions.written.add(name);
    return;
  }
  const source = withoutIndirection(value);
  if (source?.kind === "local" && !aliases.has(source.local)) aliases.set(source.local, name);
  if (source?.kind === "new" && source.form === "heap") actions.allocated.add(name);
  else if (source?.kind === "local" || source?.kind === "new") actions.stored.add(name);
  if (source?.kind === "call" && isOutside(name, reading))
    actions.calls.push({ subject: name, name: calledName(source) });
}

function noteCall(call: CallNode, reading: Reading): void {
  const { actions, fields, aliases } = reading;
  const name = calledName(call);
  const object = call.callee.kind === "member" ? rootName(call.callee.object, aliases) : undefined;
  const subjects = [object, ...call.arguments.map((given) => rootName(given, aliases))].filter(
    (subject) => isOutside(subject, reading),
  );
  if (fields.has(name)) subjects.push(name);
  else if (call.arguments.length === 0 && object === undefined) subjects.push("");
  for (const subject of subjects) actions.calls.push({ subject, name });
}

function isOwnMember(node: Node): boolean {
  return node.kind === "member" && node.object.kind === "this";
}

function calledName({ callee }: CallNode): string {
  return callee.kind === "name" || callee.kind === "member" ? callee.name : "";
}

/** `x` for `*x`, `&x`, `std::move(x)` and a cast of `x`. */
function withoutIndirection(node: Node | undefined): Node | undefined {
  if (node?.kind === "cast") return withoutIndirection(node.value);
  if (node?.kind === "operator" && node.operands.length === 1)
    return withoutIndirection(node.operands[0]);
  const passesOn = node?.kind === "call" && /\b(move|forward)$/.test(calledName(node));
  return passesOn ? withoutIndirection(node.arguments[0]) : node;
}

/** The field or global that an expression starts from. A parameter stands for the field that keeps it. */
function rootName(node: Node | undefined, aliases: Map<number, string>): string | undefined {
  switch (node?.kind) {
    case "name":
      return node.name;
    case "local":
      return aliases.get(node.local);
    case "member":
      return isOwnMember(node) ? node.name : rootName(node.object, aliases);
    case "operator":
      return rootName(node.operands[0], aliases);
    case "cast":
      return rootName(node.value, aliases);
    default:
      return undefined;
  }
}
