import type { ProjectSource, Unit, UnitBodies, UnitSource } from "../model/files.js";
import { addTo, mapDefined } from "../model/lists.js";
import type { MemberNode, NameNode, Node } from "../model/nodes.js";
import type { Settings } from "../model/settings.js";
import { Body } from "./index/body.js";
import type { Entity } from "./index/entity.js";
import { Symbols } from "./index/symbols.js";
import { Memo } from "./memo.js";
import { Resolver } from "./resolver.js";
import type { Semantics } from "./semantics.js";

/** Files whose bodies stay decoded. A project's bodies are too large to hold all at once. */
const MAX_LOADED_FILES = 64;

/** Languages that see each other's declarations, and where those come from. */
export interface Space {
  languages: Semantics[];
  project: ProjectSource;
  libraries: UnitSource[];
}

/** The project's files that are not source code. */
export interface Documents {
  paths(extension: string): string[];
  read(path: string): string | undefined;
}

export interface ProgramInputs {
  settings: Settings;
  spaces: Space[];
  documents: Documents;
}

export interface Mention {
  node: NameNode | MemberNode;
  body: Body;
}

interface LoadedBodies {
  file: UnitBodies;
  bodies: Map<number, Body>;
  mentions?: Map<string, Mention[]>;
}

/** One state of a project. It works everything out on demand, so make a new one after any change. */
export class Program {
  readonly settings: Settings;
  readonly documents: Documents;
  readonly memo = new Memo();
  private readonly resolvers = new Map<string, Resolver>();
  /** Least recently used first. */
  private readonly loaded = new Map<Unit, LoadedBodies>();
  private held?: [Unit, LoadedBodies];

  constructor({ settings, spaces, documents }: ProgramInputs) {
    this.settings = settings;
    this.documents = documents;
    for (const space of spaces) {
      const symbols = new Symbols(space.project, space.libraries);
      for (const semantics of space.languages)
        this.resolvers.set(semantics.name, new Resolver(this, semantics, symbols));
    }
  }

  resolverOf(unit: Unit): Resolver {
    const resolver = this.resolvers.get(unit.language);
    if (!resolver) throw new Error(`the rules of ${unit.language} are not loaded`);
    return resolver;
  }

  resolversOf(symbols: Symbols): Resolver[] {
    return [...this.resolvers.values()].filter((resolver) => resolver.symbols === symbols);
  }

  /** The source files of every language, libraries' included. */
  get units(): Unit[] {
    const spaces = new Set([...this.resolvers.values()].map((resolver) => resolver.symbols));
    return [...spaces].flatMap((symbols) => symbols.project.all());
  }

  fileOf(unit: Unit): Entity {
    return this.resolverOf(unit).symbols.fileOf(unit);
  }

  /** A function's code or a field's initialiser. A prototype has none: see `redeclarationsOf`. */
  bodyOf(entity: Entity): Body | undefined {
    if (entity.standsFor) return this.bodyOf(entity.standsFor);
    const { declaration, unit } = entity;
    const index =
      declaration.kind === "function" || declaration.kind === "field"
        ? declaration.body
        : undefined;
    if (index === undefined) return undefined;
    const { file, bodies } = this.load(unit);
    const known = bodies.get(index);
    const root = known?.owner === entity ? undefined : file.bodies[index]?.();
    if (!root) return known;
    const body = new Body(root, entity, this.resolverOf(unit), file, index);
    bodies.set(index, body);
    return body;
  }

  /** A body for an expression that stands in a declaration, as in `decltype`. */
  bodyAround(expression: Node, entity: Entity): Body {
    return new Body(
      expression,
      entity,
      this.resolverOf(entity.unit),
      this.load(entity.unit).file,
      -1,
    );
  }

  /** Every declaration of a file, parents first, those inside bodies included. */
  entitiesIn(unit: Unit): Entity[] {
    const entities = [this.fileOf(unit)];
    for (const entity of entities) {
      for (const member of entity.members) entities.push(member);
      for (const local of this.bodyOf(entity)?.declarations.values() ?? []) entities.push(local);
    }
    return entities;
  }

  /** The code of every function and initialiser of a file. */
  bodiesIn(unit: Unit): Body[] {
    return mapDefined(this.entitiesIn(unit), (entity) => this.bodyOf(entity));
  }

  /** The names and members in a file's code, by name. */
  mentionsIn(unit: Unit): Map<string, Mention[]> {
    const loaded = this.load(unit);
    if (loaded.mentions) return loaded.mentions;
    const mentions = new Map<string, Mention[]>();
    for (const body of this.bodiesIn(unit))
      for (const node of body.nodes)
        if (node.kind === "name" || node.kind === "member")
          addTo(mentions, node.name, { node, body });
    return (loaded.mentions = mentions);
  }

  bodiesOf(unit: Unit): UnitBodies {
    return this.load(unit).file;
  }

  /** Keeps one file's bodies loaded while it is checked, so that its nodes keep their identity. */
  hold(unit: Unit): void {
    if (this.held?.[0] === unit) return;
    for (const resolver of this.resolvers.values()) resolver.genericLineages = new Map();
    // Most files are never asked about again, so they are not kept for others to push out.
    this.held = [unit, this.loaded.get(unit) ?? { file: unit.bodies(), bodies: new Map() }];
  }

  private load(unit: Unit): LoadedBodies {
    if (this.held?.[0] === unit) return this.held[1];
    const loaded = this.loaded.get(unit) ?? { file: unit.bodies(), bodies: new Map() };
    this.loaded.delete(unit);
    this.loaded.set(unit, loaded);
    for (const oldest of this.loaded.keys()) {
      if (this.loaded.size <= MAX_LOADED_FILES) break;
      this.loaded.delete(oldest);
    }
    return loaded;
  }
}
