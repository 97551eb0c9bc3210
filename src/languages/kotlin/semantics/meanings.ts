// Names and members that are read, not called.
import { resultOfTarget } from "../../../analysis/calls/instantiate.js";
import type { Candidate, Target } from "../../../analysis/calls/invocation.js";
import { chooseTargets } from "../../../analysis/calls/overloads.js";
import type { Body } from "../../../analysis/index/body.js";
import type { Meaning } from "../../../analysis/semantics.js";
import {
  applyArguments,
  asType,
  namesType,
  resolveType,
} from "../../../analysis/types/resolve-type.js";
import { nonNull, unknown, type Type } from "../../../analysis/types/type.js";
import { meaningOf as sharedMeaningOf } from "../../../analysis/typing/expressions.js";
import type { MemberNode, NameNode } from "../../../model/nodes.js";
import { qualify } from "../../../model/names.js";
import { findType, startsWithCapital } from "./imports.js";
import { Lookup, type Doubt, type Groups } from "./lookup.js";

export function groupsFor(node: NameNode | MemberNode, body: Body): Groups {
  const lookup = new Lookup(node.name, { node, body });
  if (node.kind === "name") return lookup.bare();
  const qualifier = sharedMeaningOf(node.object, body);
  return node.via === "?." && qualifier.kind === "value"
    ? lookup.on(nonNull(qualifier.type), node.object)
    : lookup.inside(qualifier, node.object);
}

/**
 * An unseen receiver that is not written rarely declares a name with a capital. One that may not
 * even exist is also taken not to hide a property.
 */
export function canPass(doubt: Doubt, name: string, isCall: boolean): boolean {
  return (
    doubt.implicit !== undefined &&
    (startsWithCapital(name) || (doubt.implicit === "possible" && !isCall))
  );
}

export type Reading =
  { kind: "property"; target: Target } | { kind: "type"; type: Type } | Doubt | undefined;

export function read(node: NameNode | MemberNode, body: Body): Reading {
  for (const group of groupsFor(node, body)) {
    if (!Array.isArray(group)) {
      if (canPass(group, node.name, false)) continue;
      return group;
    }
    if (group.length === 0) continue;
    const target = chooseProperty(group, body);
    if (target) return { kind: "property", target };
    const entity = group
      .map((candidate) => candidate.entity)
      .find((each) => each && namesType(each));
    if (entity && namesType(entity)) {
      const found = applyArguments(
        { kind: "declared", entity },
        typeArgumentsOf(node, body),
        body.resolver,
      );
      return { kind: "type", type: asType(found) };
    }
  }
  return undefined;
}

export function chooseProperty(group: Candidate[], body: Body): Target | undefined {
  const fields = group.filter(({ entity }) => entity?.is("field"));
  if (fields.length === 0) return undefined;
  const resolution = chooseTargets({ arguments: [], groups: [fields] }, body);
  return resolution.kind === "resolved" ? resolution.targets[0] : undefined;
}

export function typeArgumentsOf(node: NameNode | MemberNode, body: Body): Type[] | undefined {
  return node.typeArguments?.map((ref) => resolveType(ref, { node, body }, body.resolver));
}

export function meaningOf(node: NameNode | MemberNode, body: Body): Meaning {
  const reading = read(node, body);
  if (reading?.kind === "type") return reading;
  if (reading?.kind === "property") {
    const { target } = reading;
    return { kind: "value", type: resultOfTarget(target, body), entity: target.candidate.entity };
  }
  return (
    unseenMeaning(node, body) ?? { kind: "value", type: unknown(reading?.cause ?? "undeclared") }
  );
}

/** A package, a type parameter, or a class that is not at hand. */
function unseenMeaning(node: NameNode | MemberNode, body: Body): Meaning | undefined {
  const { resolver } = body;
  const isType = startsWithCapital(node.name) && /\p{Ll}/u.test(node.name);
  if (node.kind === "name") {
    if (!isType)
      return isPackageRoot(node, body) ? { kind: "namespace", name: node.name } : undefined;
    return {
      kind: "type",
      type: asType(
        applyArguments(findType(node.name, { node, body }, resolver), undefined, resolver),
      ),
    };
  }
  const qualifier = sharedMeaningOf(node.object, body);
  const outer =
    qualifier.kind === "namespace"
      ? qualifier.name
      : qualifier.kind === "type" && qualifier.type.kind === "unknown"
        ? qualifier.type.name
        : undefined;
  if (outer === undefined) return undefined;
  const name = qualify(outer, node.name);
  if (isType) return { kind: "type", type: unknown("unseen-type", name) };
  return qualifier.kind === "namespace" ? { kind: "namespace", name } : undefined;
}

function isPackageRoot(node: NameNode, body: Body): boolean {
  const parent = body.parentOf(node);
  if (parent?.kind !== "member") return false;
  const { symbols } = body.resolver;
  if (symbols.hasNamespace(qualify(node.name, parent.name))) return true;
  if (symbols.unitsDeclaring(qualify(node.name, parent.name)).length > 0) return true;
  return body.parentOf(parent)?.kind === "member" && /^(?:com|org|io|net)$/.test(node.name);
}
