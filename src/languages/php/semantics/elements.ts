import { asCandidate } from "../../../analysis/calls/candidates.js";
import { resultOfInvocation } from "../../../analysis/calls/resolve.js";
import type { Body, Site } from "../../../analysis/index/body.js";
import { asInstanceOfNamed } from "../../../analysis/types/hierarchy.js";
import { joinAll } from "../../../analysis/types/join.js";
import { mapParts } from "../../../analysis/types/substitute.js";
import { isFree, unknown, UNTYPED, type Type } from "../../../analysis/types/type.js";
import type { Node } from "../../../model/nodes.js";
import { findMethod } from "./methods.js";
import { alternativesOf, isVague } from "./receivers.js";

/** `getIterator` may give another aggregate, and so on. */
const MAX_AGGREGATES = 4;

/** What `foreach` is given. */
export function itemType(items: Type, role: "item" | "key", { body }: Site, depth = 0): Type {
  return elementOf(items, role, body, (object) => {
    const { resolver } = body;
    const stated = asInstanceOfNamed(object, "Traversable", resolver)?.arguments[
      role === "key" ? 0 : 1
    ];
    const isIterator = asInstanceOfNamed(object, "Iterator", resolver) !== undefined;
    const current = isIterator
      ? resultOfMethod(object, role === "key" ? "key" : "current", body)
      : UNTYPED;
    if (current.kind === "class") return current;
    if (stated && !isVague(stated)) return stated;
    if (isIterator || depth >= MAX_AGGREGATES) return current;
    const iterator = resultOfMethod(object, "getIterator", body);
    return itemType(iterator, role, { node: body.root, body }, depth + 1);
  });
}

/** What `$container[…]` gives. The key is absent when it is computed. */
export function indexedType(container: Type, key: string | undefined, body: Body): Type {
  const atKey = (part: Type): Type => {
    const entry = part.kind === "array" && part.entries?.find((each) => each.key === key);
    return entry ? { kind: "array", element: entry.type } : part;
  };
  const narrowed = container.kind === "union" ? mapParts(container, atKey) : atKey(container);
  return elementOf(narrowed, "item", body, (object) => resultOfMethod(object, "offsetGet", body));
}

export function partType(whole: Type, index: number, { node, body }: Site): Type {
  return indexedType(whole, node.kind === "destructure" ? node.keyNames?.[index] : undefined, body);
}

/** PHP takes `1` and `'1'` for one key. */
export function keyWritten(node: Node | undefined): string | undefined {
  return node?.kind === "literal" ? node.value : undefined;
}

function elementOf(
  container: Type,
  role: "item" | "key",
  body: Body,
  ofObject: (object: Type) => Type,
): Type {
  const parts = alternativesOf(container);
  const hasArray = parts.some((part) => part.kind === "array");
  const elements = parts.flatMap((part): Type[] => {
    if (part.kind === "array") return [(role === "key" ? part.key : part.element) ?? UNTYPED];
    if (part.kind === "null" || (part.kind === "primitive" && !isVague(part))) return [];
    const element = isVague(part)
      ? unknown(part.kind === "unknown" ? part.cause : "untyped")
      : ofObject(part);
    // `Collection|Item[]` is how a collection of items was written before there were templates.
    const isClass = part.kind === "class" || (part.kind === "unknown" && part.name !== undefined);
    if (hasArray && isClass && isVague(element)) return [];
    return [isFree(element) ? UNTYPED : element];
  });
  return elements.length > 0 ? joinAll(elements, body.resolver) : UNTYPED;
}

function resultOfMethod(receiver: Type, name: string, body: Body): Type {
  const { method, unseen } = findMethod(receiver, name, body.resolver);
  if (!method) return unknown(unseen[0]?.cause ?? "untyped");
  return resultOfInvocation({ arguments: [], groups: [[asCandidate(method, receiver)]] }, body);
}
