// Kotlin's order of precedence for a name, the same for functions, properties and classes.
import { asCandidate, freeCandidate, unseenMember } from "../../../analysis/calls/candidates.js";
import { unresolved, type Candidate, type Unresolved } from "../../../analysis/calls/invocation.js";
import { signatureOf } from "../../../analysis/calls/signature.js";
import type { Site } from "../../../analysis/index/body.js";
import type { Entity } from "../../../analysis/index/entity.js";
import { levelsOf } from "../../../analysis/index/scope.js";
import type { Meaning } from "../../../analysis/semantics.js";
import { membersOf } from "../../../analysis/types/hierarchy.js";
import { withoutOverridden } from "../../../analysis/types/overrides.js";
import { namesType } from "../../../analysis/types/resolve-type.js";
import { sameHead, type Type } from "../../../analysis/types/type.js";
import type { Node } from "../../../model/nodes.js";
import { qualifierOf, qualify } from "../../../model/names.js";
import { canName, fileScopeOf, packageMembers, type FileScope } from "./imports.js";
import { instanceNamedBy } from "./members.js";
import { receiversAt, type Receiver } from "./receivers.js";

export type Group = Candidate[] | Unresolved;

/** Why the declarations after this point may not be the ones that are meant. */
export interface Doubt extends Unresolved {
  /** The unseen thing is a receiver that is not written, and it may not even exist. */
  implicit?: "sure" | "possible";
}

export type Groups = Generator<Candidate[] | Doubt, void>;

function isExtension(entity: Entity | undefined): boolean {
  return (
    entity !== undefined &&
    "receiver" in entity.declaration &&
    entity.declaration.receiver !== undefined
  );
}

function isStatic(entity: Entity): boolean {
  return entity.has("static");
}

/** One search for a name from one place. */
export class Lookup {
  private known?: Receiver[];

  constructor(
    private readonly name: string,
    private readonly site: Site,
  ) {}

  private get receivers(): Receiver[] {
    return (this.known ??= receiversAt(this.site));
  }

  private get file(): FileScope {
    return fileScopeOf(this.site, this.site.body.resolver);
  }

  /** The name with nothing in front of it. `isDeclared` says that a local variable has it too. */
  *bare(isDeclared = false): Groups {
    for (const group of this.inScope()) {
      isDeclared ||= Array.isArray(group) && group.length > 0;
      yield group;
    }
    if (!isDeclared) yield unresolved("undeclared", this.name, this.file.presumedNames(this.name));
  }

  private *inScope(): Groups {
    for (const entity of this.locals()) if (!isExtension(entity)) yield [freeCandidate(entity)];
    for (const { type, role } of this.receivers) {
      if (role === "static") yield this.members(type, isStatic);
      else yield* this.on(type, undefined, role === "possible" ? role : "sure");
    }
    for (const { found, unseen } of this.file.tiersOf(this.name)) {
      yield found.filter(({ entity }) => !isExtension(entity));
      if (unseen[0] !== undefined) yield unresolved("unseen-type", unseen[0], unseen);
    }
  }

  /** The name after `qualifier.`, whatever that is. */
  *inside(qualifier: Meaning, node: Node): Groups {
    const { resolver } = this.site.body;
    if (qualifier.kind === "value") return yield* this.on(qualifier.type, node);
    if (qualifier.kind === "namespace") {
      const found = packageMembers(qualifier.name, this.name, this.site, resolver);
      if (found.length > 0) return yield found.filter(({ entity }) => !isExtension(entity));
      return yield unresolved("unseen-type", qualifier.name, [qualify(qualifier.name, this.name)]);
    }
    yield this.members(qualifier.type, (entity) => isStatic(entity) || namesType(entity));
    const instance = instanceNamedBy(qualifier.type, resolver);
    if (instance) yield* this.on(instance, node);
  }

  /** The name on a value: its members, then extensions. */
  *on(receiver: Type, node?: Node, implicit?: Doubt["implicit"]): Groups {
    const { resolver } = this.site.body;
    const wanted = (entity: Entity): boolean =>
      !isExtension(entity) && !isStatic(entity) && canName(entity, this.site);
    const { found, unseen } = membersOf(receiver, this.name, resolver, wanted);
    yield withoutOverridden(found, resolver).map((member) => asCandidate(member, receiver, node));
    if (unseen.length > 0) {
      yield* this.extensionsOfUnseen(receiver, unseen, node);
      const doubt = unseenMember(receiver, unseen, this.name);
      // Besides a member of what is unseen, it may be what the file imports under this name.
      const imported = this.file.tiersOf(this.name)[0]?.unseen ?? [];
      const starred = implicit ? this.file.presumedNames(this.name) : [];
      yield {
        ...doubt,
        implicit,
        presumed: imported.length > 0 ? imported : [...(doubt.presumed ?? []), ...starred],
      };
    }
    if (receiver.kind !== "unknown") yield* this.extensions(receiver, node);
  }

  /** Whoever wrote an extension for an unseen type could see that no member of it gets in the way. */
  private *extensionsOfUnseen(receiver: Type, unseen: Type[], node: Node | undefined): Groups {
    if (!unseen.some((type) => type.kind === "unknown" && type.name !== undefined)) return;
    const extendsUnseen = ({ entity }: Candidate): boolean => {
      const extended = entity && signatureOf(entity, this.site.body.resolver).receiver;
      return extended !== undefined && unseen.some((type) => sameHead(type, extended));
    };
    for (const group of this.extensions(receiver, node))
      if (Array.isArray(group)) yield group.filter(extendsUnseen);
  }

  *extensions(receiver: Type, receiverNode?: Node): Groups {
    const applied = (candidates: Candidate[]): Candidate[] =>
      candidates.map((candidate) => ({ ...candidate, receiver, receiverNode }));
    for (const entity of this.locals())
      if (isExtension(entity)) yield applied([freeCandidate(entity)]);
    for (const { type, role } of this.receivers) {
      if (role !== "static" && type.kind !== "unknown")
        yield applied(this.members(type, isExtension));
    }
    for (const { found, unseen } of this.file.tiersOf(this.name)) {
      yield applied(found.filter(({ entity }) => isExtension(entity)));
      if (unseen[0] !== undefined) yield unresolved("unseen-type", qualifierOf(unseen[0]), unseen);
    }
  }

  private locals(): Entity[] {
    const levels = levelsOf(this.site, this.site.body.resolver);
    return levels.flatMap((level) =>
      level.kind === "local" && level.entity.name === this.name ? level.entity : [],
    );
  }

  private members(type: Type, wanted: (entity: Entity) => boolean): Candidate[] {
    const { resolver } = this.site.body;
    const { found } = membersOf(
      type,
      this.name,
      resolver,
      (entity) => wanted(entity) && canName(entity, this.site),
    );
    return withoutOverridden(found, resolver).map((member) => asCandidate(member));
  }
}
