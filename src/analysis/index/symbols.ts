import { NOWHERE } from "../../model/declarations.js";
import type { ProjectSource, Unit, UnitSource } from "../../model/files.js";
import { qualify } from "../../model/names.js";
import { NAMESPACE_ITSELF } from "../../model/outline.js";
import { groupBy } from "../../model/lists.js";
import { Entity } from "./entity.js";

/** The declarations that a group of languages can see, found by name and loaded on demand. */
export class Symbols {
  private readonly sources: UnitSource[];
  private readonly files = new Map<Unit, Entity>();
  private readonly topLevels = new Map<Unit, Map<string, Entity[]>>();
  private readonly namespaces = new Map<string, boolean>();
  private readonly innerNamespaces = new Map<string, Map<string, boolean>>();

  constructor(
    readonly project: ProjectSource,
    libraries: UnitSource[],
  ) {
    this.sources = [project, ...libraries];
  }

  fileOf(unit: Unit): Entity {
    let file = this.files.get(unit);
    if (!file) {
      const { members, annotations } = unit.declarations();
      file = new Entity(
        { kind: "namespace", name: "", members, annotations, ...NOWHERE },
        undefined,
        unit,
      );
      this.files.set(unit, file);
    }
    return file;
  }

  /** What is declared directly in a namespace: the project's first, then each library's. */
  lookUpInAnyCase(qualifiedName: string): Entity[] {
    const key = qualifiedName.toLowerCase();
    const found: Entity[] = [];
    for (const source of this.sources) {
      // A file that has both `Flow` and `flow` is listed twice under their one key.
      const units = source.declaring(key);
      for (const unit of units.length > 1 ? new Set(units) : units)
        found.push(...(this.topLevelOf(unit).get(key) ?? []));
    }
    return found;
  }

  /** Includes the units that list the name under `alsoDeclares`. */
  unitsDeclaring(qualifiedName: string): Unit[] {
    const key = qualifiedName.toLowerCase();
    return this.sources.flatMap((source) => source.declaring(key));
  }

  /** The declarations of a namespace that carry annotations, such as `package-info.java`. */
  annotatedNamespaces(namespace: string): Entity[] {
    return this.lookUpInAnyCase(qualify(namespace, NAMESPACE_ITSELF)).filter(
      (entity) => entity.is("namespace") && entity.qualifiedName === namespace,
    );
  }

  /** Ignores letter case, so look for a type of the name first. */
  hasNamespace(name: string): boolean {
    let exists = this.namespaces.get(name);
    if (exists === undefined) {
      const key = name.toLowerCase();
      exists = this.sources.some((source) => source.hasNamespace(key));
      this.namespaces.set(name, exists);
    }
    return exists;
  }

  /** The same for a name inside a namespace. It spares a hot caller joining them. */
  hasNamespaceIn(outer: string, name: string): boolean {
    let names = this.innerNamespaces.get(outer);
    if (!names) this.innerNamespaces.set(outer, (names = new Map()));
    let exists = names.get(name);
    if (exists === undefined) names.set(name, (exists = this.hasNamespace(qualify(outer, name))));
    return exists;
  }

  private topLevelOf(unit: Unit): Map<string, Entity[]> {
    let topLevel = this.topLevels.get(unit);
    if (!topLevel) {
      topLevel = groupBy(namedFromOutside(this.fileOf(unit)), keyOf);
      this.topLevels.set(unit, topLevel);
    }
    return topLevel;
  }
}

function keyOf(entity: Entity): string {
  const { qualifiedName } = entity;
  return (
    entity.is("namespace") ? qualify(qualifiedName, NAMESPACE_ITSELF) : qualifiedName
  ).toLowerCase();
}

function namedFromOutside(namespace: Entity): Entity[] {
  return namespace.members.flatMap((member) => {
    const { declaration } = member;
    if (declaration.kind === "namespace") {
      return [...(declaration.annotations ? [member] : []), ...namedFromOutside(member)];
    }
    if (declaration.kind === "import") return member.has("exported") ? [member] : [];
    return "qualifier" in declaration && declaration.qualifier ? [] : [member];
  });
}

/** Of several declarations of one name, the one whose file is closest to `from`; the first on a tie. */
export function nearest<Found extends Entity>(
  entities: readonly Found[],
  from: Unit,
): Found | undefined {
  if (entities.length < 2) return entities[0];
  const closeness = ({ unit }: Entity): number =>
    unit.origin === "project" || unit === from ? sharedLength(unit.path, from.path) + 1 : 0;
  return entities.reduce((best, entity) => (closeness(entity) > closeness(best) ? entity : best));
}

function sharedLength(first: string, second: string): number {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return length;
}
