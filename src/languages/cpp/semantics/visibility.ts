import { addTo } from "../../../model/lists.js";
import { Entity } from "../../../analysis/index/entity.js";
import { entityOf, type Scope } from "../../../analysis/index/scope.js";
import type { Resolver } from "../../../analysis/resolver.js";
import type { Unit } from "../../../model/files.js";
import { qualifierOf } from "../../../model/names.js";
import type { Node } from "../../../model/nodes.js";
import { INACTIVE } from "../modifiers.js";

/** Views that are kept at once. Each can be as large as the project. */
const MAX_VIEWS = 400;

/** What one file can see: itself, and all that it includes at any distance. */
export interface View {
  units: Set<Unit>;
  /** Qualified names, in their own letter case. */
  namespaces: Set<string>;
  /** The `using namespace` directives, by the namespace that they stand in. */
  directives: Map<string, Entity[]>;
}

interface Contents {
  includes: Unit[];
  namespaces: Set<string>;
  directives: Entity[];
  /** Definitions that stand outside their owner, by name. */
  qualified: Map<string, Entity[]>;
}

class Files {
  readonly byPath: Map<string, Unit>;
  readonly views = new Map<Unit, View>();
  readonly contents = new Map<Unit, Contents>();

  constructor(resolver: Resolver) {
    this.byPath = new Map(resolver.symbols.project.all().map((unit) => [unit.path, unit]));
  }
}

const filesByResolver = new WeakMap<Resolver, Files>();

function filesOf(resolver: Resolver): Files {
  let files = filesByResolver.get(resolver);
  if (!files) filesByResolver.set(resolver, (files = new Files(resolver)));
  return files;
}

export function viewOf(from: Unit, resolver: Resolver): View {
  const { views } = filesOf(resolver);
  let view = views.get(from);
  if (view) return view;
  view = { units: new Set([from]), namespaces: new Set(), directives: new Map() };
  for (const unit of view.units) {
    const { includes, namespaces, directives } = contentsOf(unit, resolver);
    for (const included of includes) view.units.add(included);
    for (const namespace of namespaces) view.namespaces.add(namespace);
    for (const directive of directives)
      addTo(view.directives, directive.namespace.qualifiedName, directive);
  }
  if (views.size >= MAX_VIEWS) views.clear();
  views.set(from, view);
  return view;
}

export function contentsOf(unit: Unit, resolver: Resolver): Contents {
  const files = filesOf(resolver);
  const known = files.contents.get(unit);
  if (known) return known;
  const contents: Contents = {
    includes: (unit.declarations().includes ?? []).flatMap((path) => files.byPath.get(path) ?? []),
    namespaces: new Set(),
    directives: [],
    qualified: new Map(),
  };
  const visit = (namespace: Entity): void => {
    for (let name = namespace.qualifiedName; name !== ""; name = qualifierOf(name))
      contents.namespaces.add(name);
    for (const member of namespace.members) {
      const { declaration } = member;
      if (declaration.kind === "namespace") visit(member);
      else if (declaration.name === "*") contents.directives.push(member);
      else if ("qualifier" in declaration) addTo(contents.qualified, member.name, member);
    }
  };
  visit(resolver.symbols.fileOf(unit));
  files.contents.set(unit, contents);
  return contents;
}

/** Libraries whose includes are not followed count as included everywhere. */
export function isIncluded(unit: Unit, from: Unit, resolver: Resolver): boolean {
  if (unit === from || unit.origin === "platform") return true;
  if (unit.origin === "library" && !filesOf(resolver).byPath.has(unit.path)) return true;
  return from.origin !== "platform" && viewOf(from, resolver).units.has(unit);
}

/** Whether a declaration in a namespace comes before the scope, in its file or an included one. */
export function isDeclaredFor(entity: Entity, scope: Scope, resolver: Resolver): boolean {
  const { unit } = entityOf(scope);
  if (entity.unit !== unit) return isIncluded(entity.unit, unit, resolver);
  if (!(scope instanceof Entity)) return entity.declaration.start <= scope.node.end;
  // A whole file has no position.
  return !scope.parent || entity.declaration.start <= scope.declaration.end;
}

/**
 * Whether the scope may well see a declaration that no include leads to. A header need not include
 * what its users do, and a build may add headers of its own.
 */
export function mayBeDeclaredFor(entity: Entity, scope: Scope): boolean {
  const { unit } = entityOf(scope);
  return entity.unit === unit || (unit.origin !== "platform" && isHeader(entity.unit));
}

export function isFromSource(entity: Entity): boolean {
  return entity.unit.origin !== "platform";
}

export function isHeader(unit: Unit): boolean {
  return !/\.(c|cc|cpp|cxx|c\+\+)$/i.test(unit.path);
}

export function isPlainC(unit: Unit): boolean {
  return unit.path.endsWith(".c");
}

/** Of declarations for several platforms, those for the platform that the scope is written for. */
export function forPlatform<Found extends Entity>(
  entities: readonly Found[],
  scope?: Scope,
): readonly Found[] {
  if (entities.length < 2 || !entities.some(isInactive) || entities.every(isInactive))
    return entities;
  if (scope && isInInactiveCode(scope)) return entities;
  return entities.filter((entity) => !isInactive(entity));
}

function isInactive(entity: Entity): boolean {
  return entity.has(INACTIVE);
}

function isInInactiveCode(scope: Scope): boolean {
  if (isInactive(entityOf(scope))) return true;
  if (scope instanceof Entity) return false;
  let child: Node = scope.node;
  for (let above = scope.body.parentOf(child); above; above = scope.body.parentOf(above)) {
    const condition = above.kind === "if" && above.then === child ? above.condition : undefined;
    if (condition?.kind === "opaque" && condition.name === "#if") return true;
    child = above;
  }
  return false;
}
