import type { Arguments, Node } from "../../../model/nodes.js";
import { walk } from "../../../model/walk.js";
import type { Candidate } from "../../../analysis/calls/invocation.js";
import { resultOfDeclaration, signatureOf } from "../../../analysis/calls/signature.js";
import type { Body } from "../../../analysis/index/body.js";
import type { Entity } from "../../../analysis/index/entity.js";
import type { Resolver } from "../../../analysis/resolver.js";
import { selfType, type Member } from "../../../analysis/types/hierarchy.js";
import { substitute } from "../../../analysis/types/substitute.js";
import {
  NO_BINDINGS,
  NULL,
  sameHead,
  someWithin,
  type Type,
} from "../../../analysis/types/type.js";
import { sharedTypeOfLocal } from "../../../analysis/typing/locals.js";
import { findInherited } from "./methods.js";
import { isVague, typeOfThis } from "./receivers.js";

/** A method that does not document a type has the one that the method it overrides documents. */
function overriddenBy(entity: Entity, resolver: Resolver): Member | undefined {
  const { parent } = entity;
  if (!entity.is("function") || entity.declaration.form || !parent?.is("type")) return undefined;
  const inherited = findInherited(selfType(parent, resolver), entity.name, resolver);
  // Its own templates would be bound by nothing here.
  return inherited?.entity.typeParameters.length === 0 ? inherited : undefined;
}

/** Whether a docblock could say more. */
function isBare(type: Type): boolean {
  if (type.kind === "class") return type.arguments.length < type.entity.typeParameters.length;
  if (type.kind === "unknown") return type.name === undefined;
  return isVague(type.kind === "array" ? type.element : type);
}

function refines(inherited: Type, own: Type | undefined): boolean {
  if (isBare(inherited) || inherited.kind === "void" || inherited.kind === "never") return false;
  return !own || isVague(own) || sameHead(inherited, own);
}

export function resultOf(entity: Entity, resolver: Resolver): Type | undefined {
  if (!entity.is("function") || entity.declaration.form) return undefined;
  const { result } = entity.declaration;
  if (!result && returnsOnlyThis(entity, resolver)) return { kind: "self" };
  const own = result && resolver.typeWrittenIn(result, entity);
  if (own && !isBare(own)) return own;
  const overridden = overriddenBy(entity, resolver);
  // What is only inferred from another body says nothing of this one.
  if (!overridden?.entity.is("function") || !overridden.entity.declaration.result) return own;
  const inherited = substitute(
    resultOfDeclaration(overridden.entity, resolver),
    overridden.bindings,
  );
  return refines(inherited, own) ? inherited : own;
}

/** Such a method gives whichever subclass it is called on. */
function returnsOnlyThis(entity: Entity, resolver: Resolver): boolean {
  const root = entity.parent?.is("type") ? resolver.program.bodyOf(entity)?.root : undefined;
  const values: (Node | undefined)[] = [];
  if (root) {
    walk(root, (node) => {
      if (node.kind === "jump" && node.how === "return") values.push(node.value);
      return node.kind !== "lambda";
    });
  }
  const isOwnClass = (node: Node | undefined): boolean =>
    node?.kind === "this" || (node?.kind === "new" && node.type.kind === "self");
  return values.length > 0 && values.every(isOwnClass);
}

export function typeOfLocal(id: number, body: Body): Type {
  const { owner, resolver } = body;
  const position = body.definitionOf(id) ? undefined : body.local(id).parameter;
  let type = sharedTypeOfLocal(id, body);
  if (position === undefined) return type;
  const overridden = isBare(type) ? overriddenBy(owner, resolver) : undefined;
  const parameter = overridden && signatureOf(overridden.entity, resolver).parameters[position];
  if (parameter && !parameter.variadic) {
    const inherited = substitute(parameter.type, overridden.bindings);
    if (refines(inherited, type)) type = inherited;
  }
  const mentionsStatic = someWithin(type, (part) => part.kind === "self");
  return mentionsStatic ? substitute(type, NO_BINDINGS, typeOfThis(owner, resolver)) : type;
}

/** In `first($default = null): Item|Default`, leaving the argument out adds no class to the result. */
export function withOmitted(candidate: Candidate, call: Arguments, resolver: Resolver): Candidate {
  const { entity } = candidate;
  if (!entity?.typeParameters.length || call.spread || call.argumentNames) return candidate;
  const { parameters } = signatureOf(entity, resolver);
  const bindings = new Map(candidate.bindings);
  for (const template of entity.typeParameters) {
    const first = parameters.findIndex(({ type }) =>
      someWithin(type, (part) => part.kind === "variable" && part.parameter === template),
    );
    if (first >= call.arguments.length && !template.bounds) bindings.set(template, NULL);
  }
  return { ...candidate, bindings };
}
