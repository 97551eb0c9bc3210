// Objects that exist to be alive for a while: locks, scope guards and smart pointers.
import { CONSTRUCTOR, DESTRUCTOR } from "../../model/declarations.js";
import type { CallNode, Node } from "../../model/nodes.js";
import { resultOfDeclaration } from "../calls/signature.js";
import type { Body } from "../index/body.js";
import type { TypeEntity } from "../index/entity.js";
import type { MemoTable } from "../memo.js";
import { bodiesOfAll } from "../policy/full-mode.js";
import type { Knowledge } from "../policy/knowledge.js";
import { isListedType } from "../policy/listings.js";
import type { Resolver } from "../resolver.js";
import { lineageOf } from "../types/hierarchy.js";
import type { Type } from "../types/type.js";

/** A `guard` protects something while it lives, and an `owner` frees something when it dies. */
export type GuardKind = "guard" | "owner";

const inferred: MemoTable<TypeEntity, GuardKind | "none"> = new WeakMap();

export function guardKindOf(
  type: Type,
  knowledge: Knowledge,
  resolver: Resolver,
): GuardKind | undefined {
  if (isListedType(type, ["guards"], knowledge, resolver)) return "guard";
  if (isListedType(type, ["owners"], knowledge, resolver)) return "owner";
  if (type.kind !== "class" || !resolver.semantics.holdsObjectsByValue) return undefined;
  for (const { entity } of lineageOf(type, resolver).ancestors) {
    if (entity.unit.origin === "platform") continue;
    const kind = resolver.memo.get(
      inferred,
      entity,
      "none",
      () => infer(entity, knowledge, resolver) ?? "none",
    );
    if (kind !== "none") return kind;
  }
  return undefined;
}

function infer(type: TypeEntity, knowledge: Knowledge, resolver: Resolver): GuardKind | undefined {
  const codeOf = (name: string): Body[] =>
    type.membersNamed(name).flatMap((member) => bodiesOfAll(member, resolver));
  const fields = new Map(
    type.members
      .filter((member) => member.is("field") && !member.has("static"))
      .map((field) => [field.name, resultOfDeclaration(field, resolver)]),
  );
  const constructors = codeOf(CONSTRUCTOR).map((body) => actionsIn(body, fields));
  const wrapsGuard = ([name, held]: [string, Type]): boolean =>
    constructors.some(({ stored }) => stored.has(name)) &&
    guardKindOf(held, knowledge, resolver) === "guard";
  if ([...fields].some(wrapsGuard)) return "guard";
  const endings = codeOf(DESTRUCTOR).map((body) => actionsIn(body, fields));
  for (const ending of endings) {
    if (constructors.some((start) => undoes(ending, start))) return "guard";
    if (constructors.some(({ stored }) => [...ending.freed].some((name) => stored.has(name))))
      return "owner";
  }
  return undefined;
}

/** What a constructor or destructor does, by the name of the field or global that it does it to. */
interface Actions {
  /** Fields that are set from a parameter. */
  stored: Set<string>;
  /** What is changed outside the object. */
  written: Set<string>;
  /** Each function that is called on a thing, or given it. Calls with no arguments are about `""`. */
  calls: { subject: string; name: string }[];
  freed: Set<string>;
}

function undoes(ending: Actions, start: Actions): boolean {
  if ([...ending.written].some((name) => start.written.has(name))) return true;
  return ending.calls.some(({ subject, name }) => {
    const runsStoredAction = name === subject && start.stored.has(subject);
    const isOn = (other: Actions["calls"][number]): boolean => other.subject === subject;
    const repeats = start.calls.some((other) => isOn(other) && other.name === name);
    // `set(new)` and later `set(old)` is a guard, and printing twice is none.
    const restores = repeats && subject !== "" && start.calls.filter(isOn).length > 1;
    return runsStoredAction || restores || (!repeats && start.calls.some(isOn));
  });
}

function actionsIn(body: Body, fields: Map<string, Type>): Actions {
  const actions: Actions = { stored: new Set(), written: new Set(), calls: [], freed: new Set() };
  const aliases = new Map<number, string>();
  const subjectOf = (node: Node | undefined): string | undefined => rootName(node, aliases);
  // The object's own parts, such as a logger's stream, are nothing that it could acquire.
  const isOutside = (name: string | undefined): name is string =>
    name !== undefined && fields.get(name)?.kind !== "class";
  for (const node of body.nodes) {
    if (node.kind !== "assign") continue;
    const field =
      node.target.kind === "name" || isOwnMember(node.target) ? subjectOf(node.target) : undefined;
    if (field === undefined || !fields.has(field) || node.operator !== "=") continue;
    const source = withoutIndirection(node.value);
    if (source?.kind === "local" && !aliases.has(source.local)) aliases.set(source.local, field);
    if (source?.kind === "local" || source?.kind === "new") actions.stored.add(field);
    if (source?.kind === "call" && isOutside(field))
      actions.calls.push({ subject: field, name: calledName(source) });
  }
  for (const node of body.nodes) {
    if (node.kind === "opaque" && node.name === "delete") {
      const name = subjectOf(node.operands[0]);
      if (name !== undefined) actions.freed.add(name);
    } else if (node.kind === "assign") {
      const name = subjectOf(node.target);
      if (isOutside(name) && writesThrough(node, fields.get(name))) actions.written.add(name);
    } else if (node.kind === "call") {
      const name = calledName(node);
      const object = node.callee.kind === "member" ? subjectOf(node.callee.object) : undefined;
      const subjects = [object, ...node.arguments.map(subjectOf)].filter(isOutside);
      if (fields.has(name)) subjects.push(name);
      else if (node.arguments.length === 0 && object === undefined) subjects.push("");
      for (const subject of subjects) actions.calls.push({ subject, name });
    }
  }
  return actions;
}

/** Whether an assignment changes a global or what a field leads to, instead of the field itself. */
function writesThrough(
  { target, operator, value }: Node & { kind: "assign" },
  field: Type | undefined,
): boolean {
  if (!field || (target.kind !== "name" && !isOwnMember(target))) return true;
  const binds = operator === "=" && withoutIndirection(value)?.kind === "local";
  return field.kind === "reference" && !binds;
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
