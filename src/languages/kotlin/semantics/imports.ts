// What a file sees of the world outside it.
import { isVisible } from "../../../analysis/calls/candidates.js";
import type { Entity } from "../../../analysis/index/entity.js";
import { entityOf, levelsOf, type Scope } from "../../../analysis/index/scope.js";
import { nearest } from "../../../analysis/index/symbols.js";
import type { Resolver } from "../../../analysis/resolver.js";
import { membersOf, plainType } from "../../../analysis/types/hierarchy.js";
import {
  asType,
  findAtLevel,
  findMemberType,
  namesType,
  resolveQualifier,
  type Found,
  type Namespace,
} from "../../../analysis/types/resolve-type.js";
import { NO_BINDINGS, unknown, type Type } from "../../../analysis/types/type.js";
import type { Candidate } from "../../../analysis/calls/invocation.js";
import type { ImportDeclaration } from "../../../model/declarations.js";
import { qualifierOf, qualify, simpleName } from "../../../model/names.js";
import { absoluteRef } from "../../../model/type-refs.js";
import { companionOf } from "./members.js";

/** Each list goes before the next, so `String` is Kotlin's own. */
const DEFAULT_IMPORTS = [
  [
    "kotlin",
    "kotlin.annotation",
    "kotlin.collections",
    "kotlin.comparisons",
    "kotlin.io",
    "kotlin.ranges",
    "kotlin.sequences",
    "kotlin.text",
    "kotlin.jvm",
  ],
  ["java.lang"],
];

/** Declarations of one name that are equally near. */
export interface Tier {
  found: Candidate[];
  /** The qualified names that imports give it, of which nothing is at hand. */
  unseen: string[];
}

export class FileScope {
  private readonly tiers = new Map<string, Tier[]>();
  private readonly imports: ImportDeclaration[];
  private readonly stars: (Type | Namespace)[];

  constructor(
    private readonly namespace: Entity,
    private readonly resolver: Resolver,
  ) {
    this.imports = namespace.members.flatMap((member) =>
      member.is("import") ? member.declaration : [],
    );
    this.stars = this.imports
      .filter(({ name }) => name === "*")
      .map(({ target }) => this.container(target));
  }

  tiersOf(name: string): Tier[] {
    let tiers = this.tiers.get(name);
    if (!tiers) this.tiers.set(name, (tiers = this.search(name)));
    return tiers;
  }

  /** What the name would be if one of the `*` imports that are not at hand supplied it. */
  presumedNames(name: string): string[] {
    return this.stars.flatMap((star) =>
      star.kind === "namespace" ? qualify(star.name, name) : [],
    );
  }

  private search(name: string): Tier[] {
    const explicit: Tier = { found: [], unseen: [] };
    for (const { target } of this.imports.filter((declared) => declared.name === name)) {
      const found = this.inside(this.container(qualifierOf(target)), simpleName(target));
      if (found.length === 0) explicit.unseen.push(target);
      explicit.found.push(...found);
    }
    const inPackages = (names: string[]): Namespace[] =>
      names.map((each) => ({ kind: "namespace", name: each }));
    const others = [
      inPackages([this.namespace.qualifiedName]),
      this.stars,
      ...DEFAULT_IMPORTS.map(inPackages),
    ].map((containers): Tier => ({
      found: containers.flatMap((each) => this.inside(each, name)),
      unseen: [],
    }));
    return [explicit, ...others].filter(({ found, unseen }) => found.length + unseen.length > 0);
  }

  private container(name: string): Type | Namespace {
    return name === ""
      ? { kind: "namespace", name }
      : resolveQualifier(absoluteRef(name), this.namespace, this.resolver);
  }

  private inside(container: Type | Namespace, name: string): Candidate[] {
    if (container.kind === "namespace")
      return packageMembers(container.name, name, this.namespace, this.resolver);
    const { found } = membersOf(container, name, this.resolver, (entity) =>
      canName(entity, this.namespace),
    );
    return found.map(({ entity, bindings }) => ({ entity, bindings }));
  }
}

const fileScopes = new WeakMap<Entity, FileScope>();

export function fileScopeOf(scope: Scope, resolver: Resolver): FileScope {
  const { namespace } = entityOf(scope);
  // A file's own annotations stand outside its package, and still see its imports.
  const holder = namespace.parent
    ? namespace
    : (namespace.members.find((member) => member.is("namespace")) ?? namespace);
  let found = fileScopes.get(holder);
  if (!found) fileScopes.set(holder, (found = new FileScope(holder, resolver)));
  return found;
}

export function canName(entity: Entity, scope: Scope): boolean {
  return (
    entity.declaration.modifiers === undefined ||
    (!entity.has("kotlin:hidden") && isVisible(entity, scope) && !isKeptByItsClass(entity, scope))
  );
}

/** A private member is for the code inside its class; a companion's, for the class around that too. */
function isKeptByItsClass(member: Entity, scope: Scope): boolean {
  const { parent } = member;
  if (!member.has("private") || !parent?.is("type")) return false;
  // An import may name it, for the code inside the class to use.
  if (entityOf(scope).is("namespace")) return false;
  const owner = parent.has("kotlin:companion") ? parent.parent : parent;
  // The head of a class is a copy of it, so classes are told by where they stand.
  const { start, end } = "node" in scope ? scope.node : scope.declaration;
  return owner !== undefined && (start < owner.declaration.start || end > owner.declaration.end);
}

export function packageMembers(
  namespace: string,
  name: string,
  scope: Scope,
  resolver: Resolver,
): Candidate[] {
  const all = resolver.lookUp(namespace, name).filter((entity) => canName(entity, scope));
  const type = nearest(all.filter(namesType), entityOf(scope).unit);
  return all
    .filter((entity) => entity === type || !namesType(entity))
    .map((entity) => ({ entity, bindings: NO_BINDINGS }));
}

export function findType(name: string, scope: Scope, resolver: Resolver): Found {
  return (
    findEnclosing(name, scope, resolver) ??
    findImported(name, scope, resolver) ??
    notFound(name, scope, resolver)
  );
}

function findEnclosing(name: string, scope: Scope, resolver: Resolver): Found | undefined {
  for (const level of levelsOf(scope, resolver)) {
    if (level.kind === "lambda") continue;
    const companion = level.kind === "enclosing" && companionOf(level.entity);
    const found =
      findAtLevel(name, level.entity, level.kind, resolver) ??
      (companion && companion.membersNamed(name).some(namesType)
        ? findMemberType(plainType(companion, resolver), name, resolver)
        : undefined);
    if (found) return found;
  }
  return undefined;
}

function findImported(name: string, scope: Scope, resolver: Resolver): Found | undefined {
  for (const { found, unseen } of fileScopeOf(scope, resolver).tiersOf(name)) {
    for (const { entity } of found)
      if (entity && namesType(entity)) return { kind: "declared", entity };
    if (unseen[0] !== undefined) return unknown("unseen-type", unseen[0]);
  }
  return undefined;
}

function notFound(name: string, scope: Scope, resolver: Resolver): Found {
  if (!startsWithCapital(name)) return { kind: "namespace", name };
  const [only, ...others] = fileScopeOf(scope, resolver)
    .presumedNames(name)
    .filter((presumed) => !resolver.symbols.hasNamespace(qualifierOf(presumed)));
  return asType({
    kind: "namespace",
    name: only !== undefined && others.length === 0 ? only : name,
  });
}

export function startsWithCapital(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}
