import { dirname } from "node:path";
import type { Unit } from "../../model/files.js";
import type { Node } from "../../model/nodes.js";
import { resolveCall } from "../calls/resolve.js";
import { resultOfDeclaration } from "../calls/signature.js";
import { isAliasedAt, isOverwritten } from "../flow/variables.js";
import type { Body, Site } from "../index/body.js";
import type { Entity, FieldEntity } from "../index/entity.js";
import { unitsMentioning } from "../index/text-search.js";
import { bodyOfAny } from "../policy/full-mode.js";
import type { Resolver } from "../resolver.js";
import { lineageOf, selfType } from "../types/hierarchy.js";
import type { Type } from "../types/type.js";
import { declaredMeaningOf } from "../typing/expressions.js";

export interface Access extends Site {
  writes: boolean;
}

/**
 * Each access to a field, the nearest files first, so that a caller can stop at the first write.
 * A write through a receiver of unknown type is taken to be one to this field.
 */
export function* accessesOf(field: FieldEntity, resolver: Resolver): Iterable<Access> {
  for (const unit of unitsThatSee(field, resolver)) {
    const mentions = resolver.program.mentionsIn(unit).get(field.name) ?? [];
    const assigned = mentions.filter(({ node, body }) => isOverwritten(node, body));
    for (const { node, body } of new Set([...assigned, ...mentions])) {
      const parent = body.parentOf(node);
      if (
        parent?.kind === "call" &&
        parent.callee === node &&
        resolver.semantics.overloading !== "ranked"
      )
        continue;
      const meaning = declaredMeaningOf(node, body);
      if (meaning.kind !== "value") continue;
      const isField = meaning.entity && isSame(meaning.entity.standsFor ?? meaning.entity, field);
      const writes =
        (isField || !meaning.entity) && isWritten(node, resultOfDeclaration(field, resolver), body);
      if (writes || (isField && !isOverwritten(node, body))) yield { node, body, writes };
    }
  }
}

/** A local class's entities are made anew when its file's bodies are loaded again. */
function isSame(first: Entity, second: Entity): boolean {
  return (
    first.unit === second.unit &&
    first.declaration.at === second.declaration.at &&
    first.name === second.name
  );
}

function* unitsThatSee(field: FieldEntity, resolver: Resolver): Iterable<Unit> {
  const met = new Set<Unit>();
  for (const search of [
    () => [field.unit],
    () => unitsWithClassCode(field, resolver),
    () => unitsBeyondClass(field, resolver),
  ]) {
    for (const unit of search()) if (!met.has(unit) && met.add(unit)) yield unit;
  }
}

/** A class's code may lie in other files: out of line, or in a trait. */
export function unitsWithClassCode({ parent }: Entity, resolver: Resolver): Unit[] {
  if (!parent?.is("type")) return [];
  const traits = lineageOf(selfType(parent, resolver), resolver).ancestors.filter(
    ({ entity }) => entity.declaration.form === "trait",
  );
  const defined = parent.members.flatMap((member) => bodyOfAny(member, resolver)?.owner.unit ?? []);
  return [...new Set([parent.unit, ...defined, ...traits.map(({ entity }) => entity.unit)])];
}

function unitsBeyondClass(field: FieldEntity, resolver: Resolver): Unit[] {
  if (field.has("private"))
    return resolver.semantics.hasFriends ? unitsMentioning(field.name, resolver.symbols) : [];
  const folder = dirname(field.unit.path);
  const packagePath = `/${field.namespace.qualifiedName.replaceAll(".", "/")}`;
  const inPackage = ({ path }: Unit): boolean =>
    dirname(path) === folder || dirname(path).endsWith(packagePath);
  return unitsMentioning(field.name, resolver.symbols, inPackage);
}

function isWritten(node: Node, type: Type, body: Body): boolean {
  const parent = body.parentOf(node);
  const { semantics } = body.resolver;
  if (parent?.kind === "assign" && parent.target === node)
    return !(semantics.nullIsUnset && parent.value && isNull(parent.value));
  if (isOverwritten(node, body)) return true;
  switch (parent?.kind) {
    case "member":
      return false;
    case "operator":
      // Assigning to an item makes the array, where arrays are values.
      if (parent.operator === "[]")
        return type.kind !== "pointer" && !semantics.rootType && isWritten(parent, type, body);
      return isAliasedAt(node, body);
    case "call":
    case "new":
      return !semantics.rootType && isPassedByReference(node, parent, body);
    case "jump":
      return resultOfDeclaration(body.owner, body.resolver).kind === "reference";
    default:
      return isAliasedAt(node, body);
  }
}

export function isNull(value: Node): boolean {
  if (value.kind === "list") return value.items.every(isNull);
  return value.kind === "literal" && (value.type === "null" || value.value === "0");
}

function isPassedByReference(
  node: Node,
  call: Node & { kind: "call" | "new" },
  body: Body,
): boolean {
  if (!call.arguments.includes(node)) return false;
  const resolution = resolveCall(call, body);
  if (resolution.kind !== "resolved") return true;
  return resolution.targets.some(({ signature, positions, arguments: given }) => {
    const parameter =
      signature.parameters[positions[given.findIndex((argument) => argument.node === node)] ?? -1];
    return (
      !parameter ||
      parameter.byReference ||
      (parameter.type.kind === "reference" && !parameter.type.target.const)
    );
  });
}
