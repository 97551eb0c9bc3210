// What a name that is not called stands for: a variable, else a type, else a package (JLS 6.5.2).
import { fieldOf } from "../../../analysis/calls/candidates.js";
import type { Body, Site } from "../../../analysis/index/body.js";
import type { Meaning } from "../../../analysis/semantics.js";
import { applyArguments, findInside, type Found } from "../../../analysis/types/resolve-type.js";
import { primitive, unknown, type Type } from "../../../analysis/types/type.js";
import { meaningOf } from "../../../analysis/typing/expressions.js";
import type { LocalNode, MemberNode, NameNode } from "../../../model/nodes.js";
import { enclosingClasses, isUsable } from "./access.js";
import { findType, importsOf, looksLikeType } from "./imports.js";

export function meaningOfName(node: NameNode | MemberNode, body: Body): Meaning {
  const site = { node, body };
  return node.kind === "name" ? meaningOfSimpleName(node.name, site) : meaningOfMember(node, site);
}

function meaningOfSimpleName(name: string, site: Site): Meaning {
  const { resolver } = site.body;
  const field = findVariable(name, site);
  if (field?.kind === "value" && field.entity) return field;
  const found = findType(name, site, resolver);
  // An unseen supertype could declare a field of any name, but one that hides a class or a package
  // that the code can see is too unlikely to give up on them.
  const isSeen =
    found.kind === "namespace"
      ? resolver.symbols.hasNamespace(name)
      : found.kind !== "unknown" || looksLikeType(name);
  return field && !isSeen ? field : meaningOfFound(found, site);
}

function findVariable(name: string, site: Site): Meaning | undefined {
  for (const type of enclosingClasses(site)) {
    const field = fieldIn(type, name, site);
    if (field?.kind === "value" && !field.entity) {
      return { kind: "value", type: unknown("unseen-supertype") };
    }
    if (field) return field;
  }
  const imports = importsOf(site, site.body.resolver);
  const from = (imported: string): Meaning | undefined => {
    const fields = imports
      .staticOwners(imported)
      .flatMap((type) => fieldIn(type, name, site) ?? []);
    // Two imports of one name would be ambiguous, so a field that is seen is the one.
    return fields.find((field) => field.kind === "value" && field.entity) ?? fields[0];
  };
  return from(name) ?? from("*");
}

/** A field that a local class inherits hides a variable around it, which lowering cannot know. */
export function typeOfHidingField(node: LocalNode, body: Body): Type | undefined {
  const declaring = body.declaring(node.local);
  if (declaring === body) return undefined;
  const site = { node, body };
  const between = enclosingClasses(site).slice(
    0,
    -enclosingClasses({ node, body: declaring }).length,
  );
  for (const type of between) {
    const field = fieldIn(type, body.local(node.local).name, site);
    if (field?.kind === "value" && field.entity) return field.type;
  }
  return undefined;
}

function fieldIn(type: Type, name: string, site: Site): Meaning | undefined {
  const { resolver } = site.body;
  return fieldOf(type, name, resolver, (each) => each.is("field") && isUsable(each, type, site));
}

function meaningOfMember({ object, name }: MemberNode, site: Site): Meaning {
  const { body } = site;
  const owner = meaningOf(object, body);
  if (owner.kind === "namespace") {
    return meaningOfFound(findInside(owner, name, site, body.resolver), site);
  }
  const { type } = owner;
  if (type.kind === "array" && name === "length") return { kind: "value", type: primitive("int") };
  const field = fieldIn(type, name, site);
  if (owner.kind === "type" && !(field?.kind === "value" && field.entity)) {
    const nested = findInside(type, name, site, body.resolver);
    const isUnseenType = type.kind === "unknown" && looksLikeType(name) && /\p{Ll}/u.test(name);
    if (nested.kind === "declared" || isUnseenType) return meaningOfFound(nested, site);
  }
  return field ?? { kind: "value", type: unknown("undeclared") };
}

function meaningOfFound(found: Found, { body }: Site): Meaning {
  const type = applyArguments(found, undefined, body.resolver);
  return type.kind === "namespace" ? type : { kind: "type", type };
}
