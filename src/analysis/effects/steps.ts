// What each kind of task has to look at.
import { CONSTRUCTOR, DESTRUCTOR } from "../../model/declarations.js";
import { nameSpan } from "../../model/span.js";
import { implicitConstructor } from "../calls/candidates.js";
import { resultOfDeclaration, signatureOf } from "../calls/signature.js";
import type { Body } from "../index/body.js";
import type { Entity, TypeEntity } from "../index/entity.js";
import { ownerOf } from "../index/scope.js";
import { bodiesOfAll } from "../policy/full-mode.js";
import { knowledgeIn } from "../policy/knowledge.js";
import { isListedType } from "../policy/listings.js";
import { declarationsOf } from "../policy/markers.js";
import type { Resolver } from "../resolver.js";
import { definitionOf, supertypesOf } from "../types/hierarchy.js";
import { overridersOf } from "../types/overrides.js";
import { showType } from "../types/show.js";
import type { Type } from "../types/type.js";
import { scanCode } from "./code.js";
import { RECEIVER, Scan, type Place, type Sought, type Task } from "./tasks.js";

export function scanTask({ step, entity, owned }: Task, sought: Sought, from: Resolver): Scan {
  const resolver = from.program.resolverOf(entity.unit);
  const scan = new Scan(sought);
  if (step === "run") run(entity, owned, scan, resolver);
  else if (step === "override") {
    for (const overrider of overridersOf(entity, resolver)) scanOverrider(overrider, owned, scan);
  } else if (entity.is("type")) {
    if (step === "build") build(entity, scan);
    else if (step === "initialise") initialise(entity, scan, resolver);
    else destroy(entity, scan, resolver);
  }
  return scan;
}

export function placeOf({ unit, declaration }: Entity): Place {
  return { unit, span: nameSpan(declaration) };
}

function scanOverrider(overrider: Entity, owned: number, scan: Scan): void {
  const real = overrider.standsFor ?? overrider;
  if (real.is("field")) scanRead(real, scan);
  else if (!real.has("abstract")) scan.need("run", real, owned);
}

/** Reading a property runs its getter. */
export function scanRead(field: Entity, scan: Scan, place = placeOf(field)): void {
  if (field.has("delegated") || field.has("abstract") || field.has("native"))
    scan.stop("unknown", `reads '${field.name}', whose code is not seen`, place);
  for (const accessor of field.members) {
    if (accessor.is("function") && accessor.declaration.form === "getter" && hasCode(accessor))
      scan.need("run", accessor);
  }
}

export function hasCode({ declaration }: Entity): boolean {
  return "body" in declaration && declaration.body !== undefined;
}

function run(entity: Entity, owned: number, scan: Scan, resolver: Resolver): void {
  const bodies = bodiesOfAll(entity, resolver);
  const isConstructor = entity.isConstructor;
  if (bodies.length === 0 && !isSuppliedAndPure(entity))
    scan.stop("unknown", "has no body at hand", placeOf(entity));
  for (const body of bodies) scanCode({ body, root: body.root, owned, scan });
  if (scan.obstacle) return;
  const held = holdsObjectsByValue(resolver) ? signatureOf(entity, resolver).parameters : [];
  for (const { type } of held)
    if (resolver.semantics.isCopied?.(type)) scanLifetime(type, "destroy", entity, scan, resolver);
  const owner = isConstructor ? ownerOf(entity, resolver) : undefined;
  if (owner?.is("type")) construct(owner, bodies, scan, resolver);
}

/** Generated code with no body: an implicit constructor, an accessor, or what makes a changed copy. */
function isSuppliedAndPure(entity: Entity): boolean {
  if (!entity.is("function") || !entity.has("generated") || entity.has("abstract")) return false;
  if (entity.unit.origin === "platform") return false;
  const { form, parameters } = entity.declaration;
  return form !== undefined || entity.has("const") || parameters.every((each) => each.optional);
}

/** What a constructor does besides its own code. */
function construct(owner: TypeEntity, bodies: Body[], scan: Scan, resolver: Resolver): void {
  scan.need("initialise", owner);
  const delegations = bodies
    .flatMap(({ nodes }) => nodes)
    .filter((node) => node.kind === "new" && node.form === "delegate").length;
  const bases = supertypesOf(owner, resolver).filter(
    (base) => base.kind !== "class" || base.entity.declaration.form !== "interface",
  );
  if (delegations >= bases.length) return;
  for (const base of bases) scanLifetime(base, "build", owner, scan, resolver);
}

function build(type: TypeEntity, scan: Scan): void {
  const declared = type.membersNamed(CONSTRUCTOR).filter((member) => member.is("function"));
  for (const constructor of declared.length > 0 ? declared : [implicitConstructor(type)])
    scan.need("run", constructor, RECEIVER);
}

function initialise(type: TypeEntity, scan: Scan, resolver: Resolver): void {
  for (const member of type.members) {
    const isBlock = member.is("function") && member.declaration.form === "initializer";
    if ((isBlock || member.is("field")) && !member.has("static") && hasCode(member))
      scan.need("run", member, RECEIVER);
  }
  for (const part of partsHeldBy(type, resolver)) scanLifetime(part, "build", type, scan, resolver);
}

function destroy(type: TypeEntity, scan: Scan, resolver: Resolver): void {
  for (const destructor of type.membersNamed(DESTRUCTOR)) scan.need("run", destructor, RECEIVER);
  for (const part of partsHeldBy(type, resolver))
    scanLifetime(part, "destroy", type, scan, resolver);
  for (const base of supertypesOf(type, resolver))
    if (base.kind === "class") scanLifetime(base, "destroy", type, scan, resolver);
}

/** The types of the fields that are made and destroyed with the object. */
function partsHeldBy(type: TypeEntity, resolver: Resolver): Type[] {
  if (!holdsObjectsByValue(resolver)) return [];
  return type.members
    .filter((member) => member.is("field") && !member.has("static"))
    .map((field) => resultOfDeclaration(field, resolver));
}

export function holdsObjectsByValue({ semantics }: Resolver): boolean {
  return semantics.holdsObjectsByValue === true;
}

/** Making or destroying a value of a type, with no call in sight. */
export function scanLifetime(
  type: Type,
  step: "build" | "destroy",
  at: Entity | Place,
  scan: Scan,
  resolver: Resolver,
): void {
  const place = "span" in at ? at : placeOf(at);
  const doubt = (): void =>
    scan.stop("unknown", `${step}s a ${showType(type)}, whose code is not seen`, place);
  if (type.kind === "array") return scanLifetime(type.element, step, place, scan, resolver);
  if (type.kind === "unknown") return doubt();
  if (type.kind !== "class" || type.entity.declaration.form === "enum") return;
  const { entity } = definitionOf(type, resolver);
  const byValue = holdsObjectsByValue(resolver);
  if (byValue) for (const part of type.arguments) scanLifetime(part, step, place, scan, resolver);
  if (entity.has("forward")) return doubt();
  if (entity.unit.origin !== "platform") return scan.need(step, entity);
  if (step === "destroy" && !byValue) return;
  if (!isPlain(type, place, resolver)) doubt();
}

/** A library's class that holds data and does nothing else. */
export function isPlain(type: Type, { unit }: Pick<Place, "unit">, resolver: Resolver): boolean {
  if (type.kind !== "class" || type.entity.unit.origin === "project") return false;
  if (type.entity === resolver.rootType?.entity) return true;
  const knowledge = knowledgeIn(unit, resolver);
  return isListedType(type, ["plain", "errors"], knowledge, resolver);
}

export function hasOnAny(
  entity: Entity,
  modifier: "overridable" | "static",
  resolver: Resolver,
): boolean {
  return declarationsOf(entity, resolver).some((declared) => declared.has(modifier));
}
