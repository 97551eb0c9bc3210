import type {
  AliasDeclaration,
  Declaration,
  FieldDeclaration,
  FunctionDeclaration,
  Modifier,
  TypeDeclaration,
  TypeParameter,
} from "../../model/declarations.js";
import type { Unit } from "../../model/files.js";
import { groupBy } from "../../model/lists.js";
import { qualify } from "../../model/names.js";
import type { Site } from "./body.js";

export type TypeEntity = Entity<TypeDeclaration>;
export type AliasEntity = Entity<AliasDeclaration>;
export type FunctionEntity = Entity<FunctionDeclaration>;
export type FieldEntity = Entity<FieldDeclaration>;

const NONE: readonly never[] = [];

/** A declaration in its place. There is one for each declaration, so they compare by identity. */
export class Entity<Kind extends Declaration = Declaration> {
  // Declarations have many shapes, so what is asked all the time is quicker to read from here.
  readonly kind: Kind["kind"];
  readonly name: string;
  readonly typeParameters: readonly TypeParameter[];
  private readonly modifiers: readonly Modifier[];
  /** Where a local declaration stands. */
  site?: Site;
  /**
   * The real declaration behind a view that a language made up, such as the getter that Java sees
   * for a Kotlin property. Markers, the body and an omitted result are taken from it.
   */
  standsFor?: Entity;
  private children?: readonly Entity[];
  private byName?: Map<string, Entity[]>;
  private byFoldedName?: Map<string, Entity[]>;
  private qualified?: string;

  /** A file is a namespace with no name and no parent. */
  constructor(
    readonly declaration: Kind,
    readonly parent: Entity | undefined,
    readonly unit: Unit,
  ) {
    this.kind = declaration.kind;
    this.name = declaration.name;
    this.typeParameters = ("typeParameters" in declaration && declaration.typeParameters) || NONE;
    this.modifiers = declaration.modifiers ?? NONE;
  }

  /** Dotted, following the text: for an out-of-line definition, see `ownerOf`. */
  get qualifiedName(): string {
    if (this.qualified === undefined) {
      const outer = this.parent?.qualifiedName ?? "";
      this.qualified = this.name === "" ? outer : qualify(outer, this.name);
    }
    return this.qualified;
  }

  typeParameterNamed(name: string): TypeParameter | undefined {
    for (const parameter of this.typeParameters) if (parameter.name === name) return parameter;
    return undefined;
  }

  get members(): readonly Entity[] {
    return (this.children ??= this.makeMembers());
  }

  private makeMembers(): readonly Entity[] {
    const { declaration } = this;
    const members: readonly Declaration[] | undefined =
      "members" in declaration ? declaration.members : undefined;
    return members?.map((member) => new Entity(member, this, this.unit)) ?? NONE;
  }

  membersNamed(name: string): readonly Entity[] {
    return (this.byName ??= groupBy(this.members, (member) => member.name)).get(name) ?? NONE;
  }

  membersNamedInAnyCase(name: string): readonly Entity[] {
    this.byFoldedName ??= groupBy(this.members, (member) => member.name.toLowerCase());
    return this.byFoldedName.get(name.toLowerCase()) ?? NONE;
  }

  is<Name extends Declaration["kind"]>(
    kind: Name,
  ): this is Entity<Extract<Declaration, { kind: Name }>> {
    return this.kind === kind;
  }

  has(modifier: Modifier): boolean {
    return this.modifiers.includes(modifier);
  }

  get isConstructor(): boolean {
    const { declaration } = this;
    return declaration.kind === "function" && declaration.form === "constructor";
  }

  /** The innermost namespace around it. */
  get namespace(): Entity {
    return this.is("namespace") || !this.parent ? this : this.parent.namespace;
  }

  get file(): Entity {
    return this.parent?.file ?? this;
  }
}

/** A class may be met twice, as a forward declaration or in two modules, and is still one class. */
export function sameClass(first: Entity, second: Entity): boolean {
  if (first === second) return true;
  const { name } = first;
  return name === second.name && name !== "" && first.qualifiedName === second.qualifiedName;
}
