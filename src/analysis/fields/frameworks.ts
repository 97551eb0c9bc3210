// Signs that something other than the project's own code writes a field.
import type { Annotation } from "../../model/declarations.js";
import type { Node } from "../../model/nodes.js";
import type { TypeRef } from "../../model/type-refs.js";
import type { Body } from "../index/body.js";
import type { Entity, FieldEntity, TypeEntity } from "../index/entity.js";
import { unitsNaming } from "../index/text-search.js";
import { bodyOfAny } from "../policy/full-mode.js";
import { knowledgeIn } from "../policy/knowledge.js";
import { isListed, isListedCall } from "../policy/listed-calls.js";
import { isListedType } from "../policy/listings.js";
import { meaningsOf, resolveAnnotation } from "../policy/markers.js";
import type { Resolver } from "../resolver.js";
import { resultOfDeclaration } from "../calls/signature.js";
import { resolveType } from "../types/resolve-type.js";
import { someWithin, type Type } from "../types/type.js";
import { typeOf } from "../typing/expressions.js";
import { unitsWithClassCode } from "./accesses.js";

/** Classes that hold one another in fields, followed up to one that is deserialised. */
const MAX_HOLDERS = 24;

/** Whether an annotation on it is known to inject, or cannot be seen and so might. */
export function mayBeInjected(entity: Entity, resolver: Resolver): boolean {
  const mayInject = (annotation: Annotation): boolean => {
    const meanings = meaningsOf(annotation, entity, resolver);
    return (
      meanings.includes("injected") ||
      (meanings.length === 0 && !resolveAnnotation(annotation, entity, resolver).entity)
    );
  };
  return entity.declaration.annotations?.some(mayInject) ?? false;
}

/** Whether a framework fills fields of its type, with no annotation. */
export function hasInjectedType(field: FieldEntity, resolver: Resolver): boolean {
  const type = resultOfDeclaration(field, resolver);
  return isListedType(type, ["injected"], knowledgeIn(field.unit, resolver), resolver);
}

/** Whether the class takes part in its own deserialisation, as with `readResolve`. */
export function declaresDeserialiser(owner: TypeEntity, resolver: Resolver): boolean {
  const knowledge = knowledgeIn(owner.unit, resolver);
  return owner.members.some(
    (entity) =>
      entity.is("function") &&
      !entity.has("static") &&
      isListed({ entity }, "deserialisers", knowledge, resolver),
  );
}

/** Native methods, and those whose bodies are not at hand, may write anything. */
export function hasUnseenCode(owner: TypeEntity, resolver: Resolver): boolean {
  const isUnseen = (member: Entity): boolean =>
    member.is("function") &&
    !member.has("abstract") &&
    !member.has("generated") &&
    !bodyOfAny(member, resolver);
  return owner.members.some((member) => member.has("native") || isUnseen(member));
}

/** The field's name in a string, or an assignment to a member whose name is computed. */
export function isReflectedOn(field: FieldEntity, resolver: Resolver): boolean {
  const isSign = (node: Node, body: Body): boolean => {
    if (node.kind === "literal") return node.type === "string" && node.value === field.name;
    if (node.kind === "opaque") return node.role === "broken";
    return (
      node.kind === "member" && node.computed !== undefined && body.parentOf(node)?.kind !== "call"
    );
  };
  const span = field.parent?.declaration ?? field.declaration;
  const isClassCode = ({ owner, root }: Body): boolean =>
    owner.unit !== field.unit ||
    (root.start >= span.start && root.end <= span.end) ||
    "qualifier" in owner.declaration;
  return unitsWithClassCode(field, resolver)
    .flatMap((unit) => resolver.program.bodiesIn(unit))
    .some((body) => isClassCode(body) && body.nodes.some((node) => isSign(node, body)));
}

/** Whether the class, a subclass of it, or a class that holds it in a field is handed to a deserialiser. */
export function isDeserialised(
  owner: TypeEntity,
  resolver: Resolver,
  met = new Set<Entity>(),
): boolean {
  if (owner.name === "" || met.has(owner) || met.size > MAX_HOLDERS) return false;
  met.add(owner);
  const { program } = resolver;
  const mentions = (type: Type): boolean =>
    someWithin(type, (part) => part.kind === "class" && part.entity === owner);
  return unitsNaming(owner.name, resolver.symbols).some(
    (unit) =>
      program
        .bodiesIn(unit)
        .some((body) => body.nodes.some((node) => deserialises(node, mentions, body))) ||
      program.entitiesIn(unit).some((entity) => {
        const holder = entity.is("field") ? entity.parent : entity;
        if (!holder?.is("type")) return false;
        const own = program.resolverOf(unit);
        const written = entity.is("type")
          ? (entity.declaration.supertypes ?? []).map((ref) => own.typeWrittenIn(ref, entity))
          : [];
        const held =
          entity.is("field") && entity.declaration.type
            ? [resultOfDeclaration(entity, own)]
            : written;
        return held.some(mentions) && isDeserialised(holder, resolver, met);
      }),
  );
}

function deserialises(node: Node, mentions: (type: Type) => boolean, body: Body): boolean {
  if (node.kind !== "call" && node.kind !== "new") return false;
  const written: TypeRef[] =
    node.kind === "new"
      ? [node.type]
      : ("typeArguments" in node.callee && node.callee.typeArguments) || [];
  const literals = node.arguments.filter(
    (argument) => argument.kind === "opaque" && argument.name === "class",
  );
  if (literals.length === 0 && written.length === 0) return false;
  const given = written.map((ref) => resolveType(ref, { node, body }, body.resolver));
  // `new TypeToken<List<Order>>() {}` exists only to name a type to reflection.
  if (node.kind === "new" && node.declaration && node.arguments.length === 0) {
    const { declaration } = node.declaration;
    return (
      declaration.kind === "type" &&
      declaration.members.length === 0 &&
      namesInArguments(node.type, mentions, { node, body })
    );
  }
  const types = [
    ...literals.map((literal) => typeOf(literal, body)),
    ...(node.kind === "call" ? given : []),
  ];
  return types.some(mentions) && isListedCall(node, "deserialisers", body);
}

function namesInArguments(
  ref: TypeRef,
  mentions: (type: Type) => boolean,
  site: { node: Node; body: Body },
): boolean {
  const parts = ref.kind === "named" ? (ref.arguments ?? []) : [];
  return parts.some((part) => mentions(resolveType(part, site, site.body.resolver)));
}
