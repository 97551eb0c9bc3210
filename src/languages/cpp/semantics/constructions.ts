import { constructorsOf, implicitConstructor } from "../../../analysis/calls/candidates.js";
import {
  unresolved,
  type Argument,
  type Candidate,
  type Invocation,
} from "../../../analysis/calls/invocation.js";
import { typeOfArgument } from "../../../analysis/calls/match.js";
import { signatureOf } from "../../../analysis/calls/signature.js";
import type { Body } from "../../../analysis/index/body.js";
import type { Resolver } from "../../../analysis/resolver.js";
import { Fit } from "../../../analysis/types/fit.js";
import { definitionOf, lineageOf } from "../../../analysis/types/hierarchy.js";
import { substitute } from "../../../analysis/types/substitute.js";
import {
  isClass,
  nonConst,
  VOID,
  withoutReference,
  type ClassType,
  type Type,
} from "../../../analysis/types/type.js";
import { CONSTRUCTOR } from "../../../model/declarations.js";
import { qualifierOf, qualify } from "../../../model/names.js";
import type { NewNode } from "../../../model/nodes.js";
import { argumentFit } from "./arguments.js";
import { completed, isUndecided } from "./classes.js";
import { viable } from "./overloads.js";
import { isOpaque, isSameClass } from "./patterns.js";

/** `Type(…)`, `Type{…}`, `new`, or a cast to a class. For any other type, nothing is called. */
export function construction(
  written: Type,
  given: Argument[],
  body: Body,
  node?: NewNode,
): Invocation | undefined {
  const { resolver } = body;
  const call: Invocation = { arguments: given, groups: [], closed: true };
  const type = completed(written, body.owner.unit, resolver);
  if (isOpaque(type)) {
    const { cause, name } =
      type.kind === "unknown" ? type : { cause: "dependent" as const, name: undefined };
    const presumed = name === undefined ? undefined : [qualify(name, CONSTRUCTOR)];
    return { ...call, groups: [unresolved(cause, name, presumed)] };
  }
  if (type.kind !== "class") return undefined;
  if (type.arguments.length > 0 && isUndecided(type, resolver))
    return { ...call, groups: [unresolved("dependent")] };
  const all = [...constructorsOf(type, resolver), ...inheritedConstructors(type, resolver)];
  const candidates =
    copies(type, all, given, body) ??
    (node && takeList(all, node, body)) ??
    viable(all, call, body);
  if (!node?.form) return { ...call, groups: [candidates] };
  // The address that a placement gives is known already.
  const result: Type = node.form === "heap" ? { kind: "pointer", target: type } : VOID;
  return { ...call, groups: [candidates.map((candidate) => ({ ...candidate, result }))] };
}

/** Through `using Base::Base`. */
function inheritedConstructors(type: ClassType, resolver: Resolver): Candidate[] {
  const [own, ...bases] = lineageOf(type, resolver).ancestors;
  const names = (own?.entity.membersNamed(CONSTRUCTOR) ?? []).flatMap((member) =>
    member.is("import") ? qualifierOf(member.declaration.target) : [],
  );
  return bases
    .filter(
      ({ entity }) => names.includes(entity.name) && entity.membersNamed(CONSTRUCTOR).length > 0,
    )
    .flatMap((base) => constructorsOf(base.type, resolver))
    .map((candidate) => ({ ...candidate, result: type }));
}

function firstParameterOf({ entity, bindings }: Candidate, resolver: Resolver): Type | undefined {
  const [first, second] = entity ? signatureOf(entity, resolver).parameters : [];
  if (!first || (second && !second.optional)) return undefined;
  return withoutReference(substitute(first.type, bindings));
}

/** A copy needs no declared constructor. */
function copies(
  type: ClassType,
  all: Candidate[],
  given: Argument[],
  body: Body,
): Candidate[] | undefined {
  const { resolver } = body;
  const isOwn = (other: Type | undefined): other is ClassType =>
    other?.kind === "class" && isSameClass(other.entity, type.entity, resolver);
  const original = given.length === 1 && given[0] ? typeOfArgument(given[0], body) : undefined;
  if (!isOwn(original) || all.some((candidate) => isOwn(firstParameterOf(candidate, resolver))))
    return undefined;
  const { entity, bindings } = definitionOf(type, resolver);
  const result = type.arguments.length > 0 ? type : { ...original, const: false };
  return [{ entity: implicitConstructor(entity), bindings, result }];
}

/** Braces go to a constructor that takes a list, wherever the items suit it. */
function takeList(all: Candidate[], node: NewNode, body: Body): Candidate[] | undefined {
  if (!node.braces || node.arguments.length === 0) return undefined;
  const { start, end } = node;
  const list: Argument = { node: { kind: "list", items: node.arguments, start, end } };
  const taking = all.filter((candidate) => {
    const wanted = firstParameterOf(candidate, body.resolver);
    if (!wanted || !isClass(wanted, "std.initializer_list")) return false;
    return (argumentFit(list, wanted, body) ?? Fit.no) < Fit.no;
  });
  if (taking.length === 0) return undefined;
  const item = nonConst(typeOfArgument({ node: node.arguments[0] }, body));
  const type = body.resolver.typeNamed("std.initializer_list", [item]);
  return taking.map((candidate) => ({ ...candidate, arguments: [{ type }] }));
}
