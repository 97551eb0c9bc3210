import type { Entity } from "../../../analysis/index/entity.js";
import { entityOf, type Scope } from "../../../analysis/index/scope.js";
import type { MemoTable } from "../../../analysis/memo.js";
import type { Resolver } from "../../../analysis/resolver.js";
import {
  applyArguments,
  asType,
  findEnclosingType,
  findInNamespace,
  findMemberType,
  findNamed,
  type Found,
  type Namespace,
} from "../../../analysis/types/resolve-type.js";
import { LIMIT, unknown, type Type } from "../../../analysis/types/type.js";
import { MODULES } from "../../../libraries/jvm/jdk.js";
import type { ImportDeclaration } from "../../../model/declarations.js";
import { qualifierOf, qualify } from "../../../model/names.js";

const ALWAYS_IMPORTED = "java.lang";

export function findType(name: string, scope: Scope, resolver: Resolver): Found {
  return findEnclosingType(name, scope, resolver) ?? importsOf(scope, resolver).findType(name);
}

const importsByFile = new WeakMap<Entity, Imports>();

export function importsOf(scope: Scope, resolver: Resolver): Imports {
  const { namespace } = entityOf(scope);
  let imports = importsByFile.get(namespace);
  if (!imports) importsByFile.set(namespace, (imports = new Imports(namespace, resolver)));
  return imports;
}

/** By convention. It only ever decides what to call something that is not at hand. */
export function looksLikeType(name: string): boolean {
  return /^\p{Lu}/u.test(name) && !/^[\p{Lu}\d]*_[\p{Lu}\d_]*$/u.test(name);
}

/** What one file sees outside its own classes (JLS 6.4.1). */
export class Imports {
  private readonly types: MemoTable<string, Found> = new Map();
  private readonly targets: MemoTable<string, Type | Namespace> = new Map();

  constructor(
    private readonly namespace: Entity,
    private readonly resolver: Resolver,
  ) {}

  findType(name: string): Found {
    return this.resolver.memo.get(
      this.types,
      name,
      LIMIT,
      () =>
        this.importedByName(name) ??
        this.inPackage(this.namespace.qualifiedName, name) ??
        this.importedOnDemand(name) ??
        this.importedFromModule(name) ??
        this.notAtHand(name),
    );
  }

  /** The classes that static imports take `name` from. With `*`, those that give all they have. */
  staticOwners(name: string): Type[] {
    return this.named(name)
      .filter((entity) => entity.has("static"))
      .map(({ declaration: { target } }) =>
        asType(this.resolve(name === "*" ? target : qualifierOf(target))),
      );
  }

  /** The packages that are imported whole and are not at hand. */
  unseenPackages(): string[] {
    const plain = this.named("*").filter(({ declaration }) => !declaration.modifiers);
    return plain
      .map(({ declaration }) => declaration.target)
      .filter((target) => this.resolve(target).kind === "namespace")
      .filter((target) => !this.resolver.symbols.hasNamespace(target));
  }

  private named(name: string): Entity<ImportDeclaration>[] {
    return this.namespace.membersNamed(name).filter((member) => member.is("import"));
  }

  private resolve(name: string): Type | Namespace {
    const { namespace, resolver } = this;
    return resolver.memo.get(this.targets, name, LIMIT, () => {
      const found = findNamed({ kind: "named", name, absolute: true }, namespace, resolver);
      return applyArguments(found, undefined, resolver);
    });
  }

  private importedByName(name: string): Found | undefined {
    for (const entity of this.named(name)) {
      const { target } = entity.declaration;
      const found = this.resolve(target);
      if (found.kind === "class") return { kind: "declared", entity: found.entity };
      // A static import from a class that is at hand, and has no such type, is of something else.
      const isOtherMember = entity.has("static") && found.kind !== "namespace";
      if (!isOtherMember) return unknown("unseen-type", target);
    }
    return undefined;
  }

  private inPackage(packageName: string, name: string): Found | undefined {
    const found = findInNamespace(packageName, name, this.namespace, this.resolver);
    return this.ifAccessible(found);
  }

  private ifAccessible(found: Found | undefined): Found | undefined {
    if (found?.kind !== "declared") return found;
    const { entity } = found;
    const isForeign = entity.namespace.qualifiedName !== this.namespace.qualifiedName;
    return entity.has("private") || (isForeign && entity.has("package")) ? undefined : found;
  }

  private importedOnDemand(name: string): Found | undefined {
    for (const entity of this.named("*")) {
      if (entity.has("java:module")) continue;
      const owner = this.resolve(entity.declaration.target);
      const found =
        owner.kind === "namespace"
          ? this.inPackage(owner.name, name)
          : this.ifAccessible(findMemberType(owner, name, this.resolver));
      if (found) return found;
    }
    return this.inPackage(ALWAYS_IMPORTED, name);
  }

  private importedFromModule(name: string): Found | undefined {
    const exports = this.named("*")
      .filter((entity) => entity.has("java:module"))
      .flatMap(({ declaration }) =>
        this.resolver.lookUp(qualify(MODULES, declaration.target), "*"),
      );
    for (const exported of exports) {
      const found = exported.is("import") && this.inPackage(exported.declaration.target, name);
      if (found) return found;
    }
    return undefined;
  }

  /** A type is given its qualified name when only one import could have brought it. */
  private notAtHand(name: string): Found {
    if (!looksLikeType(name)) return { kind: "namespace", name };
    const [only, ...others] = this.unseenPackages();
    return unknown("unseen-type", only && others.length === 0 ? qualify(only, name) : name);
  }
}
