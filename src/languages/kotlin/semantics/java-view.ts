// Kotlin's declarations as Java sees them.
import { Entity, type TypeEntity } from "../../../analysis/index/entity.js";
import type { Resolver } from "../../../analysis/resolver.js";
import type {
  Declaration,
  FieldDeclaration,
  FunctionDeclaration,
  Modifier,
  Parameter,
} from "../../../model/declarations.js";
import { NOWHERE } from "../../../model/declarations.js";
import { qualify, simpleName } from "../../../model/names.js";
import { absoluteRef, primitiveRef } from "../../../model/type-refs.js";
import { companionOf } from "./members.js";

/** For each class, file facade or file's package, the members that Java finds in it. */
const views = new WeakMap<Entity, Entity[]>();
/** The class that holds the top-level members of a file's package. */
const facades = new WeakMap<Entity, Entity>();

export function namespaceMembersForOthers(
  namespace: string,
  name: string,
  declared: Entity[],
  resolver: Resolver,
): Entity[] {
  return [
    ...declared.filter((entity) => entity.is("type")),
    ...facadesNamed(qualify(namespace, name), resolver),
  ];
}

function facadesNamed(qualifiedName: string, resolver: Resolver): Entity[] {
  return resolver.symbols.unitsDeclaring(qualifiedName).flatMap((unit) => {
    if (
      unit.language !== resolver.semantics.name ||
      !unit.declarations().alsoDeclares?.includes(qualifiedName)
    )
      return [];
    return resolver.symbols.fileOf(unit).members.map((holder) => {
      const declaration: Declaration = {
        kind: "type",
        form: "class",
        name: simpleName(qualifiedName),
        modifiers: ["final", "generated", "kotlin:facade"],
        members: [],
        ...NOWHERE,
      };
      const facade = facades.get(holder) ?? new Entity(declaration, holder, unit);
      facades.set(holder, facade);
      return facade;
    });
  });
}

export function membersForOthers(owner: TypeEntity, name: string, resolver: Resolver): Entity[] {
  // Several files can share one facade.
  const owners = owner.has("kotlin:facade") ? facadesNamed(owner.qualifiedName, resolver) : [owner];
  return owners.flatMap((each) => {
    const members = views.get(each) ?? viewsOfClass(each);
    views.set(each, members);
    return members.filter((member) => member.name === name);
  });
}

function viewsOfClass(owner: Entity): Entity[] {
  if (owner.has("kotlin:facade")) {
    const members =
      owner.parent?.members.filter((member) => member.is("function") || member.is("field")) ?? [];
    return members.flatMap((member) => viewsOf(member, owner, true));
  }
  const isObject = owner.is("type") && owner.declaration.form === "object";
  const isSingleton = isObject && !owner.has("kotlin:companion");
  const members = owner.members.flatMap((member) =>
    viewsOf(member, owner, isSingleton && isStaticInJava(member)),
  );
  if (isSingleton) members.push(instanceField("INSTANCE", owner, owner));
  const companion = companionOf(owner);
  if (!companion) return members;
  const statics = companion.members
    .filter((member) => isStaticInJava(member) || member.has("lateinit"))
    .flatMap((member) => viewsOf(member, companion, true));
  return [...members, instanceField(companion.name, companion, owner), ...statics];
}

function annotated({ declaration }: Entity, name: string): { value?: string } | undefined {
  const annotation = declaration.annotations?.find((each) => simpleName(each.name) === name);
  return annotation && { value: annotation.arguments?.[0]?.value };
}

function isPlainField(member: Entity): boolean {
  return (
    member.has("kotlin:const") ||
    member.has("constant") ||
    annotated(member, "JvmField") !== undefined
  );
}

function isStaticInJava(member: Entity): boolean {
  return (
    isPlainField(member) || [member, ...member.members].some((each) => annotated(each, "JvmStatic"))
  );
}

function instanceField(name: string, object: Entity, owner: Entity): Entity {
  const type = absoluteRef(object.qualifiedName);
  return new Entity(
    {
      kind: "field",
      name,
      modifiers: ["static", "final", "generated", "written"],
      type,
      ...NOWHERE,
    },
    owner,
    owner.unit,
  );
}

function viewsOf(member: Entity, parent: Entity, isStatic: boolean): Entity[] {
  const { declaration } = member;
  if (declaration.kind !== "function" && declaration.kind !== "field") return [member];
  const modifiers: Modifier[] | undefined = isStatic
    ? [...(declaration.modifiers ?? []), "static"]
    : declaration.modifiers;
  const view = (shape: FunctionDeclaration | FieldDeclaration, original = member): Entity => {
    const entity = new Entity({ ...shape, modifiers }, parent, member.unit);
    entity.standsFor = original;
    return entity;
  };
  const receiver: Parameter[] = declaration.receiver
    ? [{ name: "receiver", type: declaration.receiver }]
    : [];
  if (declaration.kind === "function") {
    const name = annotated(member, "JvmName")?.value ?? declaration.name;
    if (!isStatic && name === declaration.name && receiver.length === 0) return [member];
    return [
      view({
        ...declaration,
        name,
        receiver: undefined,
        parameters: [...receiver, ...declaration.parameters],
      }),
    ];
  }
  const field = isStatic ? view(declaration) : member;
  if (isPlainField(member)) return [field];
  const accessors = accessorsOf(member, declaration, receiver).map((accessor) => view(accessor));
  return member.has("lateinit") ? [field, ...accessors] : accessors;
}

function accessorsOf(
  property: Entity,
  declaration: FieldDeclaration,
  receiver: Parameter[],
): FunctionDeclaration[] {
  const { name, type, typeParameters, start, end, at, atEnd } = declaration;
  const isQuestion = /^is[^a-z]/.test(name);
  const stem = isQuestion ? name.slice(2) : name.charAt(0).toUpperCase() + name.slice(1);
  const setter = property.members.find(
    (each) => each.is("function") && each.declaration.form === "setter",
  );
  const chosen = [property, ...property.members.filter((each) => each !== setter)]
    .flatMap((each) => each.declaration.annotations ?? [])
    .flatMap((each) =>
      simpleName(each.name) === "JvmName" ? (each.arguments?.[0]?.value ?? []) : [],
    );
  const shared = { typeParameters, start, end, at, atEnd };
  const getterName =
    chosen.find((each) => !each.startsWith("set")) ?? (isQuestion ? name : `get${stem}`);
  const getter: FunctionDeclaration = {
    kind: "function",
    name: getterName,
    parameters: receiver,
    result: type,
    ...shared,
  };
  if (property.has("final")) return [getter];
  const setterName =
    (setter && annotated(setter, "JvmName")?.value) ??
    chosen.find((each) => each.startsWith("set")) ??
    `set${stem}`;
  const parameters = [...receiver, { name: "value", type }];
  return [
    getter,
    { kind: "function", name: setterName, parameters, result: primitiveRef("void"), ...shared },
  ];
}
