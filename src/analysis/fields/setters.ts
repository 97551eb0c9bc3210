import { resolveCall } from "../calls/resolve.js";
import type { Entity, TypeEntity } from "../index/entity.js";
import { unitsMentioning } from "../index/text-search.js";
import type { Program } from "../program.js";
import type { Resolver } from "../resolver.js";
import { lineageOf, selfType } from "../types/hierarchy.js";
import { overriddenBy, subtypesOf } from "../types/overrides.js";

import { mayBeInjected } from "./frameworks.js";
import { SpringContexts, propertyName } from "./spring-contexts.js";

const contextsByProgram = new WeakMap<Program, SpringContexts>();

/** `onRead` is called only by the request that reads the files. */
export function springContextsOf(
  program: Program,
  onRead?: (contexts: SpringContexts) => void,
): SpringContexts {
  let contexts = contextsByProgram.get(program);
  if (!contexts) {
    contextsByProgram.set(program, (contexts = new SpringContexts(program.documents)));
    onRead?.(contexts);
  }
  return contexts;
}

/** Whether a method is a setter of a Spring bean that neither the context nor any code calls. */
export function isIdleSetter(method: Entity, resolver: Resolver): boolean {
  const owner = method.parent;
  const isSetter =
    method.is("function") &&
    /^set\p{Lu}/u.test(method.name) &&
    method.declaration.parameters.length === 1;
  if (!isSetter || !owner?.is("type") || !springContextsOf(resolver.program).hasBeans) return false;
  return (
    isUnwired(method, owner, resolver) &&
    !mayBeInjected(method, resolver) &&
    !isCalled(method, resolver)
  );
}

function isUnwired(setter: Entity, owner: TypeEntity, resolver: Resolver): boolean {
  const classes = [owner, ...subtypesOf(owner, resolver)].map(({ qualifiedName }) => qualifiedName);
  const wiring = springContextsOf(resolver.program).wiringOf(classes);
  if (
    !wiring ||
    wiring.autowired ||
    wiring.properties.has(propertyName(setter.name.slice("set".length)))
  )
    return false;
  // A container calls the setters of interfaces such as `BeanNameAware` by itself.
  const mayOverride =
    setter.has("override") || lineageOf(selfType(owner, resolver), resolver).unseen.length > 0;
  return (
    !mayOverride && overriddenBy(setter, resolver).every(({ unit }) => unit.origin === "project")
  );
}

function isCalled(setter: Entity, resolver: Resolver): boolean {
  const same = [setter, ...overriddenBy(setter, resolver)];
  const property =
    setter.name.charAt("set".length).toLowerCase() + setter.name.slice("set".length + 1);
  const called = unitsMentioning(setter.name, resolver.symbols)
    .flatMap((unit) => resolver.program.mentionsIn(unit).get(setter.name) ?? [])
    .some(({ node, body }) => {
      const call = body.parentOf(node);
      const resolution = call?.kind === "call" ? resolveCall(call, body) : undefined;
      return (
        resolution?.kind !== "resolved" ||
        resolution.targets.some(
          ({ candidate }) => candidate.entity && same.includes(candidate.entity),
        )
      );
    });
  // Another language of the same space may call it by assigning to a property.
  const foreign = ({ language }: { language: string }): boolean =>
    language !== setter.unit.language;
  return called || unitsMentioning(property, resolver.symbols, foreign).length > 0;
}
