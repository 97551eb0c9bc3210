import type { Annotation, TypeParameter } from "../model/declarations.js";
import type { Unit } from "../model/files.js";
import { qualifierOf, qualify, simpleName } from "../model/names.js";
import type { TypeRef } from "../model/type-refs.js";
import type { MarkerMeaning } from "../model/vocabulary.js";
import type { Signature } from "./calls/signature.js";
import type { Entity, TypeEntity } from "./index/entity.js";
import type { Level } from "./index/scope.js";
import type { Symbols } from "./index/symbols.js";
import type { Memo, MemoTable } from "./memo.js";
import type { Evidence } from "./policy/evidence.js";
import type { Knowledge } from "./policy/knowledge.js";
import type { Program } from "./program.js";
import type { Semantics } from "./semantics.js";
import { plainType, type Lineage } from "./types/hierarchy.js";
import { resolveType } from "./types/resolve-type.js";
import { mapParts, qualifiedLike } from "./types/substitute.js";
import { unknown, type ClassType, type Type } from "./types/type.js";

/**
 * The project as one language sees it, and what has been worked out about it so far. The work
 * itself is done by the functions under `types/`, `typing/` and `calls/`.
 */
export class Resolver {
  readonly memo: Memo;
  readonly levels: MemoTable<Entity, Level[]> = new WeakMap();
  readonly owners: MemoTable<Entity, Entity | undefined> = new WeakMap();
  readonly plainTypes = new WeakMap<Entity, ClassType>();
  readonly selfTypes = new WeakMap<Entity, ClassType>();
  readonly bounds: MemoTable<TypeParameter, Type[]> = new WeakMap();
  readonly supertypes: MemoTable<Entity, Type[]> = new WeakMap();
  readonly subtypes: MemoTable<Entity, TypeEntity[]> = new WeakMap();
  readonly lineages: MemoTable<ClassType, Lineage> = new WeakMap();
  /**
   * Types with arguments come and go, so this is emptied for each file. A `WeakMap` would be as
   * right, but the collector moves all its values to the old heap.
   */
  genericLineages: MemoTable<ClassType, Lineage> = new Map();
  readonly overridden: MemoTable<Entity, Entity[]> = new WeakMap();
  /** By the first of a set of overloads, those of them that nothing overrides. */
  readonly lastOverloads = new WeakMap<Entity, { all: Entity[]; kept: Set<Entity> }>();
  readonly abstractMethods: MemoTable<Entity, Entity[]> = new WeakMap();
  readonly signatures: MemoTable<Entity, Signature> = new WeakMap();
  readonly declaredTypes: MemoTable<Entity, Type> = new WeakMap();
  readonly knowledge = new Map<Unit, Knowledge>();
  readonly markerMeanings = new WeakMap<Annotation, MarkerMeaning[]>();
  /** By a class or namespace, what the markers on it and around it say of its members. */
  readonly enclosingEvidence: MemoTable<Entity, Evidence | "none"> = new WeakMap();
  /** By an operator's name, whether any declaration of it has a marker. */
  readonly markedOperators = new Map<string, boolean>();
  readonly listedNames: MemoTable<Entity, string> = new WeakMap();
  private readonly named = new Map<string, TypeEntity | undefined>();
  private readonly visible = new Map<string, Map<string, readonly Entity[]>>();

  constructor(
    readonly program: Program,
    readonly semantics: Semantics,
    readonly symbols: Symbols,
  ) {
    this.memo = program.memo;
  }

  get rootType(): ClassType | undefined {
    const entity =
      this.semantics.rootType === undefined ? undefined : this.classNamed(this.semantics.rootType);
    return entity && plainType(entity, this);
  }

  /** A top-level class that the language itself relies on, such as `java.lang.String`. */
  classNamed(qualifiedName: string): TypeEntity | undefined {
    if (!this.named.has(qualifiedName)) {
      const found = this.lookUp(qualifierOf(qualifiedName), simpleName(qualifiedName));
      this.named.set(
        qualifiedName,
        found.find((entity) => entity.is("type")),
      );
    }
    return this.named.get(qualifiedName);
  }

  typeNamed(qualifiedName: string, typeArguments?: Type[]): Type {
    const entity = this.classNamed(qualifiedName);
    if (!entity) return unknown("unseen-type", qualifiedName);
    return typeArguments
      ? { kind: "class", entity, arguments: typeArguments }
      : plainType(entity, this);
  }

  /** What this language sees in a namespace under a name. */
  lookUp(namespace: string, name: string): readonly Entity[] {
    let names = this.visible.get(namespace);
    if (!names) this.visible.set(namespace, (names = new Map()));
    let found = names.get(name);
    if (!found) names.set(name, (found = this.search(namespace, name)));
    return found;
  }

  private search(namespace: string, name: string): readonly Entity[] {
    const qualifiedName = qualify(namespace, name);
    const declared = this.symbols.lookUpInAnyCase(qualifiedName);
    let found = this.semantics.ignoresCase
      ? declared
      : declared.filter((entity) => entity.qualifiedName === qualifiedName);
    for (const other of this.program.resolversOf(this.symbols)) {
      if (other === this || !other.semantics.namespaceMembersForOthers) continue;
      const isTheirs = (entity: Entity): boolean => entity.unit.language === other.semantics.name;
      const theirs = other.semantics.namespaceMembersForOthers(
        namespace,
        name,
        found.filter(isTheirs),
        other,
      );
      found = [...found.filter((entity) => !isTheirs(entity)), ...theirs];
    }
    return found;
  }

  /** A class's own members of one name, as this language sees them. */
  ownMembers(owner: TypeEntity, name: string): readonly Entity[] {
    return this.semantics.ownMembers?.(owner, name, this) ?? this.offeredMembers(owner, name);
  }

  /** The same before this language's `ownMembers` has had its say. */
  offeredMembers(owner: TypeEntity, name: string): readonly Entity[] {
    if (owner.unit.language !== this.semantics.name) {
      const theirs = this.program.resolverOf(owner.unit);
      return theirs.semantics.membersForOthers?.(owner, name, theirs) ?? owner.membersNamed(name);
    }
    return this.semantics.ignoresCase
      ? owner.membersNamedInAnyCase(name)
      : owner.membersNamed(name);
  }

  /** A type that is written in a declaration, in whichever language, as this language sees it. */
  typeWrittenIn(ref: TypeRef, entity: Entity): Type {
    const own = this.program.resolverOf(entity.unit);
    const type = resolveType(ref, entity, own);
    return own === this ? type : this.adopt(type);
  }

  /** Another language's type in this language's terms. */
  adopt(foreign: Type): Type {
    const type = mapParts(foreign, (part) => this.adopt(part));
    return qualifiedLike(type, this.semantics.normalise?.(type, true, this));
  }
}
