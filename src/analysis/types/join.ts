import { sameClass } from "../index/entity.js";
import type { Resolver } from "../resolver.js";
import { isSubtype } from "./fit.js";
import { lineageOfAny } from "./hierarchy.js";
import {
  FREE,
  NEVER,
  isFree,
  orNull,
  sameHead,
  sameType,
  unknown,
  type ClassType,
  type Type,
} from "./type.js";

/** Members of one union. More say nothing useful. */
const MAX_UNION = 12;

/** The type of a value that is one of these. */
export function joinAll(types: readonly Type[], resolver: Resolver): Type {
  return types.reduce((joined, type) => join(joined, type, resolver), NEVER);
}

export function join(first: Type, second: Type, resolver: Resolver): Type {
  const joined = joinValues(first, second, resolver);
  const nullable =
    first.nullable || second.nullable || first.kind === "null" || second.kind === "null";
  return nullable && joined.kind !== "null" ? orNull(joined) : joined;
}

function joinValues(first: Type, second: Type, resolver: Resolver): Type {
  if (first.kind === "never") return second;
  if (second.kind === "never" || second.kind === "null") return first;
  if (first.kind === "null" || isFree(first)) return second;
  if (isFree(second) || first.kind === "unknown")
    return first.kind === "unknown" ? joinUnknown(first, second) : first;
  if (second.kind === "unknown") return unknown(second.cause);
  if (first.kind === "function" && second.kind === "function" && first.entity !== second.entity) {
    return sameType(first, second) ? { ...first, entity: undefined } : unknown("ambiguous");
  }
  if (first !== second && first.kind === "array" && second.kind === "array") {
    const entries = first.entries?.flatMap(({ key, type }) => {
      const other = second.entries?.find((entry) => entry.key === key);
      return other ? { key, type: join(type, other.type, resolver) } : [];
    });
    return { ...first, element: join(first.element, second.element, resolver), entries };
  }
  if (sameType(first, second)) return first;
  if (resolver.semantics.narrowing === "assignments") return unionOf([first, second]);
  if (!sameHead(first, second)) {
    if (isSubtype(second, first, resolver)) return first;
    if (isSubtype(first, second, resolver)) return second;
  }
  return commonSupertype(first, second, resolver);
}

function joinUnknown(first: Type & { kind: "unknown" }, second: Type): Type {
  return sameHead(first, second) || isFree(second) ? first : unknown(first.cause);
}

export function unionOf(types: readonly Type[]): Type {
  const members: Type[] = [];
  for (const type of types.flatMap((part) => (part.kind === "union" ? part.members : part))) {
    if (!members.some((member) => sameType(member, type))) members.push(type);
  }
  if (members.length > MAX_UNION) return unknown("limit");
  return members.length > 1 ? { kind: "union", members } : (members[0] ?? NEVER);
}

function commonSupertype(first: Type, second: Type, resolver: Resolver): Type {
  const mine = lineageOfAny(first, resolver);
  const theirs = lineageOfAny(second, resolver);
  const common: ClassType[] = [];
  for (const { type } of mine.ancestors) {
    const other = theirs.ancestors.find((ancestor) =>
      sameClass(ancestor.type.entity, type.entity),
    )?.type;
    const implied = common.some((nearer) =>
      lineageOfAny(nearer, resolver).ancestors.some(({ entity }) => entity === type.entity),
    );
    if (other && !implied) common.push(mergeArguments(type, other, resolver));
  }
  if (common[0] === undefined || (mine.unseen.length > 0 && theirs.unseen.length > 0))
    return unknown("ambiguous");
  return common.length === 1 ? common[0] : { kind: "intersection", members: common };
}

function mergeArguments(first: ClassType, second: ClassType, resolver: Resolver): ClassType {
  const merge = (mine: Type, theirs: Type | undefined): Type => {
    if (!theirs || isFree(theirs)) return mine;
    if (isFree(mine) || isSubtype(mine, theirs, resolver)) return theirs;
    return isSubtype(theirs, mine, resolver) ? mine : FREE;
  };
  return {
    ...first,
    arguments: first.arguments.map((mine, index) => merge(mine, second.arguments[index])),
  };
}
