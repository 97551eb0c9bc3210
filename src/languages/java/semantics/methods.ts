// Which methods a call can mean (JLS 15.12.1 and 15.12.2.1).
import { methodGroups } from "../../../analysis/calls/candidates.js";
import { unresolved, type Candidate, type Unresolved } from "../../../analysis/calls/invocation.js";
import type { Site } from "../../../analysis/index/body.js";
import type { Entity } from "../../../analysis/index/entity.js";
import { isFree, unknown, type Type } from "../../../analysis/types/type.js";
import { meaningOf } from "../../../analysis/typing/expressions.js";
import { qualify, simpleName } from "../../../model/names.js";
import type { Node } from "../../../model/nodes.js";
import { enclosingClasses, isUsable } from "./access.js";
import { importsOf, looksLikeType } from "./imports.js";

export type Groups = (Candidate[] | Unresolved)[];

/** What stands before a dot or `::`. */
export interface Qualifier {
  type: Type;
  /** Absent when it names the type itself. */
  value?: Node;
}

export function qualifierAt(node: Node, { body }: Site): Qualifier {
  const meaning = meaningOf(node, body);
  if (meaning.kind === "namespace") {
    const isType = looksLikeType(simpleName(meaning.name));
    return { type: isType ? unknown("unseen-type", meaning.name) : unknown("undeclared") };
  }
  return meaning.kind === "type" ? { type: meaning.type } : { type: meaning.type, value: node };
}

export function methodsOf({ type, value }: Qualifier, name: string, site: Site): Groups {
  const { resolver } = site.body;
  const receiver = (isFree(type) && resolver.rootType) || type;
  if (receiver.kind === "array" && name === "clone") return cloneOfArray(receiver, site, value);
  const wanted = (entity: Entity): boolean =>
    entity.is("function") && isUsable(entity, receiver, site);
  const groups = methodGroups(receiver, name, resolver, wanted, value);
  if (type.kind === "unknown" && type.name && !type.name.includes(".")) {
    // Any of several packages may have brought the type.
    const member = qualify(type.name, name);
    const packages = importsOf(site, resolver).unseenPackages();
    const presumed = packages.map((packageName) => qualify(packageName, member));
    return [unresolved(type.cause, type.name, presumed)];
  }
  return groups;
}

/** An array's `clone` is public, and gives the array's own type. */
function cloneOfArray(array: Type, { body }: Site, value: Node | undefined): Groups {
  return methodGroups(array, "clone", body.resolver, undefined, value).map((group) =>
    Array.isArray(group) ? group.map((candidate) => ({ ...candidate, result: array })) : group,
  );
}

/** The innermost class that has any method of the name hides all others, and static imports. */
export function methodsInScope(name: string, site: Site): Groups {
  for (const type of enclosingClasses(site)) {
    const groups = methodsOf({ type }, name, site);
    const [first] = groups;
    if (!first) continue;
    if (Array.isArray(first)) return groups;
    // An unseen supertype may declare it. If not, it is what the file imports.
    const imported = importedMethods(name, site);
    const isImportedByName = importsOf(site, site.body.resolver).staticOwners(name).length > 0;
    const likely = isImportedByName ? imported : [first, ...imported.filter((it) => "kind" in it)];
    return [{ ...first, presumed: likely.flatMap(namesIn) }];
  }
  return importedMethods(name, site);
}

function namesIn(group: Candidate[] | Unresolved): string[] {
  if (!Array.isArray(group)) return group.presumed ?? [];
  return [...new Set(group.flatMap(({ entity }) => entity?.qualifiedName ?? []))];
}

function importedMethods(name: string, site: Site): Groups {
  const imports = importsOf(site, site.body.resolver);
  const from = (imported: string): Groups =>
    imports.staticOwners(imported).flatMap((type) => methodsOf({ type }, name, site));
  const byName = from(name);
  // An import by name hides only the methods of the same signature among those imported whole.
  const whole = from("*").filter((group) => byName.length === 0 || Array.isArray(group));
  return [...merged(byName), ...merged(whole)];
}

/** The static methods of several classes as one group, and then all that is unseen as one. */
function merged(groups: Groups): Groups {
  const candidates = groups
    .flatMap((group) => (Array.isArray(group) ? group : []))
    .filter(({ entity }) => entity?.has("static"));
  const distinct = [...new Map(candidates.map((each) => [each.entity, each])).values()];
  const unseen = groups.flatMap((group) => (Array.isArray(group) ? [] : group));
  const rest = unseen.slice(0, 1).map((first) => ({ ...first, presumed: unseen.flatMap(namesIn) }));
  return distinct.length > 0 ? [distinct, ...rest] : rest;
}

/** Whether the callee has to be among the candidates of the only group. */
export function isClosed(groups: Groups): boolean {
  return groups.length === 1;
}
