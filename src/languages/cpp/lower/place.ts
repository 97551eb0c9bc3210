import type { Annotation, Declared, Modifier, TypeParameter } from "../../../model/declarations.js";
import type { Span } from "../../../model/span.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import { INACTIVE } from "../modifiers.js";
import { EXPORT_ATTRIBUTE } from "../preprocess/prepared.js";
import type { Lowering } from "./context.js";

/** Where a declaration stands, and what stood before it. */
export interface Place {
  /** The class whose body it is in. */
  owner?: { name: string; bases: string[] };
  /** What its surroundings give it: access in a class, `fileLocal` in an unnamed namespace. */
  modifiers: Modifier[];
  /** The parameters of its template headers, the innermost header's first. */
  typeParameters?: TypeParameter[];
  /** Where its first template header, or `friend`, starts. */
  start?: number;
  /** Where `friend` starts, since its attributes go before that. */
  friend?: number;
}

export interface Heading {
  name: string;
  node: Span;
  nameNode: SyntaxNode;
  modifiers?: Modifier[];
  attributes?: Annotation[];
}

/** What every kind of declaration has. Its span takes in the attributes that lead it. */
export function declared(context: Lowering, place: Place, heading: Heading): Declared {
  const { name, node, nameNode, attributes = [] } = heading;
  const whole = { start: place.start ?? node.start, end: node.end };
  const result: Declared = { name, ...context.named(whole, nameNode) };
  const modifiers = [...place.modifiers, ...(heading.modifiers ?? [])];
  if (context.inactive) modifiers.push(INACTIVE);
  if (attributes.length > 0) {
    result.start = Math.min(result.start, ...attributes.map((attribute) => attribute.start));
    const annotations = attributes.filter((attribute) => attribute.name !== EXPORT_ATTRIBUTE);
    if (annotations.length < attributes.length) modifiers.push("exported");
    if (annotations.length > 0) result.annotations = annotations;
  }
  if (modifiers.length > 0) result.modifiers = modifiers;
  return result;
}
