// Turns what a name finds into what can be called.
import { constructorsOf, valueCandidate } from "../../../analysis/calls/candidates.js";
import { resultOfTarget } from "../../../analysis/calls/instantiate.js";
import { unresolved, type Candidate } from "../../../analysis/calls/invocation.js";
import { signatureOf } from "../../../analysis/calls/signature.js";
import type { Site } from "../../../analysis/index/body.js";
import { Entity, type AliasEntity, type TypeEntity } from "../../../analysis/index/entity.js";
import type { Resolver } from "../../../analysis/resolver.js";
import { inputsOf } from "../../../analysis/types/fit.js";
import { selfType } from "../../../analysis/types/hierarchy.js";
import { overriddenBy } from "../../../analysis/types/overrides.js";
import { applyArguments, asType, namesType } from "../../../analysis/types/resolve-type.js";
import {
  NO_BINDINGS,
  isFree,
  type ClassType,
  type FunctionType,
  type Type,
} from "../../../analysis/types/type.js";
import { CONSTRUCTOR, NOWHERE } from "../../../model/declarations.js";
import { qualify } from "../../../model/names.js";
import type { Node } from "../../../model/nodes.js";
import { canName, startsWithCapital } from "./imports.js";
import { Lookup, type Group, type Groups } from "./lookup.js";
import { canPass, chooseProperty, typeArgumentsOf } from "./meanings.js";
import { instanceNamedBy, twinsOf } from "./members.js";
import { receiversAt } from "./receivers.js";

/** At each step functions and constructors go first, then properties and objects with an `invoke`. */
export function* callable(groups: Groups, name: string, site: Site): Generator<Group> {
  const { resolver } = site.body;
  for (const group of groups) {
    if (!Array.isArray(group)) {
      if (canPass(group, name, true)) continue;
      const classes = startsWithCapital(name) ? (group.presumed ?? []) : [];
      yield {
        ...group,
        presumed: group.presumed?.concat(classes.map((each) => qualify(each, CONSTRUCTOR))),
      };
    } else if (group.length > 0) {
      const types = group.flatMap(({ entity }) =>
        entity && namesType(entity) ? typeDeclaredBy(entity, site) : [],
      );
      yield [
        ...functionsAmong(group, resolver),
        ...types.flatMap((type) => constructors(type, site)),
      ];
      const property = chooseProperty(group, site.body);
      if (property) yield* invoked(resultOfTarget(property, site.body), site);
      for (const instance of types.flatMap((type) => instanceNamedBy(type, resolver) ?? []))
        yield* invoked(instance, site);
    }
  }
}

/** An operator calls only functions. */
export function* functionsOnly(groups: Groups, resolver: Resolver): Generator<Group> {
  for (const group of groups) yield Array.isArray(group) ? functionsAmong(group, resolver) : group;
}

function functionsAmong(group: Candidate[], resolver: Resolver): Candidate[] {
  return group
    .filter(({ entity }) => entity?.is("function"))
    .map((each) => withInheritedDefaults(each, resolver));
}

/** An override cannot restate default values, and an `actual` cannot either. */
function withInheritedDefaults(candidate: Candidate, resolver: Resolver): Candidate {
  const { entity } = candidate;
  if (!entity || (!entity.has("override") && !entity.has("kotlin:actual"))) return candidate;
  const signature = signatureOf(entity, resolver);
  if (signature.parameters.length === 0) return candidate;
  const inherited = overriddenBy(entity, resolver)
    .map((other) => signatureOf(other, resolver).parameters)
    .find((parameters) => parameters.some(({ optional }) => optional));
  if (!inherited) return candidate;
  const parameters = signature.parameters.map((parameter, index) => ({
    ...parameter,
    optional: inherited[index]?.optional,
  }));
  return { ...candidate, signature: { ...signature, parameters } };
}

function typeDeclaredBy(entity: TypeEntity | AliasEntity, { node, body }: Site): Type {
  const callee = node.kind === "call" && entity.is("alias") ? node.callee : undefined;
  const written =
    callee?.kind === "name" || callee?.kind === "member"
      ? typeArgumentsOf(callee, body)
      : undefined;
  const type = asType(applyArguments({ kind: "declared", entity }, written, body.resolver));
  // An alias that only passes its parameters on leaves them to be inferred.
  return type.kind === "class" && !written && type.arguments.some(isFree)
    ? { ...type, arguments: [] }
    : type;
}

export function constructors(type: Type, site: Site): Candidate[] {
  const { resolver } = site.body;
  if (type.kind !== "class" || type.entity.declaration.form === "object") return [];
  if (type.entity.declaration.form === "interface") return lambdaConstructor(type, resolver);
  const expected = twinsOf(type.entity, resolver).flatMap((twin) =>
    twin.is("type") && twin.membersNamed(CONSTRUCTOR).length > 0 ? [{ ...type, entity: twin }] : [],
  );
  return [type, ...expected]
    .flatMap((each) => constructorsOf(each, resolver))
    .filter(({ entity }) => entity && canName(entity, site));
}

export function isFunctional(entity: TypeEntity): boolean {
  return (
    entity.declaration.form === "interface" &&
    (entity.has("kotlin:fun") || entity.unit.language !== "kotlin")
  );
}

/** `Runnable { … }` has no declaration, and the compiler never reports it. */
function lambdaConstructor({ entity }: ClassType, resolver: Resolver): Candidate[] {
  if (!isFunctional(entity)) return [];
  const type = selfType(entity, resolver);
  const signature = {
    typeParameters: entity.typeParameters,
    parameters: [{ name: "function", type }],
  };
  return [{ signature, result: type, bindings: NO_BINDINGS }];
}

/** What calling a value of this type reaches. */
export function* invoked(type: Type, site: Site, node?: Node): Generator<Group> {
  if (type.kind === "function") yield functionValue(type, site, node);
  else if (type.kind === "unknown") yield unresolved(type.cause, type.name);
  else yield* functionsOnly(new Lookup("invoke", site).on(type, node), site.body.resolver);
}

/** A value of the type `A.() -> B` takes its receiver as the first argument, or from around the call. */
export function functionValue(type: FunctionType, site: Site, receiverNode?: Node): Candidate[] {
  const entity = builtInOperation("kotlin.Function", "invoke", site.body.resolver);
  const plain: FunctionType = { kind: "function", parameters: inputsOf(type), result: type.result };
  const hasThis = type.receiver !== undefined && receiversAt(site).length > 0;
  const forms = hasThis ? [plain, { ...plain, parameters: type.parameters }] : [plain];
  return forms.map((form) => ({ ...valueCandidate(form), entity, receiverNode }));
}

const operations = new WeakMap<Entity, Map<string, Entity>>();

/** A declaration for something that the compiler does by itself, so that a finding can name it. */
export function builtInOperation(
  className: string,
  name: string,
  resolver: Resolver,
): Entity | undefined {
  const owner = resolver.classNamed(className);
  if (!owner) return undefined;
  const known = operations.get(owner) ?? new Map<string, Entity>();
  const operation =
    known.get(name) ??
    new Entity(
      { kind: "function", name, modifiers: ["abstract"], parameters: [], ...NOWHERE },
      owner,
      owner.unit,
    );
  operations.set(owner, known.set(name, operation));
  return operation;
}
