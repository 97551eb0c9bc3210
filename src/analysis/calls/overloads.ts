import { mapDefined } from "../../model/lists.js";
import type { Body } from "../index/body.js";
import type { Resolver } from "../resolver.js";
import { Fit, fitOf } from "../types/fit.js";
import { mapParts } from "../types/substitute.js";
import { sameType, type Type } from "../types/type.js";
import {
  resolvedTo,
  unresolved,
  type Invocation,
  type Resolution,
  type Target,
} from "./invocation.js";
import { arrange, matchOf, parametersToInfer, type Match } from "./match.js";

/** The targets that remain when the bodies of lambda arguments are left unread. */
export function chooseTargets(invocation: Invocation, body: Body): Resolution {
  const possible: Target[] = [];
  let named = false;
  for (const group of invocation.groups) {
    if (!Array.isArray(group)) return group;
    if (group.length === 0) continue;
    named = true;
    const arranged = mapDefined(group, (candidate) => arrange(candidate, invocation, body));
    const settled =
      body.resolver.semantics.overloading === "none" ||
      (invocation.closed && arranged.length === 1);
    if (settled) return resolvedTo(arranged);
    const matches = mapDefined(arranged, (target) => matchOf(target, body));
    if (invocation.closed && matches.length === 0) return resolvedTo(arranged);
    possible.push(...best(matches, body).map((match) => match.target));
    if (invocation.closed || matches.some(surelyFits)) break;
  }
  return named ? resolvedTo(possible) : unresolved("undeclared");
}

function surelyFits(match: Match): boolean {
  return match.fits.every((fit) => fit < Fit.maybe);
}

function best(matches: Match[], body: Body): Match[] {
  if (matches.length < 2) return matches;
  const unbeaten = matches.filter(
    (match) => !matches.some((other) => other !== match && beats(other, match, body)),
  );
  return unbeaten.length > 0 ? unbeaten : matches;
}

/** Whether `first` is sure to be chosen over `second`, whatever the unknown arguments are. */
function beats(first: Match, second: Match, body: Body): boolean {
  const { resolver } = body;
  // If it may not fit where the other does, it can win nothing.
  if (first.fits.some((fit, index) => fit === Fit.maybe && !sameWanted(first, second, index)))
    return false;
  const ranked = resolver.semantics.overloading === "ranked";
  const order = ranked ? compareRanks(first, second) : comparePhases(first, second);
  if (order !== 0) return order < 0;
  const preferred = resolver.semantics.prefer?.(first.target, second.target, body) ?? 0;
  if (preferred !== 0) return preferred < 0;
  const generic = Number(isGeneric(first)) - Number(isGeneric(second));
  if (ranked && generic !== 0) return generic < 0;
  if (!atLeastAsSpecific(first, second, resolver)) return false;
  if (!atLeastAsSpecific(second, first, resolver)) return true;
  return (
    (generic ||
      Number(first.gathers) - Number(second.gathers) ||
      defaultsUsed(first) - defaultsUsed(second)) < 0
  );
}

function sameWanted(first: Match, second: Match, index: number): boolean {
  const mine = first.wanted[index];
  const theirs = second.wanted[index];
  return mine === theirs || (mine !== undefined && theirs !== undefined && sameType(mine, theirs));
}

/** C++: no worse for any argument, and better for one. Positive when neither is better. */
function compareRanks(first: Match, second: Match): number {
  let order = 0;
  for (const [index, mine] of first.fits.entries()) {
    const theirs = second.fits[index] ?? mine;
    if (mine > theirs || (theirs === Fit.maybe && mine > Fit.exact && mine < Fit.maybe)) return 1;
    if (mine < theirs) order = -1;
  }
  return order;
}

/** Java and Kotlin: first with no boxing, then with it, then with variadic arguments gathered. */
function comparePhases(first: Match, second: Match): number {
  const phase = ({ gathers, fits }: Match): number =>
    gathers ? 2 : fits.includes(Fit.boxed) ? 1 : 0;
  const order = phase(first) - phase(second);
  if (order !== 0) return order;
  // Where an argument is exactly what one takes, the other cannot be more specific.
  const exactly = (match: Match, other: Match): boolean =>
    match.fits.every((fit, index) => fit === Fit.exact || sameWanted(match, other, index));
  return Number(exactly(second, first)) - Number(exactly(first, second));
}

function atLeastAsSpecific(first: Match, second: Match, resolver: Resolver): boolean {
  return first.wanted.every((mine, index) => {
    const theirs = second.wanted[index];
    if (!mine || !theirs) return true;
    if (mine.nullable && !theirs.nullable)
      return theirs.kind === "variable" && mine.kind !== "variable";
    return sameType(mine, theirs) || fitOf(rigid(mine), theirs, resolver) <= Fit.widened;
  });
}

function rigid(type: Type): Type {
  return type.kind === "variable" ? { ...type, open: false } : mapParts(type, rigid);
}

function isGeneric({ target }: Match): boolean {
  return parametersToInfer(target).length > 0;
}

function defaultsUsed({ target }: Match): number {
  return target.signature.parameters.length - new Set(target.positions).size;
}
