import { NOWHERE } from "../../model/declarations.js";
import type { LambdaNode, Node } from "../../model/nodes.js";
import type { Resolver } from "../resolver.js";
import { resolveQualifier } from "../types/resolve-type.js";
import type { Body, Site } from "./body.js";
import { Entity, type TypeEntity } from "./entity.js";

/** Where a name is looked up from: inside a declaration, or at a place in code. */
export type Scope = Entity | Site;

/** One ring of the scopes around a name. */
export type Level =
  /** A function, field, type or namespace that encloses it. The last one is the file. */
  | { kind: "enclosing"; entity: Entity }
  /** A class, function, alias or `using` that an enclosing block declared before it. */
  | { kind: "local"; entity: Entity }
  | { kind: "lambda"; node: LambdaNode; body: Body };

export function entityOf(scope: Scope): Entity {
  return scope instanceof Entity ? scope : scope.body.owner;
}

/** Innermost first. An out-of-line definition is enclosed by its owner too. */
export function levelsOf(scope: Scope, resolver: Resolver): readonly Level[] {
  if (scope instanceof Entity) return levelsOfEntity(scope, resolver);
  const { body } = scope;
  const outer = levelsOfEntity(body.owner, resolver);
  if (!body.hasLambdas && body.declarations.size === 0) return outer;
  const inner = levelsInBody(scope);
  return inner.length === 0 ? outer : [...inner, ...outer];
}

/** The innermost class around a scope. */
export function enclosingType(scope: Scope, resolver: Resolver): TypeEntity | undefined {
  for (const level of levelsOfEntity(entityOf(scope), resolver)) {
    if (level.kind === "enclosing" && level.entity.is("type")) return level.entity;
  }
  return undefined;
}

/** The type or namespace that a declaration is a member of, wherever its text stands. */
export function ownerOf(entity: Entity, resolver: Resolver): Entity | undefined {
  const { declaration, parent } = entity;
  if (!("qualifier" in declaration) || !declaration.qualifier || !parent) return parent;
  const { qualifier } = declaration;
  return resolver.memo.get(resolver.owners, entity, undefined, () => {
    const found = resolveQualifier(qualifier, entity.site ?? parent, resolver);
    if (found.kind === "class") return found.entity;
    if (found.kind !== "namespace") return undefined;
    return new Entity(
      { kind: "namespace", name: found.name, members: [], ...NOWHERE },
      entity.file,
      entity.unit,
    );
  });
}

function levelsOfEntity(entity: Entity, resolver: Resolver): readonly Level[] {
  const known = resolver.levels.get(entity);
  if (Array.isArray(known)) return known;
  const own: Level = { kind: "enclosing", entity };
  return resolver.memo.get(resolver.levels, entity, [own], () => {
    const around = entity.site ?? entity.parent;
    const written = around ? levelsOf(around, resolver) : [];
    const owner = ownerOf(entity, resolver);
    if (!owner || owner === entity.parent) return [own, ...written];
    // The owner's own file does not enclose this definition, but its namespaces do.
    const namespace = entity.namespace.qualifiedName;
    const owners = levelsOfEntity(owner, resolver).filter(
      (level) => level.kind === "enclosing" && level.entity.qualifiedName.length > namespace.length,
    );
    return [own, ...owners, ...written];
  });
}

function levelsInBody({ node, body }: Site): Level[] {
  const levels: Level[] = [];
  const addDeclared = (statement: Node | undefined): void => {
    const entity = statement?.kind === "declaration" && body.declarations.get(statement);
    if (entity) levels.push({ kind: "local", entity });
  };
  let child = node;
  for (let above = body.parentOf(node); above; child = above, above = body.parentOf(above)) {
    if (above.kind === "lambda" && child === above.body) {
      levels.push({ kind: "lambda", node: above, body });
    } else if (above.kind === "block" && body.declarations.size > 0) {
      const { statements } = above;
      for (let index = statements.indexOf(child); index >= 0; index--)
        addDeclared(statements[index]);
    }
  }
  return levels;
}
