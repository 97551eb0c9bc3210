// What a class has, as Kotlin sees it.
import { Entity, type TypeEntity } from "../../../analysis/index/entity.js";
import type { Resolver } from "../../../analysis/resolver.js";
import { plainType, selfType } from "../../../analysis/types/hierarchy.js";
import { sameParameters } from "../../../analysis/types/overrides.js";
import { applyArguments, asType, namesType } from "../../../analysis/types/resolve-type.js";
import { NO_BINDINGS, type Type } from "../../../analysis/types/type.js";
import { JAVA_CLASS_OF, KOTLIN_CLASS_OF, READ_ONLY_CLASS_OF } from "../../shared/jvm-types.js";
import { builtIn, classOf } from "./mapped-types.js";

/** Kotlin's forms of these keep the Java methods that they do not restate: `stream`, `initCause`. */
const SHOW_JAVA_METHODS = new Set([
  ...READ_ONLY_CLASS_OF.values(),
  "kotlin.CharSequence",
  "kotlin.Throwable",
]);

/** Java methods that Kotlin hides there, since its own extensions have these names. */
const HIDDEN_JAVA_METHODS = new Set([
  "sort",
  "reversed",
  "removeFirst",
  "removeLast",
  "toArray",
  "isEmpty",
  "remove",
]);

export function companionOf(entity: Entity): TypeEntity | undefined {
  if (!entity.is("type")) return undefined;
  const usual = entity.membersNamed("Companion")[0];
  const companion = usual ?? entity.members.find((member) => member.has("kotlin:companion"));
  return companion?.is("type") && companion.has("kotlin:companion") ? companion : undefined;
}

/** What the name of a type means as a value: the object itself, or the class's companion. */
export function instanceNamedBy(type: Type, resolver: Resolver): Type | undefined {
  if (type.kind !== "class") return type.kind === "variable" ? undefined : type;
  if (type.entity.declaration.form === "object") return type;
  const companion = [type.entity, ...twinsOf(type.entity, resolver)].map(companionOf).find(Boolean);
  return companion && plainType(companion, resolver);
}

export function ownMembers(
  owner: TypeEntity,
  name: string,
  resolver: Resolver,
): readonly Entity[] | undefined {
  if (owner.unit.language === resolver.semantics.name) return undefined;
  let members = resolver.offeredMembers(owner, name);
  if (KOTLIN_CLASS_OF.has(owner.qualifiedName) && members.length > 0) {
    const isHidden = (member: Entity): boolean =>
      member.has("abstract") || HIDDEN_JAVA_METHODS.has(name);
    members = members.filter((member) => !isHidden(member));
  }
  const property = propertyOfGetter(owner, name, resolver);
  return property ? [property, ...members] : members;
}

const properties = new WeakMap<Entity, Entity>();

/** `getDepth()` is the property `depth`, `getURL()` is `url`, and `isOpen()` is `isOpen`. */
function propertyOfGetter(owner: TypeEntity, name: string, resolver: Resolver): Entity | undefined {
  const getter = getterNames(name, owner)
    .flatMap((getterName) => resolver.offeredMembers(owner, getterName))
    .find(
      (member) =>
        member.is("function") &&
        member.declaration.parameters.length === 0 &&
        !member.has("static"),
    );
  if (!getter?.is("function")) return undefined;
  let property = properties.get(getter);
  if (!property) {
    const { start, end, at, atEnd, modifiers, result: type } = getter.declaration;
    property = new Entity(
      { kind: "field", name, modifiers, type, start, end, at, atEnd },
      owner,
      owner.unit,
    );
    property.standsFor = getter;
    properties.set(getter, property);
  }
  return property;
}

function getterNames(name: string, owner: TypeEntity): string[] {
  const word = /^[a-z]+/.exec(name)?.[0];
  if (word === undefined) return [];
  const names = [
    `get${name.charAt(0).toUpperCase()}${name.slice(1)}`,
    `get${word.toUpperCase()}${name.slice(word.length)}`,
  ];
  const isOwnName =
    (word === "is" && name !== word) ||
    owner.has("java:record") ||
    owner.declaration.form === "annotation";
  return isOwnName ? [...names, name] : names;
}

/**
 * Two views of one class lend each other their members by being each other's supertypes: `expect`
 * and `actual`, and a mapped class and the Java one behind it.
 */
export function supertypesOf(
  entity: TypeEntity,
  written: Type[],
  resolver: Resolver,
): Type[] | undefined {
  const name = entity.qualifiedName;
  if (KOTLIN_CLASS_OF.has(name)) return [];
  if (entity.declaration.form === "annotation") return [resolver.typeNamed("kotlin.Annotation")];
  const { arguments: own } = selfType(entity, resolver);
  const java = SHOW_JAVA_METHODS.has(name) ? JAVA_CLASS_OF.get(name) : undefined;
  if (java !== undefined) return [...written, builtIn(java, own, resolver)];
  const twins = twinsOf(entity, resolver).flatMap((twin) =>
    namesType(twin)
      ? asType(applyArguments({ kind: "declared", entity: twin }, [...own], resolver))
      : [],
  );
  return [...twins, ...written.map((type) => classOf(type, resolver) ?? type)];
}

/** The `actual` declarations of an `expect` class, or the other way round. Nested classes follow theirs. */
export function twinsOf(entity: Entity, resolver: Resolver): Entity[] {
  const { parent } = entity;
  if (parent?.is("type")) {
    const inTwins = twinsOf(parent, resolver).flatMap((twin) => twin.membersNamed(entity.name));
    return inTwins.filter((other) => namesType(other) === namesType(entity));
  }
  const isExpected = entity.has("kotlin:expect");
  if (!parent || (!isExpected && !entity.has("kotlin:actual"))) return [];
  return resolver
    .lookUp(parent.qualifiedName, entity.name)
    .filter(
      (other) =>
        other.has(isExpected ? "kotlin:actual" : "kotlin:expect") &&
        namesType(other) === namesType(entity),
    );
}

/** Members need none of this: those of one twin override those of the other. */
export function redeclarationsOf(entity: Entity, resolver: Resolver): Entity[] {
  if (!entity.parent?.is("namespace")) return [entity];
  const own = { entity, bindings: NO_BINDINGS };
  const twins = twinsOf(entity, resolver).filter(
    (twin) =>
      twin.declaration.kind === entity.declaration.kind &&
      sameParameters(own, { ...own, entity: twin }, resolver),
  );
  return [entity, ...twins];
}
