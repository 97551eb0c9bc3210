// What a name or a member access in an expression stands for.
import { methodGroups } from "../../../analysis/calls/candidates.js";
import { resultOfInvocation } from "../../../analysis/calls/resolve.js";
import { resultOfDeclaration, signatureOf } from "../../../analysis/calls/signature.js";
import type { Body, Site } from "../../../analysis/index/body.js";
import type { Entity, FunctionEntity } from "../../../analysis/index/entity.js";
import { enclosingType, levelsOf } from "../../../analysis/index/scope.js";
import type { Resolver } from "../../../analysis/resolver.js";
import type { Meaning } from "../../../analysis/semantics.js";
import { asInstanceOf, membersOf, selfType } from "../../../analysis/types/hierarchy.js";
import {
  applyArguments,
  namesType,
  resolveQualifier,
} from "../../../analysis/types/resolve-type.js";
import { substitute } from "../../../analysis/types/substitute.js";
import {
  LIMIT,
  NO_BINDINGS,
  unknown,
  withoutReference,
  type Bindings,
  type Type,
} from "../../../analysis/types/type.js";
import { typeOf } from "../../../analysis/typing/expressions.js";
import { qualifierOf, qualify, simpleName } from "../../../model/names.js";
import type { MemberNode, NameNode, Node } from "../../../model/nodes.js";
import { MUTABLE } from "../modifiers.js";
import { completed } from "./classes.js";
import { pointeeOf } from "./conversions.js";
import { instantiated } from "./instantiation.js";
import { asFound, isMember, lookUp, type Lookup } from "./lookup.js";
import { findQualified } from "./namespaces.js";
import { distinctFunctions } from "./redeclarations.js";
import { typeAt, typesIn, withArguments } from "./type-names.js";

/** `operator->` may give another class that has one. */
const MAX_ARROWS = 8;

export function lookUpNode(node: NameNode | MemberNode, body: Body): Lookup {
  const { resolver } = body;
  if (node.kind === "member") return lookUpMember(objectOf(node, body), node.name, resolver);
  const site = { node, body };
  const query = { name: simpleName(node.name), typesOnly: false, scope: site, resolver };
  const path = qualifierOf(node.name);
  if (path === "" && !node.absolute) {
    const { named, unseen } = lookUp(query);
    if (named?.kind !== "members") return { named, unseen };
    return { named: { ...named, receiver: asThis(named.receiver, site) }, unseen };
  }
  const ref = { kind: "named", name: path, absolute: node.absolute } as const;
  const owner =
    path === ""
      ? ({ kind: "namespace", name: "" } as const)
      : resolveQualifier(ref, site, resolver);
  if (owner.kind !== "namespace")
    return lookUpMember(asQualifier(instantiated(owner, body), site), query.name, resolver);
  const unseen = { kind: "namespace", name: qualify(owner.name, query.name) } as const;
  return { named: findQualified(owner.name, query) ?? unseen, unseen: [] };
}

function lookUpMember(receiver: Type, name: string, resolver: Resolver): Lookup {
  const { found, unseen } = membersOf(receiver, name, resolver, isMember);
  return { named: { kind: "members", members: found, receiver }, unseen };
}

/** `Base::f()` inside a class is called on `this`. */
function asQualifier(type: Type, site: Site): Type {
  const { resolver } = site.body;
  const around = enclosingType(site, resolver);
  if (type.kind !== "class" || !around) return type;
  const base = asInstanceOf(selfType(around, resolver), type.entity, resolver);
  if (!base) return type;
  return asThis(type.arguments.length > 0 ? type : base, site);
}

/** The object is `const` inside a `const` method. */
export function asThis(type: Type, site: Site): Type {
  for (const level of levelsOf(site, site.body.resolver)) {
    if (level.kind === "enclosing")
      return level.entity.has("const") ? { ...type, const: true } : type;
  }
  return type;
}

/** The type whose member is named. */
function objectOf(node: MemberNode, body: Body): Type {
  const { object, via } = node;
  if (object.kind === "type")
    return asQualifier(typeAt(object.type, { node, body }), { node, body });
  const type = via === "->" ? followArrows(typeOf(object, body), body) : typeOf(object, body);
  return completed(type, body.owner.unit, body.resolver);
}

function followArrows(start: Type, body: Body): Type {
  let type = start;
  for (let step = 0; step < MAX_ARROWS; step++) {
    const target = pointeeOf(type);
    if (target) return target;
    // The pointee of an unseen type is not that type.
    if (type.kind !== "class") return unknown(type.kind === "unknown" ? type.cause : "dependent");
    type = withoutReference(resultOfMethod(type, "operator->", body));
  }
  return LIMIT;
}

/** What a method with no arguments gives, where the language calls it by itself. */
export function resultOfMethod(receiver: Type, name: string, body: Body, node?: Node): Type {
  const object = completed(receiver, body.owner.unit, body.resolver);
  const groups = methodGroups(object, name, body.resolver, undefined, node);
  return resultOfInvocation({ arguments: [], groups, closed: true }, body);
}

export function meaningOf(node: NameNode | MemberNode, body: Body): Meaning {
  const { named, unseen } = lookUpNode(node, body);
  return meaningOfNamed({ named, unseen }, node, body);
}

export function meaningOfNamed(
  { named, unseen }: Lookup,
  node: NameNode | MemberNode,
  body: Body,
): Meaning {
  const { resolver } = body;
  if (named?.kind === "namespace") return named;
  if (named?.kind === "parameter") {
    const type = signatureOf(named.owner, resolver).parameters[named.index]?.type ?? LIMIT;
    return { kind: "value", type: instantiated(type, body) };
  }
  // A function or variable hides a class of its name, as `stat` does.
  const value = named && valueOf(named, resolver);
  if (value) return value;
  const found = asFound(named, body.owner);
  if (!found) return { kind: "value", type: unknown(unseen[0]?.cause ?? "undeclared") };
  if (found.kind === "variable" && found.parameter.constant)
    return { kind: "value", type: unknown("dependent") };
  const given = node.typeArguments && typesIn(node.typeArguments, { node, body }, resolver);
  const type =
    found.kind === "class" && given
      ? withArguments(found, given)
      : applyArguments(found, given, resolver);
  return type.kind === "namespace" ? type : { kind: "type", type: instantiated(type, body) };
}

function valueOf(named: NonNullable<Lookup["named"]>, resolver: Resolver): Meaning | undefined {
  if (named.kind !== "entities" && named.kind !== "members") return undefined;
  const entities =
    named.kind === "entities" ? named.entities : named.members.map(({ entity }) => entity);
  const values = entities.filter((entity) => entity.is("field") || entity.is("function"));
  const [entity] = values;
  if (!entity) return undefined;
  const bindings =
    named.kind === "members" ? named.members[entities.indexOf(entity)]?.bindings : undefined;
  if (entity.is("function") && isVariable(entity, resolver))
    return { kind: "value", type: resultOfDeclaration(entity, resolver) };
  if (entity.is("function")) {
    const isOne =
      entity.typeParameters.length === 0 && distinctFunctions(values, resolver).length === 1;
    return {
      kind: "value",
      type: isOne ? typeOfFunction(entity, bindings, resolver) : unknown("ambiguous"),
      entity: isOne ? entity : undefined,
    };
  }
  const receiver = named.kind === "members" ? named.receiver : undefined;
  return { kind: "value", type: typeOfField(entity, bindings, receiver, resolver), entity };
}

/** `Mutex mutex(kConstInit);` in a namespace reads as a function, unless one knows `kConstInit`. */
function isVariable(entity: FunctionEntity, resolver: Resolver): boolean {
  const { parameters, body } = entity.declaration;
  const first = parameters[0]?.name === "" ? parameters[0].type : undefined;
  const ref = first?.kind === "function" ? first.result : first;
  if (body !== undefined || ref?.kind !== "named" || !entity.parent?.is("namespace")) return false;
  const { start } = entity.declaration;
  const node: NameNode = {
    kind: "name",
    name: ref.name,
    absolute: ref.absolute,
    start,
    end: start,
  };
  const { named } = lookUpNode(node, resolver.program.bodyAround(node, entity));
  if (named?.kind === "members") return named.members.some((member) => !namesType(member.entity));
  return named?.kind === "entities" && !named.entities.some(namesType);
}

export function typeOfField(
  field: Entity,
  bindings: Bindings | undefined,
  receiver: Type | undefined,
  resolver: Resolver,
): Type {
  const type = substitute(resultOfDeclaration(field, resolver), bindings ?? NO_BINDINGS);
  const keepsOwn = type.kind === "reference" || field.has(MUTABLE) || field.has("static");
  return receiver?.const && !keepsOwn ? { ...type, const: true } : type;
}

function typeOfFunction(entity: Entity, bindings: Bindings | undefined, resolver: Resolver): Type {
  const parameters = signatureOf(entity, resolver).parameters.map(({ type }) => type);
  const result = resultOfDeclaration(entity, resolver);
  return substitute({ kind: "function", parameters, result }, bindings ?? NO_BINDINGS);
}
