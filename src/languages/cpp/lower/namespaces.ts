import {
  CONSTRUCTOR,
  type Declaration,
  type ImportDeclaration,
  type Modifier,
} from "../../../model/declarations.js";
import { simpleName } from "../../../model/names.js";
import type { SyntaxNode } from "../../shared/syntax-node.js";
import type { Lowering } from "./context.js";
import { lowerDeclaration } from "./declarations.js";
import { readName, typeRefOf } from "./names.js";
import { declared, type Place } from "./place.js";

/**
 * An inline namespace adds nothing to names. Code may still spell it, so its name is declared as
 * an alias with an empty target, which stands for the namespace that it is in.
 */
export function lowerNamespace(
  context: Lowering,
  node: SyntaxNode,
  place: Place,
  into: Declaration[],
): void {
  const nameNode = node.child("name");
  const body = node.child("body");
  if (!body) return;
  const segments = nameNode ? context.text(nameNode).split("::") : [];
  const isInline = (segment: string): boolean =>
    node.find("inline") !== undefined || /^\s*inline\s/.test(segment);
  const members: Declaration[] = [];
  const heading = { node, nameNode: nameNode ?? node.children[0] ?? node };
  for (const segment of segments.filter(isInline)) {
    const name = segment.replace(/^\s*inline\s/, "").trim();
    members.push(importOf(context, place, node, name, { name: "" }));
  }
  const inner: Place = nameNode ? place : { modifiers: ["fileLocal"] };
  lowerDeclaration(context, body, inner, members);
  const name = segments
    .filter((segment) => !isInline(segment))
    .map((segment) => segment.trim())
    .join(".");
  into.push({
    kind: "namespace",
    ...declared(context, { modifiers: [] }, { name, ...heading }),
    members,
  });
}

export function lowerNamespaceAlias(
  context: Lowering,
  node: SyntaxNode,
  place: Place,
  into: Declaration[],
): void {
  const name = node.child("name");
  const target = node.lastNamed;
  if (!name || !target || node.hasError) return;
  const path = context.text(target).replace(/\s/g, "");
  const absolute = path.startsWith("::");
  const dotted = path.slice(absolute ? 2 : 0).replaceAll("::", ".");
  into.push(importOf(context, place, node, context.text(name), { name: dotted, absolute }));
}

/** In a class, the target is a base and its member, of which only the simple names are kept. */
export function lowerUsing(
  context: Lowering,
  node: SyntaxNode,
  place: Place,
  into: Declaration[],
): void {
  const path = node.lastNamed;
  if (!path || node.hasError) return;
  const name = readName(context, path);
  const target = typeRefOf(name);
  if (node.find("namespace") ?? node.find("enum")) {
    into.push(importOf(context, place, node, "*", target));
  } else if (place.owner && name.qualifier?.kind === "named") {
    const base = simpleName(name.qualifier.name);
    const member = base === name.name ? CONSTRUCTOR : name.name;
    into.push(importOf(context, place, node, member, { name: `${base}.${member}` }));
  } else if (!target.owner) {
    into.push(importOf(context, place, node, name.name, target));
  }
}

function importOf(
  context: Lowering,
  place: Place,
  node: SyntaxNode,
  name: string,
  target: { name: string; absolute?: boolean },
): ImportDeclaration {
  const modifiers: Modifier[] = place.owner ? [] : ["exported"];
  const nameNode = node.child("name") ?? node.lastNamed ?? node;
  const heading = { name, node: { start: node.start, end: nameNode.end }, nameNode, modifiers };
  return {
    kind: "import",
    ...declared(context, place, heading),
    target: target.name,
    ...(target.absolute && { absolute: true }),
  };
}
