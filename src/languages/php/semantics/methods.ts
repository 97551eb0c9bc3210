import { qualifierOf, simpleName } from "../../../model/names.js";
import type { Entity } from "../../../analysis/index/entity.js";
import type { Resolver } from "../../../analysis/resolver.js";
import {
  boundsOf,
  definitionOf,
  supertypesOf,
  type Member,
} from "../../../analysis/types/hierarchy.js";
import { substitute } from "../../../analysis/types/substitute.js";
import {
  unknown,
  type ClassType,
  type Type,
  type UnknownType,
} from "../../../analysis/types/type.js";

/** Classes that one look-up may visit. It also ends a cycle of inheritance. */
const MAX_CLASSES = 200;

export interface MethodLookUp {
  method?: Member;
  /** An `@method` tag that is nearer than `method`. */
  documented?: Member;
  /** What could declare the method, or override the one that was found. */
  unseen: UnknownType[];
}

/** The method that a call on this type reaches. */
export function findMethod(type: Type, name: string, resolver: Resolver): MethodLookUp {
  const search = new Search(resolver);
  const method = search.inType(type, name);
  return { method, documented: search.documented, unseen: search.unseen };
}

/** The method of a class's supertypes that one of its own replaces. */
export function findInherited(
  type: ClassType,
  name: string,
  resolver: Resolver,
): Member | undefined {
  return new Search(resolver).inSupertypes(type, name);
}

function isTrait(type: Type): type is ClassType {
  return type.kind === "class" && type.entity.declaration.form === "trait";
}

/** PHP's order: the class itself, its traits, its parent, and last what is only promised. */
class Search {
  documented?: Member;
  readonly unseen: UnknownType[] = [];
  private visited = 0;

  constructor(private readonly resolver: Resolver) {}

  inType(type: Type, name: string): Member | undefined {
    if (++this.visited > MAX_CLASSES) return this.miss(unknown("limit"));
    switch (type.kind) {
      case "class":
        return this.inClass(type, name);
      case "intersection":
        return this.inAny(type.members, name);
      case "variable": {
        const bounds = boundsOf(type, this.resolver);
        return bounds.length > 0 ? this.inAny(bounds, name) : this.miss(unknown("untyped"));
      }
      default:
        return this.miss(type.kind === "unknown" ? type : unknown("untyped"));
    }
  }

  inSupertypes(type: ClassType, name: string): Member | undefined {
    const supertypes = this.supertypesOf(type);
    if (type.entity.declaration.form === "interface") return this.inAny(supertypes, name);
    const unseenBefore = this.unseen.length;
    let promised: Member | undefined;
    for (const trait of supertypes.filter(isTrait)) {
      const method = this.inType(trait, name);
      if (method && !method.entity.has("abstract")) return this.settle(method, unseenBefore);
      promised ??= method;
    }
    for (const supertype of supertypes) {
      const method = isTrait(supertype) ? undefined : this.inType(supertype, name);
      if (method) return method;
    }
    // What follows is an unseen parent or nothing, and either way the promise is what is called.
    return promised && this.settle(promised, unseenBefore);
  }

  private inClass(type: ClassType, name: string): Member | undefined {
    const own = this.resolver.ownMembers(type.entity, name);
    const entity = own.find((member) => member.is("function"));
    if (entity) {
      const method = { entity, owner: type, bindings: definitionOf(type, this.resolver).bindings };
      if (!entity.has("php:magic")) return method;
      this.documented ??= method;
    }
    const rule = own.find((member) => member.is("import"));
    return rule ? this.byTraitRule(type, rule) : this.inSupertypes(type, name);
  }

  private byTraitRule(type: ClassType, rule: Entity): Member | undefined {
    const target = rule.is("import") ? rule.declaration.target : "";
    const trait = qualifierOf(target).toLowerCase();
    const named = this.supertypesOf(type)
      .filter(isTrait)
      .filter(({ entity }) => trait === "" || entity.qualifiedName.toLowerCase() === trait);
    return this.inAny(named, simpleName(target)) ?? this.miss(unknown("unseen-supertype"));
  }

  /** The value is all of these at once, so any that declares the method will do. */
  private inAny(types: readonly Type[], name: string): Member | undefined {
    const unseenBefore = this.unseen.length;
    for (const type of types) {
      const mark = this.unseen.length;
      const method = this.inType(type, name);
      if (!method) continue;
      this.unseen.splice(unseenBefore, mark - unseenBefore);
      return method;
    }
    return undefined;
  }

  private supertypesOf(type: ClassType): Type[] {
    const { bindings } = definitionOf(type, this.resolver);
    return supertypesOf(type.entity, this.resolver).map((supertype) =>
      substitute(supertype, bindings),
    );
  }

  private settle(method: Member, unseenBefore: number): Member {
    this.unseen.length = unseenBefore;
    return method;
  }

  private miss(type: UnknownType): undefined {
    this.unseen.push(type);
    return undefined;
  }
}
