// Objects that exist to be alive for a while: locks, scope guards and smart pointers.
import { CONSTRUCTOR, DESTRUCTOR } from "../../model/declarations.js";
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
import { actionsIn, type Actions } from "./actions.js";

/** A `guard` protects something while it lives, and an `owner` frees something when it dies. */
export type GuardKind = "guard" | "owner";

/** A constructor that makes more calls than this is there for its own work, not to acquire. */
const MAX_GUARD_COMMANDS = 2;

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
  if (constructors.some(({ commands }) => commands > MAX_GUARD_COMMANDS)) return undefined;
  const wrapsGuard = ([name, held]: [string, Type]): boolean =>
    constructors.some(({ stored }) => stored.has(name)) &&
    guardKindOf(held, knowledge, resolver) === "guard";
  if ([...fields].some(wrapsGuard)) return "guard";
  const endings = codeOf(DESTRUCTOR).map((body) => actionsIn(body, fields));
  for (const ending of endings) {
    if (constructors.some((start) => undoes(ending, start))) return "guard";
    if (constructors.some((start) => frees(ending, start))) return "owner";
  }
  return undefined;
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

/** A class that allocates its own parts and then gets to work is no smart pointer. */
function frees({ freed }: Actions, { stored, allocated, commands }: Actions): boolean {
  return [...freed].some((name) => stored.has(name) || (allocated.has(name) && commands === 0));
}
