// Looking a name up in namespaces, through `using` and namespace aliases.
import type { Entity } from "../../../analysis/index/entity.js";
import { entityOf, type Scope } from "../../../analysis/index/scope.js";
import type { MemoTable } from "../../../analysis/memo.js";
import type { Resolver } from "../../../analysis/resolver.js";
import { namesType, type Namespace } from "../../../analysis/types/resolve-type.js";
import { qualifierOf, qualify, simpleName } from "../../../model/names.js";
import { SPECIALISATION } from "../modifiers.js";
import { contentsOf, forPlatform, isDeclaredFor, mayBeDeclaredFor, viewOf } from "./visibility.js";

/** Namespaces that one namespace takes in through directives. */
const MAX_NOMINATED = 64;

export interface Query {
  name: string;
  /** Only types and namespaces count, as before `::`. */
  typesOnly: boolean;
  scope: Scope;
  resolver: Resolver;
}

/** A name that is imported and never seen is a `Namespace` with its qualified name. */
export type InNamespace = { kind: "entities"; entities: readonly Entity[] } | Namespace;

/** `namespace::name`. */
export function findQualified(namespace: string, query: Query): InNamespace | undefined {
  const search = (lenient: boolean): InNamespace | undefined =>
    findInAll([namespace], query, lenient) ??
    findInAll(nominatedBy(directivesIn(namespace, query), query), query, lenient);
  return search(false) ?? search(true);
}

/** A name in a namespace or those around it. `directives` are those of the blocks on the way. */
export function findOutwards(
  innermost: string,
  directives: Entity[],
  query: Query,
): InNamespace | undefined {
  const search = (lenient: boolean): InNamespace | undefined => {
    let pending = nominatedBy(directives, query);
    for (let namespace = innermost; ; namespace = qualifierOf(namespace)) {
      const own = directivesIn(namespace, query);
      if (own.length > 0) pending = [...pending, ...nominatedBy(own, query)];
      // A directive's names appear in the nearest namespace that holds both it and its target.
      const here = pending.filter((nominated) => encloses(namespace, nominated));
      const found = findInAll([namespace, ...here], query, lenient);
      if (found || namespace === "") return found;
    }
  };
  return search(false) ?? search(true);
}

function encloses(outer: string, inner: string): boolean {
  return outer === "" || inner === outer || inner.startsWith(`${outer}.`);
}

function findInAll(namespaces: string[], query: Query, lenient: boolean): InNamespace | undefined {
  const { symbols } = query.resolver;
  let entities: Entity[] | undefined;
  let other: Namespace | undefined;
  for (const namespace of namespaces) {
    for (const entity of declaredIn(namespace, query, lenient)) {
      const found = entity.is("import") ? followImport(entity, query) : undefined;
      if (found?.kind === "namespace") other = found;
      else if (found) (entities ??= []).push(...found.entities);
      else if (!entity.is("import")) (entities ??= []).push(entity);
    }
    if (entities || other || !(lenient || symbols.hasNamespaceIn(namespace, query.name))) continue;
    const inner = qualify(namespace, query.name);
    if (isNamespace(inner, query, lenient)) other = { kind: "namespace", name: inner };
  }
  return entities
    ? { kind: "entities", entities: entities.length > 1 ? [...new Set(entities)] : entities }
    : other;
}

/** What one namespace itself declares under the name, imports included. */
export function declaredIn(namespace: string, query: Query, lenient = false): readonly Entity[] {
  const { name, typesOnly, scope, resolver } = query;
  let all = resolver.lookUp(namespace, name);
  if (namespace === "std") all = withCLibrary(all, query);
  if (all.length === 0) return all;
  const wanted = all.filter(
    (entity) =>
      (!typesOnly || namesType(entity) || entity.is("import")) &&
      !isSpecialisation(entity) &&
      (lenient ? mayBeDeclaredFor(entity, scope) : isDeclaredFor(entity, scope, resolver)),
  );
  return forPlatform(wanted, scope);
}

/** The C library is declared once, and is in `std` too. */
function withCLibrary(declared: readonly Entity[], { name, resolver }: Query): readonly Entity[] {
  const global = resolver.lookUp("", name);
  if (global.length === 0 || declared.some(namesType)) return declared;
  return [...declared, ...global.filter((entity) => entity.unit.origin === "platform")];
}

export function isSpecialisation(entity: Entity): boolean {
  return entity.is("type")
    ? entity.declaration.specialises !== undefined
    : entity.has(SPECIALISATION);
}

function isNamespace(name: string, { scope, resolver }: Query, lenient: boolean): boolean {
  const { symbols } = resolver;
  if (!symbols.hasNamespace(name) && !lenient) return false;
  if (viewOf(entityOf(scope).unit, resolver).namespaces.has(name)) return true;
  // The index ignores letter case, and `Table` is far more likely a type than the namespace `table`.
  if (!symbols.hasNamespace(name) || (!lenient && /[A-Z]/.test(simpleName(name)))) return false;
  return lenient || !symbols.project.hasNamespace(name.toLowerCase());
}

const imported: MemoTable<Entity, InNamespace> = new WeakMap();

/** What a using-declaration or a namespace alias names. */
export function followImport(entity: Entity, query: Query): InNamespace | undefined {
  const found = targetOf(entity, query.resolver);
  if (found.kind === "namespace" || !query.typesOnly) return found;
  const entities = found.entities.filter(namesType);
  return entities.length > 0 ? { kind: "entities", entities } : undefined;
}

function targetOf(entity: Entity, resolver: Resolver): InNamespace {
  const path = entity.is("import") ? entity.declaration.target : "";
  if (path === "") return { kind: "namespace", name: entity.namespace.qualifiedName };
  return resolver.memo.get(imported, entity, { kind: "namespace", name: path }, () => {
    const segments = path.split(".");
    const isAbsolute = entity.is("import") && entity.declaration.absolute;
    let found: InNamespace = {
      kind: "namespace",
      name: isAbsolute ? "" : startOf(entity, path, resolver),
    };
    for (const [index, name] of segments.entries()) {
      const query = { name, typesOnly: index < segments.length - 1, scope: entity, resolver };
      found = findBelow(found, query, entity) ?? {
        kind: "namespace",
        name: found.kind === "namespace" ? qualify(found.name, name) : path,
      };
    }
    return found;
  });
}

/** An import must not find itself, and a directive must not need the directives beside it. */
function findBelow(owner: InNamespace, query: Query, importing: Entity): InNamespace | undefined {
  if (owner.kind === "entities") {
    const entities = owner.entities.flatMap((entity) => entity.membersNamed(query.name));
    return entities.length > 0 ? { kind: "entities", entities } : undefined;
  }
  return importing.name === "*"
    ? findInAll([owner.name], { ...query, typesOnly: true }, false)
    : findQualified(owner.name, query);
}

/** The namespace in which an import's path starts: one around it, or one that is already in use. */
function startOf(entity: Entity, path: string, resolver: Resolver): string {
  const name = path.split(".", 1)[0] ?? path;
  const query = { name, typesOnly: true, scope: entity, resolver };
  const holds = (namespace: string): boolean =>
    isNamespace(qualify(namespace, name), query, true) ||
    declaredIn(namespace, query).some((found) => found !== entity);
  for (let outer = entity.namespace.qualifiedName; ; outer = qualifierOf(outer)) {
    if (holds(outer)) return outer;
    if (outer === "") break;
  }
  const local = entity.site ? [...entity.site.body.declarations.values()] : [];
  const earlier = [...contentsOf(entity.unit, resolver).directives, ...local].filter(
    (other) => other.name === "*" && other.declaration.start < entity.declaration.start,
  );
  return earlier.flatMap((other) => namespaceOf(other, resolver) ?? []).find(holds) ?? "";
}

function namespaceOf(directive: Entity, resolver: Resolver): string | undefined {
  const target = targetOf(directive, resolver);
  return target.kind === "namespace" ? target.name : undefined;
}

/** The constants that `using enum` brings in. */
export function enumeratorsThrough(directive: Entity, query: Query): readonly Entity[] {
  const target = targetOf(directive, query.resolver);
  if (target.kind === "namespace" || query.typesOnly) return [];
  return target.entities.flatMap((type) => type.membersNamed(query.name));
}

function directivesIn(namespace: string, { scope, resolver }: Query): Entity[] {
  const { unit } = entityOf(scope);
  if (unit.origin === "platform") return [];
  const all = viewOf(unit, resolver).directives.get(namespace);
  return all?.filter((directive) => isDeclaredFor(directive, scope, resolver)) ?? [];
}

/** The namespaces that directives name, and those that they take in themselves. */
function nominatedBy(directives: Entity[], query: Query): string[] {
  if (directives.length === 0) return [];
  const all = new Set(directives);
  const namespaces = new Set<string>();
  for (const directive of all) {
    const namespace = namespaceOf(directive, query.resolver);
    if (namespace === undefined || namespaces.has(namespace)) continue;
    if (namespaces.add(namespace).size >= MAX_NOMINATED) break;
    for (const further of directivesIn(namespace, query)) all.add(further);
  }
  return [...namespaces];
}
